package kazami.server.document.plot;

import java.time.Instant;
import java.time.ZoneId;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;
import kazami.server.document.Wording;

/** The range of a plot along one side, and its labelled ticks. */
record Axis(double min, double max, boolean log, Map<Double, String> ticks) {
    private static final int DAY = 86400;

    /** Round ends that hold the values. */
    static Axis linear(DoubleSummaryStatistics values) {
        double low = values.getCount() == 0 ? 0 : values.getMin();
        double high = values.getCount() == 0 ? 1 : values.getMax();
        double pad = high - low > 1e-6 ? 0 : Math.max(1e-3, Math.abs(high) / 20);
        double step = high == 360 ? 90 : step((high - low + 2 * pad) / 8);
        long first = (long) Math.floor((low == 0 ? 0 : low - pad) / step + 1e-9);
        long last = (long) Math.ceil((high + pad) / step - 1e-9);
        Map<Double, String> ticks = new TreeMap<>();
        for (long i = first; i <= last; i++) {
            ticks.put(i * step, Svg.number(i * step, (int) Math.max(0, -Math.floor(Math.log10(step) + 1e-9))));
        }
        return new Axis(first * step, last * step, false, ticks);
    }

    /** The least of 1, 2 and 5 times a power of ten that reaches this. */
    static double step(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return power
                * DoubleStream.of(1, 2, 5)
                        .filter(times -> times * power >= least)
                        .findFirst()
                        .orElse(10);
    }

    static Axis logarithmic(DoubleSummaryStatistics values) {
        int first = values.getCount() == 0 ? 0 : (int) Math.floor(Math.log10(values.getMin()));
        int last = values.getCount() == 0 ? 1 : (int) Math.floor(Math.log10(values.getMax())) + 1;
        Map<Double, String> ticks = new TreeMap<>();
        for (int power = first; power <= last; power += 1 + (last - first) / 9) {
            ticks.put(Math.pow(10, power), Math.abs(power) > 3 ? "1e" + power : Numbers.plain(Math.pow(10, power)));
        }
        return new Axis(Math.pow(10, first), Math.pow(10, last), true, ticks);
    }

    /** Name i stands at i. Names are left out where they would not fit in this many characters. */
    static Axis named(List<String> names, int room) {
        int longest = names.stream().mapToInt(String::length).max().orElse(1);
        Map<Double, String> ticks = new TreeMap<>();
        for (int i = 0; i < names.size(); i += 1 + names.size() * (longest + 1) / room) {
            ticks.put((double) i, names.get(i));
        }
        return new Axis(-0.5, Math.max(1, names.size()) - 0.5, false, ticks);
    }

    /** Makes a time axis for values that are seconds since 1970. */
    static Axis times(DoubleSummaryStatistics values, ZoneId zone) {
        long first = values.getCount() == 0 ? 0 : (long) values.getMin() - 300;
        long last = values.getCount() == 0 ? DAY : (long) values.getMax() + 300;
        long least = (last - first) / 7;
        long step = IntStream.of(600, 1800, 3600, 3 * 3600, 6 * 3600, 12 * 3600)
                .filter(round -> round >= least)
                .findFirst()
                .orElse((int) (least / DAY + 1) * DAY);
        int offset = zone.getRules().getOffset(Instant.ofEpochSecond(first)).getTotalSeconds();
        Map<Double, String> ticks = new TreeMap<>();
        for (long second = (Math.floorDiv(first + offset, step) + 1) * step - offset; second < last; second += step) {
            String clock = Wording.CLOCK.format(Instant.ofEpochSecond(second).atZone(zone));
            ticks.put((double) second, step < DAY ? clock.substring(5) : clock.substring(0, 10));
        }
        return new Axis((double) first, (double) last, false, ticks);
    }

    /** Returns a value's place along the axis, from 0 at the least end to 1 at the greatest. */
    double share(double value) {
        return log ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
    }
}
