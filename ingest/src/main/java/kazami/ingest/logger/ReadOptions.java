package kazami.ingest.logger;

import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import kazami.analysis.series.Stamp;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about a file. Null means not said.
 *
 * @param site what the site knows, for whatever neither the user nor the file says
 * @param columns a glob that picks columns by title
 * @param channels meanings that override those read from the titles
 * @param step the time from one record to the next
 */
public record ReadOptions(
        SiteHabits site,
        @Nullable ZoneId zone,
        @Nullable Stamp stamp,
        @Nullable String columns,
        List<Channel> channels,
        @Nullable DateOrder dateOrder,
        @Nullable Duration step) {

    public ReadOptions withDateOrder(DateOrder order) {
        return new ReadOptions(site, zone, stamp, columns, channels, order, step);
    }
}
