package kazami.server.question.farm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import kazami.analysis.climate.PowerCurve;
import kazami.ingest.Limit;
import kazami.ingest.Names;
import kazami.ingest.file.NamedFile;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Coastline;
import kazami.ingest.grid.Position;
import kazami.ingest.query.area.Outline;
import kazami.ingest.query.area.Screening;
import kazami.ingest.query.farm.LayoutSearch;
import kazami.ingest.query.farm.PlacedFarm;
import kazami.ingest.records.Farm;
import kazami.ingest.store.Home;
import kazami.ingest.store.layers.LayerInfo;
import kazami.server.map.MapLayers;
import kazami.server.question.screening.ScreeningForm;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;
import kazami.server.request.Values;

/** {@code /windfarms/{name}/layout}: fills an area with turbines, and stores the best layout as a farm. */
public record FarmFilling(FarmAnswer farm, boolean fresh) {
    private static final double USUAL_SPACING = 6;

    public static FarmFilling run(Home home, String name, List<NamedFile> files, Request given) throws IOException {
        Names.checked("windfarm", name);
        List<String> warnings = new ArrayList<>();
        Set<String> assumptions = new LinkedHashSet<>();
        PowerCurve curve = PlacedFarm.curve(home, given.turbine(home).name(), warnings);
        if (given.text(SharedParameters.OPTIONAL_TURBINE).isEmpty()) {
            assumptions.add("The turbines that name no stored curve were taken as " + curve.name() + ".");
        }
        double hub = FarmAnswer.hubHeight(
                given.number(FarmParameters.HUB_HEIGHT, 1, 1000)
                        .or(() -> given.number(FarmParameters.MAP_HEIGHT, 1, 1000)),
                curve,
                assumptions);
        double spacing = given.number(FarmParameters.SPACING, 1, 100).orElse(USUAL_SPACING);
        Integer count = given.read(FarmParameters.COUNT, (key, text) -> Values.whole(key, text, 1, Integer.MAX_VALUE))
                .orElse(null);
        Limit.TURBINES.check(Objects.requireNonNullElse(count, 0));
        Screening.Criteria criteria = ScreeningForm.criteria(home, given);
        Outline area = files.isEmpty() && !criteria.siting().within().isEmpty()
                ? around(criteria.siting().within().get(0).info())
                : ScreeningForm.area(home, files, given, warnings);
        Position centre = LayoutSearch.centreOf(area);
        boolean onLand = criteria.surface() == Screening.Over.LAND
                || (criteria.surface() == Screening.Over.ANY
                        && !criteria.siting().depths().given()
                        && Coastline.shipped().isLand(centre.lat(), centre.lon()));
        Request request = withWind(home, given, assumptions);
        FarmWind wind =
                FarmWind.of(home, new FarmWind.Target(centre, onLand, List.of(hub), List.of(curve)), null, request);
        LayoutSearch.Order order = new LayoutSearch.Order(
                curve,
                hub,
                spacing,
                request.number(FarmParameters.ROW_SPACING, 1, 100).orElse(spacing),
                count,
                area,
                criteria.surface(),
                criteria.siting(),
                criteria.speeds());
        LayoutSearch.Result result = new LayoutSearch(
                        order,
                        wind.table(),
                        wind.speedUps(),
                        FarmParameters.wakes(
                                request,
                                FarmParameters.chosen(request),
                                onLand,
                                wind.ti(),
                                wind.density(),
                                new ArrayList<>()))
                .run();
        List<Farm.Turbine> found = result.best().turbines();
        if (count != null && found.size() < count) {
            warnings.add("Only " + found.size() + " of the " + count + " turbines fit.");
        }
        Farm farm = new Farm(
                name,
                false,
                IntStream.range(0, found.size())
                        .mapToObj(i -> new Farm.Turbine(
                                String.valueOf(i + 1),
                                found.get(i).x(),
                                found.get(i).y(),
                                hub,
                                curve.name()))
                        .toList(),
                List.copyOf(assumptions));
        PlacedFarm placed = PlacedFarm.of(home, farm, List.of());
        FarmAnswer.Search search = new FarmAnswer.Search(
                result.best().bearing(), result.best().stagger(), result.tried(), 100 * result.worstShare());
        return new FarmFilling(
                FarmAnswer.of(placed, search, warnings), home.farms().put(name, farm));
    }

    private static Outline around(LayerInfo zone) {
        Box box = MapLayers.cover(zone);
        return Outline.ofBox(box.west(), box.south(), box.east(), box.north());
    }

    /** With no wind named, the search takes MSM, or else the first model. */
    private static Request withWind(Home home, Request request, Set<String> assumptions) throws IOException {
        List<String> models = home.archive().modelIds();
        if (request.text(SharedParameters.MODEL)
                        .or(() -> request.text(FarmParameters.SERIES))
                        .isPresent()
                || models.isEmpty()) {
            return request;
        }
        String model = models.contains("msm") ? "msm" : models.get(0);
        assumptions.add("The layout was chosen in the wind of " + model + ".");
        return request.with(SharedParameters.MODEL, model);
    }
}
