package kazami.ingest.query.validation;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kazami.analysis.comparison.Scores;
import kazami.analysis.comparison.TimeShift;
import kazami.analysis.series.Pairs;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import kazami.analysis.validation.SharedTimes;
import kazami.ingest.query.site.SiteSeries;
import kazami.ingest.query.site.WindSource;
import kazami.ingest.store.Home;
import org.jspecify.annotations.Nullable;

/** Each model against each dataset's top height, on the times that all the models which reach that dataset share. */
public record ModelValidation(
        List<Row> rows, List<Summary> models, List<Instruments.LeftOut> leftOut, List<String> warnings) {
    /** {@code ranked} says whether the dataset counts in the ranking, for which all the models must meet it. */
    public record Row(
            Instruments.Instrument instrument,
            String model,
            Scores scores,
            Instant first,
            Instant last,
            boolean ranked) {}

    /**
     * A model over the datasets, each of which counts once however long it is. Speeds are m/s.
     *
     * @param rank by RMSE, from 1; null where no dataset meets all the models
     */
    public record Summary(
            String model, @Nullable Integer rank, int datasets, double me, double rmse, double relativeMe) {}

    private static final int LEAST_PAIRS = 100;
    private static final double TOO_CLOSE = 1.02;

    private record Paired(Series model, int pairs) {}

    public static ModelValidation of(Home home, List<String> chosen, WindSource.Options options) throws IOException {
        Instruments instruments = Instruments.of(home);
        List<Instruments.LeftOut> leftOut = new ArrayList<>(instruments.leftOut());
        Set<String> warnings = new LinkedHashSet<>();
        List<Row> found = new ArrayList<>();
        for (Instruments.Instrument instrument : instruments.all()) {
            SiteSeries measured = instrument.measured(options);
            Map<String, Paired> models = new LinkedHashMap<>();
            for (String model : chosen) {
                SiteSeries modelled = instrument.modelled(model, options);
                int pairs = modelled == null
                        ? 0
                        : Pairs.ofTestAndReference(modelled.series(), measured.series(), options.period())
                                .size();
                if (modelled != null
                        && pairs > 0
                        && (chosen.size() == 1 || modelled.series().timeline().instants())) {
                    models.put(model, new Paired(modelled.series(), pairs));
                } else {
                    leftOut.add(new Instruments.LeftOut(
                            instrument.name() + ", " + model,
                            pairs > 0
                                    ? "The model holds daily means, which share no time with the others. Ask for it alone."
                                    : "The model has no wind there at a time that was measured."));
                }
            }
            List<Row> rows = rows(instrument, measured.series(), models, options.period(), leftOut);
            found.addAll(rows);
            if (!rows.isEmpty()) {
                Optional.ofNullable(measured.unaccepted().ifCleaned())
                        .ifPresent(cleaned -> warnings.add(instrument.name() + ": " + cleaned.warning()));
                Series first = Objects.requireNonNull(models.get(rows.get(0).model)).model;
                Optional.ofNullable(TimeShift.best(first, measured.series(), options.period()))
                        .filter(TimeShift::suspect)
                        .ifPresent(shift ->
                                warnings.add(instrument.name() + ": " + shift.warning(first, measured.series())));
            }
            models.forEach((name, paired) -> {
                if (models.size() > 1 && SharedTimes.isBetweenHours(paired.model)) {
                    warnings.add(
                            name
                                    + " is stamped between the hours, and was interpolated to them. That smooths it, and lowers its RMSE a little.");
                }
            });
        }
        List<String> present = chosen.stream()
                .filter(model -> found.stream().anyMatch(row -> row.model.equals(model)))
                .toList();
        Map<String, Long> met =
                found.stream().collect(Collectors.groupingBy(row -> row.instrument.name(), Collectors.counting()));
        Predicate<Row> common = row -> met.getOrDefault(row.instrument.name(), 0L) == present.size();
        // Each dataset counts once, so a few hours must not stand beside a year.
        int least = found.stream().anyMatch(common.and(row -> row.scores.count() >= LEAST_PAIRS)) ? LEAST_PAIRS : 1;
        List<Row> rows = found.stream()
                .map(row -> new Row(
                        row.instrument,
                        row.model,
                        row.scores,
                        row.first,
                        row.last,
                        common.test(row) && row.scores.count() >= least))
                .toList();
        long counted = rows.stream().filter(Row::ranked).count() / Math.max(1, present.size());
        if (counted < met.size()) {
            warnings.add(
                    counted == 0
                            ? "No dataset meets all the models, so they are not ranked. Choose those that cover the same sites and times."
                            : "The ranking rests on " + counted + " of the " + met.size()
                                    + " datasets. The others lack a model, or have under 100 pairs.");
        }
        List<Summary> summaries = summaries(present, rows, counted > 0);
        if (counted > 0 && summaries.size() > 1 && summaries.get(1).rmse < TOO_CLOSE * summaries.get(0).rmse) {
            warnings.add(summaries.get(0).model + " and " + summaries.get(1).model
                    + " are within 2 % in RMSE, which is too close to choose by.");
        }
        return new ModelValidation(rows, summaries, leftOut, List.copyOf(warnings));
    }

    /** Where the models share no measured time, the one with the fewest pairs gives way. */
    private static List<Row> rows(
            Instruments.Instrument instrument,
            Series measured,
            Map<String, Paired> models,
            Period period,
            List<Instruments.LeftOut> leftOut) {
        while (!models.isEmpty()) {
            List<String> names = List.copyOf(models.keySet());
            List<Pairs> pairs = SharedTimes.of(
                            models.values().stream().map(Paired::model).toList())
                    .stream()
                    .map(model -> Pairs.ofTestAndReference(model, measured, period))
                    .toList();
            if (pairs.get(0).size() > 0) {
                return IntStream.range(0, names.size())
                        .mapToObj(i -> new Row(
                                instrument,
                                names.get(i),
                                Scores.of(pairs.get(i)),
                                pairs.get(i).time(0),
                                pairs.get(i).time(pairs.get(i).size() - 1),
                                false))
                        .toList();
            }
            String fewest = Collections.min(models.entrySet(), Comparator.comparingInt(model -> model.getValue().pairs))
                    .getKey();
            models.remove(fewest);
            leftOut.add(new Instruments.LeftOut(
                    instrument.name() + ", " + fewest, "It shares no measured time with the other models there."));
        }
        return List.of();
    }

    private static List<Summary> summaries(List<String> models, List<Row> rows, boolean ranked) {
        List<Summary> all = models.stream()
                .map(model -> {
                    List<Scores> own = rows.stream()
                            .filter(row -> row.model.equals(model) && row.ranked == ranked)
                            .map(Row::scores)
                            .toList();
                    return new Summary(
                            model,
                            null,
                            own.size(),
                            mean(own, Scores::me),
                            Math.sqrt(mean(own, scores -> scores.rmse() * scores.rmse())),
                            mean(own, Scores::relativeMe));
                })
                .sorted(Comparator.comparingDouble(summary -> ranked ? summary.rmse : 0))
                .toList();
        return all.stream()
                .map(one -> new Summary(
                        one.model,
                        ranked ? all.indexOf(one) + 1 : null,
                        one.datasets,
                        one.me,
                        one.rmse,
                        one.relativeMe))
                .toList();
    }

    private static double mean(List<Scores> scores, ToDoubleFunction<Scores> figure) {
        return scores.stream().mapToDouble(figure).average().orElse(Double.NaN);
    }
}
