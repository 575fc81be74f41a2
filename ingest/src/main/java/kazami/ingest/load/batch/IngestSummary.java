package kazami.ingest.load.batch;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import kazami.analysis.Message;
import kazami.ingest.grid.Position;
import kazami.ingest.grid.Sampling;

/**
 * What an ingest did.
 *
 * @param files those given or found in folders
 * @param unchanged files that the ledger showed to be in already
 * @param skippedFields how many were left for each reason
 * @param warnings what had to be assumed, each with the first file that needed it
 * @param skipped files that hold nothing for Kazami
 * @param refused files whose wind, or some of it, could not be stored
 * @param recognised the models that NetCDF files were taken to be, and why
 */
public record IngestSummary(
        int files,
        int unchanged,
        List<Stored> stored,
        List<Terrain> terrain,
        @Message Map<String, Long> skippedFields,
        List<Warning> warnings,
        List<Problem> skipped,
        List<Problem> refused,
        List<Recognised> recognised,
        boolean dryRun) {

    /**
     * The wind written for one model, grid and level.
     *
     * @param added time steps that the archive lacked
     * @param replaced time steps that it had at a longer lead
     * @param firstPoint tells one station of a list from another
     */
    public record Stored(
            String model,
            int rows,
            int columns,
            String level,
            Sampling sampling,
            Instant first,
            Instant last,
            int added,
            int replaced,
            Position firstPoint) {}

    /** {@code variable} is "terrain" or "land fraction". */
    public record Terrain(String model, int rows, int columns, String variable) {}

    public record Recognised(String model, @Message String evidence) {}

    /** @param file the first of the {@code files} that it is true of */
    public record Warning(String file, @Message String reason, int files) {}

    public record Problem(String file, @Message String reason) {}

    /** Whether files were refused, and none gave anything or was in already. */
    public boolean cameToNothing() {
        return !refused.isEmpty() && stored.isEmpty() && terrain.isEmpty() && unchanged == 0;
    }
}
