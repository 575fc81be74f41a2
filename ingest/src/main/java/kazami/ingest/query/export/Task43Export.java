package kazami.ingest.query.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import kazami.analysis.series.Stamp;
import kazami.ingest.records.Channel;
import kazami.ingest.records.Quantity;
import kazami.ingest.records.Task43Document;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Site;

/** Writes a site as an IEA Wind Task 43 document: the one that it was given, and a location for each dataset not in it. */
public final class Task43Export {
    private static final String VERSION = "1.3.0-2024.03";

    private Task43Export() {}

    public static ObjectNode of(Site site, List<Dataset> datasets, Optional<Task43Document> given, LocalDate today) {
        ObjectNode document = given.map(metadata -> metadata.json().deepCopy())
                .orElseGet(() -> JsonNodeFactory.instance
                        .objectNode()
                        .put("author", "Kazami")
                        .put("organisation", "")
                        .put("date", today.toString())
                        .put("version", VERSION));
        List<Channel> described = given.map(Task43Document::channels).orElse(List.of());
        ArrayNode locations = document.withArray(Task43Document.LOCATIONS);
        datasets.stream()
                .filter(dataset -> dataset.channels().stream().noneMatch(described::contains))
                .forEach(dataset ->
                        describe(dataset, locations.addObject().put("name", site.name() + " " + dataset.name())));
        if (locations.isEmpty()) {
            locations
                    .addObject()
                    .put("name", site.name())
                    .put("measurement_station_type_id", "virtual_met_mast")
                    .putArray("measurement_point");
        }
        locations.forEach(location -> ((ObjectNode) location)
                .put("latitude_ddeg", site.position().lat())
                .put("longitude_ddeg", site.position().lon()));
        return document;
    }

    private static void describe(Dataset dataset, ObjectNode location) {
        location.put(
                "measurement_station_type_id",
                switch (dataset.kind()) {
                    case MAST, STATION -> "mast";
                    case LIDAR, SCANNING_LIDAR -> "lidar";
                    case FLOATING_LIDAR -> "floating_lidar";
                    case FILLED -> "virtual_met_mast";
                });
        Dataset.Upload newest = dataset.newest();
        ZonedDateTime first = dataset.timeline().time(0).atZone(newest.zone());
        String from = DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(first);
        ObjectNode logger = location.putArray("logger_main_config")
                .addObject()
                .put("logger_oem_id", "Other")
                .put("logger_serial_number", "unknown")
                .put("date_from", from)
                .putNull("date_to")
                .put("averaging_period_minutes", newest.period() / 60)
                .put("timestamp_is_end_of_period", newest.stamp() == Stamp.END);
        // A clock with summer time has no single offset, and neither have files that were read in different zones.
        if (dataset.uploads().stream().allMatch(upload -> upload.zone().equals(newest.zone()))
                && newest.zone().getRules().nextTransition(first.toInstant()) == null) {
            logger.put("offset_from_utc_hrs", first.getOffset().getTotalSeconds() / 3600.0);
        }
        ArrayNode points = location.putArray("measurement_point");
        for (Channel channel : dataset.channels()) {
            String type = Task43Document.TYPES.get(channel.quantity());
            if (type != null) {
                ArrayNode columns = points.addObject()
                        .put("name", channel.column())
                        .put("measurement_type_id", type)
                        .put("height_m", channel.height())
                        .putArray("logger_measurement_config")
                        .addObject()
                        .put("date_from", from)
                        .putNull("date_to")
                        .putArray("column_name");
                columns.addObject().put("column_name", channel.column()).put("statistic_type_id", "avg");
                channel.sibling(Quantity.STD, dataset.channels())
                        .filter(std ->
                                std.sibling(Quantity.SPEED, dataset.channels()).equals(Optional.of(channel)))
                        .ifPresent(std -> columns.addObject()
                                .put("column_name", std.column())
                                .put("statistic_type_id", "sd"));
            }
        }
    }
}
