package kazami.analysis.quality;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Slots in which one sensor looks faulty.
 *
 * @param sector the wind directions of a shadow; null for the other kinds
 */
public record Finding(Kind kind, Sensor sensor, BitSet slots, TowerShadow.@Nullable Sector sector) {
    public enum Kind {
        DEAD,
        DRAGGING,
        PARTIAL_ICING,
        DRIFT,
        NO_DEVIATION,
        STUCK_VANE,
        SLIP,
        LEVEL_SHIFT,
        SHADOW
    }

    static Finding of(Kind kind, Sensor sensor, BitSet slots) {
        return new Finding(kind, sensor, slots, null);
    }
}
