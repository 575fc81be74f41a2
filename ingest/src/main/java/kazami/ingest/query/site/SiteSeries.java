package kazami.ingest.query.site;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import kazami.analysis.comparison.ComparedSeries;
import kazami.analysis.series.Series;
import kazami.ingest.query.point.PointWind;
import kazami.ingest.records.Channel;
import kazami.ingest.records.Quantity;
import kazami.ingest.store.catalogue.Rule;
import org.jspecify.annotations.Nullable;

/**
 * What a name such as {@code mast@58}, {@code msm@100} or {@code other-site/station@10} stands for.
 *
 * @param recorded whether a slot has a record, even an invalid one
 * @param channels the columns behind a measured series; null for a model
 * @param rules those that left out or changed any of its records
 * @param model how a model's series was made; null for a measurement
 * @param fill how its gaps were filled; null unless it is a filled series
 * @param extras a measurement's gust, maximum and vane's deviation, one value a slot
 * @param doubts what the reading of a measurement's files left in doubt
 */
public record SiteSeries(
        ComparedSeries operand,
        IntPredicate recorded,
        @Nullable List<Channel> channels,
        List<Rule> rules,
        @Nullable Extrapolation extrapolation,
        PointWind.@Nullable Account model,
        @Nullable FillOrigin fill,
        Map<Quantity, double[]> extras,
        List<String> doubts) {
    public Series series() {
        return operand.series();
    }
}
