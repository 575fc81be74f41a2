package kazami.ingest.read.grid.netcdf;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;
import kazami.ingest.grid.Sampling;
import kazami.ingest.read.grid.FieldScan.Skip;
import org.jspecify.annotations.Nullable;

/**
 * What a variable's times stand for. Its cell methods and time bounds settle that, else its names and the spacing of its
 * times. A GRIB step type of "instant" counts for nothing: CDO and xarray leave it on the means that they make.
 *
 * @param centres a time within each value's period, seconds since 1970 UTC; NaN where missing
 * @param skip why the values cannot be stored; null when they can
 */
record TimeSampling(
        Sampling sampling, double[] centres, @Nullable Skip skip) {
    private static final double HOUR = 3600;
    private static final double DAY = 24 * HOUR;
    // How far a month's bounds may reach into the next, as when every month is given 30 days.
    private static final double MONTH_SLACK = 3 * DAY;

    private static final String BY_HOUR =
            "wind in monthly means by hour of the day, or running ones, which are no series (ask for plain monthly means)";
    // The CDS's daily statistics carry no cell method.
    private static final Pattern DAILY = Pattern.compile("daily_(?:reduce\\W+how\\W+)?(mean|max|min|sum|std)");

    /** {@code history} and {@code title} are the file's, in lower case. */
    static TimeSampling of(NetcdfVariable data, ValidTimes times, String history, String title) {
        // MERRA-2's collections have U in their names for means by hour of the day, and M for monthly ones.
        if (title.matches("(?s).*\\b(tavg|inst)u_.*")) {
            return skipped(BY_HOUR, true);
        }
        boolean monthly =
                (title.matches("(?s).*(\\b(tavg|inst)m_|monthly.mean).*") || data.isNamed(".*-(gauss|ll125)-mn"))
                        && times.valid().length == 1;
        Matcher daily = DAILY.matcher(history);
        String ofDay = daily.find() ? daily.group(1) : times.shifted() ? "mean" : "";
        List<String> methods = CellMethods.overTime(data, times.dimensions());
        String stepType = data.attribute("GRIB_stepType");
        String statistic = methods.stream()
                .filter(method -> !method.matches("point|mean"))
                .findFirst()
                .orElse(stepType.matches("max|min|accum|rms|sd") ? stepType : ofDay.equals("mean") ? "" : ofDay);
        if (!statistic.isEmpty()) {
            return skipped("wind that is a '" + statistic + "' over time, not an instant or a mean", false);
        }
        if (times.climatology() || data.attribute("cell_methods").contains("over years")) {
            return skipped("wind averaged over several years, which is no series", true);
        }
        if (methods.contains("point") && !methods.contains("mean")) {
            return new TimeSampling(Sampling.INSTANT, times.valid(), null);
        }
        // The longest period decides, because a file's first and last period may be partial.
        double longest = IntStream.range(0, times.bounds().length / 2)
                .mapToDouble(times::length)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        TimeSampling found = longest > 0
                ? fromBounds(times, longest)
                : fromSpacing(
                        data,
                        times.valid(),
                        methods.contains("mean") || stepType.startsWith("avg") || !ofDay.isEmpty(),
                        monthly ? " monthly" : ofDay.isEmpty() ? "" : " daily");
        return found.crowded()
                ? skipped(found.sampling == Sampling.MONTHLY_MEAN ? BY_HOUR : "wind in daily means that overlap", true)
                : found;
    }

    private static TimeSampling fromBounds(ValidTimes times, double longest) {
        double[] centres = new double[times.valid().length];
        Arrays.setAll(
                centres,
                i -> Double.isNaN(times.length(i))
                        ? Double.NaN
                        : Math.rint((times.bounds()[2 * i] + times.bounds()[2 * i + 1]) / 2));
        // Bounds may run from the first sample to the last: 18 hours for a day of four, 27 days for a February.
        if (longest < 18 * HOUR) {
            return new TimeSampling(Sampling.INSTANT, centres, null);
        }
        if (longest <= 25 * HOUR) {
            return new TimeSampling(Sampling.DAILY_MEAN, centres, null);
        }
        boolean months = longest >= 27 * DAY
                && IntStream.range(0, centres.length)
                        .allMatch(i -> Double.isNaN(centres[i]) || withinAMonth(centres[i], times.length(i)));
        return months
                ? new TimeSampling(Sampling.MONTHLY_MEAN, centres, null)
                : otherPeriod("over " + Numbers.plain(longest / DAY, 1) + " days");
    }

    private static boolean withinAMonth(double centre, double length) {
        LocalDate first = dayOf(centre).withDayOfMonth(1);
        return centre - length / 2 >= startOf(first) - MONTH_SLACK
                && centre + length / 2 <= startOf(first.plusMonths(1)) + MONTH_SLACK;
    }

    private static TimeSampling fromSpacing(NetcdfVariable data, double[] valid, boolean mean, String remark) {
        String words = data.attribute("cell_methods") + " " + data.attribute("GRIB_stepType") + " " + data.description()
                + remark;
        double[] sorted = distinct(valid);
        double[] gaps = IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .sorted()
                .toArray();
        // Means are stamped amid their samples, so a partial first or last period shortens a gap: take the median.
        double gap = gaps.length == 0 ? Double.NaN : gaps[mean ? (gaps.length - 1) / 2 : 0];
        if (words.matches("(?s).*\\b(annual|yearly|seasonal)\\b.*")) {
            return otherPeriod("over a season or a year");
        }
        if (words.matches("(?s).*(monthly|\\bavg[iu][ad]\\b).*") || (gap >= 28 * DAY && gap <= 31 * DAY)) {
            return new TimeSampling(Sampling.MONTHLY_MEAN, valid, null);
        }
        if ((words.matches("(?s).*\\bdaily.*") && (gaps.length == 0 || gap >= DAY))
                || (gap == DAY && (mean || data.description().matches("(?s).*(mean|average).*")))) {
            return new TimeSampling(Sampling.DAILY_MEAN, valid, null);
        }
        if (!mean || gap < DAY) {
            return new TimeSampling(Sampling.INSTANT, valid, null);
        }
        return gaps.length == 0
                ? skipped("wind that is a mean over an unknown period (it needs time bounds)", true)
                : otherPeriod(Numbers.plain(gap / DAY, 1) + " days apart");
    }

    private static TimeSampling otherPeriod(String period) {
        return skipped("wind in means " + period + ", which are neither daily nor monthly", true);
    }

    private static TimeSampling skipped(String reason, boolean fault) {
        return new TimeSampling(Sampling.INSTANT, new double[0], new Skip(reason, fault));
    }

    /** Whether different periods would be stored at one time. */
    private boolean crowded() {
        double[] periods = distinct(centres);
        return sampling != Sampling.INSTANT
                && IntStream.range(1, periods.length).anyMatch(i -> stampOf(periods[i]) == stampOf(periods[i - 1]));
    }

    private static double[] distinct(double[] times) {
        return Arrays.stream(times).filter(Double::isFinite).sorted().distinct().toArray();
    }

    /** The time at which the value with this centre is stored. */
    long stampOf(double centre) {
        return switch (sampling) {
            case INSTANT -> second(centre);
            case DAILY_MEAN -> (long) startOf(dayOf(centre));
            case MONTHLY_MEAN -> (long) startOf(dayOf(centre).withDayOfMonth(1));
        };
    }

    private static long second(double time) {
        return (long) Math.max(-1e12, Math.min(1e12, time));
    }

    private static LocalDate dayOf(double time) {
        return LocalDate.ofInstant(Instant.ofEpochSecond(second(time)), ZoneOffset.UTC);
    }

    private static double startOf(LocalDate day) {
        return day.toEpochDay() * DAY;
    }
}
