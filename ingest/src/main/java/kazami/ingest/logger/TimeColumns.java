package kazami.ingest.logger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kazami.ingest.table.Row;
import org.jspecify.annotations.Nullable;

/**
 * Where a record's time stands: in one column, in a date and a clock, or in a column for each part. An index of -1 is
 * a column that the table lacks.
 *
 * @param parts the columns of year, month, day, hour, minute and second
 * @param westOffsets whether "10:00-05:00" is a time and its offset, and not a period
 */
record TimeColumns(int date, int clock, int[] parts, boolean westOffsets) {
    private static final Pattern TIME_TITLE = Pattern.compile(
            "(?i)(?!time ?(zone|offset)|タイムゾーン)(?!(utc|jst) ?[+-]).*(time|zeit|datum|date|stamp|utc|jst|日時|日付|時刻|時間|年月日|観測日|タイム).*");
    private static final List<Pattern> PART_TITLES = List.of(
                    "year|yyyy|yr|年",
                    "month|mon|mo|mm|月",
                    "day|dd|日",
                    "hour|hh|hr|時",
                    "minute|min|mi|分",
                    "second|sec|ss|秒")
            .stream()
            .map(names -> Pattern.compile("(?i)(" + names + ") ?(\\(.*\\))?"))
            .toList();
    private static final Pattern CLOCK = Pattern.compile("(?i)(午前|午後)? ?\\d{1,2}([:時].*| ?[ap]m)");
    private static final Pattern DAY_FRACTION = Pattern.compile("0([.,]\\d+)?|\\d[.,]\\d+[eE]-\\d+");
    private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d([.,]0+)?");
    private static final int HOUR = 3;

    static boolean isTimeTitle(String title) {
        return TIME_TITLE.matcher(title).matches()
                || PART_TITLES.get(0).matcher(title).matches();
    }

    static boolean holdsDate(Row row) {
        return IntStream.range(0, row.size()).anyMatch(i -> WrittenTime.parse(row.cell(i)) != null);
    }

    /** Whether a row could be a record: it has a date, a count of days or seconds, or a year among other numbers. */
    static boolean mayBeRecord(Row row) {
        for (int i = 0; i < row.size(); i++) {
            String cell = row.cell(i);
            boolean figures = cell.length() >= 4 && digits(cell) >= 2;
            if (figures && (anyTime(cell) != null || (YEAR.matcher(cell).matches() && row.width() > 3))) {
                return true;
            }
        }
        // Under a merged date.
        return row.cell(0).isEmpty() && CLOCK.matcher(row.cell(1)).matches();
    }

    private static int digits(String cell) {
        int digits = 0;
        for (int i = 0; i < cell.length(); i++) {
            digits += Character.isDigit(cell.charAt(i)) ? 1 : 0;
        }
        return digits;
    }

    /** Null when the record has no time under these titles. */
    static @Nullable TimeColumns find(Row titles, Row record) {
        int[] parts = PART_TITLES.stream()
                .mapToInt(title ->
                        first(titles.size(), i -> title.matcher(titles.cell(i)).matches()))
                .toArray();
        if (parts[HOUR] >= 0
                && parts[HOUR + 1] < 0
                && titles.cell(parts[HOUR] + 1).equalsIgnoreCase("mm")) {
            parts[HOUR + 1] = parts[HOUR] + 1;
        }
        // A column titled as a time goes before one that only looks like it, such as a serial number.
        int titled = first(titles.size(), i -> isTimeTitle(titles.cell(i)) && anyTime(record.cell(i)) != null);
        // Of a local and a UTC time, the one that needs no guess.
        int utc = first(
                titles.size(),
                i -> titles.cell(i).matches("(?i).*utc.*")
                        && record.cell(i).contains(":")
                        && WrittenTime.parse(record.cell(i)) != null);
        int date = utc >= 0
                ? utc
                : titled >= 0 ? titled : first(titles.size(), i -> WrittenTime.parse(record.cell(i)) != null);
        if (date < 0 && (parts[0] < 0 || parts[1] < 0 || parts[2] < 0)) {
            return null;
        }
        String dateCell = date < 0 ? "" : record.cell(date);
        int clock = -1;
        // A spreadsheet may write midnight after every date of a column that holds dates alone.
        boolean padded =
                date >= 0 && titles.cell(date).matches("(?i)date|日付|年月日") && dateCell.matches(".*[ T]0?0:00(:00)?");
        if (padded || !dateCell.matches(".*[:時].*|\\d{10,}|\\d+[.,]\\d*[1-9]\\d*")) {
            clock = first(titles.size(), i -> i != date && isClock(titles.cell(i), record.cell(i), i == date + 1));
        } else {
            Arrays.fill(parts, -1);
        }
        TimeColumns columns = new TimeColumns(date, clock, parts, false);
        return columns.read(record) == null ? null : columns;
    }

