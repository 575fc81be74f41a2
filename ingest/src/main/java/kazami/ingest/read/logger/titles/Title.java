package kazami.ingest.read.logger.titles;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazami.ingest.UserText;
import kazami.ingest.read.logger.findings.Omission;
import kazami.ingest.records.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * What a column's title says.
 *
 * @param bareHeight whether the height is a number without "m"
 */
public record Title(
        Set<TitleWord> words,
        @Nullable Double height,
        boolean bareHeight,
        @Nullable Unit unit) {
    /** A title that a format gives to a column of any quantity that is not kept. */
    public static final String OTHER = "count";

    private static final int LONGEST_TITLE = 300;
    // A folder of daily files has the same titles hundreds of times.
    private static final Cache<String, Title> KNOWN =
            Caffeine.newBuilder().maximumSize(10_000).build();

    private static final Pattern NOT_A_HEIGHT = Pattern.compile(
            "(?<![\\d.])(10|1|2|5|15|30|60)[ _-]?(min(ute)?s?(?![a-z])(?=.*[a-z風])|分間?)|(?<=[ (])(10|30|60)(-?min|[ -]?minutes?)(?![a-z])|(?<![a-z])(ch|no|id|s/?n)[ ._:]{0,2}\\d+|#\\d+"
                    + "|風向[・･/]?風速計?|風速[・･/]風向|<no units specified>|above (the )?ground( level)?");
    private static final Pattern HEIGHT = Pattern.compile(
            "(?:(?<![a-z\\d])(\\d{2,3})[_p](\\d)|(?<!\\d)(\\d{1,4})(?:[.,](\\d+))?)[ _]?(ft|feet|'(?!s)|met(?:er|re)s?|メートル|cm(?![a-z/])|m(?!ax|in|ean|ast|ph|m(?!ax|in|ean)))");
    // Beside a sensor's height, a title may give the mast's, the ground's or the boom's length. In "80m boom 2.5m" it
    // is open which.
    private static final Pattern OTHER_LENGTH =
            Pattern.compile("(標高|海抜|elev(ation)?|(?<!\\dm[ _]|\\dm)(boom( length)?|mast|tower))[ _:=]?\\d+(\\.\\d+)? ?m"
                    + "|\\d+(\\.\\d+)? ?m[ _]?(a\\.?m?\\.?s\\.?l|(boom|mast|tower)(?![ _]?\\d))");
    private static final Pattern BARE_NUMBER = Pattern.compile("(?<![\\d.])[1-9]\\d{1,2}(\\.\\d+)?(?![\\d.])");
    private static final Pattern COMPONENT = Pattern.compile("(?<![a-z])([uvxy][ _-]?wind|wind[ _-]?[uvxy](?![a-z]))");
    private static final Pattern UPWARD =
            Pattern.compile("(?<![a-z])([wz][ _-]?wind|wind[ _-]?[wz](?![a-z])|z(?![a-z\\d]))");
    // After a height, W is a boom to the west.
    private static final Pattern LETTER_W = Pattern.compile("(?<![a-z\\d])(?<!\\dm[ _])(?<!\\d_)w(?![a-z/])");
    private static final Pattern INTENSITY = Pattern.compile("turb[a-z]*[ ._]{0,2}int[a-z]*|乱流強度|乱れの?(強[さ度]|度)");
    private static final Pattern GENERAL_MARK = Pattern.compile(
            "[() ]*((data|is|sensor|instrument|error|valid)[ _]?){0,2}(valid|status|flag)[() ]*|[() ]*(異常|欠測|エラー)?(フラグ|品質(情報)?)[() ]*");
    private static final Set<TitleWord> EXCLUDING = EnumSet.of(
            TitleWord.MARK,
            TitleWord.VERTICAL,
            TitleWord.MINIMUM,
            TitleWord.OTHER,
            TitleWord.COMPONENT,
            TitleWord.EASTWARD,
            TitleWord.NORTHWARD);

    /** Reads a title, which must already be free of full-width forms. */
    public static Title of(String plain) {
        return plain.length() > LONGEST_TITLE ? read(plain) : KNOWN.get(plain, Title::read);
    }

    private static Title read(String plain) {
        String text = plain.substring(0, Math.min(plain.length(), LONGEST_TITLE))
                .replaceAll("(?<=[a-z])(?=[A-Z][a-z])(?!Pa)", " ")
                .toLowerCase(Locale.ROOT);
        // A boom's bearing is neither the unit nor the height.
        text = text.matches(".*(dir|vane).*") ? text : text.replaceAll("(?<![\\d.])\\d{1,3}(°|deg)(?![a-z])", " ");
        // This handles titles such as T2m, P2m and T(C).
        text = text.replaceFirst("^\\(?t(?=_?\\d+m\\b| ?\\(c\\))", "temp ")
                .replaceFirst("^\\(?p(?=_?[1-9]\\d*m\\b)", "pressure ");
        text = INTENSITY.matcher(text).replaceAll(" ti ");
        Unit unit = Unit.in(text).orElse(null);
        // JMA heads both its speeds and its directions with "風向・風速(m/s)".
        boolean sharedHeading = text.matches(".*(風向[・･/]?風速|風速[・･/]風向).*");
        // The wind on a pressure level has no height.
        text = text.replaceAll("(?<![\\d.])[1-9]\\d{2,3} ?(hpa|mb)(?![a-z])", " " + OTHER + " ");
        text = NOT_A_HEIGHT.matcher(Unit.removeAll(text)).replaceAll(" ");
        text = heights(text) > 1 ? OTHER_LENGTH.matcher(text).replaceAll(" ") : text;
        // Campbell's sonics give the direction by their own axes, and by the compass.
        text = text.replaceFirst("(?<=dir|direction)[ _]compass", "");

        Matcher marked = HEIGHT.matcher(text);
        List<String> bare =
                BARE_NUMBER.matcher(text).results().map(MatchResult::group).toList();
        boolean hasMark = marked.find();
        Double height =
                hasMark ? Double.valueOf(height(marked)) : bare.size() == 1 ? Double.valueOf(bare.get(0)) : null;
        Set<TitleWord> words = TitleWord.in(hasMark ? marked.replaceAll(" ") : text);
        addPhrases(words, text);
        if (sharedHeading && words.contains(TitleWord.DIRECTION) && !words.contains(TitleWord.SPEED)) {
            unit = unit != null && unit.measures(Quantity.DIRECTION) ? unit : null;
        } else if (sharedHeading && text.contains("平均")) {
            words.add(TitleWord.SPEED);
        }
        return new Title(Collections.unmodifiableSet(words), height, height != null && !hasMark, unit);
    }

    /** Adds the meanings that take more than one word to tell. */
    private static void addPhrases(Set<TitleWord> words, String text) {
        if (COMPONENT.matcher(text).find()) {
            words.add(TitleWord.COMPONENT);
        }
        boolean named = words.contains(TitleWord.SPEED) || words.contains(TitleWord.DIRECTION);
        if (UPWARD.matcher(text).find() || (!named && LETTER_W.matcher(text).find())) {
            words.add(TitleWord.VERTICAL);
        }
        if (text.matches(".*(air|water|power)[ _]?quality.*")) {
            words.remove(TitleWord.MARK);
            words.add(TitleWord.OTHER);
        }
        if (GENERAL_MARK.matcher(text).matches()) {
            words.clear();
            words.add(TitleWord.MARK);
        }
        if (text.matches(".*sea[ _-]?level.*")) {
            words.add(TitleWord.SEA_LEVEL);
        }
        if (text.matches("\\(?hi\\b.*")) {
            words.add(TitleWord.MAXIMUM);
        }
        // A thermometer at some centimetres is in the soil.
        if (text.matches(".*\\d ?cm(?![a-z]).*")) {
            words.add(TitleWord.NOT_AIR);
        }
        // A wind's direction is where it comes from.
        if (text.matches(".*(?<![a-z])(to[ _]dir|dir(ection)?[ _(]+to(?![a-z])).*")) {
            words.add(TitleWord.OTHER);
        }
        // A difference between two heights is no measurement at either, and u* is the friction velocity.
        if (heights(text) > 1 || text.contains("u*")) {
            words.add(TitleWord.OTHER);
        }
    }

    private static long heights(String text) {
        return HEIGHT.matcher(text).results().map(Title::height).distinct().count();
    }

    private static double height(MatchResult found) {
        int whole = found.group(1) != null ? 1 : 3;
        String fraction = found.group(whole + 1);
        double value = Double.parseDouble(found.group(whole) + (fraction == null ? "" : "." + fraction));
        return found.group(5).matches("f.*|'")
                ? Math.rint(value * 3.048) / 10
                : found.group(5).equals("cm") ? value / 100 : value;
    }

    public boolean has(TitleWord word) {
        return words.contains(word);
    }

    /** Whether it has words that Kazami does not know. */
    public boolean doubtful() {
        return has(TitleWord.UNKNOWN)
                || has(TitleWord.NOT_AIR)
                || has(TitleWord.SYMBOL)
                || has(TitleWord.U)
                || has(TitleWord.V);
    }

    /** Whether it has a height, a unit or a known word. */
    public boolean saysAnything() {
        return height != null
                || unit != null
                || words.stream().anyMatch(word -> word.compareTo(TitleWord.SYMBOL) < 0 || word == TitleWord.FILLER);
    }

    /** Whether it is a statistic, such as "SD" or "Max", that does not say of what. */
    public boolean bareStatistic() {
        return !has(TitleWord.SPEED) && !has(TitleWord.DIRECTION) && unit == null;
    }

    /** Whether only a unit, a letter or "wind" makes it a sensor's mean, as in "80m Avg [m/s]" and "V80". */
    public boolean guessed() {
        return named() == null && quantity() != null;
    }

    /**
     * Returns the quantity. It is null for anything that Kazami does not keep, and for a component, which needs its
     * partner.
     */
    public @Nullable Quantity quantity() {
        Quantity named = named();
        if (named != null
                || !words.stream()
                        .allMatch(word -> word == TitleWord.FILLER
                                || word == TitleWord.WIND
                                || word == TitleWord.SYMBOL
                                || word == TitleWord.U
                                || word == TitleWord.V)) {
            return named;
        }
        if (unit == null) {
            return has(TitleWord.V)
                            || (has(TitleWord.WIND) && !has(TitleWord.SYMBOL) && !has(TitleWord.U))
                            || (has(TitleWord.U) && height != null)
                    ? Quantity.SPEED
                    : null;
        }
        return unit == Unit.UNKNOWN || unit.quantity() == Quantity.TI ? null : unit.quantity();
    }

    /** The quantity that its words name. */
    public @Nullable Quantity named() {
        boolean speed = has(TitleWord.SPEED) && allows(Quantity.SPEED);
        boolean direction = has(TitleWord.DIRECTION) && allows(Quantity.DIRECTION);
        boolean air = has(TitleWord.TEMPERATURE) || has(TitleWord.PRESSURE);
        if (!Collections.disjoint(words, EXCLUDING) || (speed && direction)) {
            return null;
        }
        if (has(TitleWord.TI) || has(TitleWord.TURBULENCE)) {
            return turbulence();
        }
        if (has(TitleWord.GUST) || has(TitleWord.MAXIMUM)) {
            return has(TitleWord.DIRECTION) || has(TitleWord.STD) || air ? null : peak(speed);
        }
        if (has(TitleWord.AVAILABILITY)) {
            // A turbine or a grid has an availability too, which says nothing of the wind.
            return height == null && has(TitleWord.UNKNOWN) ? null : Quantity.AVAILABILITY;
        }
        if (has(TitleWord.STD)) {
            return air ? null : deviation(speed, direction);
        }
        if (air) {
            return has(TitleWord.TEMPERATURE)
                    ? has(TitleWord.NOT_AIR) ? null : Quantity.TEMPERATURE
                    : has(TitleWord.SEA_LEVEL) ? null : Quantity.PRESSURE;
        }
        return speed ? Quantity.SPEED : direction ? Quantity.DIRECTION : null;
    }

    private boolean allows(Quantity quantity) {
        return unit == null || unit.measures(quantity);
    }

    private @Nullable Quantity turbulence() {
        if (has(TitleWord.DIRECTION)
                || has(TitleWord.STD)
                || has(TitleWord.MAXIMUM)
                || has(TitleWord.TEMPERATURE)
                || (!has(TitleWord.TI) && doubtful())) {
            return null;
        }
        return allows(Quantity.TI) ? Quantity.TI : allows(Quantity.STD) && !has(TitleWord.TI) ? Quantity.STD : null;
    }

    private @Nullable Quantity peak(boolean speed) {
        // With neither the word nor the unit of a speed, a further word may make it a gust's time or a rain's maximum.
        boolean ofSpeed =
                allows(Quantity.SPEED) && (speed || !has(TitleWord.UNKNOWN) || (unit != null && has(TitleWord.GUST)));
        return !ofSpeed || unit == Unit.UNKNOWN ? null : has(TitleWord.GUST) ? Quantity.GUST : Quantity.MAXIMUM;
    }

    private @Nullable Quantity deviation(boolean speed, boolean direction) {
        if (direction || (unit == Unit.DEGREES && !has(TitleWord.UNKNOWN))) {
            return Quantity.DIRECTION_STD;
        }
        boolean ofOther = unit != null
                ? !unit.measures(Quantity.STD)
                : !speed && (has(TitleWord.UNKNOWN) || has(TitleWord.NOT_AIR) || has(TitleWord.SYMBOL));
        return ofOther ? null : Quantity.STD;
    }

    /** U or V, where it may be the mean of a horizontal component. */
    public @Nullable Quantity axis() {
        boolean east = has(TitleWord.EASTWARD) || has(TitleWord.U);
        boolean north = has(TitleWord.NORTHWARD) || has(TitleWord.V);
        boolean plain = words.stream().allMatch(word -> switch (word) {
            case EASTWARD, NORTHWARD, U, V, COMPONENT, SPEED, WIND, FILLER, SYMBOL -> true;
            case UNKNOWN ->
                unit != null || height != null || !(has(TitleWord.U) || has(TitleWord.V)) || has(TitleWord.COMPONENT);
            default -> false;
        });
        return east == north || !plain || !allows(Quantity.U) ? null : east ? Quantity.U : Quantity.V;
    }

    /** Why a column with no quantity is not read. */
    public Omission omission() {
        if (has(TitleWord.MARK)) {
            return Omission.MARK;
        }
        if (has(TitleWord.OTHER)) {
            return Omission.OTHER;
        }
        if (has(TitleWord.VERTICAL) || has(TitleWord.MINIMUM)) {
            return has(TitleWord.VERTICAL) ? Omission.VERTICAL : Omission.MINIMUM;
        }
        if (has(TitleWord.SEA_LEVEL) && (has(TitleWord.PRESSURE) || !has(TitleWord.UNKNOWN))) {
            return Omission.SEA_LEVEL;
        }
        if (has(TitleWord.DIRECTION) && (has(TitleWord.GUST) || has(TitleWord.MAXIMUM))) {
            return Omission.GUST_DIRECTION;
        }
        if (axis() != null && (has(TitleWord.COMPONENT) || has(TitleWord.EASTWARD) || has(TitleWord.NORTHWARD))) {
            return Omission.LONE_COMPONENT;
        }
        return has(TitleWord.TEMPERATURE) || has(TitleWord.PRESSURE) || has(TitleWord.COMPONENT)
                ? Omission.OTHER
                : Omission.UNKNOWN;
    }

    /** Whether an option's name for a column is its title, or its place from 1 in square brackets. */
    public static boolean isNamed(String name, String title, int column) {
        String plain = UserText.plain(name);
        return plain.equalsIgnoreCase(UserText.plain(title)) || plain.equals("[" + (column + 1) + "]");
    }
}
