package kazami.ingest.query.quality;

import kazami.ingest.store.catalogue.Rule;

/** Which of a dataset's enabled rules a reading of it applies. */
public enum AppliedRules {
    ALL,
    /** Only the rules that leave records out, and none that changes a value. */
    EXCLUSIONS,
    NONE;

    boolean takes(Rule rule) {
        return rule.enabled()
                && (this == ALL || (this == EXCLUSIONS && rule.type().excludes()));
    }
}
