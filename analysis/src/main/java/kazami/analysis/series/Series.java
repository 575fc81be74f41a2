package kazami.analysis.series;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Wind at one place and height through time: a model at a site, a mast height or a lidar gate. Immutable; NaN is
 * missing. Every method of analysis takes series.
 */
public final class Series {
    private final String name;
    private final Timeline timeline;
    private final double[] speed;
    private final double[] direction;
    private final double[] std;

    private Series(String name, Timeline timeline, double[] speed, double[] direction, double[] std) {
        if (speed.length != timeline.size() || direction.length != speed.length || std.length != speed.length) {
            throw new IllegalArgumentException(name + " needs one value of each kind a slot");
        }
        this.name = name;
        this.timeline = timeline;
        this.speed = speed;
        this.direction = direction;
        this.std = std;
    }

    /**
     * Makes a series. Speed and its standard deviation are in m/s, and direction is in degrees. A logged 360 stays 360.
     */
    public static Series ofSpeedDirectionStd(
            String name, Timeline timeline, double[] speed, double[] direction, double[] std) {
        return new Series(name, timeline, speed.clone(), direction.clone(), std.clone());
    }

    public static Series ofSpeedDirection(String name, Timeline timeline, double[] speed, double[] direction) {
        return new Series(name, timeline, speed.clone(), direction.clone(), missing(speed.length));
    }

    /** A new array in which every value is missing. */
    public static double[] missing(int size) {
        double[] values = new double[size];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    public String name() {
        return name;
    }

    public Timeline timeline() {
        return timeline;
    }

    public int size() {
        return speed.length;
    }

    public double speed(int slot) {
        return speed[slot];
    }

    public double direction(int slot) {
        return direction[slot];
    }

    public double std(int slot) {
        return std[slot];
    }

    /** Returns a new array with one value for each slot. */
    public double[] column(IntToDoubleFunction value) {
        double[] values = new double[size()];
        Arrays.setAll(values, value);
        return values;
    }

    /** The same values under another name. */
    public Series named(String other) {
        return new Series(other, timeline, speed, direction, std);
    }

    /** The slots that have a speed. */
    public IntStream validSlots() {
        return IntStream.range(0, size()).filter(slot -> !Double.isNaN(speed[slot]));
    }

    /** The slots that start in the period. */
    public Series within(Period period) {
        int from = timeline.slotAtOrAfter(period.from());
        int to = timeline.slotAtOrAfter(period.to());
        if (from == 0 && to == size()) {
            return this;
        }
        return new Series(
                name,
                timeline.slice(from, to),
                Arrays.copyOfRange(speed, from, to),
                Arrays.copyOfRange(direction, from, to),
                Arrays.copyOfRange(std, from, to));
    }

    /** Returns the series with its speeds multiplied by a factor. */
    public Series scaledBy(double factor) {
        return factor == 1 ? this : new Series(name, timeline, column(slot -> factor * speed[slot]), direction, std);
    }

    public Series shiftedBy(long seconds) {
        return new Series(name, timeline.shiftedBy(seconds), speed, direction, std);
    }
}
