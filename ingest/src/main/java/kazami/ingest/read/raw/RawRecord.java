package kazami.ingest.read.raw;

import java.io.Closeable;
import java.util.List;

/** One instrument's raw files, sorted by time into a scratch file that lasts until it is closed. */
public interface RawRecord extends Closeable {
    RawFiles files();

    /** Returns the warnings, which are complete only once every period has been read. */
    List<String> warnings();
}
