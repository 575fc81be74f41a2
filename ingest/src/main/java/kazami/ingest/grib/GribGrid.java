package kazami.ingest.grib;

import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.grid.AxisGrid;
import kazami.ingest.grid.Grid;

/** Section 3: the grid, and the order in which the file walks it (flag table 3.4). */
record GribGrid(Grid grid, int scanMode) {
    private static final int LATITUDE_LONGITUDE = 0;
    private static final int GAUSSIAN = 40;
    private static final int MOST_GAUSSIAN_PARALLELS = 8192;
    private static final int WESTWARD = 0x80;
    private static final int NORTHWARD = 0x40;
    private static final int BY_COLUMN = 0x20;
    private static final int ZIGZAG = 0x10;
    private static final int STAGGERED = 0x0e;

    static boolean isSupported(Section section) {
        return (template(section) == LATITUDE_LONGITUDE || template(section) == GAUSSIAN)
                && section.octet(11) == 0
                && (section.octet(72) & STAGGERED) == 0;
    }

    static int template(Section section) {
        return (int) section.unsigned(13, 2);
    }

    static GribGrid of(Section section) {
        long columns = section.unsigned(31, 4);
        long rows = section.unsigned(35, 4);
        Limit.GRID_CELLS.check((long) ((double) columns * rows));
        if (columns * rows != section.unsigned(7, 4) || columns * rows == 0) {
            throw Refusal.unusable(
                    "damaged: a grid of " + columns + " by " + rows + " claims " + section.unsigned(7, 4) + " points.");
        }
        boolean micro = section.unsigned(39, 4) == 0 || section.missing(39, 4) || section.missing(43, 4);
        double unit = micro ? 1e-6 : (double) section.unsigned(39, 4) / section.unsigned(43, 4);
        int mode = section.octet(72);
        boolean northward = (mode & NORTHWARD) != 0;
        boolean westward = (mode & WESTWARD) != 0;
        double north = unit * section.signed(northward ? 56 : 47, 4);
        double south = unit * section.signed(northward ? 47 : 56, 4);
        double west = unit * section.signed(westward ? 60 : 51, 4);
        double east = unit * section.signed(westward ? 51 : 60, 4);
        if (east <= west && columns > 1) {
            east += 360;
        }
        double[] lats = template(section) == GAUSSIAN
                ? gaussian(2 * section.unsigned(68, 4), north, (int) rows)
                : AxisGrid.evenAxis(north, south, (int) rows);
        return new GribGrid(AxisGrid.ofLatitudesLongitudes(lats, AxisGrid.evenAxis(west, east, (int) columns)), mode);
    }

    /** Some of the zeros of the Legendre polynomial of this degree, from the one at {@code north}, by Newton's method. */
    private static double[] gaussian(long parallels, double north, int rows) {
        // Zero k lies close to colatitude π(k + 3/4) / (n + 1/2).
        long first = Math.round((90 - north) / 180 * (parallels + 0.5) - 0.75);
        if (parallels > MOST_GAUSSIAN_PARALLELS || first < 0 || first + rows > parallels) {
            throw Refusal.unusable("damaged: " + rows + " rows from " + north + "° are not on a Gaussian grid of "
                    + parallels + " parallels.");
        }
        double[] lats = new double[rows];
        for (int row = 0; row < rows; row++) {
            double x = Math.cos(Math.PI * (first + row + 0.75) / (parallels + 0.5));
            for (int round = 0; round < 4; round++) {
                double before = 1;
                double value = x;
                for (int n = 2; n <= parallels; n++) {
                    double next = ((2 * n - 1) * x * value - (n - 1) * before) / n;
                    before = value;
                    value = next;
                }
                x -= value * (1 - x * x) / (parallels * (before - x * value));
            }
            lats[row] = Math.toDegrees(Math.asin(x));
        }
        return lats;
    }

    /** From the file's order to the grid's. */
    float[] arrange(float[] scanned) {
        if (scanMode == 0) {
            return scanned;
        }
        int rows = grid.rows();
        int columns = grid.columns();
        boolean byColumn = (scanMode & BY_COLUMN) != 0;
        int run = byColumn ? rows : columns;
        float[] arranged = new float[scanned.length];
        for (int i = 0; i < scanned.length; i++) {
            int line = i / run;
            int along = (scanMode & ZIGZAG) != 0 && line % 2 == 1 ? run - 1 - i % run : i % run;
            int row = byColumn ? along : line;
            int column = byColumn ? line : along;
            row = (scanMode & NORTHWARD) != 0 ? rows - 1 - row : row;
            column = (scanMode & WESTWARD) != 0 ? columns - 1 - column : column;
            arranged[row * columns + column] = scanned[i];
        }
        return arranged;
    }
}
