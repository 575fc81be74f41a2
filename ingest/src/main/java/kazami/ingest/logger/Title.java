package kazami.ingest.logger;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a column's English or Japanese title says.
 *
 * @param quantity null for anything that Kazami does not keep, such as a maximum, a vertical speed or a vane's deviation
 * @param bareHeight whether the height is a number without "m"
 * @param bareStd whether it says "standard deviation" without saying of what
 * @param doubtful whether it has words that are none of those known
 * @param saysAnything whether it has a height, a unit or a known word
 */
record Title(
        @Nullable Quantity quantity,
        @Nullable Double height,
        boolean bareHeight,
        boolean bareStd,
        @Nullable Unit unit,
        boolean doubtful,
        boolean saysAnything) {
    private enum Word {
        SPEED(
                "speed|spd|ws|wspd|wsp|hws|anem|anemo|anemometer|velocity|vel|vh|ff|windgeschwindigkeit|geschwindigkeit",
                "風速"),
        DIRECTION("direction|dir|wd|wdir|vane|dd|windrichtung|richtung", "風向"),
        STD("std|stdev|stddev|sd|sdev|sigma|dispersion|deviation", "偏差|σ"),
        AVAILABILITY("availability|avail", "取得率|有効率"),
        TEMPERATURE("temperature|temp|tmp|airtc|airt", "気温|温度"),
        PRESSURE("pressure|pres|press|prs|baro|bp", "気圧"),
        UNWANTED(
                "max|maximum|min|minimum|gust|gusts|peak|vertical|vert|vspd|vws|radial|rws|ti|turbulence|intensity|cnr|snr"
                        + "|count|samples|status|flag|flags|quality|qc|rotor|current|wave|ship|vessel|shear|veer|ratio|diff"
                        + "|difference|error|variance|int|internal|pod|upper|lower|dew|water|component|offset|compass"
                        + "|mx|mn|cnt|num|boom|orientation|tilt|sound|msl|slp|qnh|wpd|power|density",
                "最大|最小|最高|最低|瞬間|鉛直|垂直|上下|乱流|乱れ|品質|均質|成分|東西|南北|起時|フラグ|分散|風速比|極大|極小|欠測|海面気圧|数"),
        /** Any word that is none of these. */
        UNKNOWN("", "(?![標準偏差平均高度地上値風速])\\p{IsHan}"),
        FILLER("wind|mean|avg|ave|average|horizontal|horiz|dev|standard|air|data|mast|lidar|ext", "平均");

        private final String english;
        private final Pattern japanese;

        Word(String english, String japanese) {
            this.english = english;
            this.japanese = Pattern.compile(japanese);
        }
    }

    private static final Map<String, Word> ENGLISH = english();
    private static final List<String> LONGEST_FIRST = ENGLISH.keySet().stream()
            .sorted(Comparator.comparing(String::length).reversed())
            .toList();
    private static final int LONGEST_TITLE = 300;
    // A folder of daily files has the same titles hundreds of times.
    private static final Cache<String, Title> KNOWN =
            Caffeine.newBuilder().maximumSize(10_000).build();
    private static final Pattern NOT_A_HEIGHT = Pattern.compile(
            "(?<![\\d.])(10|1|2|5|15|30|60)[ _-]?(min(ute)?s?(?![a-z])(?=.*[a-z風])|分間?)|(?<![a-z])(ch|no|id|sn)[ ._]?\\d+|#\\d+|風向風速計?");
    private static final Pattern HEIGHT = Pattern.compile(
            "(?:(?<![a-z\\d])(\\d{2,3})[_p](\\d)|(?<!\\d)(\\d{1,4})(?:[.,](\\d+))?)[ _]?(ft|feet|met(?:er|re)s?|メートル|m(?!ax|in|ean|ast|m(?!ax|in|ean)))");
    private static final Pattern BARE_NUMBER = Pattern.compile("(?<![\\d.])[1-9]\\d{1,2}(\\.\\d+)?(?![\\d.])");
    private static final Pattern COMPONENT =
            Pattern.compile("(?<![a-z])([uvwxyz][ _-]?wind|wind[ _-]?[uvwxyz](?![a-z])|z(?![a-z]))");

    /** {@code plain} has no full-width forms. */
    static Title of(String plain) {
        return plain.length() > LONGEST_TITLE ? read(plain) : KNOWN.get(plain, Title::read);
    }

    private static Title read(String plain) {
        String text = plain.substring(0, Math.min(plain.length(), LONGEST_TITLE))
                .replaceAll("(?<=[a-z])(?=[A-Z][a-z])(?!Pa)", " ")
                .toLowerCase(Locale.ROOT);
        // A boom's bearing is neither the unit nor the height.
        text = text.contains("dir") ? text : text.replaceAll("(?<![\\d.])\\d{1,3}(°|deg)(?![a-z])", " ");
        // As in T2m and P2m.
        text = text.replaceFirst("^\\(?t(?=_?\\d+m\\b)", "temp ").replaceFirst("^\\(?p(?=_?\\d+m\\b)", "pressure ");
        Unit unit = Unit.in(text).orElse(null);
        text = NOT_A_HEIGHT.matcher(Unit.removeAll(text)).replaceAll(" ");

        Matcher marked = HEIGHT.matcher(text);
        List<String> bare =
                BARE_NUMBER.matcher(text).results().map(MatchResult::group).toList();
        boolean hasMark = marked.find();
        Double height =
                hasMark ? Double.valueOf(height(marked)) : bare.size() == 1 ? Double.valueOf(bare.get(0)) : null;
        Set<Word> words = words(hasMark ? marked.replaceAll(" ") : text);
        // A difference between two heights is no measurement at either, nor is a pressure reduced to sea level.
        if (COMPONENT.matcher(text).find()
                || (words.contains(Word.PRESSURE) && text.matches(".*sea[ _-]?level.*"))
                || HEIGHT.matcher(text).results().map(Title::height).distinct().count() > 1) {
            words.add(Word.UNWANTED);
        }
        Quantity quantity = quantity(words, unit);
        boolean bareStd = quantity == Quantity.STD && !words.contains(Word.SPEED) && unit == null;
        boolean doubtful = words.remove(Word.UNKNOWN);
        return new Title(
                quantity,
                height,
                height != null && !hasMark,
                bareStd,
                unit,
                doubtful,
                height != null || unit != null || !words.isEmpty());
    }

    private static double height(MatchResult found) {
        int whole = found.group(1) != null ? 1 : 3;
        String fraction = found.group(whole + 1);
        double value = Double.parseDouble(found.group(whole) + (fraction == null ? "" : "." + fraction));
        return found.group(5).startsWith("f") ? Math.rint(value * 3.048) / 10 : value;
    }

    private static @Nullable Quantity quantity(Set<Word> words, @Nullable Unit unit) {
        boolean speed = words.contains(Word.SPEED) && (unit == null || unit.measures(Quantity.SPEED));
        boolean direction = words.contains(Word.DIRECTION) && (unit == null || unit.measures(Quantity.DIRECTION));
        boolean air = words.contains(Word.TEMPERATURE) || words.contains(Word.PRESSURE);
        if (words.contains(Word.UNWANTED) || (speed && direction)) {
            return null;
        }
        if (words.contains(Word.AVAILABILITY)) {
            return Quantity.AVAILABILITY;
        }
        if (words.contains(Word.STD)) {
            boolean ofOther = unit != null ? !unit.measures(Quantity.STD) : !speed && words.contains(Word.UNKNOWN);
            return direction || air || ofOther ? null : Quantity.STD;
        }
        if (air) {
            return words.contains(Word.TEMPERATURE) ? Quantity.TEMPERATURE : Quantity.PRESSURE;
        }
        return speed ? Quantity.SPEED : direction ? Quantity.DIRECTION : null;
    }

    private static Set<Word> words(String text) {
        Set<Word> words = EnumSet.noneOf(Word.class);
        for (Word word : Word.values()) {
            if (word.japanese.matcher(text).find()) {
                words.add(word);
            }
        }
        for (String token : text.split("[^a-z]+", -1)) {
            words.addAll(wordsOf(token));
        }
        return words;
    }

    /** Words may run together, perhaps after a boom's bearing or letter: "windspeedmax", "nstd". */
    private static List<Word> wordsOf(String token) {
        for (int skip = 0; skip <= Math.min(3, token.length()); skip++) {
            List<Word> parts = new ArrayList<>();
            if (token.substring(0, skip).matches("[nsew]*|[ab]") && split(token.substring(skip), parts)) {
                return parts;
            }
        }
        return List.of(Word.UNKNOWN);
    }

    private static boolean split(String token, List<Word> parts) {
        if (token.isEmpty()) {
            return true;
        }
        for (String word : LONGEST_FIRST) {
            if (token.length() <= 40 && token.startsWith(word) && split(token.substring(word.length()), parts)) {
                parts.add(ENGLISH.getOrDefault(word, Word.FILLER));
                return true;
            }
        }
        return false;
    }

    private static Map<String, Word> english() {
        Map<String, Word> words = new HashMap<>();
        for (Word word : Word.values()) {
            for (String spelling : word.english.split("\\|", -1)) {
                words.put(spelling, word);
            }
        }
        words.remove("");
        return words;
    }
}
