package kazami.ingest.store.catalogue;

import java.io.IOException;
import java.util.List;
import kazami.analysis.Refusal;
import kazami.analysis.series.Timeline;
import kazami.ingest.Names;
import org.jdbi.v3.core.Handle;

/** The rules that clean and correct datasets. */
public final class Rules {
    private final Database database;

    public Rules(Database database) {
        this.database = database;
    }

    public List<Rule> of(Site site, String dataset) throws IOException {
        return database.read(
                List.of("rules", site.id(), dataset),
                handle -> new RuleRows(handle).of(dataset(handle, site, dataset).id()));
    }

    /** Returns the rule as stored, or the one already there that does the same. */
    public Rule add(Site site, String name, Rule rule) throws IOException {
        return database.write(handle -> {
            Dataset dataset = dataset(handle, site, name);
            rule.requireFit(dataset.channels());
            Timeline timeline = dataset.timeline();
            if (timeline.slotAtOrAfter(rule.period().from())
                    == timeline.slotAtOrAfter(rule.period().to())) {
                throw Refusal.unusable("No record of " + name + " starts between from and to. It runs from "
                        + timeline.time(0) + " to " + timeline.time(timeline.size() - 1) + ".");
            }
            return new RuleRows(handle).add(dataset.id(), rule);
        });
    }

    /** Adds rules that Kazami proposed for the dataset, all or none. */
    public List<Rule> addAll(Site site, String name, List<Rule> rules) throws IOException {
        return database.write(handle -> {
            long dataset = dataset(handle, site, name).id();
            return rules.stream()
                    .map(rule -> new RuleRows(handle).add(dataset, rule))
                    .toList();
        });
    }

    public Rule enable(Site site, String dataset, String id, boolean enabled) throws IOException {
        return database.write(handle -> new RuleRows(handle).enable(rule(handle, site, dataset, id), enabled));
    }

    public void delete(Site site, String dataset, String id) throws IOException {
        database.write(handle -> new RuleRows(handle).delete(rule(handle, site, dataset, id)));
    }

    private Dataset dataset(Handle handle, Site site, String name) {
        return Datasets.named(new UploadRows(handle, database.file()).datasets(site.id()), site.id(), name);
    }

    private Rule rule(Handle handle, Site site, String dataset, String id) {
        List<Rule> rules =
                new RuleRows(handle).of(dataset(handle, site, dataset).id());
        return rules.stream()
                .filter(rule -> String.valueOf(rule.id()).equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.unknownName("Dataset " + dataset + " has no rule '" + id + "'. It has "
                        + (rules.isEmpty()
                                ? "none"
                                : Names.some(rules.stream()
                                        .map(rule -> String.valueOf(rule.id()))
                                        .toList()))
                        + "."));
    }
}
