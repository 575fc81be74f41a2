package kazami.ingest.read.logger.formats;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.analysis.series.Stamp;
import kazami.ingest.UserText;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.titles.Title;
import kazami.ingest.records.DateOrder;
import kazami.ingest.records.Sourced;

/** NRG's SDR, SymphoniePRO and LOGR exports. Each describes its channels in blocks above a table of numbered columns. */
final class NrgFormat implements LoggerFormat {
    private static final Pattern MARK = Pattern.compile("(?m)^(sdr|nrg)\\b|symphonie|sensor history");

    private static final Pattern COLUMN =
            Pattern.compile("ch(\\d{1,4})(?:_.*?)?_?(avg|sd|samples|max|min|gust_?dir|gust|notused|sum)(?:_.*)?");
    private static final Pattern HEIGHT_IN_TITLE = Pattern.compile("_(\\d+\\.\\d+(?:m|ft))_");

    @Override
    public boolean recognises(Clues clues) {
        return MARK.matcher(clues.above()).find()
                && COLUMN.matcher(clues.header().title(1).toLowerCase(Locale.ROOT))
                        .matches();
    }

    @Override
    public Dialect dialect(Clues clues) {

        Dialect dialect = new Dialect(
                clues.hasLineStarting("sdr")
                        ? "nrg-sdr"
                        : clues.hasLineStarting("nrg systems data logger") ? "nrg-logr" : "nrg-symphoniepro");
        dialect.stamp = Sourced.usual(Stamp.START);
        dialect.zone = clues.statedZone();
        dialect.usualOrder = DateOrder.MDY;
        Map<String, Map<String, String>> channels = channels(clues);
        if (channels.values().stream()
                .anyMatch(block -> block.getOrDefault("units", "").equals("mph")
                        && block.getOrDefault("height", "").matches("[1-9][\\d.,]*"))) {
            clues.findings()
                    .warn(
                            "The speeds are in mph and the heights name no unit: they were taken as metres. If they are feet, give them with channel.");
        }
        dialect.meaning = column -> {
            String title = UserText.plain(clues.header().title(column)).toLowerCase(Locale.ROOT);
            Matcher parts = COLUMN.matcher(title);
            Map<String, String> block = parts.matches() ? channels.get(parts.group(1)) : null;
            return block == null ? null : meaning(block, title, parts.group(2));
        };
        return dialect;
    }

    /** Each channel's settings by their names. A channel that was set up anew has several blocks, and the last holds. */
    private static Map<String, Map<String, String>> channels(Clues clues) {
        Map<String, Map<String, String>> channels = new HashMap<>();
        Map<String, String> block = new HashMap<>();
        // The last block's "Units" line, just over the titles, passes for a row of the header.
        for (Row row : Stream.concat(clues.header().above().stream(), clues.header().rows().stream())
                .toList()) {
            String key = row.cell(0)
                    .toLowerCase(Locale.ROOT)
                    .replace(":", "")
                    .replace("#", "")
                    .strip();
            String value = row.cell(1).toLowerCase(Locale.ROOT);
            if (key.equals("channel")) {
                block = channels.computeIfAbsent(value, number -> new HashMap<>());
            }
            String earlier = block.put(key, value);
            if (key.equals("height") && earlier != null && !earlier.equals(value)) {
                clues.findings()
                        .warn("Channel " + block.get("channel")
                                + " changed height within the file; all its records are taken at the last.");
            }
        }
        return channels;
    }

    private static String meaning(Map<String, String> block, String title, String statistic) {
        String units = block.getOrDefault("units", "").replace('_', ' ');
        String description = block.getOrDefault("description", "");
        String what;
        if (units.matches("m/s|mph|knots?|kts?|km/h|kph") && !description.contains("vert")) {
            what = "speed (" + units + ")";
        } else if (units.matches("°|deg(rees)?") && !description.matches(".*(angle|azimuth|tilt|compass).*")) {
            what = "direction";
        } else if (units.matches("(°|deg ?)?[cf]") && !description.contains("pv")) {
            what = "temperature (deg" + units.charAt(units.length() - 1) + ")";
        } else if (units.matches("hpa|kpa|mb(ar)?")) {
            what = "pressure (" + units + ")";
        } else {
            return Title.OTHER;
        }
        // Under a vane, the maximum and the minimum hold the direction of the gust and the vane's offset.
        String word =
                switch (statistic) {
                    case "avg", "samples" -> "";
                    case "sd", "max", "min", "gust" -> statistic;
                    default -> statistic.startsWith("gust") ? "gust" : Title.OTHER;
                };
        return what + " " + word + " " + height(block, title, description);
    }

    /** A height of 0 was never entered; the installer may have put it in the description. */
    private static String height(Map<String, String> block, String title, String description) {
        Matcher titled = HEIGHT_IN_TITLE.matcher(title);
        String stated = block.getOrDefault("height", "").replace(" ", "").replaceAll("['′’]", "ft");
        for (String text :
                new String[] {titled.find() ? titled.group(1) : "", stated.matches("[\\d.,]+") ? stated + "m" : stated
                }) {
            Double height = Title.of(text).height();
            if (height != null && height > 0) {
                return Numbers.plain(height) + "m";
            }
        }
        // "200M Vane" is a model, not a height.
        Matcher described = Pattern.compile("(?<![\\d.#])(\\d{1,3}(?:\\.\\d+)?) ?m(?![a-z])")
                .matcher(description.replaceAll("200m(?= vane)", ""));
        return described.find() ? described.group(1) + "m" : "";
    }
}
