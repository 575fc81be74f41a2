package kazami.server.document.plot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Position;
import kazami.ingest.grid.Sphere;
import kazami.server.document.Figure;
import kazami.server.document.Value;
import kazami.server.document.Wording;

/** One model's errors at the sites. A dot's colour gives the sign of ME, and its area the size. */
public record ErrorMap(String model, List<SiteError> errors, Position centre, double reachKm) implements Figure {
    private static final int MOST_LABELLED = 25;

    /** The errors are in m/s. */
    public record SiteError(String site, Position position, double me, double rmse) {}

    /** The picture takes in all of {@code shown}, so that the maps of several models are alike. */
    public static ErrorMap of(String model, List<SiteError> errors, List<Position> shown) {
        Box box = Box.around(shown.stream()
                .map(at -> new Box(Sphere.longitude(at.lon()), at.lat(), Sphere.longitude(at.lon()), at.lat()))
                .toList());
        double lat = (box.south() + box.north()) / 2;
        double degrees = Math.max(
                box.north() - box.south(),
                box.width() * Math.cos(Math.toRadians(lat)) * CoastPlane.HEIGHT / CoastPlane.WIDTH);
        return new ErrorMap(
                model,
                errors,
                new Position(lat, Sphere.longitude(box.west() + box.width() / 2)),
                Math.max(20, 0.7 * degrees * Sphere.KM_PER_DEGREE));
    }

    @Override
    public String html(Wording wording) {
        CoastPlane plane = new CoastPlane(centre, reachKm);
        Svg svg = plane.drawn();
        Map<String, Integer> lines = new HashMap<>();
        for (SiteError error : errors) {
            double x = plane.across(error.position.lon());
            double y = plane.down(error.position.lat());
            double radius = 3 + 6 * Math.sqrt(Math.min(3, Math.abs(error.me)));
            String figures =
                    (error.me >= 0.005 ? "+" : "") + Svg.number(error.me, 2) + " / " + Svg.number(error.rmse, 2);
            svg.path("area " + (error.me < 0 ? "c0" : "c1"), Svg.circle(x, y, radius), error.site + ": " + figures);
            // A site's second dataset is written under its first.
            int line = lines.merge(error.site, 1, Integer::sum);
            if (errors.size() <= MOST_LABELLED) {
                svg.text(x, y + 12 + 12 * line, "middle", figures);
            }
        }
        svg.key("c1", wording.lang().label("Too windy"));
        svg.key("c0", wording.lang().label("Too calm"));
        return svg.figure(
                "location", Value.phrase("{0}: ME / RMSE (m/s)", model).text(wording));
    }
}
