package kazami.ingest.load.batch;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongToIntFunction;
import kazami.ingest.store.archive.Archive;
import kazami.ingest.store.archive.StoredModel;

/** Counts what a plan would store, from headers alone: no field is decoded and nothing is written. */
record PlanPreview(Archive archive, boolean again, SummaryBuilder summaryBuilder) {
    void count(IngestPlan plan) throws IOException {
        summaryBuilder.skipFields(PlanWriter.OUTDONE, plan.repeats);
        plan.fixed.values().forEach(item -> summaryBuilder.terrain(item.field()));
        for (Map.Entry<IngestPlan.Target, TreeMap<Long, List<IngestPlan.Wind>>> entry : plan.winds.entrySet()) {
            IngestPlan.Target target = entry.getKey();
            Map<Long, Integer> leads = storedLeads(target);
            for (List<IngestPlan.Wind> offers : entry.getValue().values()) {
                IngestPlan.Wind best = offers.get(0);
                Integer stored = leads.get(best.valid());
                boolean wins = stored == null
                        || best.leadMinutes() < stored
                        || (best.leadMinutes() == stored && (again || best.changed()));
                if (wins) {
                    summaryBuilder.stored(target, best.valid(), stored != null);
                }
                offers.stream()
                        .skip(wins ? 1 : 0)
                        .forEach(lost -> summaryBuilder.skipFields(
                                PlanWriter.OUTDONE, lost.components().size()));
            }
        }
    }

    private Map<Long, Integer> storedLeads(IngestPlan.Target target) throws IOException {
        Map<Long, Integer> leads = new HashMap<>();
        for (StoredModel.Part part : archive.find(target.model()).parts()) {
            if (new IngestPlan.Target(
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
