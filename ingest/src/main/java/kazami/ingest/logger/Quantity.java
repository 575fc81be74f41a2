package kazami.ingest.logger;

/** What a column measures, and the unit that readers convert it to. */
public enum Quantity {
    /** Mean horizontal wind speed, m/s. */
    SPEED,
    /** Degrees from true north that the wind comes from. */
    DIRECTION,
    /** Standard deviation of the speed, m/s. */
    STD,
    /** Share of the period that a lidar measured at this height, percent. */
    AVAILABILITY,
    /** Air temperature, °C. */
    TEMPERATURE,
    /** Air pressure, hPa. */
    PRESSURE
}
