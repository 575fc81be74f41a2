package kazami.analysis.mcp;

import java.util.BitSet;
import kazami.analysis.series.Series;

/**
 * A series with its gaps filled. A vane can fail alone, so speed and direction each have their own source in every
 * slot: 0 if measured, the reference's position from 1 if filled, and NaN if still missing. The standard deviation has
 * the source of the speed.
 */
public record FilledSeries(Series series, double[] speedSource, double[] directionSource) {
    /** Marks the given slots as filled from one source, and every other value as measured. */
    public static FilledSeries marked(Series series, BitSet speeds, BitSet directions) {
        return new FilledSeries(
                series,
                series.column(slot -> Double.isNaN(series.speed(slot)) ? Double.NaN : speeds.get(slot) ? 1 : 0),
                series.column(
                        slot -> Double.isNaN(series.direction(slot)) ? Double.NaN : directions.get(slot) ? 1 : 0));
    }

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
