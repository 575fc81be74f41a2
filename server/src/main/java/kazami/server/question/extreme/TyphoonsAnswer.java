package kazami.server.question.extreme;

import static kazami.server.document.Role.MAIN;
import static kazami.server.request.SharedParameters.FROM;
import static kazami.server.request.SharedParameters.LAT;
import static kazami.server.request.SharedParameters.LON;
import static kazami.server.request.SharedParameters.TO;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kazami.analysis.Refusal;
import kazami.analysis.series.Period;
import kazami.ingest.Limit;
import kazami.ingest.file.NamedFile;
import kazami.ingest.grid.Position;
import kazami.ingest.read.lists.TrackFile;
import kazami.ingest.read.unpack.FileExtractor;
import kazami.ingest.records.BestTracks;
import kazami.ingest.store.Home;
import kazami.ingest.store.disk.Scratch;
import kazami.server.answer.Answer;
import kazami.server.answer.Question;
import kazami.server.document.Document;
import kazami.server.document.Role;
import kazami.server.document.Value;
import kazami.server.document.plot.TrackMap;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import kazami.server.request.Values;
import org.jspecify.annotations.Nullable;

/** {@code /typhoons}: the storms that came near a place, the nearest first. It is also a GeoJSON feature collection of their tracks. */
public record TyphoonsAnswer(
        String type,
        double lat,
        double lon,
        double radius,
        Instant from,
        Instant to,
        int count,
        double perYear,
        List<Passage> storms,
        List<Track> features)
        implements Answer {
    private static final String NAME = "rsmc-tokyo";
    private static final Parameter RADIUS =
            Parameter.single("radius", "KM", "How near a storm's centre came (default 500).");
    public static final Question QUESTION = Question.ofSite(
            "storms",
            "/typhoons",
            "The typhoons that came near a site.",
            TyphoonsAnswer.class,
            List.of(RADIUS, FROM, TO),
            (home, site, request) -> near(home, site.position(), request));
    public static final Question AT_POINT = Question.of(
            "point-storms",
            "/point/typhoons",
            "The typhoons that came near a position.",
            TyphoonsAnswer.class,
            List.of(LAT, LON, RADIUS, FROM, TO),
            (home, request) -> near(
                    home,
                    new Position(
                            Values.number("lat", request.required(LAT)), Values.number("lon", request.required(LON))),
                    request));

    /** A storm at its nearest record. The pressure is in hPa, and {@code wind} is its highest sustained wind anywhere, in m/s. */
    public record Passage(String id, String name, Instant time, double distanceKm, int pressure, double wind) {}

    public record Line(String type, List<List<Double>> coordinates) {}

    public record Track(String type, Line geometry, Passage properties) {}

    /** What is stored. The years are null where nothing is. */
    public record Stock(
            int storms,
            int records,
            @Nullable Integer firstYear,
            @Nullable Integer lastYear) implements Answer {
        public static Stock of(Home home) throws IOException {
            return stored(home)
                    .map(tracks -> new Stock(
                            tracks.storms().size(),
                            tracks.storms().stream()
                                    .mapToInt(storm -> storm.fixes().size())
                                    .sum(),
                            year(tracks.years().from()),
                            year(tracks.years().to() - 1)))
                    .orElse(new Stock(0, 0, null, null));
        }

        private static int year(long second) {
            return Instant.ofEpochSecond(second).atOffset(ZoneOffset.UTC).getYear();
        }

        @Override
        public void layOut(Document doc) {
            doc.note(
                    storms == 0
                            ? "No best tracks are stored."
                            : "The best tracks hold {0} storms and {1} records, and cover the years {2} to {3}.",
                    storms,
                    records,
                    String.valueOf(firstYear),
                    String.valueOf(lastYear));
        }
    }

    static Optional<BestTracks> stored(Home home) throws IOException {
        return home.bestTracks().find(NAME);
    }

    /** Replaces the stored tracks with those of some files or archives. */
    public static void save(Home home, List<NamedFile> files) throws IOException {
        Map<List<Object>, BestTracks.Storm> storms = new LinkedHashMap<>();
        try (Scratch scratch = Scratch.in(home.scratch("uploads"))) {
            FileExtractor extractor = new FileExtractor(scratch.folder(), Limit.UPLOAD_BYTES, true);
            for (NamedFile file : files) {
                try {
                    file.requireReadable();
                    extractor.open(
                            file.path(),
                            file.name(),
                            entry -> TrackFile.read(entry.file())
                                    .forEach(storm -> storms.put(
                                            List.of(
                                                    storm.id(),
                                                    storm.fixes().get(0).second()),
                                            storm)));
                } catch (Refusal refusal) {
                    throw refusal.about(file.name());
                }
            }
        }
        if (storms.isEmpty()) {
            throw Refusal.unusable("There is no storm in these files.");
        }
        home.bestTracks().put(NAME, new BestTracks(List.copyOf(storms.values())));
    }

    public static void delete(Home home) throws IOException {
        home.bestTracks().delete(NAME);
    }

    private static TyphoonsAnswer near(Home home, Position place, Request request) throws IOException {
        BestTracks tracks = stored(home)
                .orElseThrow(
                        () -> Refusal.unusable(
                                "No best tracks are stored. Add RSMC Tokyo's bst_all.zip with kazami typhoons, or on the Data page."));
        double radius = request.number(RADIUS, 1, 3000).orElse(BestTracks.NEAR_KM);
        Period period = new Period(
                Math.max(request.period().from(), tracks.years().from()),
                Math.min(request.period().to(), tracks.years().to()));
        if (period.from() >= period.to()) {
            throw Refusal.unusable("The best tracks cover no whole year of that period.");
        }
        List<Track> near = tracks.storms().stream()
                .flatMap(storm -> storm.fixes().stream()
                        .filter(fix -> period.contains(fix.second()) && fix.kmTo(place) <= radius)
                        .min(Comparator.comparingDouble(fix -> fix.kmTo(place)))
                        .map(fix -> new Track(
                                "Feature",
                                line(storm),
                                new Passage(
                                        storm.id(),
                                        storm.name(),
                                        Instant.ofEpochSecond(fix.second()),
                                        Math.rint(fix.kmTo(place)),
                                        fix.pressure(),
                                        fix.knots() == 0 ? Double.NaN : Math.rint(fix.knots() * 18520 / 3600.0) / 10)))
                        .stream())
                .sorted(Comparator.comparingDouble(track -> track.properties.distanceKm))
                .toList();
        return new TyphoonsAnswer(
                "FeatureCollection",
                place.lat(),
                place.lon(),
                radius,
                Instant.ofEpochSecond(period.from()),
                Instant.ofEpochSecond(period.to()),
                near.size(),
                near.size() * 365.25 * 86400 / (period.to() - period.from()),
                near.stream().map(Track::properties).toList(),
                near);
    }

    /** A line needs two points, so a lone record is repeated. */
    private static Line line(BestTracks.Storm storm) {
        List<List<Double>> points =
                storm.fixes().stream().map(fix -> List.of(fix.lon(), fix.lat())).toList();
        return new Line("LineString", points.size() > 1 ? points : List.of(points.get(0), points.get(0)));
    }

    @Override
    public void layOut(Document doc) {
        doc.key("Typhoons", count)
                .key("Storms a year", "", perYear, 1)
                .source(
                        "They have a record within {0} km, {1}. The tracks are from RSMC Tokyo.",
                        radius, Value.span(from, to));
        doc.figure(new TrackMap(
                new Position(lat, lon),
                radius,
                features.stream()
                        .limit(TrackMap.MOST)
                        .map(track -> new TrackMap.Track(
                                (track.properties.id + " " + track.properties.name).strip(),
                                track.geometry.coordinates))
                        .toList()));
        doc.table(MAIN, "The nearest storms", storms.stream().limit(10).toList())
                .aid()
                .column("ID", Passage::id)
                .column("Name", Passage::name)
                .time("Time", Passage::time)
                .number("Distance", "km", 0, Passage::distanceKm)
                .column("Pressure", "hPa", Passage::pressure);
        doc.table(Role.LISTING, "Typhoons", storms)
                .column("ID", Passage::id)
                .column("Name", Passage::name)
                .time("Time", Passage::time)
                .number("Distance", "km", 0, Passage::distanceKm)
                .column("Pressure", "hPa", Passage::pressure)
                .number("Its highest wind", "m/s", 0, Passage::wind);
    }
}
