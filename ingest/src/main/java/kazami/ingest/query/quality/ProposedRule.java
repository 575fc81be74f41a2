package kazami.ingest.query.quality;

import java.util.BitSet;
import kazami.ingest.records.Channel;
import kazami.ingest.store.catalogue.Rule;

/**
 * A rule that Kazami proposes for one column.
 *
 * @param id stays the same while other proposals are accepted
 * @param slots the records now in use that it would leave out or change
 */
public record ProposedRule(String id, Rule rule, Channel channel, BitSet slots) {
    /** Returns the rule as it is applied before it is accepted, with an id that no stored rule has. */
    Rule asTried(int place) {
        return rule.stored(-1L - place, true);
    }
}
