package kazami.server.question.screening;

import static kazami.server.document.Role.MAIN;
import static kazami.server.question.screening.ScreeningParameters.LEAST_MEAN;
import static kazami.server.question.screening.ScreeningParameters.LIMIT;
import static kazami.server.question.screening.ScreeningParameters.MOST_MEAN;
import static kazami.server.question.screening.ScreeningParameters.RANK_BY;
import static kazami.server.question.screening.ScreeningParameters.SCREEN_FORMAT;
import static kazami.server.question.screening.ScreeningParameters.SPACING;
import static kazami.server.request.SharedParameters.BASE;
import static kazami.server.request.SharedParameters.EXPONENT;
import static kazami.server.request.SharedParameters.FROM;
import static kazami.server.request.SharedParameters.LEVEL;
import static kazami.server.request.SharedParameters.MAP_HEIGHT;
import static kazami.server.request.SharedParameters.MODEL;
import static kazami.server.request.SharedParameters.N;
import static kazami.server.request.SharedParameters.OPTIONAL_TURBINE;
import static kazami.server.request.SharedParameters.TO;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import kazami.analysis.Message;
import kazami.analysis.Numbers;
import kazami.ingest.file.NamedFile;
import kazami.ingest.gis.LayerRole;
import kazami.ingest.grid.Sphere;
import kazami.ingest.query.area.Areas;
import kazami.ingest.query.area.ModelView;
import kazami.ingest.query.area.Outline;
import kazami.ingest.query.area.Screening;
import kazami.ingest.query.area.Screening.Cell;
import kazami.ingest.query.area.Sieve;
import kazami.ingest.query.area.SitingLimits;
import kazami.ingest.query.area.Statistic;
import kazami.ingest.query.validation.Refinement;
import kazami.ingest.store.Home;
import kazami.ingest.store.archive.StoredModel;
import kazami.ingest.store.layers.StoredLayer;
import kazami.server.answer.Answer;
import kazami.server.answer.Feature;
import kazami.server.document.Document;
import kazami.server.document.Table;
import kazami.server.document.Value;
import kazami.server.map.Layer;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;
import org.jspecify.annotations.Nullable;

/**
 * {@code /screening}: a GeoJSON feature collection, best first, with what it was made by beside its features.
 *
 * @param pointsInArea those with wind
 * @param pointsWithLittleData those left out for having under two thirds of the steps
 * @param excluded what each limit removed from what the limits before it had left
 * @param areaKm2 that of the cells whose points meet every limit
 * @param remaining those cells, where they were asked for
 */
