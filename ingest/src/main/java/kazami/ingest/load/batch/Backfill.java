package kazami.ingest.load.batch;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import kazami.analysis.series.Period;
import kazami.ingest.Progress;
import kazami.ingest.load.batch.BackfillTask.Found;
import kazami.ingest.load.batch.BackfillTask.Input;
import kazami.ingest.load.batch.BackfillTask.Report;
import kazami.ingest.load.batch.BackfillTask.Stage;
import kazami.ingest.read.grid.terrain.TerrainFile;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Ledger;
import kazami.ingest.store.sums.MonthlySums;
import org.hipparchus.util.ArithmeticUtils;

/**
 * An ingest that is spread over many processes, a UTC day to a task. Only this process opens the catalogue, and it writes the ledger
 * last, so a backfill that is cut short is completed by running it again.
 */
public final class Backfill {
    private static final int FILES_A_SURVEY = 64;

    public interface Cluster {
        /** Has each task done at least once, and returns a report of each, in their order. */
        List<Report> run(List<BackfillTask> tasks) throws IOException;
    }

    private final Home home;
    private final IngestOptions options;
    private final Cluster cluster;
    private final Map<String, Long> steps = new TreeMap<>();
    private final Set<Input> flawed = new HashSet<>();

    private Backfill(Home home, IngestOptions options, Cluster cluster) {
        this.home = home;
        this.options = options;
        this.cluster = cluster;
    }

    public static IngestSummary run(Home home, List<Path> paths, IngestOptions options, Cluster cluster)
            throws IOException {
        return options.dryRun()
                ? Ingestion.run(home, paths, options, Progress.NONE)
                : new Backfill(home, options, cluster).run(paths);
    }

    private IngestSummary run(List<Path> paths) throws IOException {
        SummaryBuilder listing = new SummaryBuilder();
        List<InputFile> files = InputFile.under(paths, home.folder(), listing);
        LedgerSnapshot ledger = new LedgerSnapshot(home, options);
        List<Input> due = new ArrayList<>();
        List<Input> late = new ArrayList<>();
        for (InputFile file : files) {
            if (!ledger.isDue(file)) {
                listing.unchanged();
            } else {
                (TerrainFile.awaitsWind(file.path(), file.fileName()) ? late : due).add(Input.of(file));
            }
        }
        List<Report> surveys = run(Lists.partition(due, FILES_A_SURVEY).stream()
                .map(inputs -> task(Stage.SURVEY, inputs, Period.ALL, "")));
        surveys.forEach(
                survey -> survey.steps().forEach((target, step) -> steps.merge(target, step, ArithmeticUtils::gcd)));
        List<Found> found =
                surveys.stream().flatMap(survey -> survey.files().stream()).toList();
        Map<Long, List<Input>> byDay = new TreeMap<>();
        Map<String, Input> lastTerrains = new HashMap<>();
        for (Found file : found) {
            file.days()
                    .forEach(day ->
                            byDay.computeIfAbsent(day, key -> new ArrayList<>()).add(file.input()));
            file.terrains().forEach(terrain -> lastTerrains.put(terrain, file.input()));
        }
        List<Report> writes = new ArrayList<>(run(byDay.entrySet().stream()
                .map(day -> task(
                        Stage.DAYS, day.getValue(), new Period(day.getKey(), day.getKey() + BackfillTask.DAY), ""))));
        List<Input> terrains = Stream.concat(due.stream().filter(lastTerrains::containsValue), late.stream())
                .toList();
        writes.addAll(
                run(Stream.of(task(Stage.TERRAIN, terrains, Period.ALL, "")).filter(task -> !terrains.isEmpty())));
        List<Ledger.Entry> entries = found.stream()
                .filter(file -> !flawed.contains(file.input()))
                .flatMap(file -> file.entries().stream())
                .toList();
        List<BackfillTask> sums = new ArrayList<>();
        // A retried day reports nothing as stored, so the models come from the survey.
        for (String model : steps.keySet().stream()
                .map(target -> target.substring(0, target.indexOf(' ')))
                .distinct()
                .toList()) {
            Arrays.stream(home.archive().find(model).seconds())
                    .mapToObj(MonthlySums::monthOf)
                    .distinct()
                    .forEach(month -> sums.add(task(Stage.SUMS, List.of(), month, model)));
        }
        run(sums.stream());
        home.ledger().record(entries);
        if (!byDay.isEmpty() || !lastTerrains.isEmpty()) {
            listing.usable();
        }
        return listing.joined(
                files.size(),
                surveys.stream().map(Report::summary).toList(),
                writes.stream().map(Report::summary).toList());
    }

    private BackfillTask task(Stage stage, List<Input> inputs, Period period, String model) {
        return new BackfillTask(stage, home.folder().toUri(), options, inputs, period, Map.copyOf(steps), model);
    }

    private List<Report> run(Stream<BackfillTask> stage) throws IOException {
        List<BackfillTask> tasks = stage.toList();
        List<Report> reports = tasks.isEmpty() ? List.of() : cluster.run(tasks);
        reports.forEach(
                report -> report.files().stream().filter(Found::flawed).forEach(file -> flawed.add(file.input())));
        return reports;
    }
}
