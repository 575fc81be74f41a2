package kazami.ingest.load.logger;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kazami.analysis.Refusal;
import kazami.analysis.series.Period;
import kazami.analysis.series.Stamp;
import kazami.ingest.Names;
import kazami.ingest.Zones;
import kazami.ingest.read.logger.FlagLog;
import kazami.ingest.read.logger.options.ReadOptions;
import kazami.ingest.records.Channel;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.DatasetTransaction;
import kazami.ingest.store.catalogue.Rule;

/** Turns a flag log into one rule of a dataset. */
final class FlagLogs {
    private FlagLogs() {}

    /** Returns what to tell the user. It refuses before it changes anything. */
    static List<String> add(
            DatasetTransaction transaction, Dataset dataset, ImportReader.Flags flags, ReadOptions options) {
        if (dataset.uploads().isEmpty()) {
            throw Refusal.unusable("it is a flag log. Import the records that it flags first, or with it.");
        }
        ZoneId zone =
                Objects.requireNonNullElse(options.zone(), dataset.newest().zone());
        // Windographer's times mark the starts of periods; brightwind's are the logger's stamps.
        Stamp stamp = Objects.requireNonNullElse(
                options.stamp(), flags.log().partOfTitle() ? dataset.newest().stamp() : Stamp.START);
        long shift = stamp == Stamp.END ? dataset.newest().period() : 0;
        List<Rule.Span> spans = new ArrayList<>();
        for (FlagLog.Entry entry : flags.log().entries()) {
            Period period = new Period(
                    entry.from() == null
                            ? Period.ALL.from()
                            : entry.from().in(zone).getEpochSecond() - shift,
                    entry.to() == null ? Period.ALL.to() : entry.to().in(zone).getEpochSecond() - shift);
            spans.add(new Rule.Span(
                    entry.sensor(), flags.log().partOfTitle() || entry.sensor().isEmpty(), period, entry.reason()));
        }
        List<Channel> channels = dataset.channels();
        List<Rule.Span> idle = spans.stream()
                .filter(span -> channels.stream().noneMatch(span::covers))
                .toList();
        List<String> unknown = idle.stream().map(Rule.Span::sensor).distinct().toList();
        if (idle.size() == spans.size()) {
            throw Refusal.unusable("it is a flag log, but none of its sensors (" + Names.some(unknown)
                    + ") is a column of dataset " + dataset.name() + ".");
        }
        Rule rule = transaction.addRule(
                dataset.id(),
                new Rule(0, Rule.Type.FLAG_LOG, true, List.of(), Period.ALL, flags.name(), Map.of(), List.of(), spans));
        List<String> notes = new ArrayList<>(List.of("This flag log is rule " + rule.id() + ", which leaves out "
                + (spans.size() - idle.size()) + " periods, read in zone " + Zones.name(zone) + "."));
        if (!unknown.isEmpty()) {
            notes.add("These sensors in the flag log are not columns that Kazami reads: " + Names.some(unknown) + ".");
        }
        return notes;
    }
}
