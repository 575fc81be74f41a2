package kazami.server.document.plot;

import java.util.List;
import java.util.stream.Collectors;
import kazami.ingest.grid.Position;
import kazami.server.document.Figure;
import kazami.server.document.Value;
import kazami.server.document.Wording;

/** Storms' tracks around a place, with the circle within which they count. */
public record TrackMap(Position centre, double radiusKm, List<Track> tracks) implements Figure {
    /** More tracks than this hide the coast. */
    public static final int MOST = 30;

    /** Each point is a longitude and a latitude. */
    public record Track(String name, List<List<Double>> points) {}

    @Override
    public String html(Wording wording) {
        double reach = 1.15 * radiusKm;
        CoastPlane plane = new CoastPlane(centre, reach);
        Svg svg = plane.drawn();
        for (Track track : tracks) {
            svg.path(
                    "line c0 shade1",
                    "M"
                            + track.points.stream()
                                    .map(point -> Svg.point(plane.across(point.get(0)), plane.down(point.get(1))))
                                    .collect(Collectors.joining("L")),
                    track.name);
        }
        svg.path(
                "line guide",
                Svg.circle(
                        CoastPlane.WIDTH / 2.0, CoastPlane.HEIGHT / 2.0, CoastPlane.HEIGHT / 2.0 * radiusKm / reach));
        svg.path("area c1", Svg.circle(CoastPlane.WIDTH / 2.0, CoastPlane.HEIGHT / 2.0, 4));
        return svg.figure(
                "location",
                Value.phrase("The tracks of the {0} nearest storms", tracks.size())
                        .text(wording));
    }
}
