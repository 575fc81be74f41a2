package kazami.analysis.mcp;

import kazami.analysis.series.Series;

/**
 * A series with its gaps filled. A vane can fail alone, so speed and direction each have a source a slot: 0 measured,
 * the reference's place from 1, or NaN where still missing. The standard deviation goes with the speed.
 */
public record FilledSeries(Series series, double[] speedSource, double[] directionSource) {
    /** The series with whatever was filled left out again. */
    public Series measuredPart() {
        return Series.ofSpeedDirectionStd(
                series.name(),
                series.timeline(),
                series.column(slot -> speedSource[slot] == 0 ? series.speed(slot) : Double.NaN),
                series.column(slot -> directionSource[slot] == 0 ? series.direction(slot) : Double.NaN),
                series.column(slot -> speedSource[slot] == 0 ? series.std(slot) : Double.NaN));
    }
}
