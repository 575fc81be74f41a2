package kazami.server.question.comparison;

import static kazami.server.document.Role.DETAIL;
import static kazami.server.document.Role.MAIN;
import static kazami.server.request.SharedParameters.BASE;
import static kazami.server.request.SharedParameters.EXPONENT;
import static kazami.server.request.SharedParameters.FROM;
import static kazami.server.request.SharedParameters.INTERPOLATION;
import static kazami.server.request.SharedParameters.N;
import static kazami.server.request.SharedParameters.RULES;
import static kazami.server.request.SharedParameters.TO;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kazami.analysis.Message;
import kazami.analysis.comparison.Scores;
import kazami.analysis.validation.LeaveOneOut;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.Position;
import kazami.ingest.query.point.ServingLevels;
import kazami.ingest.query.validation.Instruments;
import kazami.ingest.query.validation.MapCorrection;
import kazami.ingest.query.validation.ModelValidation;
import kazami.ingest.store.Home;
import kazami.ingest.store.archive.StoredModel;
import kazami.ingest.store.catalogue.Site;
import kazami.server.answer.Answer;
import kazami.server.answer.Feature;
import kazami.server.answer.Question;
import kazami.server.document.Document;
import kazami.server.document.Note;
import kazami.server.document.Table;
import kazami.server.document.Value;
import kazami.server.document.plot.ErrorMap;
import kazami.server.request.Parameter;
import kazami.server.request.Request;

/**
 * {@code /validation}: each model against every site. It is also a GeoJSON feature collection, with a point for each row.
 *
 * @param models the best first
 */
