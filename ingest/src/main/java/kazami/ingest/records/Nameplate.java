package kazami.ingest.records;

import java.util.List;
import kazami.ingest.grid.Position;
import org.jspecify.annotations.Nullable;

/**
 * What a table's header says of whose records it holds.
 *
 * @param titles of its columns
 * @param elevation of the ground, m above sea
 * @param serial the site's or the instrument's number; empty where there is none
 * @param stations the names of the weather stations in it
 */
public record Nameplate(
        List<String> titles,
        @Nullable Position position,
        @Nullable Double elevation,
        String serial,
        List<String> stations) {}
