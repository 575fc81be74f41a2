package kazami.ingest.query.point;

import java.util.ArrayList;
import java.util.List;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.height.LogProfile;
import kazami.analysis.height.LogProfile.Sample;
import kazami.analysis.series.Directions;
import org.jspecify.annotations.Nullable;

/**
 * Interpolates between the lowest stored height and the pressure levels above it. The two may be on different grids.
 */
final class LogProfileMethod implements HeightMethod {
    private final Placement placement;
    private final LevelSeries surface;
    private final List<LevelSeries> levels;
    private final double terrain;
    private final double z;

    LogProfileMethod(PointQuery query, Placement placement, LevelSeries surface, List<LevelSeries> levels) {
        this.placement = placement;
        this.surface = surface;
        this.levels = levels;
        double stored = placement.terrain();
        if (Double.isNaN(stored) && placement.ground().isLand(placement.cell())) {
            throw Refusal.unusable("interpolation=profile needs the terrain of " + query.model()
                    + " over land: ingest its TOPO file.");
        }
        terrain = Double.isNaN(stored) ? 0 : stored;
        z = query.level().value() + (Double.isNaN(query.elevation()) ? 0 : query.elevation() - terrain);
        if (z < surface.level().value()) {
            throw Refusal.unusable("interpolation=profile: the height asked for is " + Numbers.plain(z, 1)
                    + " m above the model terrain (" + Numbers.plain(terrain, 1)
                    + " m), below the model's lowest wind at " + surface.level() + ". Use the power law.");
        }
    }

    @Override
    public Placement placement() {
        return placement;
    }

    @Override
    public @Nullable Value at(int slot) {
        double lowest = surface.level().value();
        if (Double.isNaN(surface.u()[slot])) {
            return null;
        }
        List<Sample> column = new ArrayList<>(List.of(new Sample(lowest, surface.u()[slot], surface.v()[slot])));
        double lead = surface.leadMinutes()[slot];
        for (LevelSeries level : levels) {
            double height = level.levelHeight()[slot] - terrain;
            if (height > lowest) {
                column.add(new Sample(height, level.u()[slot], level.v()[slot]));
                lead = Math.max(lead, level.leadMinutes()[slot]);
            }
        }
        Sample wind = LogProfile.at(z, column);
        return wind == null
                ? null
                : new Value(
                        Math.hypot(wind.u(), wind.v()),
                        Directions.ofUv(wind.u(), wind.v()),
                        lead,
                        surface.speed(slot),
                        z / lowest,
                        0);
    }

    @Override
    public Correction correction(int[] slots, List<String> warnings) {
        if (Double.isNaN(placement.terrain())) {
            warnings.add("The model's terrain is unknown; at this sea point it was taken as 0 m.");
        }
        return Correction.ofProfile(z, terrain);
    }
}
