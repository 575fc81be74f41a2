package kazami.ingest.query.point;

import kazami.analysis.height.HeightCorrection;
import kazami.analysis.series.Period;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.Position;
import org.jspecify.annotations.Nullable;

/**
 * A model's wind at a position.
 *
 * @param level any height above the ground, or a stored pressure level
 * @param elevation of the ground at the position, m above sea; NaN when unknown
 * @param pin one of the four neighbours, to take in place of the nearest
 */
public record PointQuery(
        String model,
        Position position,
        Level level,
        double elevation,
        @Nullable Position pin,
        Method method,
        Period period) {

    /** The settings that any request naming a model takes. */
    public record Method(HeightCorrection correction, Interpolation interpolation) {}
}
