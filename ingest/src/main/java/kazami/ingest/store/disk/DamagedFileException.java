package kazami.ingest.store.disk;

import java.io.IOException;
import java.nio.file.Path;

/** A stored file that fails its checksum or its structure. */
public final class DamagedFileException extends IOException {
    private static final long serialVersionUID = 1;

    public DamagedFileException(Path file, String cause) {
        super(file + " is damaged: " + cause + ".");
    }
}
