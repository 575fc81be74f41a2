package kazami.server.question.quality;

import kazami.server.request.Parameter;

/** The parameters that describe a rule. */
public final class RuleParameters {
    public static final Parameter TYPE = Parameter.single(
            "type",
            "TYPE",
            "exclude, stuck, icing, spike, scale, vane-offset, sector-ratios, tower-flow, tower-wake, boom-pair, shadow or refill; or the type of a proposal, to accept it.");
    public static final Parameter COLUMN = Parameter.repeated(
            "column", "TITLE", "A column that the rule is for (default: all that it suits). Repeatable.");
    public static final Parameter REASON = Parameter.single("reason", "TEXT", "Why; it is shown with the flags.");
    public static final Parameter ENABLED = Parameter.single("enabled", "true|false", "Whether the rule is applied.");
    public static final Parameter RECORDS =
            Parameter.single("records", "N", "stuck: equal values in a row (default 12).");
    public static final Parameter TEMPERATURE =
            Parameter.single("temperature", "C", "icing: the warmest air in which it counts (default 2).");
    public static final Parameter JUMP =
            Parameter.single("jump", "M/S", "spike: the step from both neighbours (default 8).");
    public static final Parameter SLOPE =
            Parameter.single("slope", "FACTOR", "scale: multiplies the speed (default 1).");
    public static final Parameter OFFSET =
            Parameter.single("offset", "VALUE", "scale: m/s added after the slope. vane-offset: degrees added.");
    public static final Parameter RATIOS = Parameter.single(
            "ratios", "R,R,...", "sector-ratios: measured over free speed, in equal sectors clockwise from north.");
    public static final Parameter DIAMETER = Parameter.single("diameter", "M", "tower-flow, tower-wake: of the mast.");
    public static final Parameter DISTANCE =
            Parameter.single("distance", "M", "tower-flow, tower-wake: from the mast's axis to the sensor.");
    public static final Parameter BEARING = Parameter.single(
            "bearing", "DEG", "tower-flow, tower-wake, boom-pair, shadow: from the mast to the sensor.");
    public static final Parameter DRAG =
            Parameter.single("drag", "CD", "tower-wake: the mast's drag coefficient (default 1.2).");
    public static final Parameter WIDTH =
            Parameter.single("width", "DEG", "boom-pair, shadow: of the shadowed sector (default 60).");
    public static final Parameter OTHER_BEARING =
            Parameter.single("otherBearing", "DEG", "boom-pair: of the second boom (default: opposite the first).");
    public static final Parameter AVERAGE = Parameter.single(
            "average", "1|0", "boom-pair: 1 (default) averages where neither cup is shadowed, and 0 only switches.");
    public static final Parameter PROPOSALS =
            Parameter.repeated("id", "ID", "A proposal to accept, as quality lists it (default: all). Repeatable.");
    public static final Parameter SENSOR = Parameter.single("column", "TITLE", "The cup or vane to look at.");
    public static final Parameter PROPOSAL =
            Parameter.single("id", "ID", "A proposal, whose column and periods to show.");

    private RuleParameters() {}
}
