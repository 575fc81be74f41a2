package kazami.server.map;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import kazami.server.request.Values;

/** Values to the colours of a palette. */
public record ColourScale(Palette palette, double min, double max) {
    /** The same palette over "min,max". */
    ColourScale over(String name, String text) {
        double[] range = Values.numbers(name, text, "MIN,MAX");
        if (range[0] >= range[1] || Math.max(-range[0], range[1]) > 1e9) {
            throw Values.bad(name, text, "MIN,MAX with MIN below MAX");
        }
        return new ColourScale(palette, range[0], range[1]);
    }

    /** Opaque ARGB. Values past either end take that end's colour. */
    int colour(double value) {
        int step = (int) ((value - min) * (255 / (max - min)) + 0.5);
        return palette.at(step < 0 ? 0 : Math.min(step, 255));
    }

    /** Evenly spaced from min to max, as #rrggbb. */
    public List<String> stops() {
        return IntStream.rangeClosed(0, 15)
                .mapToObj(i -> String.format(Locale.ROOT, "#%06x", palette.at(17 * i) & 0xffffff))
                .toList();
    }

    /** Round values within it, four to ten of them. */
    public double[] ticks() {
        double decade = Math.pow(10, Math.floor(Math.log10((max - min) / 4)));
        double step = DoubleStream.of(5, 2, 1)
                .map(times -> times * decade)
                .filter(size -> (max - min) / size >= 4 - 1e-9)
                .findFirst()
                .orElse(decade);
        return DoubleStream.iterate(Math.ceil(min / step - 1e-9), count -> count + 1)
                .limit(12)
                .map(count -> count * step)
                .filter(tick -> tick <= max + 1e-9 * step)
                .toArray();
    }
}
