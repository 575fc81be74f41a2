package kazami.server.document.plot;

import java.util.LinkedHashSet;
import java.util.Set;
import kazami.analysis.Numbers;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Coastline;
import kazami.ingest.grid.Position;
import kazami.ingest.grid.Sphere;

/** The land and sea around a place, on Natural Earth's coast. It is drawn on a plane that touches the earth there. */
record CoastPlane(Position centre, double reachKm) {
    static final int WIDTH = 420;
    static final int HEIGHT = 290;
    // Land is tested in squares of this many units, and the coast's own line hides their steps.
    private static final int SQUARE = 2;

    private double unitsPerKm() {
        return HEIGHT / 2.0 / reachKm;
    }

    private double unitsPerDegreeNorth() {
        return unitsPerKm() * Sphere.KM_PER_DEGREE;
    }

    private double unitsPerDegreeEast() {
        return unitsPerDegreeNorth() * Math.max(0.1, Math.cos(Math.toRadians(centre.lat())));
    }

    double across(double lon) {
        return WIDTH / 2.0 + Sphere.longitude(lon - centre.lon()) * unitsPerDegreeEast();
    }

    double down(double lat) {
        return HEIGHT / 2.0 - (lat - centre.lat()) * unitsPerDegreeNorth();
    }

    private double lon(double across) {
        return centre.lon() + (across - WIDTH / 2.0) / unitsPerDegreeEast();
    }

    private double lat(double down) {
        return centre.lat() - (down - HEIGHT / 2.0) / unitsPerDegreeNorth();
    }

    /** Starts a picture with the sea, the land, a graticule and a scale. */
    Svg drawn() {
        Svg svg = new Svg(WIDTH, HEIGHT);
        svg.path("sea", Svg.box(0, 0, WIDTH, HEIGHT));
        svg.path("land", land());
        svg.path("coast", coast());
        graticule(svg);
        double km = round(reachKm * 0.8);
        svg.line("scale", WIDTH - 12 - km * unitsPerKm(), 12, WIDTH - 12, 12);
        svg.text(WIDTH - 12, 27, "end", Numbers.plain(km) + " km");
        return svg;
    }

    /** Returns the largest of 1, 2, 5, 10, 20 and so on that is no larger. */
    static double round(double most) {
        double decade = Math.pow(10, Math.floor(Math.log10(most)));
        return decade * (most >= 5 * decade ? 5 : most >= 2 * decade ? 2 : 1);
    }

    private String land() {
        StringBuilder runs = new StringBuilder();
        for (int y = 0; y < HEIGHT; y += SQUARE) {
            int start = -1;
            for (int x = 0; x <= WIDTH; x += SQUARE) {
                boolean land = x < WIDTH && Coastline.shipped().isLand(lat(y + SQUARE / 2.0), lon(x + SQUARE / 2.0));
                if (!land && start >= 0) {
                    runs.append(Svg.box(start, y, x - start, SQUARE));
                }
                start = !land ? -1 : start < 0 ? x : start;
            }
        }
        return runs.toString();
    }

    private String coast() {
        // Segments that round to the same whole units are drawn once.
        Set<String> segments = new LinkedHashSet<>();
        for (int turn = -360; turn <= 360; turn += 360) {
            Coastline.shipped()
                    .forSegments(
                            new Box(lon(0) + turn, lat(HEIGHT), lon(WIDTH) + turn, lat(0)),
                            (lon1, lat1, lon2, lat2) -> {
                                String from = Svg.point(Math.rint(across(lon1)), Math.rint(down(lat1)));
                                String to = Svg.point(Math.rint(across(lon2)), Math.rint(down(lat2)));
                                if (!from.equals(to)) {
                                    segments.add("M" + from + "L" + to);
                                }
                            });
        }
        return String.join("", segments);
    }

    private void graticule(Svg svg) {
        double step = round((lat(0) - lat(HEIGHT)) / 2);
        for (long line = (long) Math.ceil(lat(HEIGHT - 30) / step); line * step < Math.min(90, lat(15)); line++) {
            double lat = line * step;
            svg.line("graticule", 0, down(lat), WIDTH, down(lat));
            svg.text(3, down(lat) - 3, "start", Numbers.plain(Math.abs(lat), 2) + (lat < 0 ? "°S" : "°N"));
        }
        step = round((lon(WIDTH) - lon(0)) / 2.5);
        for (long line = (long) Math.ceil(lon(0) / step); line * step < lon(WIDTH - 50); line++) {
            double lon = Sphere.longitude(line * step);
            svg.line("graticule", across(lon), 0, across(lon), HEIGHT);
            svg.text(across(lon) + 3, HEIGHT - 4, "start", Numbers.plain(Math.abs(lon), 2) + (lon < 0 ? "°W" : "°E"));
        }
    }
}
