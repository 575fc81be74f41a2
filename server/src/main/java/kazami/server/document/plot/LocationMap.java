package kazami.server.document.plot;

import java.util.List;
import kazami.ingest.grid.Position;
import kazami.server.document.Figure;
import kazami.server.document.Wording;

/** A site among its surroundings. */
public record LocationMap(String title, Position centre, double reachKm, List<Mark> marks) implements Figure {
    // The site has the second colour of the style sheet.
    private static final List<String> COLOURS = List.of("c0", "c2", "c3", "c4", "c5");

    /** A place that the key names, such as a model's grid point. */
    public record Mark(String name, Position position) {}

    @Override
    public String html(Wording wording) {
        CoastPlane plane = new CoastPlane(centre, reachKm);
        Svg svg = plane.drawn();
        for (int i = 0; i < marks.size(); i++) {
            Mark mark = marks.get(i);
            String colour = COLOURS.get(i % COLOURS.size());
            svg.path(
                    "area " + colour,
                    Svg.circle(plane.across(mark.position.lon()), plane.down(mark.position.lat()), 4),
                    mark.name);
            svg.key(colour, mark.name);
        }
        svg.path("line c1 site", Svg.circle(CoastPlane.WIDTH / 2.0, CoastPlane.HEIGHT / 2.0, 8));
        svg.key("c1", wording.lang().label("Site"));
        return svg.figure("location", wording.lang().label(title));
    }
}
