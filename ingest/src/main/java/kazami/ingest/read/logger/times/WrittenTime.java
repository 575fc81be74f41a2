package kazami.ingest.read.logger.times;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazami.analysis.Refusal;
import kazami.ingest.Zones;
import kazami.ingest.records.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * A record's time as written, before the whole file has settled the order of day and month.
 *
 * @param second of the day, up to 86400 for 24:00
 * @param offset from UTC, where the text carries one
 */
public record WrittenTime(Date date, int second, @Nullable ZoneOffset offset) {
    /** @param order of the three numbers, where the spelling itself tells it */
    public record Date(
            int first, int middle, int last, @Nullable DateOrder order) {
        /** Returns null when there is no such day in this order. */
        public @Nullable LocalDate in(DateOrder assumed) {
            try {
                return switch (order != null ? order : assumed) {
                    case YMD -> last > 31 ? null : LocalDate.of(year(first), middle, last);
                    case DMY -> LocalDate.of(year(last), middle, first);
                    case MDY -> LocalDate.of(year(last), first, middle);
                };
            } catch (DateTimeException e) {
                return null;
            }
        }

        private static int year(int written) {
            return written >= 100 ? written : written + (written < 70 ? 2000 : 1900);
        }
    }

    private record Spelling(Pattern pattern, Function<Matcher, Date> date) {
        Spelling(String regex, Function<Matcher, Date> date) {
            this(Pattern.compile(regex), date);
        }
    }

    private static final int DAY = 86400;
    // Excel's day 25569 is 1970-01-01.
    public static final int EXCEL_EPOCH = 25569;
    private static final String MONTHS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec";
    private static final String MONTH = "(" + MONTHS + ")[a-z]*\\.?";
    private static final Pattern MONTH_NAME = Pattern.compile(MONTH);
    private static final List<Spelling> SPELLINGS = List.of(
            new Spelling("(\\d{1,4}) ?([-/.年]) ?(\\d{1,2}) ?[-/.月] ?(\\d{1,4})(?!\\d)日?", WrittenTime::numeric),
            new Spelling(
                    "((?:19|20)\\d\\d)(0[1-9]|1[0-2])([0-3]\\d)(?=(\\d\\d){0,3}(?!\\d))",
                    found -> new Date(number(found, 1), number(found, 2), number(found, 3), DateOrder.YMD)),
            // Spaces or underscores part the numbers only beside a whole year.
            new Spelling(
                    "(?=\\d{4}|\\d\\d? \\d\\d? (?:19|20)\\d\\d)(\\d{1,4})([ _])(\\d{1,2})\\2(\\d{1,4})(?!\\d)",
                    WrittenTime::numeric),
            new Spelling("(令和|平成|昭和|r|h|s) ?(\\d{1,2}|元)[年./](\\d{1,2})[月./](\\d{1,2})日?", WrittenTime::inEra),
            new Spelling(
                    "(\\d{1,2}|\\d{4})(?:st|nd|rd|th)?[-/ ]?" + MONTH + "[-/ ,]*(\\d{4}|\\d{2})",
                    found -> new Date(
                            number(found, 1),
                            month(found, 2),
                            number(found, 3),
                            found.group(1).length() == 4 ? DateOrder.YMD : DateOrder.DMY)),
            new Spelling(
                    MONTH + "[-/ ](\\d{1,2})(?:st|nd|rd|th)?[-/ ,]+(\\d{4})",
                    found -> new Date(month(found, 1), number(found, 2), number(found, 3), DateOrder.MDY)));

    private static final Pattern WEEKDAY = Pattern.compile(
            "^'|^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? | ?\\(([月火水木金土日]|[a-z]{3}(?<!utc|jst|gmt|kst|cet|mez|eet))\\)");
    private static final Pattern CLOCK = Pattern.compile(
            "[ t_,:-]*(?:(午前|午後)? ?(\\d{1,2})(?:時|(?:[:時.h _]|(?<=\\d\\d))(\\d\\d|(?<=[:時])\\d)分?(?:[: _]?(\\d\\d?(?:[.,]\\d+)?)秒?)?)?"
                    + " ?(am?|pm?|a\\.m\\.|p\\.m\\.)?)? ?\\(?(z|[+-]\\d\\d?(?::?\\d\\d)?|" + Zones.SPELLED + ")?\\)?");
    // "10:00-10:10" is a period, not an offset from UTC, which follows seconds or a "T".
    private static final Pattern RANGE = Pattern.compile("^( ?\\d\\d?:\\d\\d) ?[-~〜–] ?\\d\\d?:\\d\\d$");
    /** A clock and then either an offset west of UTC or the period's end, which only the whole file can tell. */
    static final Pattern RANGE_OR_OFFSET = Pattern.compile("(?<![:\\d])(\\d\\d?):(\\d\\d) ?-(\\d\\d):(\\d\\d)$");

