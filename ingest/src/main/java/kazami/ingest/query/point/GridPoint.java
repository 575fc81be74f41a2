package kazami.ingest.query.point;

/**
 * A point of a model's grid, seen from a position.
 *
 * @param elevation of the model's terrain, m above sea; NaN when that is not stored
 */
public record GridPoint(double lat, double lon, double distanceKm, double elevation, boolean land) {}
