package kazami.ingest.store.catalogue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kazami.analysis.Refusal;
import kazami.analysis.series.Timeline;
import org.jdbi.v3.core.Handle;

/** What an import may read and change within one transaction of {@link Datasets#write}. It keeps SQL in this package. */
public final class DatasetTransaction {
    private final Handle handle;
    private final UploadRows rows;
    private final RuleRows rules;
    private final List<NewUpload.Original> newOriginals = new ArrayList<>();

    DatasetTransaction(Handle handle, Path file) {
        this.handle = handle;
        rows = new UploadRows(handle, file);
        rules = new RuleRows(handle);
    }

    /** Refuses a site that was deleted while its files were being read. */
    public void requireSite(Site site) {
        if (!Sites.exists(handle, site.id())) {
            throw Refusal.unknownName("Site " + site.id() + " was deleted during the import.");
        }
    }

    public List<Dataset> datasets(String site) {
        return rows.datasets(site);
    }

    /** Adds an empty dataset and returns its id. */
    public long insertDataset(String site, String name, Dataset.Kind kind) {
        return rows.insertDataset(site, name, kind);
    }

    public void updateDataset(long id, Dataset.Kind kind, int records) {
        rows.updateDataset(id, kind, records);
    }

    void setRecipe(long dataset, String recipe) {
        rows.setRecipe(dataset, recipe);
    }

    /** Stores the records. Their original file is copied into the home before the transaction commits. */
    public Dataset.Upload insertUpload(long dataset, NewUpload reading, String options) throws IOException {
        keepOriginal(reading);
        return rows.insertUpload(dataset, reading, options);
    }

    /** Copies an upload's original file into the home before the transaction commits, unless it is there already. */
    public void keepOriginal(NewUpload reading) {
        newOriginals.add(reading.original());
    }

    /** Stores new records of the same original file, which take the old upload's place in the order of uploads. */
    public Dataset.Upload replaceUpload(long dataset, Dataset.Upload old, NewUpload reading, String options)
            throws IOException {
        return rows.replaceUpload(dataset, old, reading, options);
    }

    public void deleteUpload(Dataset.Upload upload) {
        rows.deleteUpload(upload);
    }

    /** Lays uploads over one another on a timeline. The result can be read only until the transaction ends. */
    public LoggedValues overlay(Timeline timeline, List<Dataset.Upload> uploads) throws IOException {
        return new UploadOverlay(rows, timeline, uploads);
    }

    public List<Rule> rules(long dataset) {
        return rules.of(dataset);
    }

    /** Returns the rule as it is stored. A rule that the dataset already has is not added twice. */
    public Rule addRule(long dataset, Rule rule) {
        return rules.add(dataset, rule);
    }

    List<NewUpload.Original> newOriginals() {
        return newOriginals;
    }
}
