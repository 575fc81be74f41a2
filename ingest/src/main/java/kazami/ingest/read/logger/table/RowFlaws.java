package kazami.ingest.read.logger.table;

import java.util.List;
import kazami.analysis.Refusal;
import kazami.ingest.UserText;
import org.jspecify.annotations.Nullable;

/** Counts one kind of flaw in a file's rows. A few are passed over with a warning; many mean that it is being misread. */
public final class RowFlaws {

    private final String flaw;
    private int count;
    private String first = "";

    /** {@code flaw} is worded to follow a number of rows, as in "with no readable time". */
    public RowFlaws(String flaw) {
        this.flaw = flaw;
    }

    public void add(long line, String text) {
        if (count++ == 0) {
            first = "line " + line + (text.isEmpty() ? "" : " ('" + UserText.excerpt(text) + "')");
        }
    }

    public int count() {
        return count;
    }

    /** Warns with what was done about the flaw, if there was any. */
    public void warn(List<String> warnings, String outcome) {
        if (count > 0) {
            warnings.add(describe() + " " + outcome);
        }
    }

    /** Refuses the file, with the advice, when more than a percentage of its rows have the flaw. */
    public void refuseAbove(int percent, long rows, String advice) {
        refuseAbove(percent, rows, advice, null);
    }

    /** @param option the parameter that would mend the refusal, or null if only a change to the file would */
    public void refuseAbove(int percent, long rows, String advice, @Nullable String option) {
        if (100L * count > (long) percent * rows) {
            Refusal refusal = Refusal.unusable(describe() + " " + advice);
            throw option == null ? refusal : refusal.mendedBy(option);
        }
    }

    private String describe() {
        return (count == 1 ? "1 row " : count + " rows ") + flaw + ", first at " + first + ".";
    }
}