public record ScreeningAnswer(
        String type,
        String model,
        String level,
        Instant first,
        Instant last,
        int steps,
        String turbine,
        Statistic rankBy,
        Map<String, List<String>> settings,
        boolean synthetic,
        int pointsInArea,
        int pointsWithLittleData,
        List<Sieve.Removed> excluded,
        int pointsLeft,
        double areaKm2,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Polygons remaining,
        @Message List<String> warnings,
        List<Feature> features,
        @JsonIgnore List<Screening.Cell> cells)
        implements Answer {
    public record Polygons(String type, List<List<List<List<Double>>>> coordinates) {}

    public static final List<Parameter> PARAMETERS = Stream.of(
                    List.of(MODEL, MAP_HEIGHT, LEVEL, LEAST_MEAN, MOST_MEAN),
                    ScreeningParameters.SITING,
                    List.of(
                            SPACING,
                            RANK_BY,
                            LIMIT,
                            OPTIONAL_TURBINE,
                            FROM,
                            TO,
                            EXPONENT,
                            N,
                            BASE,
                            SharedParameters.CORRECTED,
                            SharedParameters.CRS,
                            ScreeningParameters.OUTLINE,
                            SCREEN_FORMAT))
            .flatMap(List::stream)
            .toList();

    private static final long YEAR_SECONDS = 364 * 86400;
    private static final double FULL_ENOUGH = 0.9;
    private static final double COARSEST_SLOPE_KM = 0.1;

    public static ScreeningAnswer of(Home home, List<NamedFile> files, Request request) throws IOException {
        Screening.Criteria criteria = ScreeningForm.criteria(home, request);
        List<String> warnings = new ArrayList<>();
        Outline area = ScreeningForm.area(home, files, request, warnings);
        StoredModel model = home.archive().model(request.required(MODEL));
        Refinement refinement = request.refinement(home);
        ModelView view = refinement.applyTo(Areas.of(home)
                .view(
                        model,
                        request.level().orElse(Layer.defaultLevel(model)),
                        request.correction(),
                        request.period()));
        Screening result = Screening.of(Areas.of(home), view, request.period(), area, criteria);
        Sieve sieve = result.sieve();
        long[] times = request.period().of(view.model().seconds());
        warnings.addAll(view.warnings(request.period()));
        warnings.addAll(refinement.notes(view));
        warnings.addAll(ofLayers(criteria.siting(), sieve, view));
        if (times.length * view.model().step() < YEAR_SECONDS) {
            warnings.add("The period has "
                    + Numbers.plain(times.length * view.model().step() / 86400.0, 1)
                    + " days of data, under a year, so it is seasonally biased.");
        }
        double days = request.period().closedOn(times).daysWith(times);
        if (days < FULL_ENOUGH) {
            warnings.add("Only " + Numbers.plain(100 * days, 0) + " % of the period's days have data.");
        }
        if (result.sparse() > 0) {
            warnings.add(result.sparse() + " grid points have under two thirds of the steps, and are left out.");
        }
        if (result.cells().isEmpty() && result.sparse() < result.inside()) {
            warnings.add("None of the " + result.inside() + " grid points in the area meets the limits.");
        }
        return new ScreeningAnswer(
                "FeatureCollection",
                model.id(),
                view.level().toString(),
                Instant.ofEpochSecond(times[0]),
                Instant.ofEpochSecond(times[times.length - 1]),
                result.steps(),
                criteria.turbine().name(),
                criteria.rankBy(),
                request.given(),
                home.synthetic(),
                result.inside(),
                result.sparse(),
                sieve.removed(),
                sieve.count(),
                sieve.areaKm2(),
                request.flag(ScreeningParameters.OUTLINE) ? new Polygons("MultiPolygon", sieve.outline()) : null,
                warnings,
                result.cells().stream()
                        .map(cell -> Feature.at(cell.lat(), cell.lon(), cell))
                        .toList(),
                result.cells());
    }

    /** A limit that is judged at points misses whatever lies between them, and a user must not take that for a pass. */
    private static List<String> ofLayers(SitingLimits siting, Sieve sieve, ModelView view) {
        List<String> warnings = new ArrayList<>();
        double km = view.model().windGrids().get(0).spacing() * Sphere.KM_PER_DEGREE;
        if (!siting.exclude().isEmpty()
                || !siting.within().isEmpty()
                || siting.depths().given()
                || siting.elevations().given()
                || siting.slopes().given()) {
            warnings.add("The layers are judged at grid points " + Numbers.plain(km, 1)
                    + " km apart. A narrower lane, park or slope can lie between them, and areas count whole cells.");
        }
        for (StoredLayer layer : Stream.of(siting.depth(), siting.dem())
                .filter(Objects::nonNull)
                .distinct()
                .toList()) {
            double cell = Objects.requireNonNull(layer.info().cellMetres()) / 1000;
            if (cell > km || (layer.equals(siting.dem()) && siting.slopes().given() && cell > COARSEST_SLOPE_KM)) {
                warnings.add("The cells of " + layer.info().id() + " are " + Numbers.plain(cell, 2)
                        + " km across, too coarse to judge a place by."
                        + (layer.info().role() == LayerRole.ELEVATION ? " Slopes come out too gentle." : ""));
            }
        }
        int unknown = sieve.removed().stream()
                .filter(removed -> removed.reason().endsWith("-unknown"))
                .mapToInt(Sieve.Removed::count)
                .sum();
        if (unknown > 0) {
            warnings.add(unknown + " grid points have no value in a layer that sets a limit, and are left out.");
        }
        return warnings;
    }

    @Override
    public void layOut(Document doc) {
        doc.note(
                "{0} at {1}, from {2} to {3}: the best of {4} grid point{s}. Energy is gross, of {5}.",
                model, level, first, last, pointsInArea, turbine);
        Table<Cell> table = doc.table(MAIN, "Shortlist", cells)
                .column("Rank", Cell::rank)
                .column("Latitude", "°", Cell::lat, "lat")
                .column("Longitude", "°", Cell::lon, "lon")
                .number("Mean speed", "m/s", 2, Cell::meanSpeed, "meanSpeed")
                .number("Power density", "W/m²", 0, Cell::powerDensity, "powerDensity")
                .number("Weibull A", "m/s", 2, Cell::weibullA, "weibullA")
                .number("Weibull k", "", 2, Cell::weibullK, "weibullK")
                .number("Capacity factor", "%", 1, Cell::capacityFactor, "capacityFactor")
                .number("Gross yield a year", "MWh", 0, Cell::annualMwh, "annualMwh")
                .column("Surface", Cell::surface)
                .number("Distance from the coast", "km", 1, Cell::shoreKm, "shoreKm")
                .number("Terrain", "m", 0, cell -> Math.rint(cell.terrain()), "terrain")
                .column("Time steps", Cell::count, "count");
        if (settings.containsKey(ScreeningParameters.DEPTH.key())) {
            table.number("Depth", "m", 1, Cell::depth, "depth");
        }
        if (settings.containsKey(SharedParameters.DEM.key())) {
            table.number("Elevation", "m", 1, Cell::elevation, "elevation")
                    .number("Slope", "°", 1, Cell::slope, "slope");
        }
        doc.table(MAIN, "What each limit removed", excluded)
                .column("Limit", Sieve.Removed::reason)
                .column("Grid points", Sieve.Removed::count)
                .number("Area", "km²", 0, Sieve.Removed::areaKm2);
        doc.note(
                "Every limit is met at {0} grid point{s}, whose cells cover {1} km².",
                pointsLeft, Value.fixed(areaKm2, 0));
        doc.exporting(table, Stream.empty()).warn(warnings);
    }
}
