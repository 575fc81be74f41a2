package kazami.ingest.load.batch;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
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
        Stored old = stored.get(target);
        stored.put(
                target,
                new Stored(
                        target.model(),
                        target.grid().rows(),
                        target.grid().columns(),
                        target.level().toString(),
                        target.sampling(),
                        old == null || time.isBefore(old.first()) ? time : old.first(),
                        old == null || time.isAfter(old.last()) ? time : old.last(),
                        (old == null ? 0 : old.added()) + (replaced ? 0 : 1),
                        (old == null ? 0 : old.replaced()) + (replaced ? 1 : 0),
                        new Position(target.grid().lat(0), target.grid().lon(0))));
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
        warnings.merge(
                warning,
                new IngestSummary.Warning(file, warning, 1),
                (first, next) -> new IngestSummary.Warning(first.file(), warning, first.files() + 1));
    }

    synchronized void recognised(String model, String evidence) {
        recognised.add(new IngestSummary.Recognised(model, evidence));
    }

    synchronized void refuse(String file, String reason) {
        refused.add(new Problem(file, reason));
    }

    synchronized IngestSummary summary(int files, boolean dryRun) {
        if (!anyUsable && stored.isEmpty() && refused.isEmpty()) {
            // Nothing was ingested, which must not pass for success.
            refused.addAll(skipped);
            skipped.clear();
        }
        return new IngestSummary(
                files,
                unchanged,
                stored.entrySet().stream()
                        .sorted(Map.Entry.comparingByKey(Comparator.comparing(IngestPlan.Target::model)
                                .thenComparing(IngestPlan.Target::level)
                                .thenComparing(target -> target.grid().id())))
                        .map(Map.Entry::getValue)
                        .toList(),
                List.copyOf(terrain.values()),
                skippedFields,
                List.copyOf(warnings.values()),
                skipped,
                refused,
                List.copyOf(recognised),
                dryRun);
    }
}
