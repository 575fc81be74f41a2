package kazami.ingest.read.grid.netcdf;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.GregorianCalendar;
import java.util.Map;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.ingest.Zones;

/** CF's times: "hours since 1900-01-01 00:00:00". Results are seconds since 1970 UTC, NaN where missing. */
final class TimeUnits {
    private static final Pattern SINCE = Pattern.compile(
            "(\\w+?)s? +since +(\\d{1,4})-(\\d\\d?)-(\\d\\d?)(?:[ t_]+(\\d\\d?)(?::(\\d\\d?)(?::(\\d\\d?(?:\\.\\d*)?))?)?)? *(.*)");
    private static final Map<String, Double> SECONDS = Map.of(
            "nanosecond",
            1e-9,
            "microsecond",
            1e-6,
            "millisecond",
            1e-3,
            "second",
            1.0,
            "sec",
            1.0,
            "minute",
            60.0,
            "min",
            60.0,
            "hour",
            3600.0,
            "hr",
            3600.0,
            "day",
            86400.0);
    private static final String ABSOLUTE = "day as %y%m%d(\\.%f)?";
    // These steps are in seconds, the roundest first.
    private static final double[] ROUND_STEPS = {86400, 21600, 10800, 3600, 1800, 900, 600, 300};

    private TimeUnits() {}

    static boolean isTime(NetcdfVariable var) {
        return var.units().contains(" since ") || var.units().matches(ABSOLUTE) || isDateAxis(var);
    }

    /** Whether it is the time axis of some ERA5 monthly files, whose values are like 20240101. */
    static boolean isDateAxis(NetcdfVariable var) {
        return var.isNamed("date")
                && var.units().matches("|1|yyyymmdd")
                && var.dimensions().stream().allMatch(var.name()::equals);
    }

    /** The length of a unit such as "hours", in seconds; NaN for any other. */
    static double seconds(String unit) {
        return SECONDS.getOrDefault(unit.replaceFirst("s$", ""), Double.NaN);
    }

    static double[] read(NetcdfVariable time) throws IOException {
        return read(time, time.units(), time.attribute("calendar"));
    }

    /** Reads the times without rounding, for samples that are under a second apart. */
    static double[] exact(NetcdfVariable time, String units) throws IOException {
        Matcher parts = SINCE.matcher(units);
        if (!parts.matches() || Double.isNaN(seconds(parts.group(1)))) {
            throw Refusal.unusable("the units of its time, '" + units + "', are not like 'seconds since 2024-01-01'.");
        }
        double origin = origin(parts, true);
        double unit = seconds(parts.group(1));
        double[] values = time.values();
        if (time.isSinglePrecision() && unit * precision(values, false) > 0.5) {
            throw tooCoarse();
        }
        return Arrays.stream(values).map(value -> origin + value * unit).toArray();
    }

    /** The instant that a coordinate counts from, or NaN. */
    static double originOf(NetcdfVariable time) {
        Matcher parts = SINCE.matcher(time.units());
        return parts.matches() ? origin(parts, true) : Double.NaN;
    }

    /** Bounds have their time's calendar, and its units unless they state their own. */
    static double[] readBounds(NetcdfVariable bounds, NetcdfVariable time) throws IOException {
        return read(bounds, isTime(bounds) ? bounds.units() : time.units(), time.attribute("calendar"));
    }

    private static double[] read(NetcdfVariable time, String units, String calendar) throws IOException {
        if (!calendar.matches("|standard|gregorian|proleptic_gregorian")) {
            throw Refusal.unusable("its calendar, " + calendar + ", has no real dates to set beside measurements.");
        }
        double[] values = time.values();
        if (!units.contains(" since ")) {
            // Single precision holds only every second number of eight digits.
            if (time.isSinglePrecision()) {
                throw tooCoarse();
            }
            return Arrays.stream(values).map(TimeUnits::ofDigits).toArray();
        }
        Matcher parts = SINCE.matcher(units);
        if (!parts.matches()
                || (Double.isNaN(seconds(parts.group(1))) && !parts.group(1).equals("month"))) {
            throw Refusal.unusable("the units of its time, '" + units + "', are not like 'hours since 1900-01-01'.");
        }
        double origin = origin(parts, calendar.startsWith("proleptic"));
        double unit = seconds(parts.group(1));
        if (Double.isNaN(unit)) {
            return Arrays.stream(values).map(value -> plusMonths(origin, value)).toArray();
        }
        double[] seconds =
                Arrays.stream(values).map(value -> origin + value * unit).toArray();
        // Fractions of a day miss the minute by a little.
        double grain = time.isSinglePrecision()
                ? roundestStep(seconds, unit * precision(values, time.shape().length == 1))
                : parts.group(1).equals("day") ? 60 : 1;
        return Arrays.stream(seconds).map(second -> snap(second, grain)).toArray();
    }

