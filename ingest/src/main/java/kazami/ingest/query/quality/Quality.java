package kazami.ingest.query.quality;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kazami.analysis.series.Timeline;
import kazami.ingest.records.Channel;
import kazami.ingest.records.Quantity;
import kazami.ingest.store.catalogue.LoggedValues;
import kazami.ingest.store.catalogue.Rule;
import org.jspecify.annotations.Nullable;

/** What is left out of a dataset or changed in it, and why; and the rules that would leave out more. */
public record Quality(List<Column> columns, List<Proposal> proposals) {
    private static final int LISTED_PERIODS = 100;

    /** {@code valid} counts the records that are left for use. */
    public record Column(
            String column, Quantity quantity, @Nullable Double height, int records, long valid, List<Flag> flags) {}

    /**
     * The records that were left out or changed for one reason. A record may have several flags.
     *
     * @param rule its id; null for what was invalid as logged
     * @param excluded false where the value was corrected
     * @param periods the first hundred
     */
    public record Flag(String reason, @Nullable Long rule, boolean excluded, int count, List<Run> periods) {}

    /** A run of records in time. {@code to} is exclusive. */
    public record Run(Instant from, Instant to) {}

    /**
     * A rule that is not yet accepted, and the records now in use that it would leave out of a column or change.
     *
     * @param excludes false where it corrects or replaces values
     * @param periods the first hundred
     */
    public record Proposal(
            String id,
            Rule.Type type,
            Map<String, Double> settings,
            String column,
            boolean excludes,
            int count,
            List<Run> periods) {
        static Proposal of(ProposedRule proposed, Timeline timeline) {
            Rule rule = proposed.rule();
            return new Proposal(
                    proposed.id(),
                    rule.type(),
                    rule.settings(),
                    proposed.channel().column(),
                    rule.type().excludes() && rule.type() != Rule.Type.SHADOW,
                    proposed.slots().cardinality(),
                    runs(proposed.slots(), timeline));
        }
    }

    static Quality of(LoggedValues logged, List<Rule> rules, List<ProposedRule> proposed) throws IOException {
        List<Column> columns = new ArrayList<>();

        Timeline timeline = logged.timeline();
        for (Channel channel : logged.channels()) {
            // Each column gets its own, so that memory does not grow with the number of columns.
            Cleaning cleaning = new Cleaning(logged, rules, AppliedRules.ALL);
            Cleaning.Cleaned cleaned = cleaning.clean(channel);
            List<Flag> flags = new ArrayList<>();
            asLogged(logged, channel, cleaning.valid(channel))
                    .forEach((reason, slots) ->
                            flags.add(new Flag(reason, null, true, slots.cardinality(), runs(slots, timeline))));
            cleaned.marks()
                    .forEach(mark -> flags.add(new Flag(
                            mark.reason(),
                            mark.rule(),
                            mark.excluded(),
                            mark.slots().cardinality(),
                            runs(mark.slots(), timeline))));
            columns.add(new Column(
                    channel.column(),
                    channel.quantity(),
                    channel.height(),
                    logged.recorded().cardinality(),
                    Arrays.stream(cleaned.values())
                            .filter(value -> !Double.isNaN(value))
                            .count(),
                    flags));
        }
        return new Quality(
                columns,
                proposed.stream().map(one -> Proposal.of(one, timeline)).toList());
    }

    private static Map<String, BitSet> asLogged(LoggedValues logged, Channel channel, double[] valid)
            throws IOException {
        Map<String, BitSet> invalid = logged.invalid(channel);
        double[] values = logged.values(channel);
        Map<String, BitSet> found = new TreeMap<>();
        logged.recorded().stream().filter(slot -> Double.isNaN(valid[slot])).forEach(slot -> {
            String reason = Double.isNaN(values[slot])
                    ? invalid.entrySet().stream()
                            .filter(entry -> entry.getValue().get(slot))
                            .map(Map.Entry::getKey)
                            .findFirst()
                            .orElse("missing")
                    : "availability under 80 %";
            found.computeIfAbsent(reason, unused -> new BitSet()).set(slot);
        });
        return found;
    }

    private static List<Run> runs(BitSet slots, Timeline timeline) {
        return runs(slots, timeline, LISTED_PERIODS);
    }

    static List<Run> runs(BitSet slots, Timeline timeline, int most) {
        List<Run> runs = new ArrayList<>();
        for (int from = slots.nextSetBit(0);
                from >= 0 && runs.size() < most;
                from = slots.nextSetBit(slots.nextClearBit(from))) {
            runs.add(new Run(timeline.time(from), timeline.time(slots.nextClearBit(from))));
        }
        return runs;
    }
}
