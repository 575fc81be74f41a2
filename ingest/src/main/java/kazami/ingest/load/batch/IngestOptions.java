package kazami.ingest.load.batch;

import java.util.TreeMap;
import kazami.ingest.grid.Box;
import kazami.ingest.read.grid.ReadHints;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked of an ingest.
 *
 * @param bbox keeps only the cells that reach into it
 * @param again reads files that the ledger knows, and lets an equal lead replace the stored one
 * @param dryRun says what would be stored, and stores nothing
 */
public record IngestOptions(ReadHints hints, @Nullable Box bbox, LeadRange leads, boolean again, boolean dryRun) {
    public static final IngestOptions DEFAULTS = new IngestOptions(null, null, LeadRange.ALL, false);

    public IngestOptions(@Nullable String model, @Nullable Box bbox, LeadRange leads, boolean again) {
        this(ReadHints.ofModel(model), bbox, leads, again, false);
    }

    public @Nullable String model() {
        return hints.model();
    }

    /** A range of forecast leads. Both ends are inclusive. */
    public record LeadRange(int leastMinutes, int mostMinutes) {
        public static final LeadRange ALL = new LeadRange(0, Integer.MAX_VALUE);

        boolean contains(int minutes) {
            return minutes >= leastMinutes && minutes <= mostMinutes;
        }
    }

    /** Spells out the options that change what is stored from a file, for the ledger to compare. */
    String fingerprint() {
        String more = hints.equals(ReadHints.ofModel(model()))
                ? ""
                : " " + hints.height() + " " + new TreeMap<>(hints.names()) + " " + hints.axes();
        return model() + " " + (bbox == null ? "" : bbox.westSouthEastNorth()) + " " + leads.leastMinutes() + "-"
                + leads.mostMinutes() + more;
    }
}
