package kazami.server.background;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import kazami.analysis.Message;
import org.jspecify.annotations.Nullable;

/**
 * A job as its route gives it.
 *
 * @param progress percent
 * @param waiting whether it waits for another job, or for a command that is writing to the home
 * @param files the number that were sent
 * @param site the one that an assessment is of, once that is known
 * @param error why it failed, and {@code mends} names the parameters that would mend that
 * @param summary what the command of the same work prints with --json; null until the job has one
 */
public record JobState(
        String id,
        Kind kind,
        State state,
        double progress,
        boolean waiting,
        Instant started,
        @Nullable Instant ended,
        int files,
        @Nullable String site,
        @Message @Nullable String error,
        List<String> mends,
        @Nullable Object summary) {
    public enum Kind {
        INGEST,
        FETCH,
        ASSESSMENT
    }

    public enum State {
        RUNNING,
        DONE,
        FAILED,
        CANCELLED
    }

    static JobState begun(String id, Kind kind, int files) {
        return new JobState(id, kind, State.RUNNING, 0, true, now(), null, files, null, null, List.of(), null);
    }

    private static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }

    JobState at(double percent, boolean nowWaiting) {
        return new JobState(id, kind, state, percent, nowWaiting, started, ended, files, site, error, mends, summary);
    }

    JobState endedAs(State end, @Nullable String ofSite, @Nullable String cause, List<String> mendedBy) {
        return new JobState(
                id,
                kind,
                end,
                end == State.DONE ? 100 : progress,
                false,
                started,
                now(),
                files,
                ofSite,
                cause,
                mendedBy,
                summary);
    }

    JobState withSummary(@Nullable Object json) {
        return new JobState(id, kind, state, progress, waiting, started, ended, files, site, error, mends, json);
    }
}
