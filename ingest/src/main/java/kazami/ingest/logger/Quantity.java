package kazami.ingest.logger;

/** What a column measures, the unit that readers convert it to, and the range outside which a value is invalid. */
public enum Quantity {
    /** Mean horizontal wind speed, m/s. */
    SPEED(0, 75),
    /** Degrees from true north that the wind comes from. */
    DIRECTION(0, 360),
    /** Standard deviation of the speed, m/s. */
    STD(0, 75),
    /** Share of the period that a lidar measured at this height, percent. */
    AVAILABILITY(0, 100),
    /** Air temperature, °C. */
    TEMPERATURE(-70, 60),
    /** Air pressure, hPa. */
    PRESSURE(300, 1100),
    /** Of a filled series: 0 where the speed was measured, else the place of the reference that filled it, from 1. */
    SPEED_SOURCE(0, 1000),
    DIRECTION_SOURCE(0, 1000);

    /** A lidar's record with less is invalid, percent. */
    public static final double LEAST_AVAILABILITY = 80;

    private final double least;
    private final double most;

    Quantity(double least, double most) {
        this.least = least;
        this.most = most;
    }

    /** The range also rules out marks such as 9999 and -999. */
    public boolean isValid(double value) {
        return value >= least && value <= most;
    }

    public boolean needsHeight() {
        return this == SPEED || this == STD || this == AVAILABILITY;
    }

    /** Whether an instrument logs it, as against Kazami writing it. */
    public boolean logged() {
        return this != SPEED_SOURCE && this != DIRECTION_SOURCE;
    }
}
