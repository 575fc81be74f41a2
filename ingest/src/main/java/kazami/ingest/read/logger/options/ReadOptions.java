package kazami.ingest.read.logger.options;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import kazami.analysis.series.Stamp;
import kazami.ingest.read.logger.metadata.SiteDefaults;
import kazami.ingest.read.logger.times.TimePart;
import kazami.ingest.read.logger.titles.Unit;
import kazami.ingest.records.Channel;
import kazami.ingest.records.DateOrder;
import kazami.ingest.records.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about a file. Null means not said.
 *
 * @param site what the site knows, for whatever neither the user nor the file says
 * @param columns a glob that picks columns by title
 * @param channels meanings that override those read from the titles
 * @param timeParts by title, the columns that hold the time
 * @param date the date of a file whose times lack all or part of it
 * @param step the time from one record to the next
 * @param height the height in m of every speed and vane whose title gives none
 * @param units the units of the columns whose titles give none, at most one for each quantity
 * @param where only the rows that meet all of these are read
 * @param valid wind in a row that fails one of these is invalid
 */
public record ReadOptions(
        SiteDefaults site,
        @Nullable ZoneId zone,
        @Nullable Stamp stamp,
        @Nullable String columns,
        List<Channel> channels,
        Map<String, TimePart> timeParts,
        @Nullable DateOrder dateOrder,
        @Nullable LocalDate date,
        @Nullable Duration step,
        @Nullable Double height,
        List<Unit> units,
        List<Condition> where,
        List<Condition> valid) {

    public static ReadOptions none(SiteDefaults site) {
        return new ReadOptions(
                site, null, null, null, List.of(), Map.of(), null, null, null, null, List.of(), List.of(), List.of());
    }

    public ReadOptions withDateOrder(DateOrder order) {
        return new ReadOptions(
                site, zone, stamp, columns, channels, timeParts, order, date, step, height, units, where, valid);
    }

    public @Nullable Unit unitOf(Quantity quantity) {
        return units.stream()
                .filter(unit -> unit.measures(quantity))
                .findFirst()
                .orElse(null);
    }
}
