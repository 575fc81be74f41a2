package kazami.analysis.mcp;

import java.util.List;
import kazami.analysis.series.Directions;
import kazami.analysis.series.Series;

/**
 * Gives a direction to every record of a long-term series. A frequency table leaves out records that have none, which
 * would bias it, because at a station those are the calms.
 */
final class LongTermDirections {

    private LongTermDirections() {}

    /** Adds a warning for each thing that it assumes. */
    static Series complete(Series predicted, Series reference, List<String> warnings) {
        if (reference.validSlots().allMatch(slot -> Double.isNaN(reference.direction(slot)))) {
            warnings.add(reference.name() + " has no direction, so the long-term climate has none.");
            return predicted;
        }
        boolean borrowed = predicted.validSlots().allMatch(slot -> Double.isNaN(predicted.direction(slot)));
        if (borrowed) {
            warnings.add("No veer could be fitted, as when the target has no vane: the directions are those of "
                    + reference.name() + ".");
        }
        Series pointed = borrowed ? reference : predicted;
        double width = Directions.inCompassPoints(reference) ? Directions.POINT_DEGREES : 0;
        double[] directions = new double[predicted.size()];
        double last = reference
                .validSlots()
                .mapToDouble(pointed::direction)
                .filter(Double::isFinite)
                .findFirst()
                .orElseThrow();
        int lacking = 0;
        for (int slot = 0; slot < directions.length; slot++) {
            boolean known = !Double.isNaN(pointed.direction(slot));
            lacking += known || Double.isNaN(predicted.speed(slot)) ? 0 : 1;
            last = known ? pointed.direction(slot) : last;
            // A compass point stands for its whole width, over which this sequence spreads evenly.
            directions[slot] = Directions.normal(last + width * (slot * Scatter.GOLDEN % 1 - 0.5));
        }
        if (lacking > 0) {
            warnings.add(lacking + " records of " + reference.name()
                    + " have no direction, as in a calm. Each keeps the last known one.");
        }
        return Series.ofSpeedDirection(
                predicted.name(), predicted.timeline(), predicted.column(predicted::speed), directions);
    }
}
