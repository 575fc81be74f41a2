package kazami.server.map;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Colours from dark to light. Lightness rises evenly in Björn Ottosson's Oklab space, so equal steps look equal and their
 * order survives colour blindness and a grey print.
 */
enum Palette {
    /** Violet through teal to pale yellow. */
    WIND(0.30, 300, 100, share -> 0.115 + 0.045 * Math.sin(Math.PI * share * share) - 0.02 * Math.sin(Math.PI * share)),
    /** Indigo through red to pale yellow. */
    HEAT(0.26, 280, 460, share -> 0.085 + 0.085 * Math.sin(Math.PI * share)),
    /** Green through brown to white. */
    EARTH(0.42, 170, 40, share -> 0.07 + 0.03 * Math.sin(Math.PI * share) - 0.06 * share * share),
    /** Pale to deep blue, for depths. It alone darkens as it rises. */
    WATER(0.95, 0.30, 205, 268, share -> 0.04 + 0.10 * share),
    /** Blue through white to red, for a difference. It is lightest in the middle, and equally dark at both ends. */
    BALANCE;

    @SuppressWarnings("ImmutableEnumChecker") // Never written to.
    private final int[] ramp;

    /** Hues are degrees, and the chroma is a function of the share of the way. */
    Palette(double darkest, double firstHue, double lastHue, DoubleUnaryOperator chroma) {
        this(darkest, 0.95, firstHue, lastHue, chroma);
    }

    Palette(double first, double last, double firstHue, double lastHue, DoubleUnaryOperator chroma) {
        ramp = IntStream.range(0, 256)
                .mapToDouble(i -> i / 255.0)
                .mapToInt(share -> shade(
                        first + (last - first) * share,
                        chroma.applyAsDouble(share),
                        Math.toRadians(firstHue + (lastHue - firstHue) * share)))
                .toArray();
    }

    Palette() {
        ramp = IntStream.range(0, 256)
                .mapToDouble(i -> i / 127.5 - 1)
                .mapToInt(side ->
                        shade(0.97 - 0.55 * Math.abs(side), 0.16 * Math.abs(side), Math.toRadians(side < 0 ? 255 : 28)))
                .toArray();
    }

    /** Returns the opaque ARGB colour of a step from 0 to 255. */
    int at(int step) {
        return ramp[step];
    }

    private static int shade(double lightness, double chroma, double hue) {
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
