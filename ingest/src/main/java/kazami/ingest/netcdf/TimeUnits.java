package kazami.ingest.netcdf;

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

    private TimeUnits() {}

    static boolean isTime(Var var) {
        return var.units().contains(" since ");
    }

    /** The length of a unit such as "hours", in seconds; NaN for any other. */
    static double seconds(String unit) {
        return SECONDS.getOrDefault(unit.replaceFirst("s$", ""), Double.NaN);
    }

    static double[] read(Var time) throws IOException {
        String calendar = time.attribute("calendar");
        if (!calendar.matches("|standard|gregorian|proleptic_gregorian")) {
            throw Refusal.unusable("its calendar, " + calendar + ", has no real dates to set beside measurements.");
        }
        Matcher parts = SINCE.matcher(time.units());
        if (!parts.matches()
                || (Double.isNaN(seconds(parts.group(1))) && !parts.group(1).equals("month"))) {
            throw Refusal.unusable(
                    "the units of its time, '" + time.units() + "', are not like 'hours since 1900-01-01'.");
        }
        double origin = origin(parts, calendar.startsWith("proleptic"));
        // Fractions of a day, and any single-precision time, miss the minute by a little.
        double grain = time.isSinglePrecision() || parts.group(1).equals("day") ? 60 : 1;
        double unit = seconds(parts.group(1));
        return Arrays.stream(time.values())
                .map(value -> Double.isNaN(unit)
                        ? plusMonths(origin, value)
                        : grain * Math.rint((origin + value * unit) / grain))
                .toArray();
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
