package kazami.analysis.validation;

import java.util.List;
import java.util.stream.IntStream;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;

/**
 * Puts several models on one timeline, with values only where all have one. Each then meets the very same measured
 * means, so a model with a longer step gains nothing from being set against a smoother record.
 */
public final class SharedTimes {
    private static final long HOUR = 3600;

    private SharedTimes() {}

    /** The timeline has the finest step. A model that is stamped between its times, as MERRA-2 is, is interpolated. */
    public static List<Series> of(List<Series> models) {
        if (models.size() < 2) {
            return models;
        }
        long step = models.stream()
                .mapToLong(model -> model.timeline().step())
                .min()
                .orElseThrow();
        long first = models.stream()
                .mapToLong(model -> model.timeline().start())
                .max()
                .orElseThrow();
        long last = models.stream()
                .mapToLong(model -> model.timeline().second(model.size() - 1))
                .min()
                .orElseThrow();
        boolean alike =
                models.stream().allMatch(model -> (first - model.timeline().start()) % step == 0);
        long start = alike ? first : -Math.floorDiv(-first, step) * step;
        Timeline shared = Timeline.ofInstants(start, step, (int) Math.max(0, Math.floorDiv(last - start, step) + 1));
        List<double[]> speeds = models.stream()
                .map(model -> IntStream.range(0, shared.size())
                        .mapToDouble(slot -> at(model, shared.second(slot)))
                        .toArray())
                .toList();
        for (int slot = 0; slot < shared.size(); slot++) {
            double sum = 0;
            for (double[] own : speeds) {
                sum += own[slot];
            }
            for (double[] own : speeds) {
                own[slot] = Double.isNaN(sum) ? Double.NaN : own[slot];
            }
        }
        return IntStream.range(0, models.size())
                .mapToObj(i -> Series.ofSpeedDirection(
                        models.get(i).name(), shared, speeds.get(i), Series.missing(shared.size())))
                .toList();
    }

    private static double at(Series model, long second) {
        Timeline own = model.timeline();
        int slot = (int) ((second - own.start()) / own.step());
        long past = second - own.second(slot);
        if (past == 0) {
            return model.speed(slot);
        }
        return isBetweenHours(model)
                ? model.speed(slot) + (model.speed(slot + 1) - model.speed(slot)) * past / own.step()
                : Double.NaN;
    }

    /** Whether a model is hourly, and stamped off the hour. */
    public static boolean isBetweenHours(Series model) {
        return model.timeline().step() == HOUR && model.timeline().start() % HOUR != 0;
    }
}