    private static final Pattern CLOCK_FIRST = Pattern.compile("^(\\d\\d?:\\d\\d(?::\\d\\d)?) (\\d.{5,})$");
    // C's asctime, as "Mar 15 09:10:00 2024".
    private static final Pattern YEAR_LAST = Pattern.compile("^([a-z]{3}) +(\\d\\d?) (\\d\\d:.*) (\\d{4})$");
    // A zone named after its offset, or the decimals that a spreadsheet gives a date of eight digits.
    private static final Pattern SURPLUS = Pattern.compile("(?<=[+-]\\d{4}) [a-z]{3,4}$|(?<=^\\d{8})\\.0+$");
    private static final Pattern SERIAL = Pattern.compile("[2-7]\\d{4}([.,]\\d+)?");
    private static final Pattern UNIX = Pattern.compile("1[0-8]\\d{8}(000)?");

    /** Respells "10:00-05:00" so that it is read as a time and its offset. */
    public static String asOffset(String cell) {
        return RANGE_OR_OFFSET.matcher(cell).replaceFirst("$1:$2:00-$3:$4");
    }

    /** Returns null when the text is not a date, with or without a time. */
    public static @Nullable WrittenTime parse(String cell) {
        if (cell.length() < "1/1/24".length()) {
            return null;
        }
        WrittenTime usual = parseUsual(cell);
        if (usual != null) {
            return usual;
        }
        String text = WEEKDAY.matcher(cell.toLowerCase(Locale.ROOT)).replaceAll("");
        text = CLOCK_FIRST.matcher(text).replaceFirst("$2 $1");
        text = YEAR_LAST.matcher(SURPLUS.matcher(text).replaceFirst("")).replaceFirst("$1 $2 $4 $3");
        for (Spelling spelling : SPELLINGS) {
            Matcher found = spelling.pattern().matcher(text);
            if (found.lookingAt()) {
                return withClock(spelling.date().apply(found), text.substring(found.end()));
            }
        }
        return null;
    }

