package kazami.ingest.read.logger.header;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import kazami.analysis.Refusal;
import kazami.ingest.UserText;
import kazami.ingest.read.logger.findings.Findings;
import kazami.ingest.read.logger.options.ReadOptions;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.times.TimeColumns;
import kazami.ingest.read.logger.times.TimePart;
import kazami.ingest.read.logger.times.WrittenTime;
import kazami.ingest.records.DateOrder;
import kazami.ingest.records.Sourced;

/** Supplies the date of a table that has only times of day, or only days of a month, as JMA's pages do. */
public final class MissingDate {
    private static final Pattern DAY = Pattern.compile(
            "(?<!\\d)((?:19|20)\\d\\d)(?:[-/._年] ?(\\d\\d?)[-/._月] ?(\\d\\d?)|(\\d\\d)(\\d\\d))(?!\\d)");
    private static final Pattern MONTH = Pattern.compile("(?<!\\d)((?:19|20)\\d\\d)[-/._年]? ?(\\d\\d?)(?!\\d)");
    private static final Pattern SAVED = Pattern.compile("(?i).*(download|created|export|print|ダウンロード|作成|出力|印刷).*");

    private MissingDate() {}

    /** The same columns with their date: the user's, else the only one in the lines above the table or in the file's name. */
    public static TimeColumns supply(
            TimeColumns time, Header header, String fileName, ReadOptions options, Findings findings) {
        if (time.day() == null) {
            return time;
        }
        boolean daily = time.columns().containsKey(TimePart.DAY);
        Optional<Sourced<LocalDate>> own = time.columns().keySet().stream()
                        .allMatch(part -> part == TimePart.DAY || !TimePart.OF_DATE.contains(part))
                ? own(header, fileName, daily)
                : Optional.empty();
        LocalDate given = options.date();
        if (given != null && own.isPresent() && !own.get().value().equals(daily ? given.withDayOfMonth(1) : given)) {
            findings.warn("date=" + given + " was used, though its name or header says "
                    + own.get().value()
                    + ". One date serves every file and sheet of an import: without it, each takes its own.");
        }
        LocalDate day = given != null
                ? given
                : own.map(found -> findings.warned(found, "date").value()).orElse(null);
        if (day == null) {
            throw Refusal.unusable("the date is missing: its first time is only '"
                            + UserText.excerpt(time.text(header.records().get(0))) + "', under '"
                            + UserText.excerpt(time.text(header.titles()))
                            + "'. Give the first day, as in date=2024-03-15, or name the column that has it, as in channel=COLUMN=date."
                            + (time.columns().keySet().stream().anyMatch(TimePart.OF_DATE::contains)
                                    ? ""
                                    : " Of several files, each needs its date in its name, as log_20240315.csv."))
                    .mendedBy("date");
        }
        return time.on(day);
    }

    private static Optional<Sourced<LocalDate>> own(Header header, String fileName, boolean month) {
        List<String> lines = header.above().stream()
                .map(Row::text)
                .filter(line -> !SAVED.matcher(line).matches())
                .toList();
        return only(lines, month)
                .map(found -> Sourced.assumed(found, "The date, " + found + ", was taken from a line above the table."))
                .or(() -> only(List.of(fileName), month)
                        .map(found -> Sourced.assumed(found, "The date was taken from the file's name.")));
    }

    private static Optional<LocalDate> only(List<String> texts, boolean month) {
        Set<LocalDate> days = new HashSet<>();
        for (String text : texts) {
            (month ? MONTH : DAY).matcher(text).results().forEach(found -> {
                int skip = found.group(2) == null ? 2 : 0;
                WrittenTime time =
                        WrittenTime.ofParts(found.group(1), found.group(2 + skip), month ? "1" : found.group(3 + skip));
                Optional.ofNullable(time)
                        .map(written -> written.date().in(DateOrder.YMD))
                        .ifPresent(days::add);
            });
        }
        return days.size() == 1 ? days.stream().findFirst() : Optional.empty();
    }
}
