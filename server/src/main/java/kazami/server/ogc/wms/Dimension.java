package kazami.server.ogc.wms;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.analysis.climate.PowerCurve;
import kazami.ingest.grid.Level;
import kazami.server.map.Layer;
import kazami.server.map.LayerKind;
import kazami.server.ogc.OgcParameters;
import kazami.server.request.TimeRange;

/**
 * A dimension of a layer, as capabilities list it.
 *
 * @param values single ones, or intervals
 */
record Dimension(String name, String units, String symbol, String standard, List<String> values) {
    /** A setting in the service's address becomes the default. */
    static List<Dimension> of(Layer layer, OgcParameters query) {
        if (layer.kind() == LayerKind.TERRAIN) {
            return List.of();
        }
        long[] seconds = layer.defaultSeconds();
        String last = TimeRange.iso(seconds[seconds.length - 1]);
        Level level = Layer.defaultLevel(layer.model());
        List<Dimension> all = new ArrayList<>();
        all.add(new Dimension(
                "time",
                "ISO8601",
                "",
                query.setting("TIME")
                        .orElse(layer.kind() == LayerKind.SPEED ? last : TimeRange.iso(seconds[0]) + "/" + last),
                TimeRange.intervals(layer.seconds())));
        // Any height is served; a resolution of 0 says so.
        all.add(
                level.pressure()
                        ? new Dimension(
                                "level",
                                "hPa",
                                "hPa",
                                query.setting("DIM_LEVEL").orElse(Numbers.plain(level.value())),
                                layer.model().levels(true).stream()
                                        .map(Numbers::plain)
                                        .toList())
                        : new Dimension(
                                "elevation",
                                "metres above ground",
                                "m",
                                query.setting("ELEVATION").orElse(Numbers.plain(level.value())),
                                List.of("1/1000/0")));
        if (layer.kind() == LayerKind.CAPACITY_FACTOR) {
            String turbine = query.setting("DIM_TURBINE")
                    .orElse(PowerCurve.GENERIC.get(0).name());
            all.add(new Dimension(
                    "turbine",
                    "",
                    "",
                    turbine,
                    Stream.concat(PowerCurve.GENERIC.stream().map(PowerCurve::name), Stream.of(turbine))
                            .distinct()
                            .toList()));
        }
        return all;
    }

    static String about(Layer layer) {
        String unit = layer.kind().unit().isEmpty() ? "" : " in " + layer.kind().unit();
        return switch (layer.kind()) {
            case TERRAIN -> "The model's own terrain, in m above sea.";
            case DIRECTION ->
                "The direction from which the wind most often comes in a range of time, by default all; of one time, its direction. The arrows point downwind.";
            case SPEED ->
                "Wind speed" + unit
                        + " at one time; of a range, at its last step. DIM_EXPONENT sets the power-law exponent."
                        + layer.aboutMeans();
            default ->
                "The " + layer.kind().title() + unit
                        + " of a range of time, by default all. DIM_EXPONENT sets the power-law exponent."
                        + " Hatched cells have under two thirds of the steps." + layer.aboutMeans();
        };
    }
}
