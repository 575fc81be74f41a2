package kazami.ingest.query.site;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import kazami.analysis.comparison.ComparedSeries;
import kazami.analysis.mcp.FilledSeries;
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
 * @param refilled which values are a neighbouring sensor's; null where none is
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
        List<String> doubts,
        @Nullable FilledSeries refilled,
        Unaccepted unaccepted) {
    /** It is worked out only when asked for, since it takes a comparison of all the dataset's sensors. */
    public interface Unaccepted {
        Unaccepted NONE = () -> null;

        @Nullable
        IfCleaned ifCleaned() throws IOException;
    }

    /** Returns which values were filled, by MCP or from a neighbour, or null if none can have been. */
    public @Nullable FilledSeries marks() {
        return fill != null ? fill.marks() : refilled;
    }

    public Series series() {
        return operand.series();
    }
}
