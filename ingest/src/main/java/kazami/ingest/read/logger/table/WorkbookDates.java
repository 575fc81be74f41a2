package kazami.ingest.read.logger.table;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazami.ingest.read.xml.XmlReader;

/** Tells which of a workbook's numbers are dates, and writes dates and times in ISO order, to the nearest second. */
final class WorkbookDates {
    private static final int DAY = 86400;
    // This day falls in about the year 9840.
    private static final int LAST_DAY = 2_900_000;
    private static final LocalDate ORIGIN_1900 = LocalDate.of(1899, 12, 30);
    private static final LocalDate ORIGIN_1904 = LocalDate.of(1904, 1, 1);
    // Quoted, escaped and padding characters, colours and locales, and the German name of the General format.
    private static final Pattern LITERAL = Pattern.compile("(?i)\"[^\"]*\"|[\\\\_*].|\\[(?!h+])[^]\\[]*]|standard");
    private static final Pattern DATE_LETTERS = Pattern.compile("(?i)[ydh]|m:s");
    private static final Pattern ISO = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)?[T ]?(?:(\\d\\d:\\d\\d(?::\\d\\d)?)(\\.\\d+)?)?(Z|[+-]\\d\\d:\\d\\d)?");

    private final List<Boolean> dateStyles = new ArrayList<>();
    private final LocalDate origin;

    /** A workbook may have no styles, and then no number is a date. */
    WorkbookDates(WorkbookParts parts, WorkbookIndex index) throws IOException {
        origin = index.from1904() ? ORIGIN_1904 : ORIGIN_1900;
        Optional<String> styles = parts.linked(index.part(), "styles");
        if (styles.isEmpty()) {
            return;
        }
        Map<String, Boolean> declared = new HashMap<>();
        List<String> formats = new ArrayList<>();
        try (XmlReader xml = parts.open(styles.get())) {
            while (xml.nextChild(1)) {
                String list = xml.name();
                while (list.equals("numFmts") && xml.nextChild(2, "numFmt")) {
                    String letters =
                            LITERAL.matcher(xml.attribute("formatCode")).replaceAll("");
                    declared.put(
                            xml.attribute("numFmtId"),
                            DATE_LETTERS.matcher(letters).find());
                }
                while (list.equals("cellXfs") && xml.nextChild(2, "xf")) {
                    formats.add(xml.attribute("numFmtId"));
                }
            }
        }
        formats.forEach(id -> dateStyles.add(declared.getOrDefault(id, isBuiltInDate(id))));
    }

    /** Whether a built-in number format of ECMA-376 is a date, the Japanese ones included. */
    private static boolean isBuiltInDate(String format) {
        int id = format.matches("\\d{1,2}") ? Integer.parseInt(format) : 0;
        return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
    }

    boolean isDate(int style, double number) {
        return style >= 0 && style < dateStyles.size() && dateStyles.get(style) && number >= 0 && number <= LAST_DAY;
    }

    /** Writes a count of days as a date and time. A count within the first day is a time of day alone. */
    String ofDays(double days) {
        long seconds = Math.round(days * DAY);
        return seconds <= DAY ? clock(seconds) : dated(origin, seconds);
    }

    /** A cell of type d, which holds ISO 8601. It keeps an offset from UTC, and any text that is not understood. */
    String ofIso(String text) {
        try {
            if (text.startsWith("P")) {
                return clock(Math.round(Duration.parse(text).toMillis() / 1000.0));
            }
            Matcher parts = ISO.matcher(text);
            if (!parts.matches() || parts.group(2) == null) {
                return text;
            }
            // Excel writes 00:10 as 00:09:59.99999979.
            long seconds = LocalTime.parse(parts.group(2)).toSecondOfDay()
                    + (parts.group(3) == null ? 0 : Math.round(Double.parseDouble(parts.group(3))));
            // A time of day alone may be written on the day that dates count from.
            LocalDate day = parts.group(1) == null ? origin : LocalDate.parse(parts.group(1));
            if (day.equals(origin) || day.getYear() == ORIGIN_1900.getYear()) {
                return clock(seconds);
            }
            return parts.group(4) == null
                    ? dated(day, seconds)
                    : day.plusDays(seconds / DAY) + " " + clock(seconds % DAY) + parts.group(4);
        } catch (DateTimeException | ArithmeticException e) {
            return text;
        }
    }

    private static String dated(LocalDate day, long seconds) {
        return day.plusDays(seconds / DAY) + (seconds % DAY == 0 ? "" : " " + clock(seconds % DAY));
    }

    private static String clock(long seconds) {
        return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
}
