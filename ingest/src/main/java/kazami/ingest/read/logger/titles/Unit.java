package kazami.ingest.read.logger.titles;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kazami.analysis.Refusal;
import kazami.ingest.UserText;
import kazami.ingest.records.Quantity;

/** The units that a title or an option can name, and how each converts to its quantity's own. Patterns are for lower-case text. */
public enum Unit {
    TENTH_METRES_PER_SECOND(
            "0.1m/s", Quantity.SPEED, "(?<![\\d.])(0\\.1|1/10|tenths of) ?m/s(ec)?|(?<![a-z])dm/s(ec)?", v -> v / 10),
    CENTIMETRES_PER_SECOND(
            "cm/s", Quantity.SPEED, "(?<![\\d.])(0\\.01|1/100) ?m/s(ec)?|(?<![a-z])cm/s(ec)?", v -> v / 100),
    /** A raw signal, a scale, or m/s with a factor that could be meant either way. It is never converted. */
    UNKNOWN(
            "",
            Quantity.SPEED,
            "m/s(ec)? ?[x×*/] ?[\\d.]+|(?<![a-z])(hz|bft|beaufort|rpm|mm/s|(m|ft)/min)(?![a-z])|[(\\[](m?v|ma)[)\\]]|階級",
            v -> Double.NaN),
    KILOMETRES_PER_HOUR(
            "km/h",
            Quantity.SPEED,
            "(?<![a-z])(km ?/ ?h(r|our)?|km[ _]?h(-1)?|km?ph|kilomet(er|re)s?([ _-]per[ _-]|/)h(ou)?r)(?![a-z])|キロ",
            v -> v / 3.6),
    KNOTS(
            "knots",
            Quantity.SPEED,
            "(?<![a-z])(knots?|kts?|kn|sknt|knoten|nudos|noeuds)(?![a-z])|ノット",
            v -> v * 1852 / 3600),
    MILES_PER_HOUR(
            "mph",
            Quantity.SPEED,
            "(?<![a-z])(mph|mi(les?)?( ?/ ?|[ _-]per[ _-])h(r|our)?|mp/h)(?![a-z])",
            v -> v * 0.44704),
    FEET_PER_SECOND(
            "ft/s",
            Quantity.SPEED,
            "(?<![a-z])(ft/s(ec)?|fps|feet(/|[ _-]per[ _-])sec(ond)?)(?![a-z])",
            v -> v * 0.3048),
    // After a height, "m_S" is a boom to the south.
    METRES_PER_SECOND(
            "m/s",
            Quantity.SPEED,
            "met(er|re)s?( ?/ ?|[ _-]per[ _-])s(ec(ond)?)?(?![a-z])|m ?/ ?s(ec)?|m[ .]?s(\\^|\\*\\*)?-1|(?<![a-z])mps(?![a-z])"
                    + "|(?<=[a-z]_)m_?s(?![a-z])|(?<=\\d[a-c])ms(?![a-z])",
            v -> v),
    TENTH_CELSIUS("0.1C", Quantity.TEMPERATURE, "(?<![\\d.])0\\.1 ?(°|deg(rees?)? ?)c(elsius)?(?![a-z])", v -> v / 10),
    FAHRENHEIT(
            "F", Quantity.TEMPERATURE, "(°|deg(rees?)?[ _]?)f(?![a-z])|[(\\[]f[)\\]]|fahrenheit", v -> (v - 32) / 1.8),
    CELSIUS("C", Quantity.TEMPERATURE, "(°|deg(rees?)?[ _]?)c(?![a-z])|(degrees? )?cel[sc]ius", v -> v),
    KELVIN("K", Quantity.TEMPERATURE, "[(\\[]k[)\\]]|kelvin|(°|deg ?)k(?![a-z])", v -> v - 273.15),
    // JMA's code: 1 is NNE, 16 is N, and 0 is calm.
    SIXTEEN_POINTS(
            "16-points", Quantity.DIRECTION, "16方位|16 ?(dir|points?|pt)(?![a-z])", v -> v == 0 ? Double.NaN : v * 22.5),
    // North is 36, and 0 is calm, in JMA's code as in WMO's code table 0877.
    TENS_OF_DEGREES(
            "10deg",
            Quantity.DIRECTION,
            "36方位|(?<!\\d)(10'?s|tens)[ _]?(of[ _])?deg(rees?)?",
            v -> v == 0 ? Double.NaN : v * 10),
    SIGNED_DEGREES("signed-deg", Quantity.DIRECTION, "±180°?", v -> v < 0 && v >= -180 ? v + 360 : v),
    RADIANS("rad", Quantity.DIRECTION, "(?<![a-z])rad(ians?)?(?![a-z])", Math::toDegrees),
    DEGREES("deg", Quantity.DIRECTION, "°|(?<![a-z])deg(rees?|t)?(?![a-z])|(?<![高温湿強速密])度", v -> v),
    INCHES_OF_MERCURY("inHg", Quantity.PRESSURE, "in ?hg", v -> v * 33.8639),
    MILLIMETRES_OF_MERCURY("mmHg", Quantity.PRESSURE, "mm ?hg", v -> v * 1.333224),
    ATMOSPHERES("atm", Quantity.PRESSURE, "[(\\[]atm[)\\]]", v -> v * 1013.25),
    KILOPASCALS("kPa", Quantity.PRESSURE, "(?<![a-z])kpa(?![a-z])", v -> v * 10),
    PASCALS("Pa", Quantity.PRESSURE, "(?<![a-z])pa(?![a-z])", v -> v / 100),
    TENTH_HECTOPASCALS("0.1hPa", Quantity.PRESSURE, "(?<![\\d.])0\\.1 ?hpa", v -> v / 10),
    HECTOPASCALS("hPa", Quantity.PRESSURE, "(?<![a-z])(hpa|mbar|millibars?)(?![a-z])", v -> v),
    PERCENT("percent", Quantity.TI, "[(\\[]%[)\\]]|percent", v -> v / 100),
    FRACTION("fraction", Quantity.TI, "[(\\[]fraction[)\\]]", v -> v);

