package kazami.server.api;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.ingest.query.area.Areas;
import kazami.ingest.query.area.ModelView;
import kazami.ingest.query.area.Outline;
import kazami.ingest.query.area.Screening;
import kazami.ingest.query.area.Statistic;
import kazami.ingest.store.Home;
import kazami.ingest.store.archive.StoredModel;
import kazami.server.map.Layer;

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
        List<String> warnings,
        List<Feature> features,
        @JsonIgnore List<Screening.Cell> cells) {
    public static final List<Parameter> PARAMETERS = List.of(
            Parameter.MODEL,
            Parameter.HUB,
            Parameter.LEVEL,
            Parameter.LEAST_MEAN,
            Parameter.MOST_MEAN,
            Parameter.SURFACE,
            Parameter.MIN_SHORE,
            Parameter.MAX_SHORE,
            Parameter.SPACING,
            Parameter.RANK_BY,
            Parameter.LIMIT,
            Parameter.MCP_TURBINE,
            Parameter.FROM,
            Parameter.TO,
            Parameter.EXPONENT,
            Parameter.N,
            Parameter.BASE,
            Parameter.SCREEN_FORMAT);

    private static final int MOST_BYTES = 8 << 20;
    private static final long YEAR_SECONDS = 364 * 86400;
    private static final double FULL_ENOUGH = 0.9;

    public static ScreeningAnswer of(Home home, InputStream geoJson, Request request) throws IOException {
        Screening.Criteria criteria = new Screening.Criteria(
                request.read(
                                Parameter.RANK_BY,
                                (name, text) -> Values.choice(
                                        name,
                                        text,
                                        List.of(
                                                Statistic.MEAN_SPEED,
                                                Statistic.POWER_DENSITY,
                                                Statistic.CAPACITY_FACTOR)))
                        .orElse(Statistic.MEAN_SPEED),
                request.turbine(home),
                request.number(Parameter.LEAST_MEAN, 0, 1000).orElse(0.0),
                request.number(Parameter.MOST_MEAN, 0, 1000).orElse(Double.POSITIVE_INFINITY),
                request.choice(Parameter.SURFACE, Screening.Over.class).orElse(Screening.Over.ANY),
                request.number(Parameter.MIN_SHORE, 0, 3000).orElse(0.0),
                request.number(Parameter.MAX_SHORE, 0, 3000).orElse(Double.POSITIVE_INFINITY),
                request.number(Parameter.SPACING, 0, 3000).orElse(0.0),
                request.whole(Parameter.LIMIT, 1, 10_000, 20));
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
        StoredModel model = home.archive().model(request.required(Parameter.MODEL));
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

    public static final List<String> TITLES = List.of(
            "rank",
            "lat",
            "lon",
            "meanSpeed",
            "powerDensity",
            "weibullA",
            "weibullK",
            "capacityFactor",
            "annualMwh",
            "surface",
            "shoreKm",
            "terrain",
            "count");

    /** Under {@link #TITLES}; a missing number is empty. */
    public List<List<String>> rows() {
        return cells.stream()
                .map(cell -> Stream.<Object>of(
                                cell.rank(),
                                cell.lat(),
                                cell.lon(),
                                cell.meanSpeed(),
                                cell.powerDensity(),
                                cell.weibullA(),
                                cell.weibullK(),
                                cell.capacityFactor(),
                                cell.annualMwh(),
                                Values.spelling(cell.surface()),
                                cell.shoreKm(),
                                Math.rint(cell.terrain()),
                                cell.count())
                        .map(value -> value instanceof Double number
                                ? (Double.isFinite(number) ? Numbers.plain(number) : "")
                                : value.toString())
                        .toList())
                .toList();
    }
}
