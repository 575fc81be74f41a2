package kazami.ingest.logger;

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
import org.jspecify.annotations.Nullable;

/**
 * What a column's title says.
 *
 * @param bareHeight whether the height is a number without "m"
 */
record Title(
        Set<Word> words,
        @Nullable Double height,
        boolean bareHeight,
        @Nullable Unit unit) {
    /** A title that a format gives to a column of any quantity that is not kept. */
    static final String OTHER = "count";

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
    private static final Set<Word> EXCLUDING = EnumSet.of(
            Word.MARK, Word.VERTICAL, Word.MINIMUM, Word.OTHER, Word.COMPONENT, Word.EASTWARD, Word.NORTHWARD);

    /** {@code plain} has no full-width forms. */
    static Title of(String plain) {
        return plain.length() > LONGEST_TITLE ? read(plain) : KNOWN.get(plain, Title::read);
    }

    private static Title read(String plain) {
        String text = plain.substring(0, Math.min(plain.length(), LONGEST_TITLE))
                .replaceAll("(?<=[a-z])(?=[A-Z][a-z])(?!Pa)", " ")
                .toLowerCase(Locale.ROOT);
        // A boom's bearing is neither the unit nor the height.
        text = text.matches(".*(dir|vane).*") ? text : text.replaceAll("(?<![\\d.])\\d{1,3}(°|deg)(?![a-z])", " ");
        // As in T2m, P2m and T(C).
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
        Set<Word> words = Word.in(hasMark ? marked.replaceAll(" ") : text);
        addPhrases(words, text);
        if (sharedHeading && words.contains(Word.DIRECTION) && !words.contains(Word.SPEED)) {
            unit = unit != null && unit.measures(Quantity.DIRECTION) ? unit : null;
        } else if (sharedHeading && text.contains("平均")) {
            words.add(Word.SPEED);
        }
        return new Title(Collections.unmodifiableSet(words), height, height != null && !hasMark, unit);
    }

    /** Adds the meanings that take more than one word to tell. */
    private static void addPhrases(Set<Word> words, String text) {
        if (COMPONENT.matcher(text).find()) {
            words.add(Word.COMPONENT);
        }
        boolean named = words.contains(Word.SPEED) || words.contains(Word.DIRECTION);
        if (UPWARD.matcher(text).find() || (!named && LETTER_W.matcher(text).find())) {
            words.add(Word.VERTICAL);
        }
        if (text.matches(".*(air|water|power)[ _]?quality.*")) {
            words.remove(Word.MARK);
            words.add(Word.OTHER);
        }
        if (GENERAL_MARK.matcher(text).matches()) {
            words.clear();
            words.add(Word.MARK);
        }
        if (text.matches(".*sea[ _-]?level.*")) {
            words.add(Word.SEA_LEVEL);
        }
        if (text.matches("\\(?hi\\b.*")) {
            words.add(Word.MAXIMUM);
        }
        // A thermometer at some centimetres is in the soil.
        if (text.matches(".*\\d ?cm(?![a-z]).*")) {
            words.add(Word.NOT_AIR);
        }
        // A wind's direction is where it comes from.
        if (text.matches(".*(?<![a-z])(to[ _]dir|dir(ection)?[ _(]+to(?![a-z])).*")) {
            words.add(Word.OTHER);
        }
        // A difference between two heights is no measurement at either, and u* is the friction velocity.
        if (heights(text) > 1 || text.contains("u*")) {
            words.add(Word.OTHER);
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

    boolean has(Word word) {
        return words.contains(word);
    }

    /** Whether it has words that Kazami does not know. */
    boolean doubtful() {
        return has(Word.UNKNOWN) || has(Word.NOT_AIR) || has(Word.SYMBOL) || has(Word.U) || has(Word.V);
    }

    /** Whether it has a height, a unit or a known word. */
    boolean saysAnything() {
        return height != null
                || unit != null
                || words.stream().anyMatch(word -> word.compareTo(Word.SYMBOL) < 0 || word == Word.FILLER);
    }

    /** Whether it is a statistic, such as "SD" or "Max", that does not say of what. */
    boolean bareStatistic() {
        return !has(Word.SPEED) && !has(Word.DIRECTION) && unit == null;
    }

    /** Whether only a unit, a letter or "wind" makes it a sensor's mean, as in "80m Avg [m/s]" and "V80". */
    boolean guessed() {
        return named() == null && quantity() != null;
    }

    /** Null for anything that Kazami does not keep, and for a component, which needs its partner. */
    @Nullable
    Quantity quantity() {
        Quantity named = named();
        if (named != null
                || !words.stream()
                        .allMatch(word -> word == Word.FILLER
                                || word == Word.WIND
                                || word == Word.SYMBOL
                                || word == Word.U
                                || word == Word.V)) {
            return named;
        }
        if (unit == null) {
            return has(Word.V)
                            || (has(Word.WIND) && !has(Word.SYMBOL) && !has(Word.U))
                            || (has(Word.U) && height != null)
                    ? Quantity.SPEED
                    : null;
        }
        return unit == Unit.UNKNOWN || unit.quantity() == Quantity.TI ? null : unit.quantity();
    }

    /** The quantity that its words name. */
    @Nullable
    Quantity named() {
        boolean speed = has(Word.SPEED) && allows(Quantity.SPEED);
        boolean direction = has(Word.DIRECTION) && allows(Quantity.DIRECTION);
        boolean air = has(Word.TEMPERATURE) || has(Word.PRESSURE);
        if (!Collections.disjoint(words, EXCLUDING) || (speed && direction)) {
            return null;
        }
        if (has(Word.TI) || has(Word.TURBULENCE)) {
            return turbulence();
        }
        if (has(Word.GUST) || has(Word.MAXIMUM)) {
            return has(Word.DIRECTION) || has(Word.STD) || air ? null : peak(speed);
        }
        if (has(Word.AVAILABILITY)) {
            // A turbine or a grid has an availability too, which says nothing of the wind.
            return height == null && has(Word.UNKNOWN) ? null : Quantity.AVAILABILITY;
        }
        if (has(Word.STD)) {
            return air ? null : deviation(speed, direction);
        }
        if (air) {
            return has(Word.TEMPERATURE)
                    ? has(Word.NOT_AIR) ? null : Quantity.TEMPERATURE
                    : has(Word.SEA_LEVEL) ? null : Quantity.PRESSURE;
        }
        return speed ? Quantity.SPEED : direction ? Quantity.DIRECTION : null;
    }

    private boolean allows(Quantity quantity) {
        return unit == null || unit.measures(quantity);
    }

    private @Nullable Quantity turbulence() {
        if (has(Word.DIRECTION)
                || has(Word.STD)
                || has(Word.MAXIMUM)
                || has(Word.TEMPERATURE)
                || (!has(Word.TI) && doubtful())) {
            return null;
        }
        return allows(Quantity.TI) ? Quantity.TI : allows(Quantity.STD) && !has(Word.TI) ? Quantity.STD : null;
    }

    private @Nullable Quantity peak(boolean speed) {
        // With neither the word nor the unit of a speed, a further word may make it a gust's time or a rain's maximum.
        boolean ofSpeed = allows(Quantity.SPEED) && (speed || !has(Word.UNKNOWN) || (unit != null && has(Word.GUST)));
        return !ofSpeed || unit == Unit.UNKNOWN ? null : has(Word.GUST) ? Quantity.GUST : Quantity.MAXIMUM;
    }

    private @Nullable Quantity deviation(boolean speed, boolean direction) {
        if (direction || (unit == Unit.DEGREES && !has(Word.UNKNOWN))) {
            return Quantity.DIRECTION_STD;
        }
        boolean ofOther = unit != null
                ? !unit.measures(Quantity.STD)
                : !speed && (has(Word.UNKNOWN) || has(Word.NOT_AIR) || has(Word.SYMBOL));
        return ofOther ? null : Quantity.STD;
    }

    /** U or V, where it may be the mean of a horizontal component. */
    @Nullable
    Quantity axis() {
        boolean east = has(Word.EASTWARD) || has(Word.U);
        boolean north = has(Word.NORTHWARD) || has(Word.V);
        boolean plain = words.stream().allMatch(word -> switch (word) {
            case EASTWARD, NORTHWARD, U, V, COMPONENT, SPEED, WIND, FILLER, SYMBOL -> true;
            case UNKNOWN -> unit != null || height != null || !(has(Word.U) || has(Word.V)) || has(Word.COMPONENT);
            default -> false;
        });
        return east == north || !plain || !allows(Quantity.U) ? null : east ? Quantity.U : Quantity.V;
    }

    /** Why a column with no quantity is not read. */
    Omission omission() {
        if (has(Word.MARK)) {
            return Omission.MARK;
        }
        if (has(Word.OTHER)) {
            return Omission.OTHER;
        }
        if (has(Word.VERTICAL) || has(Word.MINIMUM)) {
            return has(Word.VERTICAL) ? Omission.VERTICAL : Omission.MINIMUM;
        }
        if (has(Word.SEA_LEVEL) && (has(Word.PRESSURE) || !has(Word.UNKNOWN))) {
            return Omission.SEA_LEVEL;
        }
        if (has(Word.DIRECTION) && (has(Word.GUST) || has(Word.MAXIMUM))) {
            return Omission.GUST_DIRECTION;
        }
        if (axis() != null && (has(Word.COMPONENT) || has(Word.EASTWARD) || has(Word.NORTHWARD))) {
            return Omission.LONE_COMPONENT;
        }
        return has(Word.TEMPERATURE) || has(Word.PRESSURE) || has(Word.COMPONENT) ? Omission.OTHER : Omission.UNKNOWN;
    }

    /** Whether an option's name for a column is its title, or its place from 1 in square brackets. */
    static boolean isNamed(String name, String title, int column) {
        String plain = UserText.plain(name);
        return plain.equalsIgnoreCase(UserText.plain(title)) || plain.equals("[" + (column + 1) + "]");
    }
}
