package kazami.server.map;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import kazami.server.request.Values;

/** Maps a range of values onto the colours of a palette. */
public record ColourScale(Palette palette, double min, double max) {
    /** Spreads the same palette over the range that a parameter gives as "min,max". */
    ColourScale over(String name, String text) {
        double[] range = Values.numbers(name, text, "MIN,MAX");
        if (range[0] >= range[1] || Math.max(-range[0], range[1]) > 1e9) {
            throw Values.bad(name, text, "MIN,MAX with MIN below MAX");
        }
        return new ColourScale(palette, range[0], range[1]);
    }

    /** Spreads the same palette over all but the outer fiftieths of some values, between round ends. NaN is passed over. */
    ColourScale fittedTo(float[] values) {
        double[] known = IntStream.range(0, values.length)
                .mapToDouble(i -> values[i])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (known.length == 0) {
            return this;
        }
        double low = known[known.length / 50];
        double high = known[known.length - 1 - known.length / 50];
        // A difference keeps white for nothing. No range is under a twentieth of the usual one, so that
        // differences far below a model's error do not look large.
        double half = Math.max((max - min) / 40, palette == Palette.BALANCE ? Math.max(-low, high) : (high - low) / 2);
        double middle = palette == Palette.BALANCE ? 0 : (low + high) / 2;
        double step = new ColourScale(palette, -half, half).step() / 2;
        return new ColourScale(
                palette,
                Math.rint(Math.floor((middle - half) / step) * step * 1e6) / 1e6,
                Math.rint(Math.ceil((middle + half) / step) * step * 1e6) / 1e6);
    }

    /** Returns an opaque ARGB colour. A value past either end takes that end's colour. */
    int colour(double value) {
        int step = (int) ((value - min) * (255 / (max - min)) + 0.5);
        return palette.at(step < 0 ? 0 : Math.min(step, 255));
    }

    /** Returns colours that are evenly spaced from min to max, as #rrggbb. */
    public List<String> stops() {
        return IntStream.rangeClosed(0, 15)
                .mapToObj(i -> String.format(Locale.ROOT, "#%06x", palette.at(17 * i) & 0xffffff))
                .toList();
    }

    /** Returns the round distance between two ticks. */
    double step() {
        double decade = Math.pow(10, Math.floor(Math.log10((max - min) / 4)));
        return DoubleStream.of(5, 2, 1)
                .map(times -> times * decade)
                .filter(size -> (max - min) / size >= 4 - 1e-9)
                .findFirst()
                .orElse(decade);
    }

    /** Returns four to ten round values within the range, for a legend. */
    public double[] ticks() {
        double step = step();
        return DoubleStream.iterate(Math.ceil(min / step - 1e-9), count -> count + 1)
                .limit(12)
                .map(count -> count * step)
                .filter(tick -> tick <= max + 1e-9 * step)
                .toArray();
    }
}
