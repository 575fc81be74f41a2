package kazami.server.map;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import kazami.analysis.series.Directions;
import kazami.ingest.query.area.SurfaceRaster;

/** Arrows or barbs, on a lattice that is fixed to the coordinates, so that neighbouring tiles join. */
final class WindSymbols {
    private static final int SPACING = 44;
    private static final double KNOT = 1852 / 3600.0;
    private static final double STAFF = 28;
    private static final double FEATHER = 10;
    // An arrow that shows a direction alone is as long as one of this many m/s.
    private static final double PLAIN_ARROW_SPEED = 8;

    private WindSymbols() {}

    static Shape of(Viewport view, List<SurfaceRaster> finestFirst, Style style) throws IOException {
        double[] columns = lattice(view.west() / view.pixelWidth(), view.width());
        double[] rows = lattice(-view.north() / view.pixelHeight(), view.height());
        double[] x = IntStream.range(0, columns.length * rows.length)
                .mapToDouble(i -> columns[i % columns.length])
                .toArray();
        double[] y = IntStream.range(0, x.length)
                .mapToDouble(i -> rows[i / columns.length])
                .toArray();
        Viewport.Pixels places = view.at(x, y);
        Viewport.Pixels above = view.at(x, Arrays.stream(y).map(row -> row - 1).toArray());
        Path2D all = new Path2D.Float();
        BitSet drawn = new BitSet();
        for (SurfaceRaster plane : finestFirst) {
            int[] cells = IntStream.range(0, x.length)
                    .map(i -> drawn.get(i) || Double.isNaN(places.lats()[i] + places.lons()[i])
                            ? -1
                            : plane.grid().nearest(places.lats()[i], places.lons()[i]))
                    .toArray();
            Arrays.stream(cells).filter(cell -> cell >= 0).forEach(plane::want);
            plane.load();
            for (int i = 0; i < cells.length; i++) {
                if (cells[i] >= 0 && !Float.isNaN(plane.value(cells[i]))) {
                    drawn.set(i);
                    // Up the image is true north only on a projection's own meridian.
                    double up = Math.atan2(
                            Directions.difference(above.lons()[i], places.lons()[i])
                                    * Math.cos(Math.toRadians(places.lats()[i])),
                            above.lats()[i] - places.lats()[i]);
                    double turn = Math.toRadians(plane.direction(cells[i])) - (Double.isNaN(up) ? 0 : up);
                    AffineTransform placing = AffineTransform.getTranslateInstance(x[i], y[i]);
                    placing.rotate(Double.isNaN(turn) ? 0 : turn);
                    placing.scale(places.lats()[i] < 0 ? -1 : 1, 1);
                    all.append(
                            (style == Style.BARBS
                                            ? barb(plane.value(cells[i]) / KNOT)
                                            : arrow(style == Style.ARROWS ? plane.value(cells[i]) : PLAIN_ARROW_SPEED))
                                    .getPathIterator(placing),
                            false);
                }
            }
        }
        return all;
    }

    static Shape sample(double x, double y) {
        return arrow(PLAIN_ARROW_SPEED).createTransformedShape(AffineTransform.getTranslateInstance(x, y));
    }

    /** In pixels of the image, from one before it to one past it; {@code edge} is its edge in pixels from the origin. */
    private static double[] lattice(double edge, int size) {
        double first = SPACING * Math.floor(edge / SPACING) - edge;
        return IntStream.rangeClosed(0, size / SPACING + 2)
                .mapToDouble(i -> first + i * SPACING)
                .toArray();
    }

    /** The arrow is drawn for a wind from the top of the picture, so it points down. */
    private static Path2D arrow(double speed) {
        Path2D path = new Path2D.Float();
        if (speed > 0) {
            double half = Math.min(17, 4 + 0.8 * speed);
            path.moveTo(0, -half);
            path.lineTo(0, half);
            path.moveTo(-3, half - 5);
            path.lineTo(0, half);
            path.lineTo(3, half - 5);
        }
        return path;
    }

    /**
     * The barb is drawn for a wind from the top, as in the northern hemisphere. A pennant is 50 knots, a feather 10 and
     * a half feather 5. A calm is a ring.
     */
    private static Path2D barb(double knots) {
        long fives = Math.round(knots / 5);
        if (fives == 0) {
            return new Path2D.Float(new Ellipse2D.Double(-3, -3, 6, 6));
        }
        Path2D path = new Path2D.Float();
        path.moveTo(0, STAFF / 2);
        path.lineTo(0, -STAFF / 2);
        // A lone half feather stands back from the tip, so that it is not taken for a whole one.
        for (double y = -STAFF / 2 + (fives == 1 ? 4 : 0); fives > 0; y += 4) {
            path.moveTo(0, y);
            if (fives >= 10) {
                for (int line = 0; line <= 4; line++) {
                    path.moveTo(0, y + line);
                    path.lineTo(FEATHER, y - 1);
                }
                y += 3;
            } else {
                path.lineTo(fives > 1 ? FEATHER : FEATHER / 2, y - (fives > 1 ? 4 : 2));
            }
            fives -= fives >= 10 ? 10 : 2;
        }
        return path;
    }
}
