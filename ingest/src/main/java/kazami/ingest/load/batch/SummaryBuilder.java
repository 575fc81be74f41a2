package kazami.ingest.load.batch;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import kazami.ingest.grid.Field;
import kazami.ingest.grid.Position;
import kazami.ingest.load.batch.IngestSummary.Problem;
import kazami.ingest.load.batch.IngestSummary.Stored;

/** Builds the summary. Any thread may report to it. */
final class SummaryBuilder {
    private final Map<IngestPlan.Target, Stored> stored = new HashMap<>();
    private final Map<List<Object>, IngestSummary.Terrain> terrain = new LinkedHashMap<>();
    private final Map<String, Long> skippedFields = new TreeMap<>();
    private final List<Problem> skipped = new ArrayList<>();
    private final List<Problem> refused = new ArrayList<>();
    private final Map<String, IngestSummary.Warning> warnings = new LinkedHashMap<>();
    private final Set<IngestSummary.Recognised> recognised = new LinkedHashSet<>();
    private int unchanged;
    private boolean anyUsable;

    synchronized void unchanged() {
        unchanged++;
        anyUsable = true;
    }

    synchronized void usable() {
        anyUsable = true;
    }

    synchronized void stored(IngestPlan.Target target, long second, boolean replaced) {
        Instant time = Instant.ofEpochSecond(second);
        stored.merge(
                target,
                new Stored(
                        target.model(),
                        target.grid().rows(),
                        target.grid().columns(),
                        target.level().toString(),
                        target.sampling(),
                        time,
                        time,
                        replaced ? 0 : 1,
                        replaced ? 1 : 0,
                        new Position(target.grid().lat(0), target.grid().lon(0))),
                SummaryBuilder::both);
    }

    synchronized void terrain(Field field) {
        String variable = field.variable() == Field.Variable.TERRAIN ? "terrain" : "land fraction";
        terrain.put(
                List.of(field.model(), field.grid(), variable),
                new IngestSummary.Terrain(
                        field.model(), field.grid().rows(), field.grid().columns(), variable));
    }

    synchronized void skipFields(String reason, long count) {
        if (count > 0) {
            skippedFields.merge(reason, count, Long::sum);
        }
    }

    /** A folder may hold other things, so a file found in one is skipped; a file that the user named is refused. */
    synchronized void holdsNothing(SourceFile source, String reason) {
        (source.named() ? refused : skipped).add(new Problem(source.name(), reason));
    }

    /** Keeps each text once, with the first file that it is true of and the count of such files. */
    synchronized void warn(String file, String warning) {
        warn(new IngestSummary.Warning(file, warning, 1));
    }

    private void warn(IngestSummary.Warning warning) {
        warnings.merge(
                warning.reason(),
                warning,
                (first, next) -> new IngestSummary.Warning(first.file(), first.reason(), first.files() + next.files()));
    }

    synchronized void recognised(String model, String evidence) {
        recognised.add(new IngestSummary.Recognised(model, evidence));
    }

    synchronized void refuse(String file, String reason) {
        refused.add(new Problem(file, reason));
    }

    /**
     * Joins a backfill's summaries to this one. The surveys read each file once, so their counts stand. The writes read a file once
     * for each of its days, and so add only what no survey could see.
     */
    synchronized IngestSummary joined(int files, List<IngestSummary> surveys, List<IngestSummary> writes) {
        Set<String> surveyed = new HashSet<>();
        Map<List<Object>, Stored> wind = new LinkedHashMap<>();
        Set<Problem> allSkipped = new LinkedHashSet<>(skipped);
        Set<Problem> allRefused = new LinkedHashSet<>(refused);
        for (List<IngestSummary> stage : List.of(surveys, writes)) {
            for (IngestSummary part : stage) {
                part.skippedFields()
                        .forEach((reason, count) -> skipFields(reason, surveyed.contains(reason) ? 0 : count));
                part.warnings().stream()
                        .filter(warning -> !surveyed.contains(warning.reason()))
                        .forEach(this::warn);
                part.stored()
                        .forEach(one -> wind.merge(
                                List.of(
                                        one.model(),
                                        one.level(),
                                        one.sampling(),
                                        one.rows(),
                                        one.columns(),
                                        one.firstPoint()),
                                one,
                                SummaryBuilder::both));
                part.terrain().forEach(one -> terrain.put(List.of(one), one));
                recognised.addAll(part.recognised());
                allSkipped.addAll(part.skipped());
                allRefused.addAll(part.refused());
            }
            surveyed.addAll(skippedFields.keySet());
            surveyed.addAll(warnings.keySet());
        }
        anyUsable |= !terrain.isEmpty();
        skipped.clear();
        skipped.addAll(allSkipped);
        refused.clear();
        refused.addAll(allRefused);
        return summary(files, List.copyOf(wind.values()), false);
    }

    private static Stored both(Stored a, Stored b) {
        return new Stored(
                a.model(),
                a.rows(),
                a.columns(),
                a.level(),
                a.sampling(),
                Collections.min(List.of(a.first(), b.first())),
                Collections.max(List.of(a.last(), b.last())),
                a.added() + b.added(),
                a.replaced() + b.replaced(),
                a.firstPoint());
    }

    synchronized IngestSummary summary(int files, boolean dryRun) {
        return summary(
                files,
                stored.entrySet().stream()
                        .sorted(Map.Entry.comparingByKey(Comparator.comparing(IngestPlan.Target::model)
                                .thenComparing(IngestPlan.Target::level)
                                .thenComparing(target -> target.grid().id())))
                        .map(Map.Entry::getValue)
                        .toList(),
                dryRun);
    }

    private IngestSummary summary(int files, List<Stored> wind, boolean dryRun) {
        if (!anyUsable && wind.isEmpty() && refused.isEmpty()) {
            // Nothing was ingested, which must not pass for success.
            refused.addAll(skipped);
            skipped.clear();
        }
        return new IngestSummary(
                files,
                unchanged,
                wind,
                List.copyOf(terrain.values()),
                skippedFields,
                List.copyOf(warnings.values()),
                skipped,
                refused,
                List.copyOf(recognised),
                dryRun);
    }
}
