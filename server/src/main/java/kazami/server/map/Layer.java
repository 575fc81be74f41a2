package kazami.server.map;

import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import kazami.analysis.Refusal;
import kazami.analysis.height.HeightCorrection;
import kazami.ingest.Names;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.Sampling;
import kazami.ingest.query.point.ServingLevels;
import kazami.ingest.store.Home;
import kazami.ingest.store.archive.StoredGrid;
import kazami.ingest.store.archive.StoredModel;

/** One layer of a model. */
public record Layer(StoredModel model, LayerKind kind) {
    /** A model that cannot be read is left out, so that it hides no other. */
    public static List<Layer> all(Home home) throws IOException {
        List<Layer> layers = home.archive().models().stream()
                .flatMap(model -> Arrays.stream(LayerKind.values()).map(kind -> new Layer(model, kind)))
                .filter(Layer::exists)
                .toList();
        // A model named msm_mean would give a second msm_mean_speed.
        return layers.stream()
                .filter(layer -> layers.stream()
                        .noneMatch(other -> other.name().equals(layer.name()) && other.kind.compareTo(layer.kind) < 0))
                .toList();
    }

    public static Layer named(Home home, String name) throws IOException {
        for (LayerKind kind : LayerKind.values()) {
            if (name.endsWith(kind.suffix())) {
                Layer layer = new Layer(
                        home.archive()
                                .find(name.substring(
                                        0, name.length() - kind.suffix().length())),
                        kind);
                if (layer.exists()) {
                    return layer;
                }
            }
        }
        List<String> names = all(home).stream().map(Layer::name).toList();
        throw Refusal.unknownName("There is no layer '" + name + "'. "
                + (names.isEmpty() ? "No model is stored yet." : "Layers: " + Names.some(names) + "."));
    }

    private boolean exists() {
        if (model.parts().isEmpty() || defaultSeconds().length == 0) {
            return false;
        }
        return kind == LayerKind.TERRAIN
                ? model.grids().stream().anyMatch(StoredGrid::hasTerrain)
                : kind == LayerKind.SPEED || serving().sampling() != Sampling.MONTHLY_MEAN;
    }

    public String name() {
        return model.id() + kind.suffix();
    }

    public String title() {
        return model.id().toUpperCase(Locale.ROOT) + " " + kind.title();
    }

    /** The default is 100 m, or the lowest pressure level of a model that has no height. */
    public static Level defaultLevel(StoredModel model) {
        return model.levels(false).isEmpty()
                ? Level.ofHectopascals(model.levels(true).get(0))
                : Level.ofMetres(100);
    }

    private StoredModel serving() {
        return ServingLevels.serving(model, defaultLevel(model), new HeightCorrection(null, null));
    }

    /** The times that it can show at the default level, rising. Monthly means make no climate. */
    public long[] seconds() {
        return serving().visibleSeconds(sampling -> kind == LayerKind.SPEED || sampling != Sampling.MONTHLY_MEAN);
    }

    /** The times of its finest data, which a request without a time gets. */
    public long[] defaultSeconds() {
        return serving().finest().seconds();
    }

    /** Says which of its times are means. Each sentence has a space before it. */
    public String aboutMeans() {
        StringBuilder text = new StringBuilder();
        for (Sampling sampling : List.of(Sampling.DAILY_MEAN, Sampling.MONTHLY_MEAN)) {
            long[] seconds = serving().visible(sampling).seconds();
            if (seconds.length > 0 && (kind == LayerKind.SPEED || sampling == Sampling.DAILY_MEAN)) {
                text.append(
                        " From " + Instant.ofEpochSecond(seconds[0]) + " to "
                                + Instant.ofEpochSecond(seconds[seconds.length - 1]) + " it has "
                                + (sampling == Sampling.DAILY_MEAN ? "daily" : "monthly")
                                + " means of U and V, whose speed is below the mean speed; a range that has finer data leaves them out.");
            }
        }
        return text.toString();
    }

    /** West is below east: clients take the other way round for an error. */
    public Box cover() {
        Box box = Box.around((kind == LayerKind.TERRAIN
                        ? model.grids().stream().filter(StoredGrid::hasTerrain).map(StoredGrid::grid)
                        : model.windGrids().stream())
                .map(Grid::cover)
                .toList());
        return box.west() < box.east() ? box : new Box(-180, box.south(), 180, box.north());
    }
}
