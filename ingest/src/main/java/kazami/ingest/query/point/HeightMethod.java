package kazami.ingest.query.point;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One grid's way to the wind that a query asks for. */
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

    /** Null where the grid has nothing for the slot. */
    @Nullable
    Value at(int slot);

    /** What was done at the slots that this column served. */
    Correction correction(int[] slots, List<String> warnings);
}