    private static boolean isClock(String title, String cell, boolean besideDate) {
        boolean titled = title.matches("(?i)(local |utc |jst )?(time|hhmm(ss)?|時刻|時間|時分) ?(\\(.*\\))?");
        return (CLOCK.matcher(cell).matches() && (besideDate || titled))
                || (titled
                        && (cell.matches("\\d{1,6}")
                                || DAY_FRACTION.matcher(cell).matches()));
    }

    private static int first(int count, IntPredicate test) {
        return IntStream.range(0, count).filter(test).findFirst().orElse(-1);
    }

    private static @Nullable WrittenTime anyTime(String cell) {
        WrittenTime time = WrittenTime.parse(cell);
        return time != null ? time : WrittenTime.parseCount(cell);
    }

    /** An offset stays as the clock goes on, summer time aside, while a period's end keeps just ahead of it. */
    TimeColumns settledBy(List<Row> records) {
        if (!WrittenTime.RANGE_OR_OFFSET.matcher(text(records.get(0))).find()) {
            return this;
        }
        Set<Integer> suffixes = new HashSet<>();
        boolean brief = true;
        for (Row row : records) {
            Matcher found = WrittenTime.RANGE_OR_OFFSET.matcher(text(row));
            if (found.find()) {
                int suffix = 60 * Integer.parseInt(found.group(3)) + Integer.parseInt(found.group(4));
                suffixes.add(suffix);
                brief &= Math.floorMod(
                                suffix - 60 * Integer.parseInt(found.group(1)) - Integer.parseInt(found.group(2)), 1440)
                        <= 60;
            }
        }
        boolean offsets = Collections.max(suffixes) <= 12 * 60
                && (suffixes.size() == 1
                        ? !brief || records.size() > 1
                        : !brief && Collections.max(suffixes) - Collections.min(suffixes) == 60);
        return new TimeColumns(date, clock, parts, offsets);
    }

    private String cell(Row row, int column) {
        return westOffsets ? WrittenTime.asOffset(row.cell(column)) : row.cell(column);
    }

    boolean uses(int column) {
        return column == date || column == clock || Arrays.stream(parts).anyMatch(part -> part == column);
    }

    /** The cells that hold the time, for messages. */
    String text(Row row) {
        return String.join(
                        " ",
                        IntStream.range(0, row.size())
                                .filter(this::uses)
                                .mapToObj(row::cell)
                                .toList())
                .strip();
    }

    /** Merged cells leave the date on each day's first row alone. */
    Row withDateOf(Row previous, Row row) {
        if (date < 0 || clock < 0 || date >= row.size() || !row.cell(date).isEmpty()) {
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

    /** Null when the row's time cannot be read. */
    @Nullable
    WrittenTime read(Row row) {
        WrittenTime day = date >= 0
                ? anyTime(cell(row, date))
                : WrittenTime.parse(part(row, 0) + "年" + part(row, 1) + "月" + part(row, 2));
        if (day == null || (clock < 0 && parts[HOUR] < 0)) {
            return day;
        }
        String text = clock >= 0
                ? clockText(cell(row, clock))
                : part(row, HOUR) + ":" + part(row, HOUR + 1) + ":" + part(row, HOUR + 2);
        return text.isEmpty() ? null : WrittenTime.withClock(day.date(), text);
    }

    private String part(Row row, int part) {
        return parts[part] < 0 ? "0" : row.cell(parts[part]).replaceFirst("[.,]0+$", "");
    }

    /** Campbell's loggers write 00:10 as 10; Excel keeps a time as a fraction of a day. */
    private static String clockText(String cell) {
        if (cell.matches("\\d{1,6}")) {
            return String.format(Locale.ROOT, cell.length() > 4 ? "%06d" : "%04d", Integer.parseInt(cell));
        }
        if (DAY_FRACTION.matcher(cell).matches()) {
            long second = Math.round(Double.parseDouble(cell.replace(',', '.')) * 86400);
            return second / 3600 + ":" + second / 60 % 60 + ":" + second % 60;
        }
        return cell;
    }
}
