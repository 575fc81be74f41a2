package kazami.server.map;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;
import kazami.ingest.grid.Position;
import kazami.ingest.query.area.ModelView;
import kazami.ingest.query.area.PrevailingWind;
import kazami.ingest.query.area.Statistic;
import kazami.ingest.query.point.GridPoint;
import kazami.ingest.query.point.Interpolation;
import kazami.ingest.query.point.PointQuery;
import kazami.ingest.query.point.PointWind;
import kazami.server.answer.Feature;

/** A layer's value at a position, from that position's own series: the very number that {@code /point} and its like give. */
final class PointInfo {
    private PointInfo() {}

    /** The result is empty off the model, and where the layer is masked. */
    static Optional<Feature> of(MapRequest map, Position position) throws IOException {
        Map<String, Object> properties = new LinkedHashMap<>();
        Optional<Feature> found = of(map.wind(), position, properties);
        LayerWind less = map.less();
        if (less == null || found.isEmpty()) {
            return found;
        }
        Map<String, Object> taken = new LinkedHashMap<>();
        if (of(less, position, taken).isEmpty()) {
            return Optional.empty();
        }
        properties.put("own", properties.get("value"));
        properties.put("less", taken.get("value"));
        properties.put("lessOf", less.describe());
        properties.put(
                "value",
                (Double) Objects.requireNonNull(properties.get("own"))
                        - (Double) Objects.requireNonNull(taken.get("value")));
        return found;
    }

    /** Fills the properties, and returns the feature that holds them. */
    private static Optional<Feature> of(LayerWind shown, Position position, Map<String, Object> properties)
            throws IOException {
        LayerKind kind = shown.layer().kind();
        double mapped = kind == LayerKind.TERRAIN ? shown.values().at(position) : 0;
        properties.put("layer", shown.layer().name());
        properties.put("value", mapped);
        properties.put("unit", kind.unit());
        if (shown.home().synthetic()) {
            properties.put("synthetic", true);
        }
        if (kind == LayerKind.TERRAIN) {
            return Double.isNaN(mapped)
                    ? Optional.empty()
                    : Optional.of(Feature.at(position.lat(), position.lon(), properties));
        }
        ModelView view = shown.view();
        PointWind wind;
        try {
            wind = shown.refinement()
                    .read(
                            shown.layer().model().of(view.model().sampling()),
                            shown.refinement()
                                    .placed(new PointQuery(
                                            view.model().id(),
                                            position,
                                            view.level(),
                                            Double.NaN,
                                            null,
                                            new PointQuery.Method(view.correction(), Interpolation.NEAREST),
                                            shown.period())));
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.UNUSABLE) {
                throw refusal;
            }
            return Optional.empty();
        }
        describe(shown, wind.series(), properties);
        GridPoint point = wind.account().gridPoint();
        properties.put(
                view.level().pressure() ? "level" : "height", view.level().value());
        properties.put("lat", point.lat());
        properties.put("lon", point.lon());
        properties.put(
                "correction", wind.account().correction().description().replaceFirst(" No elevation difference.*", ""));
        Optional.ofNullable(wind.account().dem())
                .ifPresent(dem -> properties.putAll(Map.of("elevation", dem.elevation(), "slope", dem.slope())));
        Optional.ofNullable(wind.account().corrected())
                .ifPresent(corrected -> properties.put("factor", corrected.factor()));
        List<String> warnings = Stream.concat(
                        view.warnings(kind == LayerKind.SPEED ? shown.period() : shown.asked()).stream(),
                        shown.refinement().notes(view).stream())
                .toList();
        if (!warnings.isEmpty()) {
            properties.put("warning", String.join(" ", warnings));
        }
        return Optional.of(Feature.at(point.lat(), point.lon(), properties));
    }

    private static void describe(LayerWind shown, Series series, Map<String, Object> properties) {
        Statistic statistic = shown.layer().kind().statistic();
        if (shown.layer().kind() == LayerKind.SPEED) {
            properties.put("value", Math.rint(series.speed(0) * 1e6) / 1e6);
            properties.put("direction", Math.rint(series.direction(0) * 1e6) / 1e6);
            properties.put("time", series.timeline().time(0));
            return;
        }
        properties.put("value", statistic == null ? PrevailingWind.of(series) : statistic.of(series, shown.turbine()));
        properties.put("first", series.timeline().time(0));
        properties.put("last", series.timeline().time(series.size() - 1));
        properties.put("count", series.validSlots().count());
        Timeline timeline = series.timeline();
        long due = Math.floorDiv(shown.asked().to() - 1 - timeline.second(0), timeline.step())
                - Math.floorDiv(shown.asked().from() - 1 - timeline.second(0), timeline.step());
        properties.put("coverage", 100.0 * series.validSlots().count() / Math.max(due, series.size()));
        if (statistic == Statistic.CAPACITY_FACTOR) {
            properties.put("turbine", shown.turbine().name());
        }
    }
}
