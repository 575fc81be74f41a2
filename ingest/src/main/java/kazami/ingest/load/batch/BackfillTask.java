package kazami.ingest.load.batch;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import kazami.analysis.series.Period;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Ledger;
import org.hipparchus.util.ArithmeticUtils;

/**
 * One piece of a {@link Backfill}, which any process with the home and the files can do. Doing it twice does no harm, since a stored
 * time gives way only to a better one.
 *
 * @param home the folder, which has the same path on every machine
 * @param period the day to store, or the month to sum
 * @param steps as {@link PlanWriter} takes them
 * @param model the one to sum
 */
public record BackfillTask(
        Stage stage,
        URI home,
        IngestOptions options,
        List<Input> inputs,
        Period period,
        Map<String, Long> steps,
        String model) {
    static final long DAY = 86_400;

    public enum Stage {
        /** Reads headers, to learn which days each file holds. */
        SURVEY,
        DAYS,
        TERRAIN,
        SUMS
    }

    /** An {@link InputFile}, as it is sent. */
    public record Input(URI path, boolean named, String version, boolean changed) {
        static Input of(InputFile file) {
            return new Input(file.path().toAbsolutePath().toUri(), file.named(), file.version(), file.changed());
        }

        InputFile file() {
            InputFile file = new InputFile(Path.of(path), named, version);
            file.setChanged(changed);
            return file;
        }
    }

    /**
     * What a task learnt of one file.
     *
     * @param days the starts of the UTC days of its wind
     * @param terrains which terrains and land fractions it holds
     */
    public record Found(
            Input input, boolean flawed, Set<Long> days, Set<String> terrains, List<Ledger.Entry> entries) {}

    /** {@code steps} has the greatest common divisor of each target's times. */
    public record Report(IngestSummary summary, List<Found> files, Map<String, Long> steps) {}

    public Report run(Home opened) throws IOException {
        if (stage == Stage.SUMS) {
            opened.sums().refresh(opened.archive().find(model), period);
            return new Report(new SummaryBuilder().summary(0, false), List.of(), Map.of());
        }
        List<InputFile> files = inputs.stream().map(Input::file).toList();
        Map<InputFile, Found> found = new LinkedHashMap<>();
        files.forEach(
                file -> found.put(file, new Found(Input.of(file), false, new TreeSet<>(), new TreeSet<>(), List.of())));
        Map<String, Long> divisors = new TreeMap<>();
        IngestSummary summary = Ingestion.runShare(
                opened,
                options,
                files,
                new Ingestion.Share(
                        (file, field) -> {
                            if (stage != Stage.SURVEY) {
                                return field.variable().fixed()
                                        ? stage == Stage.TERRAIN
                                        : stage == Stage.DAYS && period.contains(field.valid());
                            }
                            Found own = Objects.requireNonNull(found.get(file));
                            if (field.variable().fixed()) {
                                own.terrains.add(
                                        field.model() + " " + field.grid().id() + " " + field.variable());
                            } else {
                                own.days.add(Math.floorDiv(field.valid(), DAY) * DAY);
                                divisors.merge(IngestPlan.Target.of(field).key(), field.valid(), ArithmeticUtils::gcd);
                            }
                            return false;
                        },
                        steps));
        List<Found> reported = new ArrayList<>();
        found.forEach((file, own) -> reported.add(new Found(
                own.input,
                file.flawed() || (stage == Stage.DAYS && file.unpaired()),
                own.days,
                own.terrains,
                stage == Stage.SURVEY ? file.ledgerEntries(options) : List.of())));
        return new Report(summary, reported, divisors);
    }
}
