package kazami.server.raw;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** The result of a {@link Job}. */
public interface RawAnswer {
    /** One whose main result is a long table of its own. */
    interface Tabular extends RawAnswer {
        void writeCsv(Writer out) throws IOException;
    }

    /**
     * What every job says of its files.
     *
     * @param settings as they applied, defaults included
     * @param refused a message for each file that was left out
     */
    record Origin(String files, Map<String, Object> settings, List<String> warnings, List<String> refused) {}

    Origin origin();
}
