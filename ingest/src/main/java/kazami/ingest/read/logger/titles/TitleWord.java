package kazami.ingest.read.logger.titles;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The words of column titles, by what they mean. Latin words may run together; symbols must stand alone. */
public enum TitleWord {
    SPEED(
            "speed|spd|ws|wspd|wsp|hws|anem|anemo|anemometer|velocity|vel|vh|ff|windgeschwindigkeit|geschwindigkeit"
                    + "|windsnelheid|vindhastighet|vitesse|velocidad|velocidade|velocita",
            "sknt",
            "風速"),
    DIRECTION(
            "direction|dir|wd|wdir|vane|dd|windrichtung|richtung|windrichting|vindriktning|direccion|direcao|direzione",
            "drct|wdr",
            "風向"),
    STD(
            "std|stdev|stddev|sd|sdev|sigma|dispersion|deviation|standardabweichung",
            "stdv|desv|desviacion|desvio",
            "偏差|σ"),
    GUST("gust|gusts|peak|rajada|racha|rafale|windspitze|boeen|boen", "gst|wgst|gsp|wpgt|rukwind", "最大瞬間|瞬間最大"),
    MAXIMUM("max|maximum|mx|maximal|maxima|maximo", "vmax", "最大|最高|極大"),
    /** A word that certainly means turbulence intensity. "Turbulence" alone may be a measure of any kind. */
    TI("ti", "", ""),
    TURBULENCE("turbulence", "turb|turbu", "乱流|乱れ"),
    AVAILABILITY("availability|avail", "", "取得率|有効率"),
    TEMPERATURE("temperature|temp|tmp|airtc|airt|temperatur|temperatura|tmpc", "", "気温|温度"),
    PRESSURE("pressure|pres|press|prs|baro|bp|luftdruck", "", "気圧"),
    EASTWARD("eastward|zonal", "uwnd|ugrd|uwind|windu", "東西"),
    NORTHWARD("northward|meridional", "vwnd|vgrd|vwind|windv", "南北"),
    /** One letter, which is a component beside its partner and may be a speed alone. */
    U("", "u", ""),
    V("", "v", ""),
    COMPONENT("component", "comp", "成分"),
    MARK("status|flag|flags|quality|qc", "qual|qa|validity|kvalitet", "品質|フラグ"),
    MINIMUM("min|minimum|mn|minimal|minima|minimo", "", "最小|最低|極小"),
    VERTICAL("vertical|vert|vspd|vws|upward", "", "鉛直|垂直|上下"),
    SEA_LEVEL("msl|slp|qnh", "psea|mslp|qff", "海面"),
    OTHER(
            "radial|rws|intensity|cnr|snr|count|samples|rotor|current|wave|ship|vessel|shear|veer|ratio|diff|difference"
                    + "|error|variance|int|internal|pod|upper|lower|dew|water|offset|compass|cnt|num|boom|orientation"
                    + "|tilt|sound|wpd|power|density|vapour|vapor|humidity|battery|generator|gearbox|friction|factor"
                    + "|precipitation|radiation|voltage",
            "wtmp|dewp|chill|relative|toward|towards|yaw|source|uncert|uncertainty|code|type|method|run"
                    + "|rain|rh|batt|record|latitude|longitude|kinetic|tke|dissipation|swell|setpoint",
            "均質|起時|分散|風速比|欠測|数|蒸気圧|露点|湿度|降水|降雪|積雪|日照|日射|雲量|視程|天気|突風率|(?<!最大)瞬間(?!最大)"),
    /** Beside a temperature, it says that this is not the air's. */
    NOT_AIR(
            "",
            "soil|ground|wet|apparent|feels|skin|surface|sea|ice|panel|logger|cabinet|enclosure|module|nacelle|motor|oil|bearing|inside|indoor|virtual|potential",
            "水温|地温|内部|庫内"),
    WIND("wind", "", ""),
    /** It means nothing by itself, but lets the unit tell, as in "M(m/s)" and "D(deg)". */
    SYMBOL("", "m|d|t|p|f|wv|pre|sp|ps|bar", ""),
    /** Any word that is none of these. */
    UNKNOWN("", "", "(?![標準偏差平均高度地上値風速最大瞬間品質取得有効率])\\p{IsHan}"),
    FILLER(
            "mean|avg|ave|average|horizontal|horiz|dev|standard|air|data|mast|lidar|ext",
            "of|at|in|cup|wnd|sodar",
            "平均");

    private static final Map<String, TitleWord> JOINING = spellings(word -> word.joining);
    private static final Map<String, TitleWord> ALONE = spellings(word -> word.alone);
    private static final List<String> LONGEST_FIRST = JOINING.keySet().stream()
            .sorted(Comparator.comparing(String::length).reversed())
            .toList();

    private final String joining;
    private final String alone;
    private final Pattern japanese;

    TitleWord(String joining, String alone, String japanese) {
        this.joining = joining;
        this.alone = alone;
        this.japanese = Pattern.compile(japanese.isEmpty() ? "(?!)" : japanese);
    }

    /** Finds the words in a lower-case text. */
    static Set<TitleWord> in(String text) {
        Set<TitleWord> words = EnumSet.noneOf(TitleWord.class);
        for (TitleWord word : values()) {
            if (word.japanese.matcher(text).find()) {
                words.add(word);
            }
        }
        String unaccented = Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
        for (String token : unaccented.split("[^a-z]+", -1)) {
            words.addAll(ALONE.containsKey(token) ? List.of(ALONE.get(token)) : inToken(token));
        }
        return words;
    }

    /** Words may run together, perhaps after a boom's bearing or letter: "windspeedmax", "nstd". */
    private static List<TitleWord> inToken(String token) {
        for (int skip = 0; skip <= Math.min(3, token.length()); skip++) {
            List<TitleWord> parts = new ArrayList<>();
            if (token.substring(0, skip).matches("[nsew]*|[ab]") && split(token.substring(skip), parts)) {
                return parts;
            }
        }
        return List.of(UNKNOWN);
    }

    private static boolean split(String token, List<TitleWord> parts) {
        if (token.isEmpty()) {
            return true;
        }
        for (String word : LONGEST_FIRST) {
            if (token.length() <= 40 && token.startsWith(word) && split(token.substring(word.length()), parts)) {
                parts.add(JOINING.getOrDefault(word, FILLER));
                return true;
            }
        }
        return false;
    }

    private static Map<String, TitleWord> spellings(Function<TitleWord, String> list) {
        Map<String, TitleWord> words = new HashMap<>();
        for (TitleWord word : values()) {
            for (String spelling : list.apply(word).split("\\|", -1)) {
                words.put(spelling, word);
            }
        }
        words.remove("");
        return words;
    }
}
