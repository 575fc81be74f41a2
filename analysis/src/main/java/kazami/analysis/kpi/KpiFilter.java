package kazami.analysis.kpi;

import kazami.analysis.Refusal;
import kazami.analysis.series.Directions;
import kazami.analysis.series.Pairs;
import org.jspecify.annotations.Nullable;

/**
 * Which pairs count, judged on the reference. Both speed limits are inclusive, in m/s.
 *
 * @param speedSector narrows the pairs for speed alone, as Mano et al. do
 */
public record KpiFilter(
        double minSpeed,
        @Nullable Double maxSpeed,
        @Nullable Sector sector,
        @Nullable Sector speedSector) {
    public static final double DEFAULT_MIN_SPEED = 2;

    /** Clockwise from {@code from} (inclusive) to {@code to} (exclusive), in degrees; it may cross north. */
    public record Sector(double from, double to) {
        public boolean contains(double direction) {
            double width = Directions.normal(to - from);
            return Directions.normal(direction - from) < (width == 0 ? 360 : width);
        }
    }

    public KpiFilter {
        if (maxSpeed != null && maxSpeed < minSpeed) {
            throw Refusal.badParameter("maxSpeed must not be below minSpeed.");
        }
    }

    public boolean keeps(Pairs pairs, int pair) {
        double speed = pairs.referenceSpeed(pair);
        return speed >= minSpeed
                && (maxSpeed == null || speed <= maxSpeed)
                && (sector == null || sector.contains(pairs.referenceDirection(pair)));
    }

    public boolean keepsForSpeed(Pairs pairs, int pair) {
        return keeps(pairs, pair) && (speedSector == null || speedSector.contains(pairs.referenceDirection(pair)));
    }
}
