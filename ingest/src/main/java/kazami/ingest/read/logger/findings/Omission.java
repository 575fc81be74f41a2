package kazami.ingest.read.logger.findings;

/** Why a column is not read. */
public enum Omission {
    UNKNOWN("Its title is not understood. Name it with channel, if it is needed."),
    OTHER("It is not a quantity that Kazami keeps."),
    MINIMUM("It is a minimum."),
    VERTICAL("It is a vertical speed."),
    SEA_LEVEL("It is reduced to sea level, and is not the pressure at the site."),
    GUST_DIRECTION("It is the direction of a gust or of a maximum."),
    MARK("It looks like a quality mark, whose codes Kazami does not know. Apply it with valid."),
    TIME("It is a time that the records do not need."),
    NOT_CHOSEN("It does not match columns."),
    IGNORED("The site's metadata says to ignore it."),
    NO_HEIGHT("Nothing gives its height. Give height, or name it with channel."),
    NO_SENSOR("It cannot be told which anemometer or vane it belongs to. Name it with channel."),
    UNKNOWN_UNIT("It is in a unit that Kazami does not know."),
    LONE_COMPONENT("It is one component of the wind, without the other."),
    SIGNED("It is often negative, so it is not a wind speed."),
    REPEATED("Another column gives the same quantity at this height."),
    NOT_FITTED("The header says that this sensor is not fitted."),
    UNTITLED("It has no title. Name it by its place with channel, if it is needed.");

    public final String reason;

    Omission(String reason) {
        this.reason = reason;
    }
}
