package kazami.ingest.query.quality;

import kazami.ingest.store.catalogue.Rule;

/** Which of a dataset's enabled rules a reading of it applies. */
public enum AppliedRules {
    ALL,
    /** Those that leave records out, but none that changes a value. */
    EXCLUSIONS,
    NONE;

    boolean takes(Rule rule) {
        return rule.enabled()
                && (this == ALL || (this == EXCLUSIONS && rule.type().excludes()));
    }
}
