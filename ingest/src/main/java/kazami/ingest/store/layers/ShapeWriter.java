package kazami.ingest.store.layers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kazami.ingest.gis.Shapes;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Writes a vector layer's features as the arrays of {@link Shapes}, a block at a time. */
public final class ShapeWriter {
    private final BlockWriter blocks;
    private final Column xy = new Column(0);
    private final Column pathStarts = new Column(1);
    private final Column partStarts = new Column(2);
    private final Column owners = new Column(3);
    private final List<Map<String, String>> attributes = new ArrayList<>();
    private int features;

    private final class Column {
        private final int array;
        private final int[] held = new int[Blocks.NUMBERS_A_BLOCK];
        private int size;

        Column(int array) {
            this.array = array;
        }

        void add(int number) throws IOException {
            held[size++ % held.length] = number;
            if (size % held.length == 0) {
                write(held.length);
            }
        }

        void write(int count) throws IOException {
            if (count > 0) {
                blocks.put(
                        Blocks.ofArray(array, (size - 1) / held.length),
                        Blocks.encode(held, count, Blocks.strideOf(array)));
            }
        }
    }

    public ShapeWriter(BlockWriter blocks) {
        this.blocks = blocks;
    }

    /** Adds a feature. Each part is one polygon, line or point, in longitude and latitude. */
    public void add(List<Geometry> parts, Map<String, String> properties) throws IOException {
        for (Geometry part : parts) {
            partStarts.add(pathStarts.size);
            owners.add(part instanceof Polygon ? features : ~features);
            if (part instanceof Polygon polygon) {
                path(polygon.getExteriorRing().getCoordinateSequence());
                for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                    path(polygon.getInteriorRingN(hole).getCoordinateSequence());
                }
            } else {
                path(
                        part instanceof LineString line
                                ? line.getCoordinateSequence()
                                : ((Point) part).getCoordinateSequence());
            }
        }
        features++;
        attributes.add(properties);
        if (attributes.size() == Blocks.FEATURES_A_BLOCK) {
            writeAttributes();
        }
    }

    private void path(CoordinateSequence points) throws IOException {
        pathStarts.add(xy.size / 2);
        for (int i = 0; i < points.size(); i++) {
            xy.add(Shapes.units(points.getX(i)));
            xy.add(Shapes.units(points.getY(i)));
        }
    }

    private void writeAttributes() throws IOException {
        if (!attributes.isEmpty()) {
            blocks.put(
                    Blocks.ofArray(Blocks.ATTRIBUTES, (features - 1) / Blocks.FEATURES_A_BLOCK),
                    Blocks.JSON.writeValueAsBytes(attributes));
            attributes.clear();
        }
    }

    public void finish() throws IOException {
        writeAttributes();
        partStarts.add(pathStarts.size);
        pathStarts.add(xy.size / 2);
        List<Column> columns = List.of(xy, pathStarts, partStarts, owners);
        for (Column column : columns) {
            column.write(column.size % Blocks.NUMBERS_A_BLOCK);
        }
        blocks.put(
                Blocks.LAYOUT,
                Blocks.JSON.writeValueAsBytes(
                        columns.stream().map(column -> column.size).toList()));
    }
}
