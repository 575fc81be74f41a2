package kazami.ingest.load.batch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import kazami.ingest.grid.Field;
import kazami.ingest.grid.Field.Variable;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.Sampling;

/** Which of a batch's fields are worth decoding, worked out from their headers. U and V always come from one run. */
final class IngestPlan {
    /** A field and the file it is in. */
    record Item(Field field, SourceFile source) {}

    record Target(String model, Grid grid, Level level, Sampling sampling) {
        static Target of(Field field) {
            return new Target(field.model(), field.grid(), field.level(), field.sampling());
        }

        /** Returns a text that stands for it in another process. */
        String key() {
            return model + " " + grid.id() + " " + level + " " + sampling;
        }
    }

    /** One run's wind at one time: U and V, or speed and direction, and, where the run gave it, the level's height. */
    record Wind(long valid, int leadMinutes, List<Item> components) {
        /** Whether its file was ingested before with other content, which it should replace. */
        boolean changed() {
            return components.get(0).source().input().changed();
        }
    }

    private record Run(Target target, long valid, int leadMinutes) {}

    /** For each array and valid time, the runs that offer it, the shortest lead first. */
    final Map<Target, TreeMap<Long, List<Wind>>> winds = new LinkedHashMap<>();
    /** The last terrain and land fraction given for each grid. */
    final Map<List<Object>, Item> fixed = new LinkedHashMap<>();
    /** Fields whose U or V is not in the batch. */
    final List<Item> unpaired = new ArrayList<>();
    /** Fields that repeat one already in the batch. */
    int repeats;

    IngestPlan(List<Item> items) {
        Map<Run, Map<Variable, Item>> runs = new LinkedHashMap<>();
        for (Item item : items) {
            Field field = item.field();
            if (field.variable().fixed()) {
                fixed.put(List.of(field.model(), field.grid(), field.variable()), item);
                continue;
            }
            Run run = new Run(Target.of(field), field.valid(), field.leadMinutes());
            Item earlier = runs.computeIfAbsent(run, key -> new EnumMap<>(Variable.class))
                    .put(field.variable(), item);
            repeats += earlier == null ? 0 : 1;
        }
        runs.forEach(this::add);
    }

    private void add(Run run, Map<Variable, Item> parts) {
        Variable first = Stream.of(Variable.U, Variable.SPEED)
                .filter(half -> parts.containsKey(half) && parts.containsKey(half.partner()))
                .findFirst()
                .orElse(null);
        if (first == null) {
            unpaired.addAll(parts.values());
            return;
        }
        parts.keySet().retainAll(Set.of(first, first.partner(), Variable.LEVEL_HEIGHT));
        List<Wind> offers = winds.computeIfAbsent(run.target(), target -> new TreeMap<>())
                .computeIfAbsent(run.valid(), valid -> new ArrayList<>());
        // An EnumMap keeps the halves in order, and the height last.
        offers.add(new Wind(run.valid(), run.leadMinutes(), List.copyOf(parts.values())));
        offers.sort(Comparator.comparingInt(Wind::leadMinutes));
    }
}
