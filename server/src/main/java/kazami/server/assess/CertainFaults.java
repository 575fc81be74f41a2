package kazami.server.assess;

import java.io.IOException;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import kazami.analysis.quality.Faults;
import kazami.ingest.query.quality.Measurements;
import kazami.ingest.query.quality.ProposedRule;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Rule;
import kazami.ingest.store.catalogue.Site;
import kazami.server.question.quality.RuleParameters;
import kazami.server.request.Request;

/** Accepts the cleaning proposals that a second signal bears out, and leaves those that need a person's eye. */
final class CertainFaults {
    private static final Set<Rule.Type> CERTAIN = EnumSet.of(
            Rule.Type.ICING,
            Rule.Type.DEAD,
            Rule.Type.NO_DEVIATION,
            Rule.Type.STUCK_VANE,
            Rule.Type.SCALE,
            Rule.Type.VANE_OFFSET,
            Rule.Type.BOOM_PAIR);
    // A calm looks stuck and a mast's wake looks like drag, but either seldom lasts this many seconds.
    private static final Set<Rule.Type> CERTAIN_IF_LONG = EnumSet.of(Rule.Type.STUCK, Rule.Type.DRAGGING);
    private static final long LONG_FAULT = 6 * 3600;
    // In a shorter record than this, in seconds, a mast's wake in frost passes for a partly iced cup.
    private static final long ENOUGH_TO_KNOW_SHADOWS = 30 * 86_400;
    // Leaving one fault out can bring another to light.
    private static final int ROUNDS = 4;

    private CertainFaults() {}

    /** A weather station has had its owner's checks, and its coarse values often repeat, so nothing is accepted for one. */
    static void accept(Home home, Site site, Dataset dataset, String shownAs, Journal journal) throws IOException {
        Measurements measurements = Measurements.of(home);
        for (int round = 0; round < ROUNDS && dataset.kind() != Dataset.Kind.STATION; round++) {
            List<Rule> undone = home.rules().of(site, dataset.name()).stream()
                    .filter(rule -> !rule.enabled())
                    .toList();
            List<String> ids = measurements.proposals(site, dataset.name()).stream()
                    .filter(one -> isCertain(one, dataset)
                            && undone.stream()
                                    .noneMatch(rule -> rule.type() == one.rule().type() && rule.covers(one.channel())))
                    .map(ProposedRule::id)
                    .toList();
            if (ids.isEmpty()) {
                break;
            }
            journal.step(
                    true,
                    "rule accept",
                    List.of(site.id(), dataset.name()),
                    Request.NONE.with(RuleParameters.PROPOSALS, String.join(",", ids)));
            measurements.accept(site, dataset.name(), ids);
        }
        long rules = home.rules().of(site, dataset.name()).stream()
                .filter(Rule::enabled)
                .count();
        int open = measurements.proposals(site, dataset.name()).size();
        if (rules > 0) {
            journal.assume(
                    shownAs + " is cleaned by rules that can each be switched off. Rules in force: " + rules + ".");
        }
        if (open > 0) {
            journal.assume(shownAs + ": " + "Proposals left for you to judge: " + open + ".");
        }
    }

    private static boolean isCertain(ProposedRule proposal, Dataset dataset) {
        long step = dataset.timeline().step();
        BitSet slots = proposal.slots();
        return CERTAIN.contains(proposal.rule().type())
                || (proposal.rule().type() == Rule.Type.PARTIAL_ICING
                        && dataset.records() * step >= ENOUGH_TO_KNOW_SHADOWS)
                || (CERTAIN_IF_LONG.contains(proposal.rule().type())
                        && 2
                                        * Faults.runs(slots.length(), slots::get, (int) Math.max(1, LONG_FAULT / step))
                                                .cardinality()
                                > slots.cardinality());
    }
}
