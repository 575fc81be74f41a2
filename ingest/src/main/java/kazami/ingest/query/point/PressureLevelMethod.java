package kazami.ingest.query.point;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives the wind of a pressure level as it is stored. */
record PressureLevelMethod(Placement placement, LevelSeries levelSeries) implements HeightMethod {
    @Override
    public @Nullable Value at(int slot) {
        double speed = levelSeries.speed(slot);
        return Double.isNaN(speed)
                ? null
                : new Value(speed, levelSeries.direction(slot), levelSeries.leadMinutes()[slot], speed, 1, 0);
    }

    @Override
    public Correction correction(int[] slots, List<String> warnings) {
        double terrain = placement.terrain();
        long buried = Arrays.stream(slots)
                .filter(slot -> levelSeries.levelHeight()[slot] < terrain)
                .count();
        if (buried > 0) {
            warnings.add(levelSeries.level() + " lies under the model terrain at " + buried + " of " + slots.length
                    + " steps, where its values are not real wind.");
        }
        return Correction.ofLevel(levelSeries.level());
    }
}
