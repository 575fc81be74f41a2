package kazami.ingest.query.point;

import java.util.List;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.height.HeightCorrection;
import kazami.ingest.grid.Level;
import kazami.ingest.store.archive.StoredModel;

/** Which of a model's levels can answer for a height or a pressure level. */
public final class ServingLevels {
    private ServingLevels() {}

    /** The model with those levels alone, or a refusal that lists what it has. */
    public static StoredModel serving(StoredModel model, Level level, HeightCorrection correction) {
        if (level.pressure() && (correction.exponent() != null || correction.base() != null)) {
            throw Refusal.badParameter("level: a pressure level is given as stored, and takes no exponent or base.");
        }
        StoredModel serving = model.only(part ->
                level.pressure() ? part.level().equals(level) : !part.level().pressure());
        if (serving.parts().isEmpty()) {
            throw Refusal.unusable(
                    level.pressure()
                            ? "level: " + model.id() + " has no wind at " + level + ". " + stored(model)
                            : "height: " + model.id() + " has no wind at a height above ground; give level. "
                                    + stored(model));
        }
        Double base = correction.base();
        if (base != null && !model.levels(false).contains(base)) {
            throw Refusal.unusable(
                    "base: " + model.id() + " has no wind at " + Numbers.plain(base) + " m. " + stored(model));
        }
        return serving;
    }

    private static String stored(StoredModel model) {
        List<Double> heights = model.levels(false);
        List<Double> levels = model.levels(true);
        return "Stored heights: " + (heights.isEmpty() ? "none" : Numbers.list(heights) + " m") + "; levels: "
                + (levels.isEmpty() ? "none" : Numbers.list(levels) + " hPa") + ".";
    }
}
