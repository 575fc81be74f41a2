package kazami.ingest.read.grid.grib;

import java.util.Set;
import kazami.ingest.grid.Field.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A quantity that Kazami stores, and its numbers in the tables of both editions.
 *
 * @param metres the height above ground that the parameter itself names, as ECMWF's do; else 0
 */
record Parameter(Quantity quantity, double metres) {
    private static final double GRAVITY = 9.80665;
    // The local tables, by centre and version, that keep WMO's numbers below 128: JMA's of JRA-55, NCEP's of its
    // regional and second reanalyses, CPTEC's, and HARMONIE's at SMHI, KNMI and Met Éireann.
    private static final Set<String> LIKE_WMO =
            Set.of("34/200", "7/131", "7/132", "46/254", "82/253", "99/253", "233/253");
    private static final int FIRST_LOCAL = 128;
    private static final int ECMWF_DISCIPLINE = 192;

    enum Quantity {
        U,
        V,
        SPEED,
        DIRECTION,
        GEOPOTENTIAL,
        /** The height of a pressure level or of the ground, m. */
        HEIGHT,
        /** A geometric height in m, which is stored only where it is the ground's. */
        GEOMETRIC_HEIGHT,
        TERRAIN,
        LAND
    }

    private static Parameter of(Quantity quantity) {
        return new Parameter(quantity, 0);
    }

    /** Looks a parameter up in code table 4.2 of edition 2. */
    static @Nullable Parameter ofEdition2(boolean ecmwfTables, int discipline, int category, int number) {
        if (discipline == ECMWF_DISCIPLINE && ecmwfTables) {
            return ofEcmwf(category, number);
        }
        return switch (discipline + "/" + category + "/" + number) {
            case "0/2/0" -> of(Quantity.DIRECTION);
            case "0/2/1" -> of(Quantity.SPEED);
            case "0/2/2" -> of(Quantity.U);
            case "0/2/3" -> of(Quantity.V);
            case "0/3/4" -> of(Quantity.GEOPOTENTIAL);
            case "0/3/5" -> of(Quantity.HEIGHT);
            case "0/3/6" -> of(Quantity.GEOMETRIC_HEIGHT);
            case "2/0/7" -> of(Quantity.TERRAIN);
            case "2/0/0" -> of(Quantity.LAND);
            default -> null;
        };
    }

    /** Whether a table of edition 1 has WMO's meanings below 128. */
    static boolean followsWmo(Origin origin, int table) {
        return table < FIRST_LOCAL || LIKE_WMO.contains(origin.centre() + "/" + table);
    }

    /** Looks a parameter up in table 2 of edition 1. */
    static @Nullable Parameter ofEdition1(Origin origin, int table, int number) {
        if (!followsWmo(origin, table)) {
            return origin.usesEcmwfTables() ? ofEcmwf(table, number) : null;
        }
        return switch (number) {
            // CPTEC's table gives this parameter in decametres.
            case 6 -> table == 254 ? null : of(Quantity.GEOPOTENTIAL);
            case 7 -> of(Quantity.HEIGHT);
            case 8 -> of(Quantity.GEOMETRIC_HEIGHT);
            case 31 -> of(Quantity.DIRECTION);
            case 32 -> of(Quantity.SPEED);
            case 33 -> of(Quantity.U);
            case 34 -> of(Quantity.V);
            case 81 -> of(Quantity.LAND);
            default -> null;
        };
    }

    private static @Nullable Parameter ofEcmwf(int table, int number) {
        return switch (table + "/" + number) {
            case "128/10" -> of(Quantity.SPEED);
            case "128/129" -> of(Quantity.GEOPOTENTIAL);
            case "128/131" -> of(Quantity.U);
            case "128/132" -> of(Quantity.V);
            case "128/156" -> of(Quantity.HEIGHT);
            case "128/165" -> new Parameter(Quantity.U, 10);
            case "128/166" -> new Parameter(Quantity.V, 10);
            case "128/172" -> of(Quantity.LAND);
            case "128/207" -> new Parameter(Quantity.SPEED, 10);
            case "228/2" -> of(Quantity.TERRAIN);
            case "228/239" -> new Parameter(Quantity.U, 200);
            case "228/240" -> new Parameter(Quantity.V, 200);
            case "228/241" -> new Parameter(Quantity.SPEED, 200);
            case "228/246" -> new Parameter(Quantity.U, 100);
            case "228/247" -> new Parameter(Quantity.V, 100);
            case "228/249" -> new Parameter(Quantity.SPEED, 100);
            default -> null;
        };
    }

    /** Returns the variable that this parameter is stored as on this level, or null if it is not stored. */
    @Nullable
    Variable variable(GribLevel level) {
        return switch (quantity) {
            case U -> Variable.U;
            case V -> Variable.V;
            case SPEED -> Variable.SPEED;
            case DIRECTION -> Variable.DIRECTION;
            case GEOPOTENTIAL, HEIGHT ->
                level.isGround() ? Variable.TERRAIN : level.isPressure() ? Variable.LEVEL_HEIGHT : null;
            case GEOMETRIC_HEIGHT -> level.equals(GribLevel.SURFACE) ? Variable.TERRAIN : null;
            case TERRAIN -> Variable.TERRAIN;
            case LAND -> Variable.LAND;
        };
    }

    boolean isWind() {
        return quantity.compareTo(Quantity.DIRECTION) <= 0;
    }

    /** Brings the file's values, in place, to the unit of the variable. */
    float[] convert(float[] values) {
        for (int i = 0; quantity == Quantity.GEOPOTENTIAL && i < values.length; i++) {
            values[i] = (float) (values[i] / GRAVITY);
        }
        return values;
    }
}
