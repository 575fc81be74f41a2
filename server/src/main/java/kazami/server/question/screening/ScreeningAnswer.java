package kazami.server.question.screening;

import static kazami.server.document.Role.MAIN;
import static kazami.server.question.screening.ScreeningParameters.LEAST_MEAN;
import static kazami.server.question.screening.ScreeningParameters.LIMIT;
import static kazami.server.question.screening.ScreeningParameters.MAX_SHORE;
import static kazami.server.question.screening.ScreeningParameters.MIN_SHORE;
import static kazami.server.question.screening.ScreeningParameters.MOST_MEAN;
import static kazami.server.question.screening.ScreeningParameters.RANK_BY;
import static kazami.server.question.screening.ScreeningParameters.SCREEN_FORMAT;
import static kazami.server.question.screening.ScreeningParameters.SPACING;
import static kazami.server.question.screening.ScreeningParameters.SURFACE;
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
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kazami.analysis.Message;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.ingest.query.area.Areas;
import kazami.ingest.query.area.ModelView;
import kazami.ingest.query.area.Outline;
import kazami.ingest.query.area.Screening;
import kazami.ingest.query.area.Screening.Cell;
import kazami.ingest.query.area.Statistic;
import kazami.ingest.store.Home;
import kazami.ingest.store.archive.StoredModel;
import kazami.server.answer.Answer;
import kazami.server.answer.Feature;
import kazami.server.answer.Json;
import kazami.server.document.Document;
import kazami.server.document.Table;
import kazami.server.map.Layer;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import kazami.server.request.Values;

/**
 * {@code /screening}: a GeoJSON feature collection, best first, with what it was made by beside its features.
 *
 * @param pointsInArea those with wind
 * @param pointsWithLittleData those left out for having under two thirds of the steps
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
        @Message List<String> warnings,
        List<Feature> features,
        @JsonIgnore List<Screening.Cell> cells)
        implements Answer {
    public static final List<Parameter> PARAMETERS = List.of(
            MODEL,
            MAP_HEIGHT,
            LEVEL,
            LEAST_MEAN,
            MOST_MEAN,
            SURFACE,
            MIN_SHORE,
            MAX_SHORE,
            SPACING,
            RANK_BY,
            LIMIT,
            OPTIONAL_TURBINE,
            FROM,
            TO,
            EXPONENT,
            N,
            BASE,
            SCREEN_FORMAT);

    private static final int MOST_BYTES = 8 << 20;
    private static final long YEAR_SECONDS = 364 * 86400;
    private static final double FULL_ENOUGH = 0.9;

    public static ScreeningAnswer of(Home home, InputStream geoJson, Request request) throws IOException {
        Screening.Criteria criteria = new Screening.Criteria(
                request.read(
                                RANK_BY,
                                (name, text) -> Values.choice(
                                        name,
                                        text,
                                        List.of(
                                                Statistic.MEAN_SPEED,
                                                Statistic.POWER_DENSITY,
                                                Statistic.CAPACITY_FACTOR)))
                        .orElse(Statistic.MEAN_SPEED),
                request.turbine(home),
                request.number(LEAST_MEAN, 0, 1000).orElse(0.0),
                request.number(MOST_MEAN, 0, 1000).orElse(Double.POSITIVE_INFINITY),
                request.choice(SURFACE, Screening.Over.class).orElse(Screening.Over.ANY),
                request.number(MIN_SHORE, 0, 3000).orElse(0.0),
                request.number(MAX_SHORE, 0, 3000).orElse(Double.POSITIVE_INFINITY),
                request.number(SPACING, 0, 3000).orElse(0.0),
                request.whole(LIMIT, 1, 10_000, 20));
        if (criteria.minSpeed() > criteria.maxSpeed() || criteria.minShoreKm() > criteria.maxShoreKm()) {
            throw Refusal.badParameter(
                    "A least value is above its greatest: check minSpeed and maxSpeed, minShoreKm and maxShoreKm.");
        }
        byte[] body = geoJson.readNBytes(MOST_BYTES + 1);
        if (body.length > MOST_BYTES) {
            throw Refusal.tooLarge("The area is at most " + MOST_BYTES + " bytes of GeoJSON. Simplify it.");
        }
        Outline area = Outline.ofGeoJson(Json.object(
                body, "{\"type\": \"Polygon\", \"coordinates\": [[[139, 40], [140, 40], [140, 41], [139, 40]]]}"));
        StoredModel model = home.archive().model(request.required(MODEL));
        ModelView view = Areas.of(home)
                .view(model, request.level().orElse(Layer.defaultLevel(model)), request.correction(), request.period());
        Screening result = Screening.of(Areas.of(home), view, request.period(), area, criteria);
        long[] times = request.period().of(view.model().seconds());
        List<String> warnings = new ArrayList<>(view.warnings(request.period()));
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
                warnings,
                result.cells().stream()
                        .map(cell -> Feature.at(cell.lat(), cell.lon(), cell))
                        .toList(),
                result.cells());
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
        doc.exporting(table, Stream.empty()).warn(warnings);
    }
}
