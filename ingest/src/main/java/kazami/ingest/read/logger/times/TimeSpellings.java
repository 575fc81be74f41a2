package kazami.ingest.read.logger.times;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazami.ingest.read.logger.findings.Findings;
import kazami.ingest.read.logger.table.Row;

/** Respells the cells of a time that only its title, or many records together, can explain. */
public final class TimeSpellings {
    private static final Pattern ERA = Pattern.compile("(令和|平成|昭和|(?i)^[rhs](?=\\d))");
    private static final Pattern ERA_YEAR = Pattern.compile("(\\D*?) ?(\\d\\d?|元)(年|[.,]0+)?");
    private static final Pattern SHORT_STAMP =
            Pattern.compile("(\\d\\d)((?:0[1-9]|1[0-2])(?:0[1-9]|[12]\\d|3[01])(?:[01]\\d|2[0-4])[0-5]\\d)");

    private TimeSpellings() {}

    /** By column, what to do to a cell before it is read. */
    static Map<Integer, UnaryOperator<String>> of(TimeColumns time, Row titles, List<Row> records) {
        Map<Integer, UnaryOperator<String>> spellings = new HashMap<>();
        Integer year = time.columns().get(TimePart.YEAR);
        if (year != null
                && (ERA.matcher(titles.cell(year)).find()
                        || ERA.matcher(records.get(0).cell(year)).find())) {
            spellings.put(year, cell -> fromEra(cell, titles.cell(year)));
        }
        if (hasWestOffsets(time, records)) {
            spellings.put(time.date(), WrittenTime::asOffset);
            spellings.put(time.clock(), WrittenTime::asOffset);
        }
        if (hasShortStamps(time.date(), titles, records)) {
            spellings.put(time.date(), cell -> SHORT_STAMP.matcher(cell).matches() ? "20" + cell : cell);
        }
        return spellings;
    }

    /**
     * Says how a year of two digits was read where that is in doubt.
     *
     * @param title gives a column's title, with merged cells filled in
     */
    public static void warnOfShortYears(
            TimeColumns time, IntFunction<String> title, Row titles, List<Row> records, Findings findings) {
        Row first = records.get(0);
        int year = time.columns().getOrDefault(TimePart.YEAR, -1);
        if (year >= 0
                && !time.spellings().containsKey(year)
                && title.apply(year).contains("年")
                && first.cell(year).matches("\\d\\d?年?")) {
            findings.warn("Its years have one or two digits, and were read as Western ones."
                    + " If they are an era's, title the column 年(令和) or 年(平成).");
        }
        if (hasShortStamps(time.date(), titles, records)) {
            findings.warn("Times such as " + first.cell(time.date()) + " were read as yyMMddHHmm.");
        }
    }

    private static String fromEra(String cell, String title) {
        Matcher year = ERA_YEAR.matcher(cell);
        Matcher era = ERA.matcher(ERA.matcher(cell).find() ? cell : title);
        return year.matches() && era.find() ? String.valueOf(WrittenTime.eraYear(era.group(), year.group(2))) : cell;
    }

    /**
     * Whether the times are yyMMddHHmm. Ten digits are otherwise Unix seconds or yyyyMMddHH, which would not fit that
     * pattern in every record.
     */
    private static boolean hasShortStamps(int date, Row titles, List<Row> records) {
        return date >= 0
                && !titles.cell(date).matches("(?i).*(unix|epoch|yyyy).*")
                && records.stream()
                        .allMatch(row -> SHORT_STAMP.matcher(row.cell(date)).matches())
                && records.stream().anyMatch(row -> WrittenTime.parse(row.cell(date)) == null);
    }

    static boolean isShortStamp(String cell) {
        return SHORT_STAMP.matcher(cell).matches();
    }

    /**
     * Whether what follows the clock is an offset west of UTC. An offset stays the same as the clock goes on, summer
     * time aside, while a period's end keeps just ahead of it.
     */
    private static boolean hasWestOffsets(TimeColumns time, List<Row> records) {
        if (!WrittenTime.RANGE_OR_OFFSET.matcher(time.text(records.get(0))).find()) {
            return false;
        }
        Set<Integer> suffixes = new HashSet<>();
        boolean brief = true;
        for (Row row : records) {
            Matcher found = WrittenTime.RANGE_OR_OFFSET.matcher(time.text(row));
            if (found.find()) {
                int suffix = 60 * Integer.parseInt(found.group(3)) + Integer.parseInt(found.group(4));
                suffixes.add(suffix);
                brief &= Math.floorMod(
                                suffix - 60 * Integer.parseInt(found.group(1)) - Integer.parseInt(found.group(2)), 1440)
                        <= 60;
            }
        }
        return Collections.max(suffixes) <= 12 * 60
                && (suffixes.size() == 1
                        ? !brief || records.size() > 1
                        : !brief && Collections.max(suffixes) - Collections.min(suffixes) == 60);
    }
}
