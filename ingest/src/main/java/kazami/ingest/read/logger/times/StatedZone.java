package kazami.ingest.read.logger.times;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.ingest.UserText;
import kazami.ingest.Zones;
import kazami.ingest.records.Sourced;
import org.jspecify.annotations.Nullable;

/**
 * What a header says of its clock's zone.
 *
 * @param zone null where it names none that Kazami can read
 * @param unread the first line that speaks of a zone and was not understood
 * @param standardTime whether it says "local standard time", without saying of where
 */
public record StatedZone(
        @Nullable Sourced<ZoneId> zone, @Nullable String unread, boolean standardTime) {
    public static final StatedZone NONE = new StatedZone(null, null, false);

    private static final String NAME = "(?<![a-z])(" + Zones.SPELLED
            + "|(?:africa|america|asia|atlantic|australia|europe|pacific)/[a-z_/]+)(?![a-z]|[ _]offset)";
    private static final Pattern ANY = Pattern.compile(NAME);
    private static final Pattern SETTING = Pattern.compile(
            "(?:(data|site|local|station)[ _])?(?:time[ _]?zone|タイムゾーン|zeitzone|(?:time|utc|gmt)[ _]?offset|offset from (?:utc|gmt))"
                    + "(_[a-z]+| ?[(\\[][a-z][a-z. ]{0,24}[)\\]](?=[ :=]+\\S))?[ :=\"]*+(\\S.*)");
    private static final Pattern SENTENCE = Pattern.compile(
            "(?:all times(?: are)?|時刻は|\\b(?:dates?|times?|timestamps?)\\b.{0,60}?\\b(?:in|are|is))(?:すべて|全て|\\P{L}){0,6}"
                    + NAME);
    // As "-5", "(utc+05:30) new delhi", "5.5", "-300" minutes and "32400" seconds.
    private static final Pattern OFFSET = Pattern.compile(
            "(?:\\((?!\\d))?(?:utc|gmt)? ?([+-]?) ?(\\d{1,5}(?:[.,]\\d+)?)(?::(\\d\\d))?(?![\\d-])( ?min)?");
    private static final Pattern STANDARD = Pattern.compile("(?<![a-z])lst(?![a-z])|local standard|地方標準時");
    private static final Pattern SPEAKS = Pattern.compile(
            "time[ _]?zone|(?<![a-z])(" + Zones.SPELLED + "|utc|gmt|ut|tz|[a-z]{1,2}[sd]t(?= ?(\\)|time)))(?![a-z])"
                    + "|(local|standard|solar|daylight|summer)[ _](saving|time)|タイムゾーン|標準時|世界時|時差|zeitzone");
    private static final int MOST_MINUTES = 14 * 60;
    private static final int LONGEST_REMEMBERED = 300;
    // A folder of daily files has the same hundreds of lines in each.
    private static final Cache<String, Boolean> SPEAKING =
            Caffeine.newBuilder().maximumSize(10_000).build();

    public static StatedZone of(Sourced<ZoneId> zone) {
        return new StatedZone(zone, null, false);
    }

    /**
     * Finds the zone that a header states. The time's own titles are preferred to the lines above them, and a setting
     * to a sentence.
     */
    public static StatedZone in(String timeTitles, List<String> lines) {
        String titles = lower(timeTitles.replaceAll("(?<=[a-z])(?=[A-Z])", " "));
        Sourced<ZoneId> zone = named(ANY, titles, timeTitles);
        List<String> speaking = Stream.concat(Stream.of(timeTitles), lines.stream())
                .filter(line ->
                        line.length() > LONGEST_REMEMBERED ? speaks(line) : SPEAKING.get(line, StatedZone::speaks))
                .toList();
        // The zone of the data is preferred to the site's, which need not be that of the times at all.
        for (String owner : List.of("data", "")) {
            for (String line : speaking) {
                zone = zone != null ? zone : setting(line, owner);
            }
        }
        for (String line : speaking) {
            zone = zone != null ? zone : named(SENTENCE, lower(line), line);
        }
        return zone != null
                ? of(zone)
                : new StatedZone(
                        null,
                        speaking.stream().findFirst().orElse(null),
                        speaking.stream()
                                .anyMatch(line -> STANDARD.matcher(lower(line)).find()));
    }

    private static boolean speaks(String line) {
        String text = lower(line);
        return Stream.of(SPEAKS, SETTING, STANDARD, SENTENCE)
                .anyMatch(pattern -> pattern.matcher(text).find());
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replaceAll("日本(標準時|時間)", "jst")
                .replaceAll("(協定)?世界(標準)?時|グリニッジ標準時|greenwich mean time|(coordinated )?universal time", "utc");
    }

    private static @Nullable Sourced<ZoneId> setting(String line, String owner) {
        Matcher setting = SETTING.matcher(lower(line));
        for (int from = 0; setting.find(from); from = setting.start(3)) {
            if (owner.equals(Objects.requireNonNullElse(setting.group(1), ""))) {
                String unit = Objects.requireNonNullElse(setting.group(2), "");
                Matcher offset = OFFSET.matcher(setting.group(3));
                if (!offset.lookingAt()) {
                    return named(ANY, setting.group(3), line);
                }
                ZoneOffset zone = unit.matches(".*(west|behind).*") ? null : offset(offset, unit);
                return zone == null ? null : Sourced.ofLine(zone, line);
            }
        }
        return null;
    }

    private static @Nullable ZoneOffset offset(MatchResult found, String unit) {
        double number = Double.parseDouble(found.group(2).replace(',', '.'));
        double minutes;
        if (unit.contains("sec") || unit.contains("min") || found.group(4) != null) {
            minutes = unit.contains("sec") ? number / 60 : number;
        } else if (found.group(2).matches("\\d\\d[034][05]")) {
            minutes = 60 * Math.floor(number / 100) + number % 100;
        } else {
            minutes = 60 * number + (found.group(3) == null ? 0 : Integer.parseInt(found.group(3)));
        }
        return minutes > MOST_MINUTES || minutes % 15 != 0
                ? null
                : ZoneOffset.ofTotalSeconds(Math.toIntExact(Math.round(60 * minutes))
                        * (found.group(1).equals("-") ? -1 : 1));
    }

    private static @Nullable Sourced<ZoneId> named(Pattern pattern, String text, String line) {
        Matcher found = pattern.matcher(text);
        if (!found.find()) {
            return null;
        }
        String name = found.group(1);
        try {
            ZoneId zone = Zones.parse(name);
            return Zones.isAmerican(name)
                    ? Sourced.assumed(
                            zone, name.toUpperCase(Locale.ROOT) + " was taken as North America's, " + zone + ".")
                    : Sourced.ofLine(zone, line);
        } catch (Refusal notAZone) {
            return null;
        }
    }

    /** The warning for a line that was not understood; empty where there is none. */
    public Optional<String> warning() {
        return Optional.ofNullable(unread)
                .map(line -> "The header speaks of a time zone in words that were not understood: '"
                        + UserText.quote(line) + "'.");
    }
}
