package kazami.analysis.mcp;

import kazami.analysis.series.Series;

/**
 * A series with its gaps filled. A vane can fail alone, so speed and direction each have their own source in every
 * slot: 0 if measured, the reference's position from 1 if filled, and NaN if still missing. The standard deviation has
 * the source of the speed.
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
