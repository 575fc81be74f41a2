package kazami.server.demo;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import kazami.ingest.grid.AxisGrid;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Coastline;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Position;
import kazami.ingest.grid.Sphere;
import kazami.server.answer.Json;

/** The demo's description, data/demo.json, and the ground that follows from it.
 *
 * @param shore the site of the scanning lidar and of the cup's samples
 * @param project the site of the folder that is left for an assessment
 * @param station that of the long reference, which ends with the demo's year
 */
@JsonIgnoreProperties("about")
record World(
        long seed,
        Instant start,
        int days,
        Box window,
        List<Hill> hills,
        List<Place> sites,
        Place shore,
        Place project,
        Box lfmWindow,
        Position station,
        int referenceYears) {
    /** JMA's terrain files always cover the whole MSM grid. */
    static final Grid MSM =
            AxisGrid.ofLatitudesLongitudes(AxisGrid.evenAxis(47.6, 22.4, 505), AxisGrid.evenAxis(120, 150, 481));

    record Hill(double lat, double lon, double height, double radiusKm) {}

    /**
     * A site.
     *
     * @param exponent of its true profile, a little off Kazami's default so that the comparison has something to show
     * @param turbulence its typical intensity
     * @param iced whether its mast ices, and logs what the iced sensors read
     */
    record Place(
            String id,
            String name,
            double lat,
            double lon,
            double elevation,
            double exponent,
            double turbulence,
            List<Integer> mastHeights,
            List<Integer> lidarHeights,
            boolean iced) {}

    static World shipped() throws IOException {
        try (InputStream in = World.class.getResourceAsStream("/kazami/data/demo.json")) {
            return Json.MAPPER.readValue(in, World.class);
        }
    }

    /** Returns the same ground under another weather, or over another time. */
    World during(long otherSeed, Instant first, int length, int years) {
        return new World(otherSeed, first, length, window, hills, sites, shore, project, lfmWindow, station, years);
    }

    int hours() {
        return 24 * days;
    }

    /** The share of land in a square that reaches this many degrees each way. */
    static double landShare(double lat, double lon, double reach) {
        int land = 0;
        for (int north = -2; north <= 2; north++) {
            for (int east = -2; east <= 2; east++) {
                land += Coastline.shipped().isLand(lat + reach * north / 2, lon + reach * east / 2) ? 1 : 0;
            }
        }
        return land / 25.0;
    }

    /** Returns the height of the ground, in metres above sea. */
    double terrain(double lat, double lon) {
        return Math.rint(hillHeight(lat, lon) * landShare(lat, lon, 0.025));
    }

    /** Returns the height that the ground would have if there were no sea. */
    double hillHeight(double lat, double lon) {
        double height = 40;
        for (Hill hill : hills) {
            double distance = Sphere.distanceKm(lat, lon, hill.lat(), hill.lon()) / hill.radiusKm();
            height += hill.height() * StrictMath.exp(-distance * distance);
        }
        return height;
    }
}
