package kazami.ingest.link;

import java.util.List;
import java.util.function.IntPredicate;
import kazami.analysis.comparison.Operand;
import kazami.analysis.series.Series;
import kazami.ingest.logger.Channel;
import kazami.ingest.quality.Rule;
import org.jspecify.annotations.Nullable;

/**
 * What a name such as {@code mast@58}, {@code msm@100} or {@code other-site/station@10} stands for.
 *
 * @param recorded whether a slot has a record, even an invalid one
 * @param channels the columns behind a measured series; null for a model
 * @param rules those that left out or changed any of its records
 * @param model how a model's series was made; null for a measurement
 * @param fill how its gaps were filled; null unless it is a filled series
 */
public record SiteSeries(
        Operand operand,
        IntPredicate recorded,
        @Nullable List<Channel> channels,
        List<Rule> rules,
        @Nullable Extrapolation extrapolation,
        PointWind.@Nullable Account model,
        @Nullable Fill fill) {
    public Series series() {
        return operand.series();
    }
}
