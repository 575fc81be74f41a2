package kazami.ingest.read.grid.grib;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import kazami.analysis.Refusal;
import kazami.ingest.grid.ListedGrid;
import kazami.ingest.grid.ListedGrid.Parallel;

/**
 * A grid whose rows each have their own number of points. On a Gaussian grid that number is the whole parallel's, and a
 * part of the world keeps the points between its two meridians. On any other, each row spans the two meridians.
 *
 * @param counts for each row, in the file's order
 */
record ReducedRows(GridFrame frame, GridFrame.End end, int[] counts) {
    /** Reads one count a row, each of {@code width} octets, from this octet on. */
    static ReducedRows of(GridFrame frame, GridFrame.End end, Section section, int octet, int width) {
        if (octet < 1 || octet - 1 + (long) frame.rows() * width > section.head().length) {
            throw Refusal.unusable("damaged: its grid lacks the number of points in each row.");
        }
        int[] counts = new int[frame.rows()];
        Arrays.setAll(counts, row -> (int) Math.min(Integer.MAX_VALUE, section.unsigned(octet + row * width, width)));
        return new ReducedRows(frame, end, counts);
    }

    /**
     * @param points how many values the field has, or -1 where it does not say
     * @param precision of the file's longitudes, which may have been rounded past a row's end
     */
    GribGrid grid(long points, double precision) {
        double[] lats = frame.latitudes(end);
        List<Parallel> rows = DoubleStream.of(1e-9, precision)
                .mapToObj(slack -> parallels(lats, slack))
                .filter(found -> points < 0 || total(found) == points || (circles() && total(found) < points))
                .findFirst()
                .orElseThrow(() -> Refusal.unusable("the rows of its reduced grid do not add up to its " + points
                        + " values. Ask its source for a regular grid."));
        ListedGrid listed = ListedGrid.ofParallels(rows);
        IntUnaryOperator lineLength = line -> rows.get(line).count();
        ScanOrder order = frame.order();
        IntPredicate backward = line -> order.westward() != (order.zigzag() && line % 2 == 1);
        return new GribGrid(
                listed.grid(),
                end.kind(),
                (int) total(rows),
                lineLength,
                values -> listed.take(ScanOrder.reverseLines(values, lineLength, backward)),
                frame.alongGrid(),
                null,
                null);
    }

    private static long total(List<Parallel> rows) {
        return rows.stream().mapToLong(Parallel::count).sum();
    }

    /** Some writers end an octahedral grid a little short of its longest row's last point. */
    private boolean circles() {
        return frame.east(end) - frame.west(end)
                > 360 - 1.9 * 360 / Arrays.stream(counts).max().orElse(1);
    }

    private List<Parallel> parallels(double[] lats, double slack) {
        double west = frame.west(end);
        double east = frame.east(end);
        boolean circles = circles();
        List<Parallel> rows = new ArrayList<>();
        for (int row = 0; row < counts.length; row++) {
            double lat = lats[frame.order().northward() ? counts.length - 1 - row : row];
            int count = counts[row];
            double step = 360.0 / Math.max(1, count);
            if (end.gaussian() == 0) {
                rows.add(new Parallel(lat, west, circles ? step : (east - west) / Math.max(1, count - 1), count));
            } else {
                double first = Math.ceil((west - slack) / step);
                double inside = circles ? count : Math.floor((east + slack) / step) - first + 1;
                rows.add(new Parallel(lat, first * step, step, (int) Math.max(0, Math.min(count, inside))));
            }
        }
        return rows;
    }
}
