package kazami.ingest.read.raw;

import java.time.ZoneId;
import kazami.ingest.records.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * How to read the times of raw samples. Null means not said.
 *
 * @param otherwise the zone of a file that names none, where the user gave none either
 */
public record TimeOptions(
        @Nullable ZoneId zone, ZoneId otherwise, @Nullable DateOrder dateOrder) {}
