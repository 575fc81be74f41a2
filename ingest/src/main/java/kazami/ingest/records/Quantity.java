package kazami.ingest.records;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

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
    /** The period's highest gust, m/s. Japan's record is 91 m/s, and 99 is a usual missing mark. */
    GUST(0, 98),
    /** What the file calls the period's maximum speed, m/s: a logger's highest sample, or JMA's highest mean. */
    MAXIMUM(0, 98),
    /** Standard deviation of the direction, degrees. */
    DIRECTION_STD(0, 180),
    /** Turbulence intensity as a fraction. It is stored as {@link #STD}. */
    TI(0, 9),
    /** The wind's eastward component, m/s. With V, it is stored as a speed and a direction. */
    U(-75, 75),
    /** The wind's northward component, m/s. */
    V(-75, 75),
    /** Of a filled series: 0 where the speed was measured, else the place of the reference that filled it, from 1. */
    SPEED_SOURCE(0, 1000),
    DIRECTION_SOURCE(0, 1000);

    /** A lidar's record is invalid if its availability is under this percentage. */
    public static final double LEAST_AVAILABILITY = 80;

    private final double least;
    private final double most;

    Quantity(double least, double most) {
        this.least = least;
        this.most = most;
    }

    /** Whether a value is in the quantity's range, which also rules out marks such as 9999 and -999. */
    public boolean isValid(double value) {
        return value >= least && value <= most;
    }

    /** Returns the name as options and answers write it. */
    public String spelling() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean needsHeight() {
        return inSpeedUnits() || this == TI || this == AVAILABILITY;
    }

    public boolean inSpeedUnits() {
        return givesSpeed() || this == STD || isPeak();
    }

    /** Whether a mean speed can be worked out from it. */
    public boolean givesSpeed() {
        return this == SPEED || this == U || this == V;
    }

    public boolean isPeak() {
        return this == GUST || this == MAXIMUM;
    }

    public boolean isOfAir() {
        return this == TEMPERATURE || this == PRESSURE;
    }

    /** The sensor that it is a further statistic of; null for a sensor's own mean. */
    public @Nullable Quantity statisticOf() {
        return this == STD || this == TI || isPeak() ? SPEED : this == DIRECTION_STD ? DIRECTION : null;
    }

    /** Whether an instrument logs it, as against Kazami writing it. */
    public boolean logged() {
        return this != SPEED_SOURCE && this != DIRECTION_SOURCE;
    }
}
