package kazami.ingest.read.logger.formats;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Pattern;
import kazami.analysis.series.Stamp;
import kazami.ingest.read.logger.times.StatedZone;
import kazami.ingest.read.logger.titles.Title;
import kazami.ingest.read.logger.titles.Unit;
import kazami.ingest.records.DateOrder;
import kazami.ingest.records.Quantity;
import kazami.ingest.records.Sourced;

/** NRG's Wind Explorer. A block describes each sensor, and the titles name neither a sensor nor a height. */
final class WindExplorerFormat implements LoggerFormat {
    private static final Pattern BLOCK = Pattern.compile("\\[channel ?\\d+]");

    @Override
    public boolean recognises(Clues clues) {
        return BLOCK.matcher(clues.above()).find() && clues.above().contains("sensor type");
    }

    @Override
    public Dialect dialect(Clues clues) {
        Dialect dialect = new Dialect("nrg-wind-explorer");
        dialect.zone = clues.statedZone();
        Sourced<ZoneId> zone = dialect.zone.zone();
        if (zone != null && zone.value().equals(ZoneOffset.UTC)) {
            dialect.zone = StatedZone.of(
                    Sourced.assumed(
                            zone.value(),
                            "The header's time zone, 0, was taken as UTC, though it is also what a logger has when none was set."));
        }
        dialect.stamp = Sourced.usual(Stamp.START);
        dialect.usualOrder = DateOrder.MDY;
        String[] blocks = BLOCK.split(clues.above(), -1);
        // In English units, heights are in feet.
        String length = setting(blocks[0], "units").startsWith("english") ? "ft" : "m";
        Map<Quantity, String> sensors = new EnumMap<>(Quantity.class);
        for (int i = 1; i < blocks.length; i++) {
            String units = "(" + setting(blocks[i], "units") + ")";
            String height = setting(blocks[i], "height");
            Unit.in(units)
                    .ifPresent(unit -> sensors.putIfAbsent(
                            unit.quantity(),
                            units + " "
                                    + (height.matches("0*")
                                            ? ""
                                            : height.matches("[\\d.]+") ? height + length : height)));
        }
        dialect.meaning = column -> {
            String title = clues.header().title(column);
            Quantity quantity = Title.of(title).quantity();
            return sensors.containsKey(quantity) && Title.of(title).height() == null
                    ? title + " " + sensors.get(quantity)
                    : null;
        };
        return dialect;
    }

    private static String setting(String block, String key) {
        return block.lines()
                .filter(line -> line.startsWith(key + " "))
                .map(line -> line.substring(key.length()).strip())
                .findFirst()
                .orElse("");
    }
}
