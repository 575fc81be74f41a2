package kazami.ingest.read.grid.netcdf;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** NCL keeps a run or a lead that does not vary as an attribute of each variable, and not as a coordinate. */
final class NclTimes {
    // Month, day and year, as "01/31/2020 (06:00)".
    private static final DateTimeFormatter RUN = DateTimeFormatter.ofPattern("MM/dd/uuuu (HH:mm)", Locale.ROOT);

    private NclTimes() {}

    /**
     * The result is empty for a variable that has no such attribute. {@code clock} is its coordinate of runs, if it has
     * one.
     */
    static Optional<ValidTimes> of(NetcdfVariable data, Optional<NetcdfVariable> clock, List<NetcdfVariable> all)
            throws IOException {
        double lead = data.number("forecast_time") * TimeUnits.seconds(data.attribute("forecast_time_units"));
        if (clock.isPresent()) {
            return lead >= 0 && clock.get().isNamed("initial_time.*")
                    ? Optional.of(times(clock.get().dimensions(), TimeUnits.read(clock.get()), new double[] {lead}))
                    : Optional.empty();
        }
        double[] run = new double[1];
        try {
            run[0] = LocalDateTime.parse(data.attribute("initial_time"), RUN).toEpochSecond(ZoneOffset.UTC);
        } catch (DateTimeException absent) {
            return Optional.empty();
        }
        for (NetcdfVariable axis : all) {
            if (axis.isNamed("forecast_time\\d") && axis.shape().length == 1 && axis.fitsIn(data)) {
                double[] leads = Arrays.stream(axis.values())
                        .map(value -> value * TimeUnits.seconds(axis.units()))
                        .toArray();
                return Optional.of(times(axis.dimensions(), run, leads));
            }
        }
        return lead >= 0 ? Optional.of(times(List.of(), run, new double[] {lead})) : Optional.empty();
    }

    /** One of {@code runs} and {@code leads} has a single value. */
    private static ValidTimes times(List<String> dimensions, double[] runs, double[] leads) {
        double[] valid = new double[runs.length * leads.length];
        double[] each = new double[valid.length];
        Arrays.setAll(each, i -> leads[i % leads.length]);
        Arrays.setAll(valid, i -> runs[i % runs.length] + each[i]);
        int[] shape = dimensions.isEmpty() ? new int[0] : new int[] {valid.length};
        return new ValidTimes(dimensions, shape, valid, each, new double[0], false, true, false);
    }
}
