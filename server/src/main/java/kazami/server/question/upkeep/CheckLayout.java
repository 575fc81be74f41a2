package kazami.server.question.upkeep;

import static kazami.server.document.Value.phrase;
import static kazami.server.document.Value.prose;

import kazami.ingest.store.Backup;
import kazami.ingest.store.Upkeep;
import kazami.server.document.Document;
import kazami.server.document.Value;

/** Lays out what a check of a home found, or of its backup. */
public final class CheckLayout {
    private CheckLayout() {}

    public static void backedUp(Document doc, Backup backup) {
        checked(doc.note("Copied the home to {0}.", backup.folder()), backup.checked());
    }

    public static void checked(Document doc, Upkeep.Checked checked) {
        Value verdict = phrase(
                checked.damaged().isEmpty() ? "all are sound" : "{0} damaged",
                checked.damaged().size());
        doc.note("Checked {0} grid file{s} and {1} upload{s}: {2}.", checked.gridFiles(), checked.uploads(), verdict);
        if (checked.layers() > 0) {
            doc.note("The check took in {0} layer{s}.", checked.layers());
        }
        checked.damaged().forEach(damage -> doc.note("{0}", prose(damage)));
        if (checked.removed() > 0) {
            doc.note("Removed {0} grid file{s}. Ingest their source files again.", checked.removed());
        } else if (!checked.damaged().isEmpty()) {
            doc.note(
                    "To mend grids, run kazami check --remove-damaged, then ingest again. To mend a dataset, remove and import it again.");
        }
    }
}
