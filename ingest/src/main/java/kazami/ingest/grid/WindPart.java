package kazami.ingest.grid;

import java.util.Locale;

/** The four quantities in which a wind is given out, with their names in the CF conventions. */
public enum WindPart {
    SPEED("wind_speed"),
    DIRECTION("wind_from_direction"),
    U("eastward_wind"),
    V("northward_wind");

    private final String standardName;

    WindPart(String standardName) {
        this.standardName = standardName;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String standardName() {
        return standardName;
    }

    /** Returns this quantity of a wind. Still air has no direction, and its components are 0. */
    public double of(double speed, double direction) {
        return switch (this) {
            case SPEED -> speed;
            case DIRECTION -> direction;
            case U -> speed == 0 ? 0 : -speed * Math.sin(Math.toRadians(direction));
            case V -> speed == 0 ? 0 : -speed * Math.cos(Math.toRadians(direction));
        };
    }
}
