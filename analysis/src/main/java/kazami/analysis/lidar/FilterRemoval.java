package kazami.analysis.lidar;

import java.util.Locale;
import kazami.analysis.Message;

/**
 * How many items one filter removed, out of those that reached it ({@code of}). A sweep, a cycle or a period counts
 * once for each gate.
 */
public record FilterRemoval(
        Filter filter, @Message String reason, @Message String unit, long removed, long of) {
    public String describe() {
        return filter.name().toLowerCase(Locale.ROOT).replace('_', '-') + " (" + reason + ") removed " + removed
                + " of " + of + " " + unit;
    }
}
