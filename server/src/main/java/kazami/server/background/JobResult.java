package kazami.server.background;

import kazami.server.answer.Answer;
import kazami.server.report.Report;
import org.jspecify.annotations.Nullable;

/**
 * What a job's work gives.
 *
 * @param report an assessment's; otherwise null, as {@code site} is
 * @param failure why the work came to nothing although it has a summary; null where it did not
 */
public record JobResult(
        Answer summary,
        @Nullable String site,
        @Nullable Report report,
        @Nullable String failure) {}
