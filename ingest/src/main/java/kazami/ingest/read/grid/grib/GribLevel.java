package kazami.ingest.read.grid.grib;

import kazami.ingest.grid.Level;
import org.jspecify.annotations.Nullable;

/**
 * The surface or layer on which a field lies.
 *
 * @param level null unless it is a height above ground or a pressure
 * @param name in words or by its code, for the user
 */
record GribLevel(@Nullable Level level, String name) {
    static final GribLevel SURFACE = other("the surface");

    static GribLevel other(String name) {
        return new GribLevel(null, name);
    }

    /** Makes the level at a height above ground. Wind cannot be at 0 m, so that counts as a level of unknown height. */
    static GribLevel ofMetres(double metres) {
        Level level = Level.ofMetres(metres);
        return level.kept() ? new GribLevel(level, "a height") : other("a height of " + level);
    }

    static GribLevel ofHectopascals(double hectopascals) {
        return new GribLevel(Level.ofHectopascals(hectopascals), "a pressure");
    }

    boolean isGround() {
        return equals(SURFACE) || equals(ofMetres(0));
    }

    boolean isPressure() {
        return level != null && level.pressure();
    }
}
