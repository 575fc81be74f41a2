package kazami.ingest.read.grid.grib;

import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import kazami.ingest.grid.Field;
import kazami.ingest.grid.Grid;
import org.jspecify.annotations.Nullable;

/**
 * A grid, and how a file's values come onto it.
 *
 * @param points how many values the file gives, masked ones included
 * @param lineLength the number of values in each line that the file scans
 * @param arrangement from the file's order to the grid's; it may write to its argument
 * @param alongGrid whether the file says that wind runs along the grid's axes
 * @param turn the angles that bring such wind to true north; null where the axes point east and north
 * @param doubt what had to be assumed to place the points
 */
record GribGrid(
        Grid grid,
        Kind kind,
        int points,
        IntUnaryOperator lineLength,
        UnaryOperator<float[]> arrangement,
        boolean alongGrid,
        Field.@Nullable Values turn,
        @Nullable String doubt) {
    enum Kind {
        LATITUDE_LONGITUDE,
        GAUSSIAN,
        MERCATOR,
        CONIC,
        ROTATED
    }

    GribGrid doubting(String assumption) {
        return new GribGrid(grid, kind, points, lineLength, arrangement, alongGrid, turn, assumption);
    }
}
