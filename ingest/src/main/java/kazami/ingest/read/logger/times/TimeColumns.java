package kazami.ingest.read.logger.times;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.titles.Title;
import org.jspecify.annotations.Nullable;

/**
 * Where a record's time stands: in one column, in a date and a clock, or in a column for each part.
 *
 * @param columns the place of each part that the table has
 * @param day supplies the parts of the date that the table lacks
 * @param digits what a clock without a colon counts
 * @param spellings by column, what is done to a cell before it is read
 */
public record TimeColumns(
        Map<TimePart, Integer> columns,
        @Nullable LocalDate day,
        Digits digits,
        Map<Integer, UnaryOperator<String>> spellings) {
    enum Digits {
        HOURS,
        /** Campbell's loggers write 00:10 as 10. */
        HHMM,
        HHMMSS
    }

    private static final Pattern TIME_TITLE = Pattern.compile(
            "(?i)(?!time ?(zone|offset)|タイムゾーン)(?!(utc|jst) ?[+-]).*(time|zeit|datum|date|stamp|utc|jst|yyyymm|日時|日付|時刻|時間|年月日|観測日|タイム).*");
    private static final String MIDNIGHT = ".*[ T]0?0:00(:00)?";
    private static final Pattern CLOCK = Pattern.compile("(?i)(午前|午後)? ?\\d{1,2}([:時].*| ?[ap]m)");
    private static final Pattern HALF_DAY = Pattern.compile("(?i)[ap]\\.?m\\.?|午前|午後");
    private static final Pattern DAY_FRACTION = Pattern.compile("0([.,]\\d+)?|\\d[.,]\\d+[eE]-\\d+");
    private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d([.,]0+)?");
    private static final Pattern ERA = Pattern.compile("^(令和|平成|昭和|[RHS])(?=\\d\\d?年?$)");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+([.,]\\d*)?");
    private static final Pattern SUFFIX = Pattern.compile("([.,]0+|[年月日時分秒])$");
    private static final Pattern MONTH_DAY = Pattern.compile("(\\d\\d?)[-/月]?(\\d\\d|(?<=\\D)\\d)");
    private static final Pattern YEAR_MONTH = Pattern.compile("(\\d{4})[-/年]?(\\d\\d?)");

    public static boolean isTimeTitle(String title) {
        return TIME_TITLE.matcher(title).matches() || TimePart.YEAR.titles(title);
    }

    public static boolean holdsDate(Row row) {
        return IntStream.range(0, row.size()).anyMatch(i -> WrittenTime.parse(row.cell(i)) != null);
    }

    /** Whether a row could be a record: it has a date, a count of days or seconds, or a year or a clock among numbers. */
    public static boolean mayBeRecord(Row row) {
        for (int i = 0; i < row.size(); i++) {
            String cell = row.cell(i);
            boolean figures = cell.length() >= 4 && digits(cell) >= 2;
            if (figures && (looksLikeTime(cell) || (YEAR.matcher(cell).matches() && row.width() > 3))) {
                return true;
            }
        }
        // Under a merged date, the first cell is empty.
        String first = ERA.matcher(row.cell(0)).replaceFirst("");
        return first.isEmpty()
                ? CLOCK.matcher(row.cell(1)).matches()
                : Character.isDigit(first.charAt(0))
                        && (CLOCK.matcher(first).matches()
                                || MONTH_DAY
                                        .matcher(SUFFIX.matcher(first).replaceFirst(""))
                                        .matches()
                                || NUMBER.matcher(first).matches())
                        && IntStream.range(1, row.size())
                                .anyMatch(i -> NUMBER.matcher(row.cell(i)).matches());
    }

    private static int digits(String cell) {
        int digits = 0;
        for (int i = 0; i < cell.length(); i++) {
            digits += Character.isDigit(cell.charAt(i)) ? 1 : 0;
        }
        return digits;
    }

    /** Null when the record has no whole time under these titles. */
    public static @Nullable TimeColumns find(Row titles, Row record) {
        return find(titles, record, Map.of(), null);
    }

    /**
     * @param named the parts that the user named, by title or place; they are then the only ones of the date, or of the clock
     * @param day for a table that has only the time of day, or a date without its month or year
     */
    public static @Nullable TimeColumns find(
            Row titles, Row record, Map<String, TimePart> named, @Nullable LocalDate day) {
        Map<TimePart, Integer> given = new EnumMap<>(TimePart.class);
        named.forEach((column, part) ->
                given.put(part, first(record.size(), i -> Title.isNamed(column, titles.cell(i), i))));
        if (given.containsValue(-1)) {
            return null;
        }
        Map<TimePart, Integer> parts = titled(titles);
        parts.values().removeAll(given.values());
        parts.putAll(given);
        int date = given.getOrDefault(
                TimePart.DATE,
                TimePart.OF_DATE.stream().anyMatch(given::containsKey) ? -1 : dateColumn(titles, record, parts));
        if (date >= 0) {
            TimePart.OF_DATE.forEach(parts::remove);
            parts.put(TimePart.DATE, date);
        } else if (parts.containsKey(TimePart.DAY) && parts.containsKey(TimePart.MONTH)) {
            parts.remove(TimePart.DAY_OF_YEAR);
        }
        Digits digits = chooseClock(titles, record, parts, given);
        int half = first(record.size(), i -> HALF_DAY.matcher(record.cell(i)).matches());
        if (half >= 0 && (parts.containsKey(TimePart.CLOCK) || parts.containsKey(TimePart.HOUR))) {
            parts.putIfAbsent(TimePart.HALF_DAY, half);
        }
        boolean dated = date >= 0 || isWholeDate(parts);
        if (!dated && (day == null || parts.isEmpty())) {
            return null;
        }
        TimeColumns columns = new TimeColumns(parts, dated ? null : day, digits, Map.of());
        return columns.spelledAs(titles, List.of(record)).read(record) == null ? null : columns;
    }

    /** The first column with the title of each part. "mm" after the hour is the minute. */
    private static Map<TimePart, Integer> titled(Row titles) {
        Map<TimePart, Integer> parts = new EnumMap<>(TimePart.class);
        for (int i = 0; i < titles.size(); i++) {
            String title = titles.cell(i);
            boolean afterHour = parts.getOrDefault(TimePart.HOUR, -2) == i - 1;
            for (TimePart part : TimePart.values()) {
                if (part.compareTo(TimePart.DATE) < 0 && part.titles(title)) {
                    TimePart meant = afterHour && title.equalsIgnoreCase("mm") ? TimePart.MINUTE : part;
                    // Further off, "Min" is a sensor's minimum.
                    if (!title.matches("(?i)mi?n") || afterHour) {
                        parts.putIfAbsent(meant, i);
                    }
                }
            }
        }
        return parts;
    }

    private static boolean isWholeDate(Map<TimePart, Integer> parts) {
        boolean year = parts.containsKey(TimePart.YEAR) || parts.containsKey(TimePart.YEAR_MONTH);
        boolean month = parts.containsKey(TimePart.MONTH) || parts.containsKey(TimePart.YEAR_MONTH);
        return year
                && ((month && parts.containsKey(TimePart.DAY))
                        || parts.containsKey(TimePart.MONTH_DAY)
                        || parts.containsKey(TimePart.DAY_OF_YEAR));
    }

    private static int dateColumn(Row titles, Row record, Map<TimePart, Integer> parts) {
        // Where there are both a local and a UTC time, UTC is taken because it needs no guess.
        int utc = first(
                titles.size(),
                i -> titles.cell(i).matches("(?i).*utc.*")
                        && record.cell(i).contains(":")
                        && WrittenTime.parse(record.cell(i)) != null);
        // A column titled as a time goes before one that only looks like it, such as a serial number.
        int titled = first(
                titles.size(),
                i -> (isTimeTitle(titles.cell(i)) || TimePart.DATE.titles(titles.cell(i)))
                        && looksLikeTime(record.cell(i)));
        if (utc >= 0 || titled >= 0) {
            return utc >= 0 ? utc : titled;
        }
        return isWholeDate(parts) ? -1 : first(titles.size(), i -> WrittenTime.parse(record.cell(i)) != null);
    }

    /** Leaves among the parts either a clock, or an hour with its minute, or neither. */
    private static Digits chooseClock(
            Row titles, Row record, Map<TimePart, Integer> parts, Map<TimePart, Integer> given) {
        int date = parts.getOrDefault(TimePart.DATE, -1);
        String dateCell = date < 0 ? "" : record.cell(date);
        // A spreadsheet may write midnight after every date of a column that holds dates alone.
        boolean padded = date >= 0 && titles.cell(date).matches("(?i)date|日付|年月日") && dateCell.matches(MIDNIGHT);
        boolean open =
                padded || !dateCell.matches(".*[:時].*|\\d{10,}|\\d+[.,]\\d*[1-9]\\d*|.{8,}\\d[ T]\\d\\d(\\d\\d)?");
        if (!given.containsKey(TimePart.CLOCK) && !given.containsKey(TimePart.HOUR)) {
            int last = parts.entrySet().stream()
                    .filter(part -> !TimePart.OF_CLOCK.contains(part.getKey()))
                    .mapToInt(Map.Entry::getValue)
                    .max()
                    .orElse(-1);
            int clock = first(
                    titles.size(),
                    i -> !parts.containsValue(i) && isClock(titles.cell(i), record.cell(i), i == last + 1));
            if (!open) {
                TimePart.OF_CLOCK.forEach(parts::remove);
            } else if (clock >= 0) {
                parts.put(TimePart.CLOCK, clock);
            }
        }
        Integer hour = parts.get(TimePart.HOUR);
        if (hour != null && parts.containsKey(TimePart.MINUTE) && !parts.containsKey(TimePart.CLOCK)) {
            return Digits.HOURS;
        }
        TimePart.OF_CLOCK.forEach(parts::remove);
        if (hour != null && !parts.containsKey(TimePart.CLOCK)) {
            parts.put(TimePart.CLOCK, hour);
            return record.cell(hour).matches("\\d{3,}") ? Digits.HHMM : Digits.HOURS;
        }
        return Digits.HHMM;
    }

    private static boolean isClock(String title, String cell, boolean besideDate) {
        boolean titled = TimePart.CLOCK.titles(title);
        return (CLOCK.matcher(cell).matches() && (besideDate || titled))
                || (titled
                        && (cell.matches("\\d{1,6}(\\.0)?|\\d\\d\\.[0-5]\\d")
                                || DAY_FRACTION.matcher(cell).matches()));
    }

    private static int first(int count, IntPredicate test) {
        return IntStream.range(0, count).filter(test).findFirst().orElse(-1);
    }

    private static boolean looksLikeTime(String cell) {
        return anyTime(cell) != null || TimeSpellings.isShortStamp(cell);
    }

    private static @Nullable WrittenTime anyTime(String cell) {
        WrittenTime time = WrittenTime.parse(cell);
        return time != null ? time : WrittenTime.parseCount(cell);
    }

    /** The column of the date, or -1. */
    public int date() {
        return columns.getOrDefault(TimePart.DATE, -1);
    }

    /** The column of the time of day, or -1. */
    public int clock() {
        return columns.getOrDefault(TimePart.CLOCK, -1);
    }

    /** Returns these columns with whatever a single record could not show decided from many. */
    public TimeColumns settledBy(Row titles, List<Row> records) {
        Map<TimePart, Integer> kept = new EnumMap<>(columns);
        // A first record at midnight passes for a date alone, and a later one shows that it has its own clock.
        if (date() >= 0
                && records.stream()
                        .map(row -> WrittenTime.parse(row.cell(date())))
                        .anyMatch(time -> time != null && time.second() > 0)
                && records.get(0).cell(date()).matches(MIDNIGHT)) {
            kept.keySet().retainAll(Set.of(TimePart.DATE));
        }
        return new TimeColumns(kept, day, clock() < 0 ? digits : digitsOf(titles, records), spellings)
                .spelledAs(titles, records);
    }

    private TimeColumns spelledAs(Row titles, List<Row> records) {
        return new TimeColumns(columns, day, digits, TimeSpellings.of(this, titles, records));
    }

    /** The same columns, with another day for the parts that they lack. */
    public TimeColumns on(LocalDate other) {
        return new TimeColumns(columns, other, digits, spellings);
    }

    private Digits digitsOf(Row titles, List<Row> records) {
        List<String> cells = records.stream()
                .map(row -> row.cell(clock()).replaceFirst("\\.0$", ""))
                .filter(cell -> cell.matches("\\d{1,6}"))
                .toList();
        int[] counts =
                cells.stream().mapToInt(Integer::parseInt).distinct().sorted().toArray();
        if (counts.length == 0) {
            return digits;
        }
        if (counts[counts.length - 1] > 24 || cells.stream().anyMatch(cell -> cell.length() > 2)) {
            return cells.stream().anyMatch(cell -> cell.length() > 4) ? Digits.HHMMSS : Digits.HHMM;
        }
        // A file that starts with 0, 10 and 20 counts minutes; one with 1, 2 and 3 counts hours.
        boolean minutes = Arrays.stream(counts).allMatch(count -> count % 5 == 0)
                || titles.cell(clock()).matches("(?i).*(mm|min|分).*");
        return minutes ? digits : Digits.HOURS;
    }

    private String cell(Row row, int column) {
        return spellings.getOrDefault(column, UnaryOperator.identity()).apply(row.cell(column));
    }

    public boolean uses(int column) {
        return columns.containsValue(column);
    }

    /** The cells that hold the time. */
    public String text(Row row) {
        return columns.values().stream()
                .sorted()
                .map(row::cell)
                .collect(Collectors.joining(" "))
                .strip();
    }

    /** Gives a row the date of the one before, since merged cells leave the date only on each day's first row. */
    public Row withDateOf(Row previous, Row row) {
        int date = date();
        if (date < 0 || clock() < 0 || date >= row.size() || !row.cell(date).isEmpty()) {
            return row;
        }
        List<String> cells = new ArrayList<>(row.cells());
        cells.set(date, previous.cell(date));
        Row dated = new Row(row.line(), cells);
        WrittenTime before = read(previous);
        WrittenTime now = read(dated);
        // A clock that goes back has passed midnight, and its date is really missing.
        return before != null && now != null && now.second() > before.second() ? dated : row;
    }

    /** Returns null when the row's time cannot be read. */
    public @Nullable WrittenTime read(Row row) {
        WrittenTime date = date() >= 0 ? anyTime(cell(row, date())) : fromParts(row);
        if (date == null || (clock() < 0 && !columns.containsKey(TimePart.HOUR))) {
            return date;
        }
        String text = clock() >= 0
                ? clockText(cell(row, clock()))
                : part(row, TimePart.HOUR, 0) + ":" + part(row, TimePart.MINUTE, 0) + ":"
                        + part(row, TimePart.SECOND, 0);
        Integer half = columns.get(TimePart.HALF_DAY);
        String suffix =
                half == null ? "" : " " + row.cell(half).replace("午前", "am").replace("午後", "pm");
        return text.isEmpty() ? null : WrittenTime.withClock(date.date(), text + suffix);
    }

    private @Nullable WrittenTime fromParts(Row row) {
        LocalDate base = Objects.requireNonNullElse(day, LocalDate.EPOCH);
        String year = part(row, TimePart.YEAR, base.getYear());
        String month = part(row, TimePart.MONTH, base.getMonthValue());
        String dayOfMonth = part(row, TimePart.DAY, base.getDayOfMonth());
        if (columns.containsKey(TimePart.DAY_OF_YEAR)) {
            return WrittenTime.ofDayOfYear(year, part(row, TimePart.DAY_OF_YEAR, 0));
        }
        if (columns.containsKey(TimePart.YEAR_MONTH)) {
            Matcher both = YEAR_MONTH.matcher(part(row, TimePart.YEAR_MONTH, 0));
            return both.matches() ? WrittenTime.ofParts(both.group(1), both.group(2), dayOfMonth) : null;
        }
        if (columns.containsKey(TimePart.MONTH_DAY)) {
            Matcher both = MONTH_DAY.matcher(part(row, TimePart.MONTH_DAY, 0));
            return both.matches() ? WrittenTime.ofParts(year, both.group(1), both.group(2)) : null;
        }
        return WrittenTime.ofParts(year, month, dayOfMonth);
    }

    private String part(Row row, TimePart part, int otherwise) {
        Integer column = columns.get(part);
        return column == null
                ? String.valueOf(otherwise)
                : SUFFIX.matcher(cell(row, column)).replaceFirst("");
    }

    /** Excel keeps a time as a fraction of a day. */
    private String clockText(String written) {
        String cell = written.endsWith(".0") && NUMBER.matcher(written).matches()
                ? written.substring(0, written.length() - 2)
                : written;
        boolean hours = digits == Digits.HOURS;
        if (!hours && cell.matches("\\d{1,6}")) {
            return "0".repeat((digits == Digits.HHMMSS || cell.length() > 4 ? 6 : 4) - cell.length()) + cell;
        }
        if ((hours ? NUMBER : DAY_FRACTION).matcher(cell).matches()) {
            long second = Math.round(Double.parseDouble(cell.replace(',', '.')) * (hours ? 3600 : 86400));
            return second / 3600 + ":" + second / 60 % 60 + ":" + second % 60;
        }
        return cell;
    }
}
