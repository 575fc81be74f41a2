package kazami.ingest.logger;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;

/** The units that a title can name, and how each converts to its quantity's own. Patterns are for lower-case text. */
enum Unit {
    TENTH_METRES_PER_SECOND(Quantity.SPEED, "(?<![\\d.])(0\\.1|1/10) ?m/s(ec)?|(?<![a-z])dm/s(ec)?", v -> v / 10),
    CENTIMETRES_PER_SECOND(Quantity.SPEED, "(?<![\\d.])(0\\.01|1/100) ?m/s(ec)?|(?<![a-z])cm/s(ec)?", v -> v / 100),
    /** A raw signal, a scale, or m/s with a factor that could be meant either way. It is never converted. */
    UNKNOWN(
            Quantity.SPEED,
            "m/s(ec)? ?[x×*/] ?[\\d.]+|(?<![a-z])(hz|bft|beaufort|rpm|mm/s|(m|ft)/min)(?![a-z])|[(\\[](m?v|ma)[)\\]]|階級",
            v -> Double.NaN),
    KILOMETRES_PER_HOUR(Quantity.SPEED, "(?<![a-z])(km ?/ ?h(r|our)?|km[ _]?h(-1)?|km?ph)(?![a-z])|キロ", v -> v / 3.6),
    KNOTS(Quantity.SPEED, "(?<![a-z])(knots?|kts?|kn)(?![a-z])|ノット", v -> v * 1852 / 3600),
    MILES_PER_HOUR(Quantity.SPEED, "(?<![a-z])(mph|mi(les)?/h(r|our)?)(?![a-z])", v -> v * 0.44704),
    FEET_PER_SECOND(Quantity.SPEED, "(?<![a-z])(ft/s(ec)?|fps)(?![a-z])", v -> v * 0.3048),
    METRES_PER_SECOND(
            Quantity.SPEED,
            "met(er|re)s?/sec(ond)?|m ?/ ?s(ec)?|m[ .]?s(\\^|\\*\\*)?-1|(?<![a-z])mps(?![a-z])",
            v -> v),
    FAHRENHEIT(Quantity.TEMPERATURE, "(°|deg ?)f(?![a-z])|[(\\[]f[)\\]]", v -> (v - 32) / 1.8),
    CELSIUS(Quantity.TEMPERATURE, "(°|deg ?)c(?![a-z])", v -> v),
    KELVIN(Quantity.TEMPERATURE, "[(\\[]k[)\\]]|kelvin", v -> v - 273.15),
    // JMA's code: 1 is NNE, 16 is N, and 0 is calm.
    SIXTEEN_POINTS(Quantity.DIRECTION, "16方位", v -> v == 0 ? Double.NaN : v * 22.5),
    THIRTY_SIX_POINTS(Quantity.DIRECTION, "36方位", v -> v == 0 ? Double.NaN : v * 10),
    RADIANS(Quantity.DIRECTION, "(?<![a-z])rad(ians?)?(?![a-z])", Math::toDegrees),
    DEGREES(Quantity.DIRECTION, "°|(?<![a-z])deg(rees?)?(?![a-z])|(?<![高温湿強速密])度", v -> v),
    INCHES_OF_MERCURY(Quantity.PRESSURE, "in ?hg", v -> v * 33.8639),
    MILLIMETRES_OF_MERCURY(Quantity.PRESSURE, "mm ?hg", v -> v * 1.333224),
    KILOPASCALS(Quantity.PRESSURE, "(?<![a-z])kpa(?![a-z])", v -> v * 10),
    PASCALS(Quantity.PRESSURE, "(?<![a-z])pa(?![a-z])", v -> v / 100);

    private final Quantity quantity;
    private final Pattern pattern;

    @SuppressWarnings("ImmutableEnumChecker") // The conversions hold no state.
    private final DoubleUnaryOperator conversion;

    Unit(Quantity quantity, String pattern, DoubleUnaryOperator conversion) {
        this.quantity = quantity;
        this.pattern = Pattern.compile(pattern);
        this.conversion = conversion;
    }

    static Optional<Unit> in(String title) {
        return Arrays.stream(values())
                .filter(unit -> unit.pattern.matcher(title).find())
                .findFirst();
    }

    static String removeAll(String title) {
        String rest = title;
        for (Unit unit : values()) {
            rest = unit.pattern.matcher(rest).replaceAll(" ");
        }
        return rest;
    }

    boolean measures(Quantity other) {
        return quantity == (other == Quantity.STD ? Quantity.SPEED : other);
    }

    double convert(double value) {
        return conversion.applyAsDouble(value);
    }
}
