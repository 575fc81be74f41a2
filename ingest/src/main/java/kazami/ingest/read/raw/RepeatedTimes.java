package kazami.ingest.read.raw;

import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import kazami.analysis.Refusal;

/** Counts samples that repeat the time of another, once for each period however often it is read. */
final class RepeatedTimes {
    private static final int TOLERATED_PERCENT = 2;

    private final Set<Long> counted = new HashSet<>();
    private long samples;
    private long same;
    private long conflicting;

    /** Adds a period's counts, and refuses a record in which many samples conflict. */
    void add(long period, long kept, long repeated, long differing) {
        if (!counted.add(period)) {
            return;
        }
        samples += kept;
        same += repeated;
        conflicting += differing;
        if (conflicting > 10 && 100 * conflicting > TOLERATED_PERCENT * samples) {
            throw Refusal.unusable(
                    "Many samples share their time with others that differ, as in the ten minutes from "
                            + Instant.ofEpochSecond(period)
                            + ". Look for times that lost their seconds in a spreadsheet, or for two instruments in one set of files.");
        }
    }

    Stream<String> warnings() {
        return Stream.of(
                        same == 0 ? "" : same + " samples came twice, and count once.",
                        conflicting == 0
                                ? ""
                                : conflicting
                                        + " samples had the time of an earlier one but another value; the later was kept.")
                .filter(warning -> !warning.isEmpty());
    }
}
