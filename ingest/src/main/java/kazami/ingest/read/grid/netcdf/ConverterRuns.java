package kazami.ingest.read.grid.netcdf;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.regex.Pattern;
import ucar.nc2.NetcdfFile;

/** Finds the leads of a file that has no coordinate for its run, from what its maker is known to leave. */
final class ConverterRuns {
    // No model that Kazami is for runs longer, so a longer lead shows that several runs were joined.
    private static final double LONGEST_LEAD = 16 * 86400;
    private static final double MSM_CYCLE = 3 * 3600;
    private static final Pattern JOINED =
            Pattern.compile("\\b(ncrcat|ncecat|mergetime|cat|concat|settaxis|setreftime|shifttime|settunits)\\b");
    private static final Pattern ONE_GRIB =
            Pattern.compile("cdo (?:(?!\\.gri?b|\\.bin|\\.nc).)* \\S+\\.(gri?b[12]?|bin) \\S+$", Pattern.MULTILINE);

    private ConverterRuns() {}

    /** The same times, with their leads where those can be told. */
    static ValidTimes complete(ValidTimes times, NetcdfVariable clock, NetcdfVariable data, NetcdfFile file) {
        if (times.knowsLeads()) {
            return times;
        }
        String type = clock.attribute("reference_time_type");
        // By wgrib2's source, type 2 is analyses of several dates, types 1 and 3 are one run, and type 0 is a mixture.
        if (type.equals("2")) {
            return times.since(valid -> valid);
        }
        if (NetcdfModels.isRish(file)) {
            // RISH joins each day from the first hours of each run.
            return times.since(valid -> MSM_CYCLE * Math.floor(valid / MSM_CYCLE));
        }
        String simulation = NetcdfFiles.global(file, "SIMULATION_START_DATE");
        if (simulation.matches("\\d{4}-\\d\\d-\\d\\d_[\\d:]{8}")) {
            long begun = WrfFile.second(simulation);
            return times.since(valid -> begun);
        }
        String history = NetcdfFiles.history(file);
        boolean byCdo = ONE_GRIB.matcher(history).find() && clock.units().contains(" since ");
        double start =
                type.matches("[13]") ? clock.number("reference_time") : byCdo ? TimeUnits.originOf(clock) : Double.NaN;
        DoubleSummaryStatistics leads = Arrays.stream(times.valid())
                .filter(Double::isFinite)
                .map(valid -> valid - start)
                .summaryStatistics();
        // For a file converted from GRIB1, CDO may count from the first valid time.
        boolean counted =
                !byCdo || leads.getMin() > 0 || !data.attribute("param").isEmpty();
        if (!(leads.getMin() >= 0 && leads.getMax() <= (type.equals("1") ? 0 : LONGEST_LEAD))
                || JOINED.matcher(history).find()
                || !counted) {
            return times;
        }
        return times.since(valid -> start);
    }
}