    // The unit that the values had before they were converted.
    private static final Pattern NOT_THE_UNIT = Pattern.compile(
            "(?:converted|derived|calculated) from (?:.{1,25}? (?:in)?to(?![a-z])|[^\\s)]+)|originally(?: in)? [^\\s)]+|(?:ノット|[a-z/]{2,6})(?:から|を(?=.{0,12}換算済))");
    // Beside these, "0.1 m/s" is no unit.
    private static final Pattern PRECISION =
            Pattern.compile("±|\\+/-|resolution|accuracy|precision|threshold|rounded|四捨五入|分解能|精度|起動");

    private final String spelling;
    private final Quantity quantity;
    private final Pattern pattern;

    @SuppressWarnings("ImmutableEnumChecker") // The conversions hold no state.
    private final DoubleUnaryOperator conversion;

    Unit(String spelling, Quantity quantity, String pattern, DoubleUnaryOperator conversion) {
        this.spelling = spelling;
        this.quantity = quantity;
        this.pattern = Pattern.compile(pattern);
        this.conversion = conversion;
    }

    /** The unit that an option names, in its own spelling or as a title would. */
    public static Unit named(String text) {
        List<Unit> known =
                Arrays.stream(values()).filter(unit -> unit != UNKNOWN).toList();
        String lower = "(" + UserText.plain(text).toLowerCase(Locale.ROOT) + ")";
        return known.stream()
                .filter(unit -> unit.spelling.equalsIgnoreCase(text.strip()))
                .findFirst()
                .or(() -> in(lower)
                        .filter(unit -> unit != UNKNOWN && removeAll(lower).matches("[() ]*")))
                .orElseThrow(() -> Refusal.badParameter("unit: '" + UserText.excerpt(text) + "' is not one of "
                        + known.stream().map(Unit::spelling).collect(Collectors.joining(", ")) + "."));
    }

    /** The unit in which a quantity is stored. */
    public static Unit of(Quantity quantity) {
        return switch (quantity) {
            case DIRECTION, DIRECTION_STD -> DEGREES;
            case TEMPERATURE -> CELSIUS;
            case PRESSURE -> HECTOPASCALS;
            case TI, AVAILABILITY -> FRACTION;
            default -> METRES_PER_SECOND;
        };
    }

    public static Optional<Unit> in(String title) {
        String present = NOT_THE_UNIT.matcher(title).replaceAll(" ");
        String text = PRECISION.matcher(present).find() ? present.replaceAll("0\\.0?1|1/100?", " ") : present;
        return Arrays.stream(values())
                .filter(unit -> unit.pattern.matcher(text).find())
                .findFirst();
    }

    /** Whether a text names two units of one quantity, as one that tells how to convert them does. */
    public static boolean namesTwo(String text) {
        return in(text).filter(first -> in(first.pattern
                                .matcher(NOT_THE_UNIT.matcher(text).replaceAll(" "))
                                .replaceAll(" "))
                        .filter(second -> second.quantity == first.quantity)
                        .isPresent())
                .isPresent();
    }

    static String removeAll(String title) {
        String rest = title;
        for (Unit unit : values()) {
            rest = unit.pattern.matcher(rest).replaceAll(" ");
        }
        return rest;
    }

    public String spelling() {
        return spelling;
    }

    public Quantity quantity() {
        return quantity;
    }

    public boolean measures(Quantity other) {
        return other == Quantity.DIRECTION_STD
                ? this == DEGREES || this == RADIANS
                : quantity == (other.inSpeedUnits() ? Quantity.SPEED : other);
    }

    public double convert(double value) {
        return conversion.applyAsDouble(value);
    }
}