public record AllSitesAnswer(
        String type,
        boolean synthetic,
        List<Row> rows,
        List<Model> models,
        List<Instruments.LeftOut> leftOut,
        @Message List<String> warnings,
        List<Feature> features)
        implements Answer {
    private static final Parameter MODELS =
            Parameter.repeated("model", "NAME", "A model to rank (default: all that have wind at a height).");
    public static final Question QUESTION = Question.of(
            "validation",
            "/validation",
            "Each model's errors at all sites, and whether its map can be corrected by them.",
            AllSitesAnswer.class,
            List.of(MODELS, FROM, TO, EXPONENT, N, BASE, INTERPOLATION, RULES),
            AllSitesAnswer::of);

    /** {@code ranked} says whether it counts in the ranking, for which all the models must meet the dataset. */
    public record Row(
            String site,
            String dataset,
            double height,
            String model,
            double lat,
            double lon,
            Instant first,
            Instant last,
            @JsonUnwrapped Scores scores,
            boolean ranked) {}

    /** The root mean square of the sites' mean errors in m/s, without the correction and with each site left out of it. */
    public record Errors(int sites, double before, double after) {}

    /** {@code applied} says whether {@code corrected=true} changes its map anywhere. */
    public record Model(
            @JsonUnwrapped ModelValidation.Summary summary,
            Errors leaveOneOut,
            boolean applied,
            List<MapCorrection.Verdict> surfaces,
            List<MapCorrection.Ratio> ratios,
            List<Instruments.LeftOut> notServing) {}

    private static AllSitesAnswer of(Home home, Request request) throws IOException {
        List<String> chosen = request.all(MODELS).stream()
                .filter(name -> !name.isBlank())
                .distinct()
                .toList();
        for (String model : chosen) {
            ServingLevels.serving(home.archive().model(model), Level.ofMetres(100), request.correction());
        }
        if (chosen.isEmpty()) {
            chosen = home.archive().models().stream()
                    .filter(model -> !model.levels(false).isEmpty())
                    .map(StoredModel::id)
                    .toList();
        }
        ModelValidation validation = ModelValidation.of(home, chosen, request.seriesOptions(request.period()));
        List<String> warnings = new ArrayList<>(validation.warnings());
        if (validation.rows().isEmpty()) {
            warnings.add("No model has wind at a site at a time that was measured there.");
        }
        List<Model> models = new ArrayList<>();
        for (ModelValidation.Summary summary : validation.models()) {
            MapCorrection field = MapCorrection.of(home, summary.model(), request.correction());
            List<MapCorrection.Ratio> judges = field.judges();
            models.add(new Model(
                    summary,
                    new Errors(
                            judges.size(),
                            LeaveOneOut.size(judges.stream()
                                    .mapToDouble(MapCorrection.Ratio::before)
                                    .toArray()),
                            LeaveOneOut.size(judges.stream()
                                    .mapToDouble(MapCorrection.Ratio::after)
                                    .toArray())),
                    field.applied(),
                    field.verdicts(),
                    field.ratios(),
                    field.leftOut()));
        }
        List<Row> rows = validation.rows().stream()
                .map(row -> {
                    Site site = row.instrument().site();
                    return new Row(
                            site.id(),
                            row.instrument().dataset().name(),
                            row.instrument().height(),
                            row.model(),
                            site.position().lat(),
                            site.position().lon(),
                            row.first(),
                            row.last(),
                            row.scores(),
                            row.ranked());
                })
                .toList();
        return new AllSitesAnswer(
                "FeatureCollection",
                home.synthetic(),
                rows,
                models,
                validation.leftOut(),
                warnings,
                rows.stream().map(row -> Feature.at(row.lat, row.lon, row)).toList());
    }

    @Override
    public void layOut(Document doc) {
        doc.note(
                Note.METHOD,
                "Each model is set against each dataset's top height, on the times that the models there share. A positive ME means that the model is too windy.");
        doc.table(MAIN, "Models, the best first", models)
                .column("Rank", model -> model.summary.rank())
                .column("Model", model -> model.summary.model())
                .column("Datasets", model -> model.summary.datasets())
                .number("ME", "m/s", 2, model -> model.summary.me())
                .number("RMSE", "m/s", 2, model -> model.summary.rmse())
                .number("Relative ME", "%", 1, model -> model.summary.relativeMe());
        doc.warn(warnings);
        doc.table(MAIN, "At each site", rows)
                .column("Site", Row::site)
                .column("Dataset", Row::dataset)
                .column("Height", "m", Row::height)
                .column("Model", Row::model)
                .column("Pairs", row -> row.scores.count())
                .number("ME", "m/s", 2, row -> row.scores.me())
                .number("RMSE", "m/s", 2, row -> row.scores.rmse())
                .number("Relative ME", "%", 1, row -> row.scores.relativeMe())
                .number("Correlation", "", 3, row -> row.scores.correlation());
        for (Model model : models) {
            List<Row> own = rows.stream()
                    .filter(row -> row.model.equals(model.summary.model()))
                    .toList();
            doc.figure(ErrorMap.of(
                    model.summary.model(),
                    own.stream()
                            .map(row -> new ErrorMap.SiteError(
                                    row.site, new Position(row.lat, row.lon), row.scores.me(), row.scores.rmse()))
                            .toList(),
                    rows.stream().map(row -> new Position(row.lat, row.lon)).toList()));
        }
        doc.table(
                        MAIN,
                        "The corrected map, with each site left out in turn",
                        Table.nested(models, model -> model.summary.model(), Model::surfaces))
                .column("Model", Map.Entry::getKey)
                .column("Surface", row -> Value.label(row.getValue().land() ? "Land" : "Sea"))
                .column("Sites", row -> row.getValue().sites())
                .number("Error before", "m/s", 2, row -> row.getValue().before())
                .number("Error after", "m/s", 2, row -> row.getValue().after())
                .number("By luck", "%", 1, row -> row.getValue().chance())
                .column("Correction", row -> Value.label(row.getValue().applied() ? "Applied" : "Withheld"));
        doc.hint(
                "A correction needs three sites of 90 days, and a gain that luck gives in at most 5 % of draws. It rests on all that was measured, whatever the period and the models chosen here.");
        doc.table(
                        DETAIL,
                        "Ratios of measured to modelled mean",
                        Table.nested(models, model -> model.summary.model(), Model::ratios))
                .column("Model", Map.Entry::getKey)
                .column("Site", row -> row.getValue().site())
                .column("Dataset", row -> row.getValue().dataset())
                .number("Days", "", 0, row -> row.getValue().days())
                .number("Ratio", "", 3, row -> row.getValue().ratio())
                .number("Error before", "m/s", 2, row -> row.getValue().before())
                .number("Error after", "m/s", 2, row -> row.getValue().after());
        doc.table(
                        DETAIL,
                        "Not serving the correction",
                        Table.nested(models, model -> model.summary.model(), Model::notServing))
                .column("Model", Map.Entry::getKey)
                .column("Dataset", row -> row.getValue().name())
                .column("Reason", row -> Value.prose(row.getValue().reason()));
        doc.table(DETAIL, "Left out", leftOut)
                .column("Dataset", Instruments.LeftOut::name)
                .column("Reason", row -> Value.prose(row.reason()));
    }
}
