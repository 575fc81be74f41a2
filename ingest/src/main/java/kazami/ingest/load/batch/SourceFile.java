package kazami.ingest.load.batch;

import java.nio.file.Path;
import kazami.ingest.read.unpack.FileExtractor;

/** A file that a reader can open: an input itself, or something unpacked from one. */
record SourceFile(InputFile input, FileExtractor.Entry entry) {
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
