package kazami.ingest.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import kazami.analysis.series.Directions;
import kazami.analysis.series.Period;
import org.jspecify.annotations.Nullable;

/**
 * What a site's IEA Task 43 document says of one logged column in one period.
 *
 * @param from by the logger's clock; null for an open end, as is {@code to}
 * @param slope with {@code offset}, takes the logged value to the sensor's calibration. A vane's offset is in degrees
 * @param bearing of its boom from the mast, in degrees; NaN where it is not given
 */
public record SensorSetup(
        String column,
        Quantity quantity,
        @Nullable LocalDateTime from,
        @Nullable LocalDateTime to,
        double slope,
        double offset,
        double bearing) {
    // A logger holds a calibration to a few digits, which leaves less than this in m/s or in degrees.
    private static final double ROUNDING = 0.01;

    public static List<SensorSetup> of(String document) throws IOException {
        List<SensorSetup> setups = new ArrayList<>();
        for (JsonNode location : new ObjectMapper().readTree(document).path(Task43Document.LOCATIONS)) {
            for (JsonNode point : location.path("measurement_point")) {
                for (Quantity quantity : List.of(Quantity.SPEED, Quantity.DIRECTION)) {
                    if (point.path("measurement_type_id").asText().equals(Task43Document.TYPES.get(quantity))) {
                        point.path("logger_measurement_config").forEach(config -> add(point, config, quantity, setups));
                    }
                }
            }
        }
        return setups;
    }

    /** A cup's calibration goes with the sensor, and a vane's dead band with its mounting. */
    private static void add(JsonNode point, JsonNode config, Quantity quantity, List<SensorSetup> setups) {
        boolean cup = quantity == Quantity.SPEED;
        JsonNode mountings = point.path("mounting_arrangement");
        JsonNode parts = cup ? point.path("sensor") : mountings;
        for (JsonNode part : parts.isEmpty() ? List.of(MissingNode.getInstance()) : parts) {
            JsonNode calibration = part.path("calibration")
                    .valueStream()
                    .filter(one -> one.path("slope").isNumber()
                            && one.path("measurement_type_id")
                                    .asText("wind_speed")
                                    .equals("wind_speed"))
                    .max(Comparator.comparing(
                            one -> one.path("date_of_calibration").asText("")))
                    .orElse(MissingNode.getInstance());
            double slope = cup ? number(calibration, "slope") / number(config, "slope") : 1;
            double offset = cup
                    ? number(calibration, "offset") - slope * number(config, "offset")
                    : Directions.difference(number(part, "vane_dead_band_orientation_deg"), number(config, "offset"));
            // A factor this far from 1 means that the two are in different units, and is no calibration.
            boolean known = slope > 0.5 && slope < 1.5 && Math.abs(offset) <= (cup ? 2 : 180);
            LocalDateTime from = times(config, part, "date_from")
                    .max(Comparator.naturalOrder())
                    .orElse(null);
            LocalDateTime to = times(config, part, "date_to")
                    .min(Comparator.naturalOrder())
                    .orElse(null);
            double[] bearings = mountings
                    .valueStream()
                    .mapToDouble(one -> number(one, "boom_orientation_deg"))
                    .distinct()
                    .toArray();
            for (JsonNode column : config.path("column_name")) {
                if (column.path("statistic_type_id").asText().equals("avg")
                        && (from == null || to == null || from.isBefore(to))) {
                    setups.add(new SensorSetup(
                            column.path("column_name").asText(),
                            quantity,
                            from,
                            to,
                            known ? rounded(slope) : 1,
                            known ? rounded(offset) : 0,
                            bearings.length == 1 ? Directions.normal(bearings[0]) : Double.NaN));
                }
            }
        }
    }

    private static double rounded(double value) {
        return Math.rint(value * 1e6) / 1e6;
    }

    private static double number(JsonNode parent, String field) {
        return parent.path(field).isNumber() ? parent.path(field).asDouble() : Double.NaN;
    }

    /** A date that cannot be read leaves that end open. */
    private static Stream<LocalDateTime> times(JsonNode one, JsonNode other, String field) {
        return Stream.of(one, other).flatMap(parent -> {
            try {
                return Stream.of(LocalDateTime.from(
                        DateTimeFormatter.ISO_DATE_TIME.parse(parent.path(field).asText(""))));
            } catch (DateTimeException open) {
                return Stream.empty();
            }
        });
    }

    /** Whether the logger's values are off by more than rounding, at a standstill or at 10 m/s. */
    public boolean needsCorrection() {
        return Math.max(Math.abs(offset), Math.abs(10 * (slope - 1) + offset)) > ROUNDING;
    }

    public Period period(ZoneId zone) {
        return Period.between(
                from == null ? null : from.atZone(zone).toInstant(),
                to == null ? null : to.atZone(zone).toInstant());
    }
}
