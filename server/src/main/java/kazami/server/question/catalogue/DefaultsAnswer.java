package kazami.server.question.catalogue;

import static kazami.server.document.Role.MAIN;
import static kazami.server.document.Value.label;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.ingest.grid.Sampling;
import kazami.ingest.store.catalogue.Dataset;
import kazami.server.answer.Answer;
import kazami.server.answer.Question;
import kazami.server.document.Document;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import kazami.server.request.Values;
import org.jspecify.annotations.Nullable;

/**
 * {@code /defaults}: the series that the report and the page take where the user names none.
 *
 * @param reference is the series that the others are judged by; it is null for a site with no wind at all
 * @param tests are the models that overlap the reference, at its height
 * @param lidars are each lidar's series nearest to the reference in height
 * @param datasets are those that have a speed, the likeliest to be the truth first
 * @param lidarDatasets are those of them that their kind or their name calls a lidar
 * @param models are those that cover the site: first those that overlap its measurements, the longest first, and then the nearest
 */
public record DefaultsAnswer(
        String site,
        boolean synthetic,
        @Nullable String reference,
        List<String> tests,
        List<String> lidars,
        List<String> datasets,
        List<String> lidarDatasets,
        List<String> models)
        implements Answer {
    public static final Parameter CHOSEN = Parameter.single(
            "reference",
            "SERIES",
            "The series whose climate is shown, and against which others are judged (default: the top of the mast with the most records).");
    public static final Question QUESTION = Question.ofSite(
            "defaults",
            "/defaults",
            "The series that the report and the page take unless you name others.",
            DefaultsAnswer.class,
            List.of(CHOSEN),
            (home, site, request) -> of(SiteAnswer.of(home, site.id()), ModelAnswer.all(home), request));

    public static DefaultsAnswer of(SiteAnswer site, List<ModelAnswer> stored, Request request) {
        List<DatasetAnswer> datasets = site.datasets().stream()
                .filter(dataset -> !dataset.heights().isEmpty())
                .sorted(Comparator.comparing((DatasetAnswer dataset) -> dataset.filled() != null)
                        .thenComparing(dataset -> dataset.kind() == Dataset.Kind.STATION)
                        .thenComparing(DefaultsAnswer::isLidar)
                        .thenComparingInt(dataset -> -dataset.records()))
                .toList();
        List<DatasetAnswer> measured =
                datasets.stream().filter(dataset -> dataset.filled() == null).toList();
        List<ModelAnswer> models = stored.stream()
                .filter(model -> site.gridPoints().containsKey(model.id())
                        && !model.heights().isEmpty()
                        && model.sampling() != Sampling.MONTHLY_MEAN)
                .sorted(Comparator.comparing(
                                (ModelAnswer model) -> site.datasets().stream().noneMatch(one -> overlap(model, one)))
                        .thenComparingInt(model -> -model.steps())
                        .thenComparingDouble(model -> Objects.requireNonNull(
                                        site.gridPoints().get(model.id()))
                                .distanceKm()))
                .toList();
        String reference = request.text(CHOSEN)
                .or(() -> measured.stream()
                        .findFirst()
                        .map(dataset -> nearest(dataset, Collections.max(dataset.heights()))))
                .or(() -> models.stream().findFirst().map(model -> model.id() + "@100"))
                .orElse(null);
        List<String> tests = new ArrayList<>();
        List<String> lidars = new ArrayList<>();
        if (reference != null) {
            site.datasetOf(reference).ifPresent(own -> {
                double height = Values.number(
                        "reference", reference.substring(own.id().length() + 1).replaceFirst("m?(:.*)?$", ""));
                models.stream()
                        .filter(model -> overlap(model, own))
                        .forEach(model -> tests.add(model.id() + "@" + Numbers.plain(height)));
                measured.stream()
                        .filter(one -> isLidar(one) && !one.equals(own))
                        .forEach(one -> lidars.add(nearest(one, height)));
            });
        }
        return new DefaultsAnswer(
                site.id(),
                site.synthetic(),
                reference,
                tests,
                lidars,
                datasets.stream().map(DatasetAnswer::id).toList(),
                datasets.stream()
                        .filter(DefaultsAnswer::isLidar)
                        .map(DatasetAnswer::id)
                        .toList(),
                models.stream().map(ModelAnswer::id).toList());
    }

    private static boolean isLidar(DatasetAnswer dataset) {
        return (Values.spelling(dataset.kind()) + dataset.id()).contains("lidar");
    }

    private static boolean overlap(ModelAnswer model, DatasetAnswer dataset) {
        return !model.first().isAfter(dataset.last()) && !model.last().isBefore(dataset.first());
    }

    private static String nearest(DatasetAnswer dataset, double height) {
        return dataset.id() + "@"
                + Numbers.plain(
                        Collections.min(dataset.heights(), Comparator.comparingDouble(own -> Math.abs(own - height))));
    }

    @Override
    public void layOut(Document doc) {
        doc.key("Reference", reference);
        List<String> judged = Stream.concat(tests.stream(), lidars.stream()).toList();
        doc.table(MAIN, "Series judged against it", judged)
                .column("Series", name -> name)
                .column("Kind", name -> label(tests.contains(name) ? "Model" : "Lidar"));
    }
}
