package kazami.ingest.read.grid.grib;

import java.io.IOException;
import java.nio.file.Path;
import kazami.ingest.read.grid.FieldScan.Skip;
import org.jspecify.annotations.Nullable;

/** The headers of one field, in terms that both editions share. */
interface GribField {
    /** Returns the parameter, or null for any that Kazami does not store. */
    @Nullable
    Parameter parameter();

    /** The parameter in words or numbers, for the user. */
    String name();

    /**
     * Returns why the field is not a plain value of the model's main run, for instance a spread or an ensemble member.
     * Returns null for a plain field.
     */
    @Nullable
    Skip notPlain();

    /** Returns the level. Call it only on a plain field. */
    GribLevel level();

    /**
     * Returns the time, or null for a statistic other than a daily or a monthly mean. Call it only on a plain field.
     */
    @Nullable
    GribTime time();

    /** The reason to give where there is no {@link #time}. */
    Skip untimed();

    /** Returns why the grid or the values cannot be read, or null if they can. */
    @Nullable
    Skip unreadable();

    Origin origin();

    /** Returns a key that is quick to make, and is equal for fields that have the same {@link #grid}. */
    Object gridKey();

    GribGrid grid();

    boolean hasBitmap();

    /** Decodes the values in the file's order, with NaN where they are masked. */
    float[] values(Path file, GribGrid grid) throws IOException;

    static Skip otherMember() {
        return new Skip("ensemble members other than the control", false);
    }

    static Skip derived(String kind) {
        return new Skip("wind as a statistic or a derived product (" + kind + ")", false);
    }

    static Skip leadInMonths() {
        return new Skip("wind whose lead is in months or years", true);
    }

    static Skip unreadGrid(String kind) {
        return new Skip(
                "wind on a kind of grid that Kazami does not read (" + kind + "); regrid it to latitude and longitude."
                        + " Wind that runs along the grid must be turned too, which wgrib2 -new_grid_winds earth does"
                        + " and CDO's remap does not",
                true);
    }

    static Skip unreadPacking(String kind) {
        return new Skip(
                "wind in a packing that Kazami does not read (" + kind
                        + "); repack it, as with grib_set -r -s packingType=grid_simple",
                true);
    }
}
