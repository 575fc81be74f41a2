package kazami.ingest.records;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;

/**
 * A document in the WRA data model of IEA Wind Task 43, with the terms that its reader and its writer share.
 *
 * @param channels the columns that the document describes
 */
public record Task43Document(ObjectNode json, List<Channel> channels) {
    public static final String LOCATIONS = "measurement_location";

    /** The measurement type of each quantity. A deviation has none, because the model counts it as a statistic of its speed. */
    public static final Map<Quantity, String> TYPES = Map.of(
            Quantity.SPEED,
            "wind_speed",
            Quantity.DIRECTION,
            "wind_direction",
            Quantity.TEMPERATURE,
            "air_temperature",
            Quantity.PRESSURE,
            "air_pressure");
}
