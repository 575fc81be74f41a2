package kazami.analysis.series;

import java.util.function.IntToDoubleFunction;

/** Carries a series onto other slots: by the mean where it is finer, and by interpolation where it is coarser. */
public final class Resampling {
    private Resampling() {}

    /** Whether the source has too few values to be averaged onto the slots. */
    public static boolean interpolates(Timeline source, Timeline slots) {
        return source.step() > slots.step()
                || (source.instants() && !slots.instants() && source.step() >= slots.period());
    }

    public static Series onto(Series series, Timeline slots) {
        Timeline own = series.timeline();
        return interpolates(own, slots) ? interpolated(series, slots) : Averaging.onto(series, slots);
    }

    /**
     * Averages a series over its own span onto slots that line up with those of {@code alignedTo}. A series that is no
     * finer stays as it is.
     */
    public static Series noFinerThan(Series series, Timeline alignedTo) {
        Timeline own = series.timeline();
        if (own.step() >= alignedTo.step() || own.size() == 0) {
            return series;
        }
        // An instant stands for the half step on either side of it.
        long opens = alignedTo.start() - (alignedTo.instants() ? alignedTo.step() / 2 : 0);
        long first = Math.floorDiv(own.start() + own.period() / 2 - opens, alignedTo.step());
        long last = Math.floorDiv(own.second(own.size() - 1) + own.period() / 2 - opens, alignedTo.step());
        return Averaging.onto(
                series,
                new Timeline(
                        alignedTo.start() + first * alignedTo.step(),
                        alignedTo.step(),
                        alignedTo.period(),
                        alignedTo.stamp(),
                        (int) (last - first + 1)));
    }

    /**
     * Interpolates linearly between the midpoints on either side, and directions by the shorter turn. Beside a gap a
     * value holds for half a step.
     */
    private static Series interpolated(Series series, Timeline slots) {
        Timeline own = series.timeline();
        double[] speed = new double[slots.size()];
        double[] direction = new double[slots.size()];
        double[] std = new double[slots.size()];
        for (int slot = 0; slot < slots.size(); slot++) {
            double place = (slots.second(slot) - own.start() + (slots.period() - own.period()) / 2.0) / own.step();
            speed[slot] = between(place, own.size(), series::speed, false);
            direction[slot] = between(place, own.size(), series::direction, true);
            std[slot] = between(place, own.size(), series::std, false);
        }
        return Series.ofSpeedDirectionStd(series.name(), slots, speed, direction, std);
    }

    private static double between(double place, int size, IntToDoubleFunction values, boolean circular) {
        double below = Math.floor(place);
        double share = place - below;
        double before = below >= 0 && below < size ? values.applyAsDouble((int) below) : Double.NaN;
        double after = below >= -1 && below < size - 1 ? values.applyAsDouble((int) below + 1) : Double.NaN;
        if (Double.isNaN(before + after)) {
            return share < 0.5 ? before : after;
        }
        return circular
                ? Directions.normal(before + share * Directions.difference(after, before))
                : before + share * (after - before);
    }
}
