package kazami.analysis.series;

import java.util.function.IntToDoubleFunction;

/**
 * For each slot of a coarse timeline, the slots of a fine one that belong to it: those whose midpoints lie in its
 * period, or within half a step of its instant. A mean needs two thirds of the slots that a window can hold.
 */
final class AveragingWindows {
    private final Timeline coarse;
    private final Timeline fine;
    // Times are doubled here, so that midpoints and half steps stay whole numbers.
    private final long opensAfter;
    private final long width;

    private AveragingWindows(Timeline coarse, Timeline fine, long opensAfter, long width) {
        this.coarse = coarse;
        this.fine = fine;
        this.opensAfter = opensAfter;
        this.width = width;
    }

    static AveragingWindows of(Timeline coarse, Timeline fine) {
        if (!coarse.instants()) {
            return new AveragingWindows(coarse, fine, 0, 2 * coarse.period());
        }
        if (fine.instants() && coarse.step() % fine.step() == 0 && (coarse.start() - fine.start()) % fine.step() == 0) {
            return new AveragingWindows(coarse, fine, 0, 1);
        }
        // A midpoint exactly between two instants goes to the one that its file wrote as the record's time.
        long tie = fine.stamp() == Stamp.START ? 1 : 0;
        return new AveragingWindows(coarse, fine, tie - coarse.step(), 2 * coarse.step());
    }

    /** Makes windows that each hold just their own slot. */
    static AveragingWindows identity(Timeline timeline) {
        return new AveragingWindows(timeline, timeline, timeline.period(), 1);
    }

    double mean(int slot, IntToDoubleFunction values) {
        long from = firstAtOrAfter(2 * coarse.second(slot) + opensAfter);
        long to = firstAtOrAfter(2 * coarse.second(slot) + opensAfter + width);
        double sum = 0;
        int count = 0;
        for (long i = Math.max(0, from); i < Math.min(fine.size(), to); i++) {
            double value = values.applyAsDouble((int) i);
            if (!Double.isNaN(value)) {
                sum += value;
                count++;
            }
        }
        return count > 0 && 3L * count >= 2 * (to - from) ? sum / count : Double.NaN;
    }

    /** The mean of unit vectors; NaN where they cancel. */
    double meanDirection(int slot, IntToDoubleFunction degrees) {
        if (width <= 2 * fine.step()) {
            // A window of one slot keeps its value, since trigonometry could round it across a sector's edge.
            return mean(slot, degrees);
        }
        double east = mean(slot, i -> Math.sin(Math.toRadians(degrees.applyAsDouble(i))));
        double north = mean(slot, i -> Math.cos(Math.toRadians(degrees.applyAsDouble(i))));
        return Directions.ofUnitVectorMean(east, north);
    }

    private long firstAtOrAfter(long doubledMidpoint) {
        return -Math.floorDiv(2 * fine.start() + fine.period() - doubledMidpoint, 2 * fine.step());
    }
}
