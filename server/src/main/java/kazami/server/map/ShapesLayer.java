package kazami.server.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kazami.ingest.gis.GroundScale;
import kazami.ingest.gis.LayerRole;
import kazami.ingest.gis.ShapeIndex;
import kazami.ingest.gis.Shapes;
import kazami.ingest.grid.Position;
import kazami.ingest.store.layers.StoredLayer;
import kazami.server.answer.Feature;
import org.locationtech.jts.geom.Envelope;

/** A user's vector layer, with its buffer: red where it closes ground, and green where it is a zone. */
record ShapesLayer(StoredLayer layer) implements MapLayer {
    private static final Color CLOSED = new Color(214, 40, 57, 95);
    private static final Color OPEN = new Color(0, 200, 120, 45);
    private static final int EDGE = 2;
    private static final int EDGE_POINTS = 9;

    private Color colour() {
        return layer.info().role() == LayerRole.ZONE ? OPEN : CLOSED;
    }

    @Override
    public void paint(MapImage image, Viewport view) throws IOException {
        // The mask reaches past the picture, so that a tile's own border is not taken for an edge.
        double across = EDGE * view.pixelWidth();
        double down = EDGE * view.pixelHeight();
        Viewport wider = new Viewport(
                view.crs(),
                view.west() - across,
                view.south() - down,
                view.east() + across,
                view.north() + down,
                view.width() + 2 * EDGE,
                view.height() + 2 * EDGE);
        MapImage mask = new MapImage(wider.width(), wider.height(), MapImage.TRANSPARENT);
        ShapeIndex index = layer.shapes();
        Envelope seen = seen(wider);
        for (int turn = -360; turn <= 360 && !seen.isNull(); turn += 360) {
            int shift = turn;
            int[] parts = index.partsIn(seen.getMinX() + turn, seen.getMinY(), seen.getMaxX() + turn, seen.getMaxY());
            mask.draw(graphics -> draw(graphics, wider, index, parts, shift));
        }
        image.wash(mask, EDGE, colour());
    }

    private static Envelope seen(Viewport view) {
        double[] x = IntStream.range(0, EDGE_POINTS * EDGE_POINTS)
                .mapToDouble(i -> i % EDGE_POINTS * view.width() / (EDGE_POINTS - 1.0))
                .toArray();
        double[] y = IntStream.range(0, x.length)
                .mapToDouble(i -> Math.floorDiv(i, EDGE_POINTS) * view.height() / (EDGE_POINTS - 1.0))
                .toArray();
        Viewport.Pixels places = view.at(x, y);
        Envelope seen = new Envelope();
        IntStream.range(0, x.length)
                .filter(i -> Math.abs(places.lats()[i] + places.lons()[i]) < 1000)
                .forEach(i -> seen.expandToInclude(places.lons()[i], places.lats()[i]));
        return seen;
    }

    private static void draw(Graphics2D graphics, Viewport view, ShapeIndex index, int[] parts, int shift) {
        double[] metres = view.pixelMetres();
        if (parts.length == 0 || !(metres[0] > 0 && metres[1] > 0)) {
            return;
        }
        // A buffer is a round pen on the ground, where a pixel need not be square.
        double stretch = metres[0] / metres[1];
        graphics.scale(1, stretch);
        graphics.setStroke(new BasicStroke(
                (float) Math.max(0.6, Math.min(1e6, 2 * index.buffer() / metres[0])),
                BasicStroke.CAP_ROUND,
                BasicStroke.JOIN_ROUND));
        graphics.setColor(Color.BLACK);
        // Vertices within half a pixel of the last one drawn are passed over.
        double near = Math.min(metres[0], metres[1]) / 2 / GroundScale.at(0).east() * Shapes.UNITS_A_DEGREE;
        Shapes shapes = index.shapes();
        int[] xy = shapes.xy();
        for (int part : parts) {
            Path2D outline = new Path2D.Double(Path2D.WIND_EVEN_ODD);
            for (int path = shapes.partStarts()[part]; path < shapes.partStarts()[part + 1]; path++) {
                int first = 2 * shapes.pathStarts()[path];
                int last = 2 * shapes.pathStarts()[path + 1] - 2;
                boolean started = false;
                for (int at = first, drawn = first; at <= last; at += 2) {
                    if (at == first
                            || at == last
                            || Math.abs(xy[at] - xy[drawn]) + Math.abs(xy[at + 1] - xy[drawn + 1]) > near) {
                        drawn = at;
                        double[] point = view.crs()
                                .fromLonLat(xy[at] / Shapes.UNITS_A_DEGREE - shift, xy[at + 1] / Shapes.UNITS_A_DEGREE);
                        double x = (point[0] - view.west()) / view.pixelWidth();
                        double y = (view.north() - point[1]) / view.pixelHeight() / stretch;
                        if (Double.isFinite(x + y)) {
                            if (!started) {
                                outline.moveTo(x, y);
                            }
                            outline.lineTo(x, y);
                            started = true;
                        }
                    }
                }
            }
            if (shapes.isPolygon(part)) {
                graphics.fill(outline);
            }
            graphics.draw(outline);
        }
    }

    @Override
    public List<Feature> at(Viewport view, int column, int row, int most) throws IOException {
        Position position = view.position(column, row);
        int feature = position == null ? -1 : layer.shapes().featureAt(position.lat(), position.lon());
        if (position == null || feature < 0) {
            return List.of();
        }
        Map<String, Object> properties = new LinkedHashMap<>();
        properties.put("layer", MapLayers.nameOf(layer.info()));
        properties.put("value", layer.info().role());
        layer.attributes(feature)
                .forEach((key, value) -> properties.put(properties.containsKey(key) ? "own_" + key : key, value));
        return List.of(Feature.at(position.lat(), position.lon(), properties));
    }

    @Override
    public MapImage legend(int background) {
        int side = LegendImage.SYMBOL_SIDE;
        MapImage mask = new MapImage(side + 2 * EDGE, side + 2 * EDGE, MapImage.TRANSPARENT);
        mask.draw(graphics ->
                graphics.fill(new Rectangle2D.Double(2 * EDGE, 2 * EDGE, side - 2 * EDGE, side - 2 * EDGE)));
        MapImage image = new MapImage(side, side, background);
        image.wash(mask, EDGE, colour());
        return image;
    }
}
