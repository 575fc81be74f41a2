package kazami.ingest.grid;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Where a model's points lie. A cell is a point's index, row by row, and the area that is nearest to that point. */
public interface Grid {
    /** One of the points around a position, and its bilinear weight. */
    record Corner(int cell, double weight) {}

    /** A part of a grid: the rows and columns of the whole that it keeps, in its own order. */
    record Cut(Grid grid, int[] rows, int[] columns) {
        public float[] take(float[] whole, int wholeColumns) {
            float[] part = new float[grid.cells()];
            int cell = 0;
            for (int row : rows) {
                for (int column : columns) {
                    part[cell++] = whole[row * wholeColumns + column];
                }
            }
            return part;
        }
    }

    /** Returns an id that is the same for the same points from any file, and is safe as a folder's name. */
    String id();

    int rows();

    int columns();

    default int cells() {
        return rows() * columns();
    }

    /** Whether the cell only repeats the point before it, to fill a short row of a {@link ReducedGrid}. */
    default boolean repeats(int cell) {
        return false;
    }

    double lat(int cell);

    /** Returns a cell's longitude, in [-180, 180). */
    double lon(int cell);

    /** The distance between rows, in degrees of latitude. */
    double spacing();

    /** Returns false where {@link #spacing} is a guess, as for a lone point. */
    default boolean knowsSpacing() {
        return true;
    }

    /** The box of the points themselves. */
    Box bounds();

    /** Returns the box of the cells, which reaches half a cell past the points on each side. */
    Box cover();

    /** The nearest point by great-circle distance, or -1 when the position is more than half a cell outside. */
    int nearest(double lat, double lon);

    /** The four points around a position that has a {@link #nearest} one; fewer on a grid of one row or column. */
    List<Corner> around(double lat, double lon);

    /** The cells that reach into the box, or null when none does. */
    @Nullable
    Cut cut(Box box);

    /**
     * Returns the latitudes that the archive stores: one for each row of an {@link AxisGrid}, and one for each cell of
     * any other grid.
     */
    double[] latitudes();

    double[] longitudes();

    static String idOf(int rows, int columns, double[] lats, double[] lons) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * (lats.length + lons.length));
        bytes.asDoubleBuffer().put(lats).put(lons);
        CRC32C crc = new CRC32C();
        crc.update(bytes);
        return rows + "x" + columns + "-" + HexFormat.of().toHexDigits((int) crc.getValue());
    }
}
