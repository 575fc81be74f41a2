package kazami.ingest.logger;

import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kazami.analysis.Refusal;
import kazami.analysis.series.Stamp;
import kazami.ingest.Zones;
import kazami.ingest.table.Row;
import org.jspecify.annotations.Nullable;

/**
 * What a file says of itself around its table.
 *
 * @param zone null when the file names none
 * @param speedUnit from a line above the table, such as "Units: km/h"
 */
record Dialect(
        String format,
        @Nullable ZoneId zone,
        Stamp stamp,
        @Nullable Unit speedUnit) {
    private static final String ZONE = "(?<![a-z])(" + Zones.SPELLED + ")(?![a-z])";
    private static final Pattern UNIT_SETTING = Pattern.compile("(?:\\bunits?\\b|単位)(.*)");
    private static final Pattern ZONE_IN_TITLE = Pattern.compile(ZONE);
    private static final Pattern ZONE_SETTING = Pattern.compile(
            "(?:time ?zone|time(?:stamp)?s? (?:(?:are|is) )?in|all times(?: are)?|タイムゾーン|時刻は)[^a-z\\n]{0,6}" + ZONE);
    private static final Pattern END_IN_TITLE = Pattern.compile("(?<![a-z])(end(e|ing)?|endtime|stop)(?![a-z])|終了|終端");
    // Each keeps its zone, stamp or quality flags in its own way, which a plain reading would miss.
    private static final Map<String, Pattern> OTHER_VENDORS = Map.of(
            "Campbell TOA5", Pattern.compile("^toa5\\b"),
            "NRG", Pattern.compile("^sdr\\b|^nrg\\b|symphonie|^site properties"),
            "Windographer", Pattern.compile("by windographer"),
            "ZX/ZephIR", Pattern.compile("time sync: utc"),
            "JMA AMeDAS", Pattern.compile("^ダウンロードした時刻"));

    static Dialect of(Header header, TimeColumns time, ReadOptions options, List<String> warnings) {
        String above = lowerText(header.above());
        if (above.startsWith("headersize") || above.contains("windcube parameters")) {
            return windCube(header, above, options, warnings);
        }
        String titles = header.rows().stream()
                .map(time::text)
                .collect(Collectors.joining(" "))
                .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT);
        ZoneId zone = zoneIn(ZONE_IN_TITLE, titles.replace("日本時間", "jst").replace("世界時", "utc"));
        return new Dialect(
                "table",
                zone != null ? zone : zoneIn(ZONE_SETTING, above),
                END_IN_TITLE.matcher(titles).find() ? Stamp.END : Stamp.START,
                UNIT_SETTING
                        .matcher(above)
                        .results()
                        .flatMap(line -> Unit.in(line.group(1)).stream())
                        .filter(unit -> unit.measures(Quantity.SPEED))
                        .findFirst()
                        .orElse(null));
    }

    /** Refuses a vendor's format that has no reader, unless the user has said what a reader would find out. */
    static void refuseOtherVendors(List<Row> sample, ReadOptions options) {
        String top = lowerText(sample.subList(0, Math.min(2, sample.size())));
        OTHER_VENDORS.forEach((vendor, mark) -> {
            if (mark.matcher(top).find() && (options.zone() == null || options.stamp() == null)) {
                throw Refusal.unusable(
                        "it is in the " + vendor + " format, whose settings Kazami does not read. To read it as a"
                                + " plain table, give both zone and stamp, and channel for columns whose titles lack a height.");
            }
        });
    }

    private static Dialect windCube(Header header, String above, ReadOptions options, List<String> warnings) {
        if (header.titles().text().toLowerCase(Locale.ROOT).contains("radial wind speed")) {
            throw Refusal.unusable("it is a WindCube .rtd file of single beams. Import the .sta file of averages.");
        }
        ZoneId zone = zoneIn(ZONE_SETTING, above);
        if (zone == null && options.zone() == null) {
            throw Refusal.unusable("its header has no readable timezone line. Give zone.");
        }
        if (above.contains("buoy")) {
            warnings.add("The header marks a lidar on a buoy: its directions may be from the bow, not from north.");
        }
        return new Dialect("windcube-sta", zone, Stamp.END, null);
    }

    private static String lowerText(List<Row> rows) {
        return rows.stream().map(Row::text).collect(Collectors.joining("\n")).toLowerCase(Locale.ROOT);
    }

    private static @Nullable ZoneId zoneIn(Pattern pattern, String text) {
        Matcher found = pattern.matcher(text);
        try {
            return found.find() ? Zones.parse(found.group(1)) : null;
        } catch (Refusal notAZone) {
            throw Refusal.unusable("its header names the zone '" + found.group(1) + "', which does not exist.");
        }
    }
}
