package kazami.server.question.farm;

import static kazami.server.document.Role.DETAIL;
import static kazami.server.document.Role.MAIN;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Message;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.climate.PowerCurve;
import kazami.analysis.wake.Rotor;
import kazami.ingest.Names;
import kazami.ingest.UserText;
import kazami.ingest.file.NamedFile;
import kazami.ingest.grid.Position;
import kazami.ingest.grid.Sphere;
import kazami.ingest.load.layer.LayoutReader;
import kazami.ingest.query.farm.FarmPlane;
import kazami.ingest.query.farm.PlacedFarm;
import kazami.ingest.read.lists.LayoutTable;
import kazami.ingest.records.Farm;
import kazami.ingest.store.Home;
import kazami.server.answer.Answer;
import kazami.server.answer.Feature;
import kazami.server.document.Document;
import kazami.server.document.Note;
import kazami.server.document.Role;
import kazami.server.document.Table;
import kazami.server.document.Value;
import kazami.server.document.plot.FarmMap;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;
import org.jspecify.annotations.Nullable;

/**
 * {@code /windfarms/{name}}: a layout. On the earth it is also a GeoJSON feature collection.
 *
 * @param search how the layout was found, in the answer that found it
 */
public record FarmAnswer(
        String type,
        String id,
        boolean local,
        int count,
        double ratedMw,
        List<Place> turbines,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Search search,
        @Message List<String> assumptions,
        @Message List<String> warnings,
        List<Feature> features)
        implements Answer {
    /** {@code x} and {@code y} are metres east and north: of the farm's centre, unless it is local and so has no latitude. */
    public record Place(String id, double lat, double lon, double x, double y, double hubHeight, String turbine) {
        static List<Place> all(PlacedFarm farm) {
            return IntStream.range(0, farm.own())
                    .mapToObj(i -> {
                        Farm.Turbine one = farm.turbines().get(i);
                        Rotor rotor = farm.rotors().get(i);
                        boolean local = farm.farm().local();
                        return new Place(
                                one.id(),
                                local ? Double.NaN : one.y(),
                                local ? Double.NaN : one.x(),
                                Math.rint(rotor.x() * 100) / 100,
                                Math.rint(rotor.y() * 100) / 100,
                                one.hubHeight(),
                                one.curve());
                    })
                    .toList();
        }

        static <T> List<Feature> features(List<T> rows, Function<T, Place> place) {
            return rows.stream()
                    .filter(row -> !Double.isNaN(place.apply(row).lat))
                    .map(row -> Feature.at(place.apply(row).lat, place.apply(row).lon, row))
                    .toList();
        }

        static <T> Table<T> table(Document doc, Role role, List<T> rows, Function<T, Place> place) {
            Table<T> table = doc.table(role, "Turbines", rows).column("ID", row -> place.apply(row).id, "id");
            if (rows.stream().allMatch(row -> Double.isNaN(place.apply(row).lat))) {
                table.number(Value.of("x"), "m", 1, row -> place.apply(row).x, "x")
                        .number(Value.of("y"), "m", 1, row -> place.apply(row).y, "y");
            } else {
                table.number("Latitude", "°", 7, row -> place.apply(row).lat, "lat")
                        .number("Longitude", "°", 7, row -> place.apply(row).lon, "lon");
            }
            return table.column("Hub height", "m", row -> place.apply(row).hubHeight, "hubHeight")
                    .column("Turbine", row -> place.apply(row).turbine, "turbine");
        }
    }

    /** {@code worst} is the poorest layout's yield, in percent of the best one's. */
    public record Search(int bearing, double stagger, int tried, double worst) {}

    /** A farm in a list. Its centre is NaN where it is local. */
    public record Listed(String id, int count, double lat, double lon) {}

    public static Farm stored(Home home, String name) throws IOException {
        Optional<Farm> farm = home.farms().find(name);
        if (farm.isEmpty()) {
            List<String> names = home.farms().names();
            throw Refusal.unknownName("There is no wind farm '" + name + "'. "
                    + (names.isEmpty() ? "Add one with kazami windfarm add." : "Farms: " + Names.some(names) + "."));
        }
        return farm.get();
    }

    static PlacedFarm withNeighbours(Home home, String name, Request request) throws IOException {
        List<Farm> neighbours = new ArrayList<>();
        for (String other : request.all(FarmParameters.NEIGHBOURS).stream()
                .filter(text -> !text.isBlank() && !text.equals(name))
                .distinct()
                .toList()) {
            neighbours.add(stored(home, other));
        }
        return PlacedFarm.of(home, stored(home, name), neighbours);
    }

    public static FarmAnswer of(Home home, String name) throws IOException {
        return of(PlacedFarm.of(home, stored(home, name), List.of()), null, List.of());
    }

    static FarmAnswer of(PlacedFarm farm, @Nullable Search search, List<String> warnings) {
        List<Place> places = Place.all(farm);
        return new FarmAnswer(
                "FeatureCollection",
                farm.farm().name(),
                farm.farm().local(),
                farm.own(),
                ratedMw(farm),
                places,
                search,
                farm.farm().assumptions(),
                Stream.concat(farm.warnings().stream(), warnings.stream())
                        .distinct()
                        .toList(),
                Place.features(places, place -> place));
    }

    static double ratedMw(PlacedFarm farm) {
        return farm.rotors().stream()
                        .limit(farm.own())
                        .mapToDouble(rotor -> rotor.curve().ratedKw())
                        .sum()
                / 1000;
    }

    public static List<Listed> all(Home home) throws IOException {
        List<Listed> all = new ArrayList<>();
        for (String name : home.farms().names()) {
            home.farms().find(name).ifPresent(farm -> {
                Position centre =
                        farm.local() ? null : FarmPlane.around(farm.turbines()).centre();
                all.add(new Listed(
                        name,
                        farm.turbines().size(),
                        centre == null ? Double.NaN : centre.lat(),
                        centre == null ? Double.NaN : centre.lon()));
            });
        }
        return all;
    }

    /** Returns the names of the farms whose centres lie within so many kilometres of a place. */
    public static List<String> near(Home home, Position place, double km) throws IOException {
        return all(home).stream()
                .filter(farm -> Sphere.distanceKm(farm.lat, farm.lon, place.lat(), place.lon()) <= km)
                .map(Listed::id)
                .toList();
    }

    public static void delete(Home home, String name) throws IOException {
        if (!home.farms().delete(name)) {
            stored(home, name);
        }
    }

    /** Stores the layout in some files. True when it is new. */
    public static boolean save(Home home, String name, List<NamedFile> files, Request request) throws IOException {
        Names.checked("windfarm", name);
        boolean local = request.text(FarmParameters.LAYOUT_CRS)
                .filter("local"::equalsIgnoreCase)
                .isPresent();
        LayoutReader.Layout layout = LayoutReader.read(home, files, local ? null : request.crs(), local);
        Set<String> assumptions = new LinkedHashSet<>(layout.assumptions());
        List<String> curves =
                home.turbines().all().stream().map(PowerCurve::name).toList();
        String standard = request.turbine(home).name();
        Set<String> ids = new HashSet<>();
        List<Farm.Turbine> turbines = new ArrayList<>();
        for (LayoutTable.Place place : layout.places()) {
            // A column called turbine or type often holds labels, and not the names of curves.
            String curve = curves.contains(place.curve()) ? place.curve() : standard;
            if (!curve.equals(place.curve())
                    && (!place.curve().isEmpty()
                            || request.text(SharedParameters.OPTIONAL_TURBINE).isEmpty())) {
                assumptions.add("The turbines that name no stored curve were taken as " + standard + ".");
            }
            String id = UserText.excerpt(place.id().isEmpty() ? String.valueOf(turbines.size() + 1) : place.id());
            if (!ids.add(id)) {
                throw Refusal.unusable("Two turbines have the id '" + id + "'.");
            }
            turbines.add(new Farm.Turbine(
                    id,
                    place.x(),
                    place.y(),
                    Double.isNaN(place.hubHeight())
                            ? hubHeight(
                                    request.number(FarmParameters.HUB_HEIGHT, 1, 1000),
                                    PlacedFarm.curve(home, curve, new ArrayList<>()),
                                    assumptions)
                            : place.hubHeight(),
                    curve));
        }
        Farm farm = new Farm(name, local, turbines, List.copyOf(assumptions));
        PlacedFarm.of(home, farm, List.of());
        return home.farms().put(name, farm);
    }

    static double hubHeight(Optional<Double> given, PowerCurve curve, Collection<String> assumptions) {
        double standard = Math.ceil(curve.diameter() / 2 + 30);
        if (given.isEmpty()) {
            assumptions.add("No hub height was given for " + curve.name() + ", so it was taken as "
                    + Numbers.plain(standard) + " m.");
        }
        return given.orElse(standard);
    }

    public static void list(Document doc, List<Listed> farms) {
        doc.table(MAIN, "Wind farms", farms)
                .column("Wind farm", Listed::id)
                .column("Turbines", Listed::count)
                .number("Latitude", "°", 4, Listed::lat)
                .number("Longitude", "°", 4, Listed::lon);
    }

    @Override
    public void layOut(Document doc) {
        doc.note("{0}: {1} turbine{s}, {2} MW.", id, count, Value.plain(ratedMw, 1));
        if (search != null) {
            doc.note(
                    "Of {0} layouts, the best has rows that bear {1}°, each moved along by {2} of the spacing. The poorest yields {3} % of it.",
                    search.tried, search.bearing, search.stagger, Value.fixed(search.worst, 1));
        }
        assumptions.forEach(assumption -> doc.note(Note.CAUTION, "Assumed: {0}", Value.prose(assumption)));
        doc.figure(new FarmMap(
                Value.label("Layout"),
                turbines.stream()
                        .map(one -> new FarmMap.Mark(one.id, one.x, one.y, Double.NaN))
                        .toList(),
                null));
        doc.exporting(
                        Place.table(doc, DETAIL, turbines, place -> place),
                        turbines.stream().flatMap(one -> Stream.of(one.id, one.turbine)))
                .warn(warnings);
    }
}
