package kazami.ingest.read.grid.grib;

import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import org.jspecify.annotations.Nullable;

/** Reads section 3 of edition 2. */
final class Grib2Grids {
    private static final int LATITUDE_LONGITUDE = 0;
    private static final int ROTATED = 1;
    private static final int MERCATOR = 10;
    private static final int POLAR = 20;
    private static final int LAMBERT = 30;
    private static final int GAUSSIAN = 40;
    private static final int ROTATED_GAUSSIAN = 41;
    private static final int SOUTH_POLE = 0x80;
    private static final int BIPOLAR = 0x40;
    private static final double MICRO = 1e-6;
    private static final double MILLI = 1e-3;

    private Grib2Grids() {}

    private static int template(Section section) {
        return (int) section.unsigned(13, 2);
    }

    private static boolean isReduced(Section section) {
        return section.octet(11) != 0;
    }

    /** Names the kind of grid if Kazami cannot read it, and otherwise returns null. */
    static @Nullable String unreadKind(Section section) {
        int template = template(section);
        boolean read =
                switch (template) {
                    case LATITUDE_LONGITUDE, GAUSSIAN ->
                        !isReduced(section)
                                || (section.octet(11) <= 4 && !order(section).byColumn());
                    // Programs disagree on what a further turn about the new pole means.
                    case ROTATED, ROTATED_GAUSSIAN -> !isReduced(section) && section.signed(81, 4) == 0;
                    // A grid cannot be turned by over 90°, so a greater number there is no angle.
                    case MERCATOR ->
                        !isReduced(section) && (section.unsigned(61, 4) == 0 || section.unsigned(61, 4) > 90_000_000);
                    case POLAR, LAMBERT -> !isReduced(section) && (section.octet(64) & BIPOLAR) == 0;
                    default -> false;
                };
        return read && !order(section).staggered() ? null : "template 3." + template;
    }

    private static ScanOrder order(Section section) {
        return new ScanOrder(section.octet(
                switch (template(section)) {
                    case MERCATOR -> 60;
                    case POLAR, LAMBERT -> 65;
                    default -> 72;
                }));
    }

    static GribGrid of(Section section) {
        long columns = isReduced(section) ? 0 : section.unsigned(31, 4);
        long rows = section.unsigned(35, 4);
        long points = section.unsigned(7, 4);
        Limit.GRID_CELLS.check((long) ((double) Math.max(1, columns) * rows));
        if (rows == 0 || points == 0 || (!isReduced(section) && columns * rows != points)) {
            throw Refusal.unusable("damaged: a grid of " + columns + " by " + rows + " claims " + points + " points.");
        }
        return switch (template(section)) {
            case MERCATOR, POLAR, LAMBERT -> projected(section, (int) columns, (int) rows);
            default -> angular(section, (int) columns, (int) rows);
        };
    }

    private static GribGrid angular(Section section, int columns, int rows) {
        boolean micro = section.unsigned(39, 4) == 0 || section.missing(39, 4) || section.missing(43, 4);
        double unit = micro ? MICRO : (double) section.unsigned(39, 4) / section.unsigned(43, 4);
        int template = template(section);
        GridFrame frame = new GridFrame(
                columns,
                rows,
                section.octet(55),
                order(section),
                unit * section.signed(47, 4),
                unit * section.signed(51, 4));
        long gaussian = template >= GAUSSIAN ? Math.max(1, section.unsigned(68, 4)) : 0;
        GridFrame.End end = new GridFrame.End(unit * section.signed(56, 4), unit * section.signed(60, 4), gaussian);
        if (template == ROTATED || template == ROTATED_GAUSSIAN) {
            return frame.rotated(end, new RotatedPole(unit * section.signed(73, 4), unit * section.signed(77, 4)));
        }
        // A file that was converted from edition 1 still has its longitudes to a millidegree.
        return isReduced(section)
                ? ReducedRows.of(frame, end, section, 73, section.octet(11)).grid(section.unsigned(7, 4), MILLI)
                : frame.geographic(end);
    }

    private static GribGrid projected(Section section, int columns, int rows) {
        GridFrame frame = new GridFrame(
                columns, rows, section.octet(47), order(section), degrees(section, 39), degrees(section, 43));
        Earth stated = earth(section);
        Earth earth = stated == null ? Earth.SPHERE_6371 : stated;
        double trueLatitude = degrees(section, 48);
        GribGrid grid;
        if (template(section) == MERCATOR) {
            GridFrame.End end = new GridFrame.End(degrees(section, 52), degrees(section, 56), 0);
            grid = frame.mercator(earth, trueLatitude, metres(section, 65), metres(section, 69), end);
        } else {
            double meridian = degrees(section, 52);
            Conic conic = template(section) == LAMBERT
                    ? Conic.lambert(earth, meridian, degrees(section, 66), degrees(section, 70))
                    : Conic.polar(
                            earth, meridian, trueLatitude, (section.octet(64) & SOUTH_POLE) != 0 || trueLatitude < 0);
            grid = frame.conic(conic, metres(section, 56), metres(section, 60));
        }
        return stated != null
                ? grid
                : grid.doubting("its grid gives no usable shape of the earth (code " + section.octet(15)
                        + "), so a sphere of 6371.229 km was assumed.");
    }

    private static double degrees(Section section, int octet) {
        return MICRO * section.signed(octet, 4);
    }

    /** Some writers give a step the sign of its direction, which the scan order already tells. */
    private static double metres(Section section, int octet) {
        return MILLI * Math.abs(section.signed(octet, 4));
    }

    /** Reads the shape of the earth, by code table 3.2. */
    private static @Nullable Earth earth(Section section) {
        Earth earth =
                switch (section.octet(15)) {
                    case 0 -> Earth.SPHERE_6367;
                    case 1 -> Earth.sphere(axis(section, 16));
                    case 2 -> Earth.IAU_1965;
                    case 3, 7 -> new Earth(axis(section, 21), axis(section, 26));
                    case 4, 5 -> new Earth(6_378_137, 6_356_752.314);
                    case 6 -> Earth.SPHERE_6371;
                    case 8 -> Earth.sphere(6_371_200);
                    case 9 -> new Earth(6_377_563.396, 6_356_256.909);
                    default -> null;
                };
        return earth != null && earth.isPossible() ? earth : null;
    }

    /** Reads an axis of the earth. Writers confuse kilometres and metres, so its size decides which it is. */
    private static double axis(Section section, int octet) {
        double length = section.scaled(octet);
        return length < 10_000 ? 1000 * length : length;
    }
}
