package kazami.server.question.catalogue;

import static kazami.server.document.Role.MAIN;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import kazami.ingest.grid.Sampling;
import kazami.ingest.store.Home;
import kazami.ingest.store.archive.StoredModel;
import kazami.server.answer.Answer;
import kazami.server.answer.Question;
import kazami.server.document.Document;
import kazami.server.document.Table;

/**
 * One model of {@code /models}. Its times are those of its heights, or of its pressure levels where it has no height.
 *
 * @param means daily or monthly ones that it has beside the finer data that the other fields describe
 * @param heights m above ground
 * @param levels hPa
 * @param bbox west, south, east, north of the grid points
 */
public record ModelAnswer(
        String id,
        Instant first,
        Instant last,
        int steps,
        String step,
        Sampling sampling,
        List<Means> means,
        List<Double> heights,
        List<Double> levels,
        List<Double> bbox,
        List<Gap> gaps,
        List<GridSize> grids,
        boolean synthetic) {
    public static final Question QUESTION = Question.of(
            "models",
            "/models",
            "List the stored models, their periods and their gaps.",
            ModelAnswer[].class,
            List.of(),
            (home, request) -> new Answer.Of<>(all(home), ModelAnswer::list));
    private static final int LISTED_GAPS = 20;

    /** A gap runs from its first missing step to the next stored one. */
    public record Gap(Instant from, Instant to, long steps) {}

    /** Of the {@code steps} from {@code first} to {@code last}, {@code hidden} have finer data in their day or month. */
    public record Means(Sampling sampling, Instant first, Instant last, int steps, int hidden) {}

    public record GridSize(String id, int rows, int columns, List<Double> bbox) {}

    public static List<ModelAnswer> all(Home home) throws IOException {
        return home.archive().models().stream()
                .map(model -> of(model, home.synthetic()))
                .toList();
    }

    private static List<Means> means(StoredModel model) {
        List<Means> means = new ArrayList<>();
        for (Sampling kind : Sampling.values()) {
            long[] seconds =
                    kind == model.sampling() ? new long[0] : model.of(kind).seconds();
            if (seconds.length > 0) {
                means.add(new Means(
                        kind,
                        Instant.ofEpochSecond(seconds[0]),
                        Instant.ofEpochSecond(seconds[seconds.length - 1]),
                        seconds.length,
                        seconds.length - model.visible(kind).seconds().length));
            }
        }
        return means;
    }

    private static ModelAnswer of(StoredModel model, boolean synthetic) {
        StoredModel timed = model.surfaceOrAll().finest();
        long[] seconds = timed.seconds();
        boolean monthly = timed.sampling() == Sampling.MONTHLY_MEAN;
        ChronoUnit unit = monthly ? ChronoUnit.MONTHS : ChronoUnit.SECONDS;
        long step = monthly ? 1 : timed.step();
        List<Gap> gaps = new ArrayList<>();
        for (int i = 1; i < seconds.length; i++) {
            OffsetDateTime due = Instant.ofEpochSecond(seconds[i - 1])
                    .atOffset(ZoneOffset.UTC)
                    .plus(step, unit);
            OffsetDateTime next = Instant.ofEpochSecond(seconds[i]).atOffset(ZoneOffset.UTC);
            if (due.isBefore(next)) {
                gaps.add(new Gap(due.toInstant(), next.toInstant(), unit.between(due, next) / step));
            }
        }
        return new ModelAnswer(
                model.id(),
                Instant.ofEpochSecond(seconds[0]),
                Instant.ofEpochSecond(seconds[seconds.length - 1]),
                seconds.length,
                monthly ? "P1M" : Duration.ofSeconds(step).toString(),
                timed.sampling(),
                means(model.surfaceOrAll()),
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

    private static void list(Document doc, List<ModelAnswer> models) {
        doc.about(ZoneOffset.UTC, models.stream().anyMatch(ModelAnswer::synthetic));
        table(doc, models);
        doc.table(MAIN, "Daily and monthly means", Table.nested(models, ModelAnswer::id, ModelAnswer::means))
                .column("Model", Map.Entry::getKey)
                .column("Also", means -> means.getValue().sampling)
                .time("First", means -> means.getValue().first)
                .time("Last", means -> means.getValue().last)
                .column("Steps", means -> means.getValue().steps)
                .column("Hidden by finer data", means -> means.getValue().hidden);
        Function<ModelAnswer, List<Gap>> listed =
                model -> model.gaps.stream().limit(LISTED_GAPS).toList();
        doc.table(MAIN, "Gaps", Table.nested(models, ModelAnswer::id, listed))
                .column("Model", Map.Entry::getKey)
                .column("Gap from", gap -> gap.getValue().from)
                .column("To", gap -> gap.getValue().to)
                .column("Steps", gap -> gap.getValue().steps);
        if (models.stream().anyMatch(model -> model.gaps.size() > LISTED_GAPS)) {
            doc.note("Only a model's first {0} gaps are shown; --json has them all.", LISTED_GAPS);
        }
    }

    public static void table(Document doc, List<ModelAnswer> models) {
        doc.table(MAIN, "Models", models)
                .column("Model", ModelAnswer::id)
                .time("First", ModelAnswer::first)
                .time("Last", ModelAnswer::last)
                .column("Steps", ModelAnswer::steps)
                .column("Step", ModelAnswer::step)
                .column("Gaps", model -> model.gaps.size())
                .column("Heights", "m", ModelAnswer::heights)
                .column("Levels", "hPa", ModelAnswer::levels)
                .column("W, S, E, N", ModelAnswer::bbox);
    }
}
