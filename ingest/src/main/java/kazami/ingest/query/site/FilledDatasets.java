package kazami.ingest.query.site;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.analysis.mcp.FilledSeries;
import kazami.analysis.mcp.Filling;
import kazami.analysis.series.Series;
import kazami.ingest.records.Channel;
import kazami.ingest.records.LoggerRecords;
import kazami.ingest.records.Quantity;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;

/** Saves a filled series as a dataset of its site. */
public final class FilledDatasets {
    private FilledDatasets() {}

    /** Returns true when the dataset is new. */
    public static boolean save(
            Home home,
            Site site,
            String name,
            McpQuery query,
            McpQuery.Inputs inputs,
            Filling filling,
            FilledSeries filled)
            throws IOException {
        if (!home.archive().find(name).parts().isEmpty()) {
            throw Refusal.unusable(
                    "saveAs: " + name + " is a model, which a dataset of that name would hide. Choose another name.");
        }
        for (String input : Stream.concat(Stream.of(query.target()), query.references().stream())
                .toList()) {
            WindSource source = WindSource.At.named(home, site, input).source();
            if (source.name().equals(name) && source.site().id().equals(site.id())) {
                throw Refusal.unusable(
                        "saveAs: " + name + " is an input of this filling, and would be lost. Choose another name.");
            }
        }
        return home.datasets()
                .putFilled(
                        site,
                        name,
                        records(filled, inputs.height()),
                        Recipe.of(query, inputs, filling).write());
    }

    private static LoggerRecords records(FilledSeries filled, double height) {
        Series series = filled.series();
        int[] slots = IntStream.range(0, series.size())
                .filter(slot -> !Double.isNaN(series.speed(slot)) || !Double.isNaN(series.direction(slot)))
                .toArray();
        Map<Quantity, IntToDoubleFunction> values = new EnumMap<>(Map.<Quantity, IntToDoubleFunction>of(
                Quantity.SPEED, series::speed,
                Quantity.DIRECTION, series::direction,
                Quantity.STD, series::std,
                Quantity.SPEED_SOURCE, slot -> filled.speedSource()[slot],
                Quantity.DIRECTION_SOURCE, slot -> filled.directionSource()[slot]));
        List<LoggerRecords.Column> columns = new ArrayList<>();
        values.forEach((quantity, value) -> {
            double[] column = Arrays.stream(slots).mapToDouble(value).toArray();
            if (!quantity.logged() || Arrays.stream(column).anyMatch(Double::isFinite)) {
                columns.add(new LoggerRecords.Column(
                        new Channel(quantity.name().toLowerCase(Locale.ROOT), quantity, height), column));
            }
        });
        return LoggerRecords.computed(
                "mcp",
                series.timeline(),
                Arrays.stream(slots).mapToLong(series.timeline()::second).toArray(),
                columns,
                List.of());
    }
}
