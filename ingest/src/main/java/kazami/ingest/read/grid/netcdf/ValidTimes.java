package kazami.ingest.read.grid.netcdf;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import kazami.analysis.series.Series;
import kazami.ingest.Limit;

/**
 * A variable's valid times, in seconds since 1970 UTC, and their leads.
 *
 * @param dimensions those that time runs along: none, one, or a run's and a step's
 * @param valid one for each combination, the last dimension fastest; NaN where missing
 * @param leadSeconds NaN where the run is not known
 * @param bounds the two ends of each time's period; empty where the file gives none
 * @param climatology whether each time stands for the same part of many years or days
 * @param statesRun whether the leads are from a coordinate, and not inferred
 * @param shifted whether the CDS has grouped the times into local days
 */
record ValidTimes(
        List<String> dimensions,
        int[] shape,
        double[] valid,
        double[] leadSeconds,
        double[] bounds,
        boolean climatology,
        boolean statesRun,
        boolean shifted) {
    /** Finds the variable's time coordinate. The result is empty when it has none. */
    static Optional<NetcdfVariable> coordinateOf(NetcdfVariable data, List<NetcdfVariable> all) {
        // cfgrib calls the run's start "time", and the valid time "valid_time".
        return all.stream()
                .filter(var -> TimeUnits.isTime(var) && var.fitsIn(data))
                .max(Comparator.comparing((NetcdfVariable var) -> var.isNamed("valid_time"))
                        .thenComparing(var -> !TimeUnits.isDateAxis(var))
                        .thenComparing(var -> !isRun(var))
                        .thenComparingInt(var -> var.dimensions().size()));
    }

    private static boolean isRun(NetcdfVariable var) {
        // RISH spells it "forecaset_reference_time".
        return var.standardName().endsWith("_reference_time")
                || var.isNamed("ref_?time\\d*|forecast_reference_time|initial_time\\d_hours");
    }

    static ValidTimes of(NetcdfVariable time, NetcdfVariable data, List<NetcdfVariable> all) throws IOException {
        double[] stamps = TimeUnits.read(time);
        Optional<NetcdfVariable> period = all.stream()
                .filter(var -> (var.standardName().equals("forecast_period")
                                || var.isNamed("step|forecast_time\\d|lead_?time"))
                        && var.fitsIn(data)
                        && TimeUnits.seconds(var.units()) > 0)
                .findFirst();
        if (isRun(time) && period.isPresent()) {
            return ofRunsAndPeriods(time, stamps, period.get(), data, all);
        }
        Optional<NetcdfVariable> ends = boundsOf(time, all);
        // THREDDS gives each time axis a run of its own.
        Optional<NetcdfVariable> run = all.stream()
                .filter(var -> TimeUnits.isTime(var) && isRun(var) && !var.equals(time))
                .max(Comparator.comparing(var -> var.fitsIn(time)
                        && Arrays.asList(data.attribute("coordinates").split(" +", -1))
                                .contains(var.name().toLowerCase(Locale.ROOT))));
        ValidTimes times = new ValidTimes(
                time.dimensions(),
                time.shape(),
                stamps,
                Series.missing(stamps.length),
                ends.isPresent() ? TimeUnits.readBounds(ends.get(), time) : new double[0],
                !time.attribute("climatology").isEmpty(),
                run.isPresent() || (period.isPresent() && period.get().fitsIn(time)),
                !time.attribute("time_shift").isEmpty());
        if (run.isPresent()) {
            double[] starts = TimeUnits.read(run.get());
            // Files that were joined may list each time's run on an axis of its own.
            boolean paired = starts.length == stamps.length
                    && IntStream.range(0, starts.length).allMatch(i -> starts[i] <= stamps[i]);
            Arrays.setAll(
                    times.leadSeconds,
                    i -> stamps[i]
                            - (run.get().fitsIn(time)
                                    ? starts[times.indexIn(run.get(), i)]
                                    : paired ? starts[i] : latestUpTo(starts, stamps[i])));
        } else if (period.isPresent() && period.get().fitsIn(time)) {
            double[] periods = period.get().values();
            Arrays.setAll(
                    times.leadSeconds,
                    i -> periods[times.indexIn(period.get(), i)]
                            * TimeUnits.seconds(period.get().units()));
        }
        return times;
    }

    private static Optional<NetcdfVariable> boundsOf(NetcdfVariable axis, List<NetcdfVariable> all) {
        // xarray can drop the attribute and keep the variable.
        List<String> names = List.of(axis.attribute("bounds"), axis.name() + "_bnds", axis.name() + "_bounds");
        int rank = axis.dimensions().size();
        return all.stream()
                .filter(var -> names.stream().anyMatch(var.name()::equalsIgnoreCase))
                .filter(var -> var.shape().length == rank + 1
                        && var.shape()[rank] == 2
                        && var.dimensions().subList(0, rank).equals(axis.dimensions()))
                .findFirst();
    }

    private static ValidTimes ofRunsAndPeriods(
            NetcdfVariable run, double[] starts, NetcdfVariable period, NetcdfVariable data, List<NetcdfVariable> all)
            throws IOException {
        List<String> dimensions = data.dimensions().stream()
                .filter(name ->
                        run.dimensions().contains(name) || period.dimensions().contains(name))
                .toList();
        int[] shape = dimensions.stream()
                .mapToInt(name -> data.shape()[data.dimensions().indexOf(name)])
                .toArray();
        int size = IntStream.of(shape).reduce(1, Math::multiplyExact);
        Limit.SERIES_SLOTS.check(size);
        Optional<NetcdfVariable> ends = boundsOf(period, all);
        double[] offsets = ends.isPresent() ? ends.get().values() : new double[0];
        ValidTimes times = new ValidTimes(
                dimensions,
                shape,
                new double[size],
                new double[size],
                new double[ends.isPresent() ? 2 * size : 0],
                false,
                true,
                false);
        double[] periods = period.values();
        Arrays.setAll(times.leadSeconds, i -> periods[times.indexIn(period, i)] * TimeUnits.seconds(period.units()));
        Arrays.setAll(times.valid, i -> starts[times.indexIn(run, i)] + times.leadSeconds[i]);
        Arrays.setAll(
                times.bounds,
                i -> starts[times.indexIn(run, i / 2)]
                        + offsets[2 * times.indexIn(period, i / 2) + i % 2] * TimeUnits.seconds(period.units()));
        return times;
    }

    /** RISH lists the day's runs on an axis of their own; each hour is from the latest that had begun. */
    private static double latestUpTo(double[] starts, double time) {
        return Arrays.stream(starts).filter(start -> start <= time).max().orElse(Double.NaN);
    }

    boolean knowsLeads() {
        return Arrays.stream(leadSeconds).anyMatch(Double::isFinite);
    }

    /** Returns these times with inferred leads. {@code start} gives the start of each valid time's run. */
    ValidTimes since(DoubleUnaryOperator start) {
        double[] leads = Arrays.stream(valid)
                .map(time -> time - start.applyAsDouble(time))
                .toArray();
        return new ValidTimes(dimensions, shape, valid, leads, bounds, climatology, false, shifted);
    }

    /** The index along one dimension of the time with this number. */
    int along(String dimension, int time) {
        int rest = time;
        for (int i = shape.length - 1; i > dimensions.indexOf(dimension); i--) {
            rest /= shape[i];
        }
        return rest % shape[dimensions.indexOf(dimension)];
    }

    private int indexIn(NetcdfVariable var, int time) {
        int index = 0;
        for (int i = 0; i < var.shape().length; i++) {
            index = index * var.shape()[i] + along(var.dimensions().get(i), time);
        }
        return index;
    }

    /** Seconds between the bounds of the time with this number; NaN where one is missing. */
    double length(int time) {
        return Math.abs(bounds[2 * time + 1] - bounds[2 * time]);
    }
}
