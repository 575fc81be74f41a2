package kazami.server.map;

import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import kazami.analysis.Refusal;
import kazami.analysis.height.HeightCorrection;
import kazami.ingest.archive.Archive;
import kazami.ingest.archive.StoredModel;
import kazami.ingest.grid.Level;
import kazami.ingest.link.Levels;
import kazami.ingest.link.Snapshot;
import kazami.server.api.Values;
import org.jspecify.annotations.Nullable;

/** The layer {@code {model}_speed}: speed at one time. */
public record SpeedLayer(StoredModel model) {
    private static final String SUFFIX = "_speed";

    public static List<SpeedLayer> all(Archive archive) throws IOException {
        return archive.models().stream().map(SpeedLayer::new).toList();
    }

    public static SpeedLayer named(Archive archive, String name) throws IOException {
        StoredModel model =
                archive.find(name.endsWith(SUFFIX) ? name.substring(0, name.length() - SUFFIX.length()) : "");
        if (model.seconds().length == 0) {
            List<String> names = all(archive).stream().map(SpeedLayer::name).toList();
            throw Refusal.unknownName("There is no layer '" + name + "'. "
                    + (names.isEmpty() ? "No model is stored yet." : "Layers: " + String.join(", ", names) + "."));
        }
        return new SpeedLayer(model);
    }

    public String name() {
        return model.id() + SUFFIX;
    }

    /** 100 m, or the lowest pressure level of a model that has no height. */
    public Level defaultLevel() {
        return model.levels(false).isEmpty()
                ? Level.ofHectopascals(model.levels(true).get(0))
                : Level.ofMetres(100);
    }

    /** The stored times at the default level, rising. */
    public long[] seconds() {
        return Levels.serving(model, defaultLevel(), new HeightCorrection(null, null))
                .finest()
                .seconds();
    }

    /** {@code time} is a stored instant, or a range "a/b" for the last step in it; null is the latest. */
    public Snapshot at(@Nullable String time, @Nullable Level level, HeightCorrection correction) {
        Level chosen = level != null ? level : defaultLevel();
        StoredModel serving = Levels.serving(model, chosen, correction).finest();
        long[] seconds = serving.seconds();
        int index = seconds.length - 1;
        if (time != null && !time.equalsIgnoreCase("current")) {
            String[] ends = time.split("/", -1);
            if (ends.length > 3) {
                throw Values.bad("time", time, "an instant or a range");
            }
            long from = Values.time("time", ends[0]).getEpochSecond();
            long to = ends.length == 1 ? from : Values.time("time", ends[1]).getEpochSecond();
            int found = Arrays.binarySearch(seconds, to);
            index = found >= 0 ? found : -found - 2;
            index = index >= 0 && seconds[index] >= from ? index : -1;
        }
        if (index < 0) {
            throw Refusal.unusable("time: " + model.id() + " has no step at " + time + "."
                    + (seconds.length == 0
                            ? ""
                            : " It runs from " + Instant.ofEpochSecond(seconds[0]) + " to "
                                    + Instant.ofEpochSecond(seconds[seconds.length - 1]) + "."));
        }
        return new Snapshot(serving, seconds[index], chosen, correction);
    }
}