    /**
     * Parses the spelling of nearly every logger, as in 2024/1/31 9:10:00. Patterns would read it many times slower.
     */
    private static @Nullable WrittenTime parseUsual(String cell) {
        int[] numbers = new int[6];
        int[] widths = new int[6];
        int part = 0;
        char mark = 0;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            mark = part == 0 ? c : mark;
            if (c >= '0' && c <= '9' && widths[part] < (part == 0 || part == 2 ? 4 : 2)) {
                numbers[part] = 10 * numbers[part] + c - '0';
                widths[part]++;
            } else if (widths[part] > 0
                    && (part < 2
                            ? c == mark && "-/.".indexOf(c) >= 0
                            : part == 2 ? c == ' ' || c == 'T' : part < 5 && c == ':')) {
                part++;
            } else {
                return null;
            }
        }
        if (widths[4] < 2 || widths[part] < 2 || numbers[3] > 23 || numbers[4] > 59 || numbers[5] > 59) {
            return null;
        }
        return new WrittenTime(
                new Date(numbers[0], numbers[1], numbers[2], order(widths[0], mark, widths[2])),
                3600 * numbers[3] + 60 * numbers[4] + numbers[5],
                null);
    }

    private static Date numeric(Matcher found) {
        return new Date(
                number(found, 1),
                number(found, 3),
                number(found, 4),
                order(
                        found.group(1).length(),
                        found.group(2).charAt(0),
                        found.group(4).length()));
    }

    private static @Nullable DateOrder order(int firstDigits, char mark, int lastDigits) {
        // Dates that are written with points never have the month first.
        return firstDigits > 2 || mark == '年' ? DateOrder.YMD : mark == '.' && lastDigits == 4 ? DateOrder.DMY : null;
    }

    private static Date inEra(Matcher found) {
        return new Date(eraYear(found.group(1), found.group(2)), number(found, 3), number(found, 4), DateOrder.YMD);
    }

    /** Reiwa began in 2019, Heisei in 1989 and Showa in 1926. */
    static int eraYear(String era, String year) {
        return (era.matches("(?i)令和|r") ? 2018 : era.matches("(?i)平成|h") ? 1988 : 1925)
                + (year.equals("元") ? 1 : Integer.parseInt(year));
    }

    private static int month(Matcher found, int group) {
        return MONTHS.indexOf(found.group(group)) / 4 + 1;
    }

    /** Midnight of a date that stands in three cells; null when they are not numbers, or a month's English name. */
    public static @Nullable WrittenTime ofParts(String year, String month, String day) {
        Matcher name = MONTH_NAME.matcher(month.toLowerCase(Locale.ROOT));
        boolean named = name.matches();
        if (!year.matches("\\d\\d?|\\d{4}") || !(named || month.matches("\\d\\d?")) || !day.matches("\\d\\d?")) {
            return null;
        }
        return new WrittenTime(
                new Date(
                        Integer.parseInt(year),
                        named ? month(name, 1) : Integer.parseInt(month),
                        Integer.parseInt(day),
                        DateOrder.YMD),
                0,
                null);
    }

    /** 1 January is day 1, and a fraction is the time of day. Returns null when the year has no such day. */
    static @Nullable WrittenTime ofDayOfYear(String year, String day) {
        WrittenTime newYear = ofParts(year, "1", "1");
        LocalDate first = newYear == null ? null : newYear.date().in(DateOrder.YMD);
        double count = day.matches("\\d{1,3}([.,]\\d+)?") ? Double.parseDouble(day.replace(',', '.')) : 0;
        return first == null || count < 1 || count >= first.lengthOfYear() + 1
                ? null
                : ofSeconds(first.toEpochDay() * DAY + Math.round((count - 1) * DAY), null);
    }

    /** An Excel serial day or a Unix time, which only a column's title tells from any other number. */
    public static @Nullable WrittenTime parseCount(String cell) {
        if (SERIAL.matcher(cell).matches()) {
            double days = Double.parseDouble(cell.replace(',', '.')) - EXCEL_EPOCH;
            return ofSeconds(Math.round(days * DAY), null);
        }
        return UNIX.matcher(cell).matches() ? ofSeconds(Long.parseLong(cell.substring(0, 10)), ZoneOffset.UTC) : null;
    }

    private static WrittenTime ofSeconds(long seconds, @Nullable ZoneOffset offset) {
        LocalDate day = LocalDate.ofEpochDay(Math.floorDiv(seconds, DAY));
        Date date = new Date(day.getYear(), day.getMonthValue(), day.getDayOfMonth(), DateOrder.YMD);
        return new WrittenTime(date, Math.floorMod(seconds, DAY), offset);
    }

    /** The date at the time of day that the text gives; null when it gives none. Empty text is midnight. */
    static @Nullable WrittenTime withClock(Date date, String text) {
        Matcher clock =
                CLOCK.matcher(RANGE.matcher(text.toLowerCase(Locale.ROOT)).replaceFirst("$1"));
        if (!clock.matches()) {
            return null;
        }
        int hour = number(clock, 2);
        String half = clock.group(1) != null ? clock.group(1) : clock.group(5);
        if (half != null && hour <= 12) {
            hour = hour % 12 + (half.startsWith("p") || half.equals("午後") ? 12 : 0);
        }
        double seconds =
                clock.group(4) == null ? 0 : Double.parseDouble(clock.group(4).replace(',', '.'));
        int second = 3600 * hour + 60 * number(clock, 3) + (int) Math.round(seconds);
        if (second > DAY || number(clock, 3) > 59 || seconds > 60) {
            return null;
        }
        try {
            return new WrittenTime(
                    date, second, clock.group(6) == null ? null : (ZoneOffset) Zones.parse(clock.group(6)));
        } catch (Refusal notAnOffset) {
            return null;
        }
    }

    private static int number(Matcher found, int group) {
        return found.group(group) == null ? 0 : Integer.parseInt(found.group(group));
    }
}
