package kazami.ingest.query.point;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A way to get the wind at the height that a query asks for, from the levels of one grid. */
interface HeightMethod {
    /**
     * The wind of one slot.
     *
     * @param uncorrected the speed at the stored height that it came from
     * @param heightRatio the effective height over that height
     * @param stretch as in {@link GridRanking}
     */
    record Value(
            double speed,
            double direction,
            double leadMinutes,
            double uncorrected,
            double heightRatio,
            double stretch) {}

    Placement placement();

    /** Returns null where the grid has nothing for the slot. */
    @Nullable
    Value at(int slot);

    /** Describes the correction at the slots that this method served. */
    Correction correction(int[] slots, List<String> warnings);
}
