package kazami.server.map;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kazami.ingest.gis.LayerRole;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Position;
import kazami.ingest.store.layers.StoredLayer;
import kazami.server.answer.Feature;
import kazami.server.request.Request;

/** A user's raster layer. A depth is drawn only under water. */
record HeightsLayer(StoredLayer layer, Request request) implements MapLayer.Numeric {
    private boolean isDepth() {
        return layer.info().role() == LayerRole.DEPTH;
    }

    @Override
    public String name() {
        return MapLayers.nameOf(layer.info());
    }

    @Override
    public String unit() {
        return "m";
    }

    @Override
    public MapValues values() throws IOException {
        MapValues all = MapValues.of(layer.heights(), isDepth() ? -1 : 1);
        return !isDepth()
                ? all
                : (view, smooth, rows) -> all.sample(view, smooth, (y, values, sparse) -> {
                    for (int x = 0; x < values.length; x++) {
                        values[x] = values[x] > 0 ? values[x] : Float.NaN;
                    }
                    rows.accept(y, values, sparse);
                });
    }

    @Override
    public Box cover() {
        return MapLayers.cover(layer.info());
    }

    /** Depths end at 200 m, where the shelf and most of a screener's interest do. */
    @Override
    public ColourScale givenScale() {
        return MapRequest.over(isDepth() ? new ColourScale(Palette.WATER, 0, 200) : LayerKind.TERRAIN.scale(), request);
    }

    @Override
    public boolean fitted() {
        return MapRequest.isFitted(request);
    }

    @Override
    public List<String> notes() {
        return List.of();
    }

    @Override
    public void paint(MapImage image, Viewport view) throws IOException {
        image.paint(view, values(), scale(), true);
        if (MapRequest.style(request, MapLayers.styles(layer.info())) == Style.CONTOURS) {
            Isolines.draw(image, view, values(), scale());
        }
    }

    @Override
    public List<Feature> at(Viewport view, int column, int row, int most) throws IOException {
        Position position = view.position(column, row);
        double value = position == null ? Double.NaN : Math.rint(values().at(position) * 100) / 100;
        return position == null || Double.isNaN(value)
                ? List.of()
                : List.of(Feature.at(
                        position.lat(),
                        position.lon(),
                        new TreeMap<>(Map.of("layer", name(), "value", value, "unit", unit()))));
    }

    @Override
    public MapImage legend(int background) throws IOException {
        return LegendImage.of(unit(), scale(), false, background);
    }
}
