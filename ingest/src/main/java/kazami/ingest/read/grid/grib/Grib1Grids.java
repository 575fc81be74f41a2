package kazami.ingest.read.grid.grib;

import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import org.jspecify.annotations.Nullable;

/** Reads the grid description section of edition 1. */
final class Grib1Grids {
    private static final int LATITUDE_LONGITUDE = 0;
    private static final int MERCATOR = 1;
    private static final int LAMBERT = 3;
    private static final int GAUSSIAN = 4;
    private static final int POLAR = 5;
    private static final int ROTATED = 10;
    private static final int ROTATED_GAUSSIAN = 14;
    private static final int OBLATE = 0x40;
    private static final int SOUTH_POLE = 0x80;
    private static final int BIPOLAR = 0x40;
    private static final int SCAN_BITS = 0xe0;
    private static final double POLAR_TRUE_LATITUDE = 60;
    private static final double MILLI = 1e-3;

    private Grib1Grids() {}

    static boolean isReduced(Section section) {
        return section.missing(7, 2);
    }

    /** Names the kind of grid if Kazami cannot read it, and otherwise returns null. */
    static @Nullable String unreadKind(Section section) {
        int type = section.octet(6);
        boolean read =
                switch (type) {
                    case LATITUDE_LONGITUDE, GAUSSIAN ->
                        !isReduced(section) || !order(section).byColumn();
                    case ROTATED, ROTATED_GAUSSIAN -> !isReduced(section) && section.ibmFloat(39) == 0;
                    case MERCATOR -> !isReduced(section);
                    case POLAR, LAMBERT -> !isReduced(section) && (section.octet(27) & BIPOLAR) == 0;
                    default -> false;
                };
        return read && !section.missing(9, 2) ? null : "type " + type + " of GRIB1";
    }

    private static ScanOrder order(Section section) {
        return new ScanOrder(section.octet(28) & SCAN_BITS);
    }

    /** {@code points} is how many values the field has room for, or -1 where its size does not tell. */
    static GribGrid of(Section section, long points) {
        int columns = isReduced(section) ? 0 : (int) section.unsigned(7, 2);
        int rows = (int) section.unsigned(9, 2);
        Limit.GRID_CELLS.check((long) columns * rows);
        if (rows == 0 || (columns == 0 && !isReduced(section)) || (points >= 0 && (long) columns * rows > points)) {
            throw Refusal.unusable("damaged: a grid of " + columns + " by " + rows + " does not fit its field.");
        }
        GridFrame frame = new GridFrame(
                columns, rows, section.octet(17), order(section), degrees(section, 11), degrees(section, 14));
        Earth earth = (frame.flags() & OBLATE) != 0 ? Earth.IAU_1965 : Earth.SPHERE_6367;
        int type = section.octet(6);
        if (type == LAMBERT || type == POLAR) {
            double meridian = degrees(section, 18);
            Conic conic = type == LAMBERT
                    ? Conic.lambert(earth, meridian, degrees(section, 29), degrees(section, 32))
                    : Conic.polar(earth, meridian, POLAR_TRUE_LATITUDE, (section.octet(27) & SOUTH_POLE) != 0);
            return frame.conic(conic, metres(section, 21), metres(section, 24));
        }
        long gaussian = type == GAUSSIAN || type == ROTATED_GAUSSIAN ? Math.max(1, section.unsigned(26, 2)) : 0;
        GridFrame.End end = new GridFrame.End(degrees(section, 18), degrees(section, 21), gaussian);
        if (isReduced(section)) {
            // The rows' counts follow the vertical coordinates, which take four octets each.
            return ReducedRows.of(frame, end, section, section.octet(5) + 4 * section.octet(4), 2)
                    .grid(points, MILLI);
        }
        return switch (type) {
            case MERCATOR -> frame.mercator(earth, degrees(section, 24), metres(section, 29), metres(section, 32), end);
            case ROTATED, ROTATED_GAUSSIAN ->
                frame.rotated(end, new RotatedPole(degrees(section, 33), degrees(section, 36)));
            default -> frame.geographic(end);
        };
    }

    private static double degrees(Section section, int octet) {
        return section.signed(octet, 3) / 1000.0;
    }

    private static double metres(Section section, int octet) {
        return Math.abs(section.signed(octet, 3));
    }
}
