package kazami.ingest.store.catalogue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kazami.ingest.store.disk.DamagedFileException;

/** Reads every stored column and document, and every original file against its checksum. */
public record CatalogueCheck(int uploads, List<String> damage) {
    static CatalogueCheck of(Database database, OriginalFiles originals) {
        List<String> damage = new ArrayList<>();
        try {
            int uploads = database.read(handle -> {
                UploadRows rows = new UploadRows(handle, database.file());
                int count = 0;
                // Many uploads may share one archive.
                Set<String> seen = new HashSet<>();
                for (String site : handle.createQuery("SELECT id FROM site")
                        .mapTo(String.class)
                        .list()) {
                    for (Dataset dataset : rows.datasets(site)) {
                        for (Dataset.Upload upload : dataset.uploads()) {
                            check(
                                    rows,
                                    originals,
                                    upload,
                                    seen.add(upload.fileSha256()),
                                    " It belongs to " + site + "/" + dataset.name() + ".",
                                    damage);
                            count++;
                        }
                    }
                }
                Documents.check(handle, database.file(), damage);
                return count;
            });
            return new CatalogueCheck(uploads, damage);
        } catch (IOException e) {
            damage.add(String.valueOf(e.getMessage()));
            return new CatalogueCheck(0, damage);
        }
    }

    private static void check(
            UploadRows rows,
            OriginalFiles originals,
            Dataset.Upload upload,
            boolean withOriginal,
            String owner,
            List<String> damage)
            throws IOException {
        try {
            for (int place = UploadRows.STARTS; place < upload.channels().size(); place++) {
                rows.column(upload, place);
            }
            for (int place = 0; place < upload.channels().size(); place++) {
                rows.rejected(upload, place);
            }
        } catch (DamagedFileException e) {
            damage.add(e.getMessage() + owner);
        }
        Path original = originals.path(upload.fileSha256());
        if (withOriginal && originals.intact(upload.fileSha256()).isEmpty()) {
            damage.add(original + ", the copy of " + upload.fileName() + ", is damaged or missing." + owner);
        }
    }
}
