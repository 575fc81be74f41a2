package kazami.ingest.grid;

import kazami.analysis.Numbers;
import kazami.analysis.Refusal;

/** Degrees north and east. A longitude may be given from -180 to 360. */
public record Position(double lat, double lon) {
    public Position {
        if (!(Math.abs(lat) <= 90)) {
            throw Refusal.badParameter(
                    "lat: " + Numbers.plain(lat) + " is not between -90 and 90. Are lat and lon swapped?");
        }
        if (!(lon >= -180 && lon <= 360)) {
            throw Refusal.badParameter("lon: " + Numbers.plain(lon) + " is not between -180 and 360.");
        }
    }

    public double kmTo(Position other) {
        return Sphere.distanceKm(lat, lon, other.lat, other.lon);
    }

    public double kmTo(Grid grid, int cell) {
        return Sphere.distanceKm(lat, lon, grid.lat(cell), grid.lon(cell));
    }

    @Override
    public String toString() {
        return Numbers.plain(lat) + ", " + Numbers.plain(lon);
    }
}
