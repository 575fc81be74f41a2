package kazami.ingest.catalogue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import kazami.ingest.disk.AtomicFiles;
import kazami.ingest.disk.FileReads;
import org.apache.commons.codec.digest.DigestUtils;

/** The uploaded files, byte for byte, each named for its SHA-256, so that any of them can be read again. */
public final class Originals {
    private final Path folder;

    public Originals(Path folder) {
        this.folder = folder;
    }

    static String sha256(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return DigestUtils.sha256Hex(in);
        }
    }

    Path path(String sha256) {
        return folder.resolve(sha256);
    }

    /** Call it inside the transaction that refers to the file. */
    void keep(Path file, String sha256) throws IOException {
        if (!Files.exists(path(sha256))) {
            AtomicFiles.write(path(sha256), out -> Files.copy(file, out));
        }
    }

    void dropUnused(Database database) throws IOException {
        database.read(handle -> {
            Set<String> used = handle.createQuery("SELECT file_sha256 FROM upload")
                    .mapTo(String.class)
                    .set();
            for (Path file : FileReads.children(folder)) {
                String name = file.getFileName().toString();
                if (name.matches("[0-9a-f]{64}.*") && !used.contains(name)) {
                    Files.delete(file);
                }
            }
            return used;
        });
    }
}
