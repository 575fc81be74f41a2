package kazami.server.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import kazami.server.question.climate.ClimateAnswer;
import kazami.server.question.comparison.ComparisonAnswer;
import kazami.server.question.comparison.KpiAnswer;
import kazami.server.question.mcp.McpAnswer;
import kazami.server.question.netenergy.NetEnergyAnswer;
import org.jspecify.annotations.Nullable;

/** The answers from which a report's front page is made. One that the data could not give is null, or is not listed. */
final class Results {
    final List<ComparisonAnswer> comparisons = new ArrayList<>();
    final List<KpiAnswer> lidars = new ArrayList<>();

    @Nullable
    ClimateAnswer climate;

    @Nullable
    McpAnswer filling;

    @Nullable
    NetEnergyAnswer energy;
    /** Whether the energy's series was carried to the hub by a default exponent, for want of a second height. */
    boolean exponentAssumed;

    /** Returns the comparisons with a model, the least RMSE first. */
    List<ComparisonAnswer> ofModels() {
        return comparisons.stream()
                .filter(one -> one.test().model() != null)
                .sorted(Comparator.comparingDouble(
                        one -> one.comparison().scores().rmse()))
                .toList();
    }
}
