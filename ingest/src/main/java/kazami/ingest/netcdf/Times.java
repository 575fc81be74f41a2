package kazami.ingest.netcdf;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.grid.Sampling;

/**
 * A variable's valid times, in seconds since 1970 UTC, and their leads.
 *
 * @param dimensions those that time runs along: none, one, or a run's and a step's
 * @param valid one for each combination, the last dimension fastest; NaN where missing
 * @param leadSeconds 0 where the file gives no run, as for a reanalysis
 */
record Times(List<String> dimensions, int[] shape, double[] valid, double[] leadSeconds) {
    private static final double DAY = 86400;

    /** Empty when the variable has no time. */
    static Optional<Var> coordinateOf(Var data, List<Var> all) {
        // cfgrib calls the run's start "time", and the valid time "valid_time".
        return all.stream()
                .filter(var -> TimeUnits.isTime(var) && var.fitsIn(data))
                .max(Comparator.comparing((Var var) -> var.isNamed("valid_time"))
                        .thenComparing(var -> !isRun(var))
                        .thenComparingInt(var -> var.dimensions().size()));
    }

    private static boolean isRun(Var var) {
        // RISH spells it "forecaset_reference_time".
        return var.standardName().endsWith("_reference_time") || var.isNamed("ref_?time|forecast_reference_time");
    }

    static Times of(Var time, Var data, List<Var> all) throws IOException {
        double[] stamps = TimeUnits.read(time);
        Optional<Var> period = all.stream()
                .filter(var -> var.standardName().equals("forecast_period")
                        && var.fitsIn(data)
                        && TimeUnits.seconds(var.units()) > 0)
                .findFirst();
        if (isRun(time) && period.isPresent()) {
            return ofRunsAndPeriods(time, stamps, period.get(), data);
        }
        Times times = new Times(time.dimensions(), time.shape(), stamps, new double[stamps.length]);
        Optional<Var> run = all.stream()
                .filter(var -> TimeUnits.isTime(var) && isRun(var) && !var.equals(time))
                .findFirst();
        if (run.isPresent()) {
            double[] starts = TimeUnits.read(run.get());
            Arrays.setAll(
                    times.leadSeconds,
                    i -> stamps[i]
                            - (run.get().fitsIn(time)
                                    ? starts[times.indexIn(run.get(), i)]
                                    : latestUpTo(starts, stamps[i])));
        } else if (period.isPresent() && period.get().fitsIn(time)) {
            double[] periods = period.get().values();
            Arrays.setAll(
                    times.leadSeconds,
                    i -> periods[times.indexIn(period.get(), i)]
                            * TimeUnits.seconds(period.get().units()));
        }
        return times;
    }

    private static Times ofRunsAndPeriods(Var run, double[] starts, Var period, Var data) throws IOException {
        List<String> dimensions = data.dimensions().stream()
                .filter(name ->
                        run.dimensions().contains(name) || period.dimensions().contains(name))
                .toList();
        int[] shape = dimensions.stream()
                .mapToInt(name -> data.shape()[data.dimensions().indexOf(name)])
                .toArray();
        int size = IntStream.of(shape).reduce(1, Math::multiplyExact);
        Limit.SERIES_SLOTS.check(size);
        Times times = new Times(dimensions, shape, new double[size], new double[size]);
        double[] periods = period.values();
        Arrays.setAll(times.leadSeconds, i -> periods[times.indexIn(period, i)] * TimeUnits.seconds(period.units()));
        Arrays.setAll(times.valid, i -> starts[times.indexIn(run, i)] + times.leadSeconds[i]);
        return times;
    }

    /** RISH lists the day's runs on an axis of their own; each hour is from the latest that had begun. */
    private static double latestUpTo(double[] starts, double time) {
        return Arrays.stream(starts).filter(start -> start <= time).max().orElse(time);
    }

    /** The index along one dimension of the time with this number. */
    int along(String dimension, int time) {
        int rest = time;
        for (int i = shape.length - 1; i > dimensions.indexOf(dimension); i--) {
            rest /= shape[i];
        }
        return rest % shape[dimensions.indexOf(dimension)];
    }

    private int indexIn(Var var, int time) {
        int index = 0;
        for (int i = 0; i < var.shape().length; i++) {
            index = index * var.shape()[i] + along(var.dimensions().get(i), time);
        }
        return index;
    }

    /** From the spacing of the times, and from what the variable says of itself. */
    Sampling sampling(Var data) {
        String method =
                data.attribute("cell_methods") + " " + data.attribute("GRIB_stepType") + " " + data.description();
        double[] sorted = Arrays.stream(valid)
                .filter(Double::isFinite)
                .sorted()
                .distinct()
                .toArray();
        double least = IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .min()
                .orElse(Double.NaN);
        if (method.matches(".*(\\binstant\\b|time: point).*")) {
            return Sampling.INSTANT;
        }
        boolean saysMonthly = method.matches(".*(monthly|\\bavg[iu][ad]\\b).*");
        if (saysMonthly && least < 28 * DAY) {
            throw Refusal.unusable(
                    "it holds monthly means by hour of the day, which are no series. Ask for plain monthly means.");
        }
        if (saysMonthly || (least >= 28 * DAY && least <= 31 * DAY)) {
            return Sampling.MONTHLY_MEAN;
        }
        return (method.contains("daily") && (sorted.length == 1 || least >= DAY))
                        || (least == DAY && method.matches(".*(mean|average).*"))
                ? Sampling.DAILY_MEAN
                : Sampling.INSTANT;
    }

    /** The time at which one of these is stored. */
    long stamp(int time, Sampling sampling) {
        long second = (long) Math.max(-1e12, Math.min(1e12, valid[time]));
        if (sampling == Sampling.INSTANT) {
            return second;
        }
        LocalDate day = LocalDate.ofInstant(Instant.ofEpochSecond(second), ZoneOffset.UTC);
        return (sampling == Sampling.DAILY_MEAN ? day : day.withDayOfMonth(1)).toEpochDay() * (long) DAY;
    }
}
