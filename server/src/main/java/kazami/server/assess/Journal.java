package kazami.server.assess;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import kazami.analysis.Refusal;
import kazami.ingest.read.project.ProjectFile;
import kazami.server.report.Doubt;
import kazami.server.request.CommandText;
import kazami.server.request.Request;

/** What an assessment did, assumed and left out. */
final class Journal {
    /** The commands that ran, or in a dry run would run. */
    final List<String> steps = new ArrayList<>();
    /** The commands that were not needed, since the home has their result. */
    final List<String> unchanged = new ArrayList<>();

    final Set<String> assumptions = new LinkedHashSet<>();
    final List<AssessmentAnswer.LeftOut> leftOut = new ArrayList<>();
    final Set<String> mends = new LinkedHashSet<>();
    final List<String> missing = new ArrayList<>();
    final List<Doubt> doubts = new ArrayList<>();

    private final boolean dryRun;

    Journal(boolean dryRun) {
        this.dryRun = dryRun;
    }

    boolean dryRun() {
        return dryRun;
    }

    /** Notes a step, and returns whether to carry it out. */
    boolean step(boolean needed, String command, List<String> arguments, Request settings) {
        (needed ? steps : unchanged).add(CommandText.of(command, arguments, settings));
        return needed && !dryRun;
    }

    void assume(String assumption) {
        assumptions.add(assumption);
    }

    /** Notes an assumption that may also lead the report, if it weighs enough. */
    void doubt(double weight, String assumption) {
        if (assumptions.add(assumption)) {
            doubts.add(new Doubt(weight, assumption));
        }
    }

    void leaveOut(ProjectFile file, Refusal cause) {
        mends.addAll(cause.mends());
        leaveOut(file, cause.getMessage());
    }

    /** The reason may start with the file's name, as a command would print it. */
    void leaveOut(ProjectFile file, String reason) {
        AssessmentAnswer.LeftOut entry = new AssessmentAnswer.LeftOut(
                file.name(),
                reason.replaceFirst("^" + Pattern.quote(file.named().name() + ": "), ""),
                missingFor(file.content()));
        if (!leftOut.contains(entry)) {
            leftOut.add(entry);
        }
    }

    private static String missingFor(ProjectFile.Content content) {
        return switch (content) {
            case GRID -> "The maps, the model's error and the long term lack its wind.";
            case METADATA -> "Its position, clocks and calibrations are not applied.";
            case STATION_LIST -> "AMeDAS downloads get no position or height from it.";
            case RECORDS -> "Its records are in no climate, comparison, grade or energy.";
            case FLAG_LOG -> "The periods that it flags are still in the records.";
            case POWER_CURVE -> "No energy is worked out with it.";
            case OTHER, REFUSED -> "Whatever it holds is in no result.";
        };
    }
}
