package kazami.ingest.link;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pressure level, as stored. */
record LevelColumn(Placement placement, Track track) implements Column {
    @Override
    public @Nullable Value at(int slot) {
        double speed = track.speed(slot);
        return Double.isNaN(speed)
                ? null
                : new Value(speed, track.direction(slot), track.leadMinutes()[slot], speed, 1, 0);
    }

    @Override
    public Correction correction(int[] slots, List<String> warnings) {
        double terrain = placement.terrain();
        long buried = Arrays.stream(slots)
                .filter(slot -> track.levelHeight()[slot] < terrain)
                .count();
        if (buried > 0) {
            warnings.add(track.level() + " lies under the model terrain at " + buried + " of " + slots.length
                    + " steps, where its values are not real wind.");
        }
        return Correction.ofLevel(track.level());
    }
}
