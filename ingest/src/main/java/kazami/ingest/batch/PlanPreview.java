package kazami.ingest.batch;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongToIntFunction;
import kazami.ingest.archive.Archive;
import kazami.ingest.archive.StoredModel;

/** Counts what a plan would store, from headers alone: no field is decoded and nothing is written. */
record PlanPreview(Archive archive, boolean again, Tally tally) {
    void count(Plan plan) throws IOException {
        tally.skipFields(PlanWriter.OUTDONE, plan.repeats);
        plan.fixed.values().forEach(item -> tally.terrain(item.field()));
        for (Map.Entry<Plan.Target, TreeMap<Long, List<Plan.Wind>>> entry : plan.winds.entrySet()) {
            Plan.Target target = entry.getKey();
            Map<Long, Integer> leads = storedLeads(target);
            for (List<Plan.Wind> offers : entry.getValue().values()) {
                Plan.Wind best = offers.get(0);
                Integer stored = leads.get(best.valid());
                boolean wins = stored == null
                        || best.leadMinutes() < stored
                        || (best.leadMinutes() == stored && (again || best.changed()));
                if (wins) {
                    tally.stored(target, best.valid(), stored != null);
                }
                offers.stream()
                        .skip(wins ? 1 : 0)
                        .forEach(lost -> tally.skipFields(
                                PlanWriter.OUTDONE, lost.components().size()));
            }
        }
    }

    private Map<Long, Integer> storedLeads(Plan.Target target) throws IOException {
        Map<Long, Integer> leads = new HashMap<>();
        for (StoredModel.Part part : archive.find(target.model()).parts()) {
            if (new Plan.Target(
                            target.model(),
                            part.grid().grid(),
                            part.level(),
                            part.array().sampling())
                    .equals(target)) {
                LongToIntFunction lead = part.array().leads();
                Arrays.stream(part.seconds())
                        .forEach(second -> leads.merge(second, lead.applyAsInt(second), Math::min));
            }
        }
        return leads;
    }
}
