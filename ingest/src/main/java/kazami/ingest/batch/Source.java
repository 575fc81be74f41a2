package kazami.ingest.batch;

import java.nio.file.Path;
import kazami.ingest.disk.Packed;

/** A file that a reader can open: an input itself, or something unpacked from one. */
record Source(Input input, Packed.Entry entry) {
    Path file() {
        return entry.file();
    }

    String name() {
        return entry.name();
    }

    String fileName() {
        return entry.fileName();
    }

    boolean unpacked() {
        return entry.unpacked();
    }

    /** Whether the user asked for this very file. */
    boolean named() {
        return input.named() && !entry.member();
    }
}
