package kazami.server.question.raw;

import static kazami.server.document.Role.MAIN;
import static kazami.server.document.Value.prose;
import static kazami.server.request.SharedParameters.LANG;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kazami.analysis.Message;
import kazami.analysis.Numbers;
import kazami.analysis.lidar.FilterRemoval;
import kazami.ingest.Names;
import kazami.ingest.Zones;
import kazami.ingest.read.raw.RawFiles;
import kazami.server.answer.Answer;
import kazami.server.document.Document;
import kazami.server.document.Notice;
import kazami.server.document.Value;
import kazami.server.question.catalogue.DatasetAnswer;
import org.jspecify.annotations.Nullable;

/** The result of a {@link Job}. */
public interface RawAnswer extends Answer {
    /**
     * What every job says of its files.
     *
     * @param settings are those that applied, defaults included
     * @param refused has a message for each file that was left out
     */
    record Origin(
            String files,
            Map<String, Object> settings,
            @Message List<String> warnings,
            @Message List<String> refused) {}

    Origin origin();

    /** How each kind of ray file was read. */
    default List<RawFiles.Format> formats() {
        return List.of();
    }

    void addResult(Document doc);

    @Override
    default void layOut(Document doc) {
        Map<String, Object> applied = new TreeMap<>(origin().settings);
        applied.remove(LANG.key());
        doc.about(Zones.parse(String.valueOf(applied.getOrDefault("zone", "UTC"))), false);
        doc.source(applied.isEmpty() ? "{0}" : "{0}; {1}.", origin().files, Value.settings(applied));
        for (RawFiles.Format one : formats()) {
            doc.source("{0} file{s} read as {1}; the least CNR is {2} dB.", one.files(), one.format(), one.minCnr());
        }
        addResult(doc);
        doc.warn(origin().warnings).notices(Notice.REFUSED, origin().refused);
    }

    static void addFilters(Document doc, List<FilterRemoval> filters) {
        doc.table(MAIN, "What each filter removed", filters)
                .column("Filter", FilterRemoval::filter)
                .column("Removed", FilterRemoval::removed)
                .column("Out of", FilterRemoval::of, "of")
                .column("Unit", one -> Value.word(one.unit()))
                .column("Reason", one -> prose(one.reason()));
    }

    static void addStored(Document doc, @Nullable DatasetAnswer dataset) {
        if (dataset != null) {
            String series = Names.some(dataset.heights().stream()
                    .map(height -> dataset.id() + "@" + Numbers.plain(height))
                    .toList());
            doc.gap()
                    .note("Dataset {0} now has {1} record{s}, as {2}.", dataset.id(), dataset.records(), prose(series))
                    .warn(dataset.warnings());
        }
    }
}
