package kazami.ingest.batch;

import kazami.ingest.grid.Box;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked of an ingest.
 *
 * @param model overrides the name read from the files
 * @param bbox keeps only the cells that reach into it
 * @param again reads files that the ledger knows, and lets an equal lead replace the stored one
 */
public record IngestOptions(
        @Nullable String model, @Nullable Box bbox, LeadRange leads, boolean again) {
    public static final IngestOptions DEFAULTS = new IngestOptions(null, null, LeadRange.ALL, false);

    /** Both ends inclusive. */
    public record LeadRange(int leastMinutes, int mostMinutes) {
        public static final LeadRange ALL = new LeadRange(0, Integer.MAX_VALUE);

        boolean contains(int minutes) {
            return minutes >= leastMinutes && minutes <= mostMinutes;
        }
    }

    /** The options that change what a file gives. */
    String fingerprint() {
        return model + " " + (bbox == null ? "" : bbox.westSouthEastNorth()) + " " + leads.leastMinutes() + "-"
                + leads.mostMinutes();
    }
}
