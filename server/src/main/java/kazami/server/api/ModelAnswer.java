package kazami.server.api;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import kazami.ingest.Home;
import kazami.ingest.archive.StoredModel;

/**
 * One model of {@code /models}. Its times are those of its heights, or of its pressure levels where it has no height.
 *
 * @param heights m above ground
 * @param levels hPa
 * @param bbox west, south, east, north of the grid points
 */
public record ModelAnswer(
        String id,
        Instant first,
        Instant last,
        int steps,
        Duration step,
        List<Double> heights,
        List<Double> levels,
        List<Double> bbox,
        List<Gap> gaps,
        List<GridSize> grids,
        boolean synthetic) {

    /** From the first missing step to the next stored one. */
    public record Gap(Instant from, Instant to, long steps) {}

    public record GridSize(String id, int rows, int columns, List<Double> bbox) {}

    public static List<ModelAnswer> all(Home home) throws IOException {
        return home.archive().models().stream()
                .map(model -> of(model, home.synthetic()))
                .toList();
    }

    private static ModelAnswer of(StoredModel model, boolean synthetic) {
        long[] seconds = model.surfaceOrAll().seconds();
        long step = StoredModel.stepOf(seconds);
        List<Gap> gaps = new ArrayList<>();
        for (int i = 1; i < seconds.length; i++) {
            long missing = (seconds[i] - seconds[i - 1]) / step - 1;
            if (missing > 0) {
                gaps.add(new Gap(
                        Instant.ofEpochSecond(seconds[i - 1] + step), Instant.ofEpochSecond(seconds[i]), missing));
            }
        }
        return new ModelAnswer(
                model.id(),
                Instant.ofEpochSecond(seconds[0]),
                Instant.ofEpochSecond(seconds[seconds.length - 1]),
                seconds.length,
                Duration.ofSeconds(step),
                model.levels(false),
                model.levels(true),
                model.bounds().westSouthEastNorth(),
                gaps,
                model.windGrids().stream()
                        .map(grid -> new GridSize(
                                grid.id(),
                                grid.rows(),
                                grid.columns(),
                                grid.bounds().westSouthEastNorth()))
                        .toList(),
                synthetic);
    }
}
