package kazami.server.report;

import static kazami.server.api.Values.spelling;
import static kazami.server.report.Report.count;
import static kazami.server.report.Report.fixed;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.ingest.Zones;
import kazami.ingest.records.Channel;
import kazami.ingest.records.ReadingAccount;
import kazami.ingest.records.Sourced;
import kazami.server.api.AccountAnswer;
import kazami.server.api.DatasetAnswer;
import kazami.server.api.ImportAnswer;
import kazami.server.api.RereadAnswer;

/** A dataset and how its files were read, as text. */
record DatasetReports(Report report) {
    void imported(ImportAnswer answer) {
        report.line(
                answer.dryRun()
                        ? "Dry run: nothing was stored. It would add " + count(answer.added(), "record") + "."
                        : "Added " + count(answer.added(), "record") + ".");
        dataset(answer.dataset());
        if (answer.dryRun() && !answer.firstRows().isEmpty()) {
            List<ImportAnswer.FirstRow> rows = answer.firstRows();
            report.table(
                    Stream.concat(
                                    Stream.of("first records (UTC)"),
                                    rows.stream().map(row -> row.time().toString()))
                            .toList(),
                    rows.get(0).values().keySet().stream()
                            .map(column -> Stream.concat(
                                            Stream.of(column),
                                            rows.stream()
                                                    .map(row ->
                                                            fixed(row.values().getOrDefault(column, Double.NaN), 2)))
                                    .toList())
                            .toList());
        }
        report.warn("refused", answer.refused());
    }

    void reread(RereadAnswer answer) {
        report.line((answer.dryRun() ? "Dry run: nothing was stored. " : "") + answer.site() + "/"
                + answer.dataset().id()
                + (answer.changes().isEmpty() ? ": read again, with the same records." : ": read again."));
        answer.changes().forEach(change -> report.line("  " + change));
        report.line("");
        dataset(answer.dataset());
    }

    void dataset(DatasetAnswer dataset) {
        report.markSynthetic(dataset.synthetic());
        report.line(dataset.id() + " (" + spelling(dataset.kind()) + "): " + count(dataset.records(), "record") + " at "
                + dataset.step() + ", from " + dataset.first() + " to " + dataset.last() + ", in "
                + count(dataset.files().size(), "file") + ".");
        if (dataset.filled() != null) {
            new AnalysisReports(report).filled(dataset.filled());
        } else {
            report.line("Read as " + dataset.format() + ", in zone " + Zones.name(dataset.zone())
                    + ", each time marking its period's " + spelling(dataset.stamp()) + ".");
        }
        AccountAnswer reading = dataset.reading();
        if (reading != null) {
            settings(reading.account());
        }
        channels(dataset, reading == null ? List.of() : reading.account().uses());
        if (reading != null) {
            Set<String> channels =
                    dataset.channels().stream().map(Channel::column).collect(Collectors.toSet());
            grouped(
                    "Also used:",
                    reading.account().uses().stream().filter(use -> !channels.contains(use.column())),
                    ReadingAccount.Use::use,
                    ReadingAccount.Use::column);
            grouped(
                    "Not read:",
                    reading.unread().stream(),
                    ReadingAccount.Unread::reason,
                    ReadingAccount.Unread::column);
        }
        report.warn("warning", dataset.warnings());
    }

    private void settings(AccountAnswer.Settings settings) {
        report.table(
                List.of("setting", "source", "value", "why"),
                settings.byName().entrySet().stream()
                        .map(entry -> {
                            Sourced<String> setting = entry.getValue();
                            // The table of columns has them all.
                            String value = setting.value().replaceFirst("^([^,]+)(?:, [^,]+){5,}, ([^,]+)$", "$1 … $2");
                            return List.of(
                                    entry.getKey(),
                                    setting.source() == Sourced.Source.ASSUMED ? "ASSUMED" : spelling(setting.source()),
                                    value,
                                    setting.reason());
                        })
                        .toList());
    }

    private void channels(DatasetAnswer dataset, List<ReadingAccount.Use> uses) {
        Map<String, String> notes = new HashMap<>();
        uses.forEach(use -> notes.put(use.column(), use.use()));
        dataset.cups().forEach(series -> notes.merge(series.column(), series.name(), (use, name) -> name + "  " + use));
        report.table(
                List.of("column", "quantity", "height m", "series or note"),
                dataset.channels().stream()
                        .map(channel -> List.of(
                                channel.column(),
                                spelling(channel.quantity()),
                                channel.height() == null ? "-" : Numbers.plain(channel.height()),
                                notes.getOrDefault(channel.column(), "")))
                        .toList());
    }

    /** Each reason once, with its columns under it. */
    private <T> void grouped(
            String heading, Stream<T> entries, Function<T, String> reason, Function<T, String> column) {
        Map<String, String> groups = entries.collect(Collectors.groupingBy(
                reason,
                LinkedHashMap::new,
                Collectors.mapping(entry -> "'" + column.apply(entry) + "'", Collectors.joining(", "))));
        if (!groups.isEmpty()) {
            report.line("");
            report.line(heading);
        }
        groups.forEach((why, columns) -> {
            report.line("  " + columns);
            report.line("    " + why);
        });
    }
}
