package kazami.analysis.series;

import java.time.Duration;
import java.time.ZoneId;
import java.util.function.IntToDoubleFunction;
import kazami.analysis.Refusal;

/** Averages a series onto a coarser step. */
public final class Averaging {
    private Averaging() {}

    /**
     * Periods start at midnight in the zone's standard time, and each needs two thirds of its records. The standard
     * deviation is that of the whole period: the spread inside the records plus the spread between them.
     */
    public static Series toStep(Series series, Duration step, ZoneId zone) {
        Timeline fine = series.timeline();
        long seconds = step.toSeconds();
        if (seconds < fine.step() || seconds % fine.step() != 0) {
            throw Refusal.badParameter("step: " + step + " is not a whole number of the "
                    + Duration.ofSeconds(fine.step()) + " steps of " + series.name() + ".");
        }
        if (seconds == fine.step() || series.size() == 0) {
            return series;
        }
        long offset = zone.getRules().getStandardOffset(fine.time(0)).getTotalSeconds();
        long first = Math.floorDiv(fine.start() + fine.period() / 2 + offset, seconds);
        long last = Math.floorDiv(fine.second(fine.size() - 1) + fine.period() / 2 + offset, seconds);
        return onto(
                series, Timeline.ofPeriods(first * seconds - offset, seconds, (int) (last - first + 1), fine.stamp()));
    }

    static Series onto(Series series, Timeline coarse) {
        AveragingWindows windows = AveragingWindows.of(coarse, series.timeline());
        double[] speed = new double[coarse.size()];
        double[] direction = new double[coarse.size()];
        double[] std = new double[coarse.size()];
        IntToDoubleFunction speedWithStd = i -> Double.isNaN(series.std(i)) ? Double.NaN : series.speed(i);
        for (int slot = 0; slot < coarse.size(); slot++) {
            speed[slot] = windows.mean(slot, series::speed);
            direction[slot] = windows.meanDirection(slot, series::direction);
            double centre = windows.mean(slot, speedWithStd);
            std[slot] = Math.sqrt(windows.mean(
                    slot,
                    i -> series.std(i) * series.std(i) + (series.speed(i) - centre) * (series.speed(i) - centre)));
        }
        return Series.ofSpeedDirectionStd(series.name(), coarse, speed, direction, std);
    }
}