    /** The gap between neighbouring floats at the largest value. Refuses an axis whose steps are finer than that. */
    private static double precision(double[] values, boolean axis) {
        double ulp = Math.ulp((float) Arrays.stream(values)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0));
        double[] gaps = IntStream.range(1, values.length)
                .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
                .toArray();
        if (axis
                && Arrays.stream(gaps).anyMatch(gap -> gap == 0)
                && Arrays.stream(gaps).anyMatch(gap -> gap == ulp)) {
            throw tooCoarse();
        }
        return ulp;
    }

    /**
     * Chooses one step to round the whole axis to, so that an odd time is not drawn to a round one beside it. It is at
     * least a minute.
     */
    private static double roundestStep(double[] seconds, double precision) {
        // This allows half of the precision for the rounding, and a little for the writer's arithmetic.
        double error = 0.6 * precision;
        return Arrays.stream(ROUND_STEPS)
                .filter(step -> Arrays.stream(seconds).noneMatch(time -> Math.abs(time - snap(time, step)) > error))
                .findFirst()
                .orElse(60);
    }

    private static double snap(double second, double step) {
        return step * Math.rint(second / step);
    }

    private static Refusal tooCoarse() {
        return Refusal.unusable("its times are in single precision, which cannot tell its steps apart.");
    }

    /** Reads a date written as digits, in which 20240101.5 is noon of that day. */
    private static double ofDigits(double value) {
        if (Double.isNaN(value)) {
            return value;
        }
        int digits = (int) value;
        try {
            LocalDate day = LocalDate.of(digits / 10000, digits / 100 % 100, digits % 100);
            return snap((day.toEpochDay() + (value - digits)) * 86400, 60);
        } catch (DateTimeException e) {
            throw Refusal.unusable("one of its times, " + digits + ", is not a date like 20240131.");
        }
    }

    private static double plusMonths(double origin, double months) {
        return Math.abs(months) < 1e6
                ? (double) Instant.ofEpochSecond((long) origin)
                        .atZone(ZoneOffset.UTC)
                        .plusMonths((long) Math.floor(months))
                        .toEpochSecond()
                : Double.NaN;
    }

    private static double origin(Matcher parts, boolean proleptic) {
        int year = Integer.parseInt(parts.group(2));
        int month = Integer.parseInt(parts.group(3));
        int day = Integer.parseInt(parts.group(4));
        try {
            long midnight = LocalDate.of(year, month, day).toEpochDay() * 86400;
            if (year < 1583 && !proleptic) {
                // The standard calendar is Julian before October 1582, as in NCEP's "hours since 1-1-1".
                GregorianCalendar mixed = new GregorianCalendar(TimeZone.getTimeZone("UTC"));
                mixed.clear();
                mixed.set(year, month - 1, day);
                midnight = mixed.getTimeInMillis() / 1000;
            }
            int offset = parts.group(8).isEmpty()
                    ? 0
                    : Zones.parse(parts.group(8))
                            .getRules()
                            .getOffset(Instant.ofEpochSecond(midnight))
                            .getTotalSeconds();
            return midnight - offset + 3600 * number(parts, 5) + 60 * number(parts, 6) + number(parts, 7);
        } catch (DateTimeException | Refusal e) {
            throw Refusal.unusable("the origin of its time, '" + parts.group() + "', is no date.");
        }
    }

    private static double number(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Double.parseDouble(parts.group(group));
    }
}
