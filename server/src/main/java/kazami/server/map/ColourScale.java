package kazami.server.map;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import kazami.server.api.Values;

/**
 * Values to colours, from dark violet through teal to pale yellow. Lightness rises evenly in Björn Ottosson's Oklab
 * space, so equal steps look equal and their order survives colour blindness and a grey print.
 */
public record ColourScale(double min, double max) {
    public static final ColourScale SPEED = new ColourScale(0, 25);
    private static final int[] RAMP =
            IntStream.range(0, 256).map(i -> shade(i / 255.0)).toArray();

    /** From "min,max". */
    public static ColourScale parse(String name, String text) {
        double[] range = Values.numbers(name, text, "MIN,MAX");
        if (range[0] >= range[1]) {
            throw Values.bad(name, text, "MIN,MAX with MIN below MAX");
        }
        return new ColourScale(range[0], range[1]);
    }

    /** Opaque ARGB. Values past either end take that end's colour. */
    int colour(double value) {
        return RAMP[(int) Math.round(255 * Math.max(0, Math.min(1, (value - min) / (max - min))))];
    }

    /** Evenly spaced from min to max, as #rrggbb. */
    public List<String> stops() {
        return IntStream.rangeClosed(0, 15)
                .mapToObj(i -> String.format(Locale.ROOT, "#%06x", RAMP[17 * i] & 0xffffff))
                .toList();
    }

    private static int shade(double share) {
        double lightness = 0.30 + 0.65 * share;
        double chroma = 0.115 + 0.045 * Math.sin(Math.PI * share * share) - 0.02 * Math.sin(Math.PI * share);
        double hue = Math.toRadians(300 - 200 * share);
        double a = chroma * Math.cos(hue);
        double b = chroma * Math.sin(hue);
        double l = Math.pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
        double m = Math.pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
        double s = Math.pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
        return 0xff000000
                | (srgb(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s) << 16)
                | (srgb(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s) << 8)
                | srgb(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s);
    }

    private static int srgb(double linear) {
        double held = Math.max(0, Math.min(1, linear));
        return (int) Math.round(255 * (held <= 0.0031308 ? 12.92 * held : 1.055 * Math.pow(held, 1 / 2.4) - 0.055));
    }
}
