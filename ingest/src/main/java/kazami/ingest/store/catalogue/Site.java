package kazami.ingest.store.catalogue;

import java.time.ZoneId;
import java.util.Map;
import kazami.ingest.grid.Position;
import org.jspecify.annotations.Nullable;

/**
 * A place with measurements.
 *
 * @param elevation of the ground, m above sea
 * @param zone of its months and hours, and of files that name none
 * @param pins by model, the grid point to take in place of the nearest
 */
public record Site(
        String id,
        String name,
        Position position,
        @Nullable Double elevation,
        ZoneId zone,
        Map<String, Position> pins) {
    public static final ZoneId DEFAULT_ZONE = ZoneId.of("Asia/Tokyo");
}
