package kazami.ingest.query.quality;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import kazami.analysis.mcp.FilledSeries;
import kazami.analysis.series.Series;
import kazami.ingest.records.Channel;
import kazami.ingest.records.Quantity;
import kazami.ingest.store.catalogue.Rule;
import org.jspecify.annotations.Nullable;

/**
 * One height of a dataset, with invalid values left out.
 *
 * @param recorded whether a slot has a record, even an invalid one
 * @param channels those that the series was made from
 * @param rules those that left out or changed any of its records
 * @param extras the gust, the maximum and the vane's deviation in each slot, where they were logged
 * @param doubts what the reading of its files left in doubt
 * @param refilled which values are a neighbouring sensor's; null where none is
 */
public record MeasuredSeries(
        Series series,
        IntPredicate recorded,
        List<Channel> channels,
        List<Rule> rules,
        Map<Quantity, double[]> extras,
        List<String> doubts,
        @Nullable FilledSeries refilled) {}
