package kazami.ingest.read.logger.header;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kazami.ingest.UserText;
import kazami.ingest.grid.Position;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.records.Nameplate;

/** Reads where and by what a table was logged, from the lines above it or else from its first record. */
public final class StatedPlace {
    // Degrees, then perhaps minutes and seconds. A degree sign comes in many encodings, so any letter beyond ASCII is
    // one.
    private static final String ANGLE = "(?:([NSEW])\\s*)?([+-]?)(\\d{1,3}(?:\\.\\d+|,\\d{3,})?)(?![\\d.])"
            + "(?:(?:\\s*[^\\p{ASCII}]{1,2}\\s*|\\s+(?=[\\d.]+\\s*['′]))(\\d{1,2}(?:\\.\\d+)?)\\s*['′分]?"
            + "(?:\\s*(\\d{1,2}(?:\\.\\d+)?)\\s*(?:\"|″|''|秒))?)?\\s*[^\\p{ASCII}]{0,2}\\s*([NSEW](?![a-z]))?";
    private static final String THEN = "\\s*(?:[(\\[][^)\\]]*[)\\]])?[\\s:：=,;\"]*";
    private static final Pattern LATITUDE =
            Pattern.compile("(?:(?i:(?<![a-z])lat(?:itude)?)|緯度|北緯)" + THEN + "(?:北緯)?" + ANGLE);
    private static final Pattern LONGITUDE =
            Pattern.compile("(?:(?i:(?<![a-z])lon(?:g|gitude)?)|経度|東経)" + THEN + "(?:東経)?" + ANGLE);
    private static final Pattern ELEVATION = Pattern.compile(
            "(?i)(?:(?<![a-z])elevation|標高)\\s*(?:[(\\[](m|ft)[)\\]])?[\\s:：=,;\"]*(-?\\d{1,5}(?:\\.\\d+)?)(?![\\d.])\\s*(ft|feet|°|deg)?");
    // These go from the number that best outlasts a change of logger to the one that does so least.
    private static final List<Pattern> SERIALS = Stream.of(
                    "site (?:number|#)", "id system", "serial (?:number|#)", "unit:", "toa5")
            .map(label -> Pattern.compile("(?i)(?:^|[,\\s])" + label + "[\\s:=,\"]*([\\w-]+)"))
            .toList();
    private static final double FOOT = 0.3048;

    private StatedPlace() {}

    public static Nameplate of(Header header, HeaderLines above, List<String> stations) {
        List<String> names = header.names();
        List<String> lines = new ArrayList<>(above.all());
        Row first = header.records().get(0);
        for (int column = 0; column < names.size(); column++) {
            String[] pair = first.cell(column).split("\\s+", -1);
            if (names.get(column).equalsIgnoreCase("gps") && pair.length == 2) {
                lines.add("lat " + pair[0] + " lon " + pair[1]);
            } else if (names.get(column).matches("(?i)(lat|lon|long|latitude|longitude|緯度|経度)\\b.{0,20}")) {
                lines.add(names.get(column) + ": " + UserText.excerpt(first.cell(column)));
            }
        }
        double lat = first(LATITUDE, lines).map(StatedPlace::degrees).orElse(Double.NaN);
        double lon = first(LONGITUDE, lines).map(StatedPlace::degrees).orElse(Double.NaN);
        // A logger that was never told its position writes zeros.
        boolean placed = Math.abs(lat) <= 90 && lon >= -180 && lon <= 360 && (lat != 0 || lon != 0);
        return new Nameplate(
                names,
                placed ? new Position(lat, lon) : null,
                first(ELEVATION, above.all())
                        .map(StatedPlace::metres)
                        .filter(metres -> metres != 0 && metres > -500 && metres < 6000)
                        .orElse(null),
                SERIALS.stream()
                        .flatMap(serial -> first(serial, above.all()).stream())
                        .map(found -> found.group(1))
                        .findFirst()
                        .orElse(""),
                stations);
    }

    private static Optional<MatchResult> first(Pattern pattern, List<String> lines) {
        return lines.stream().flatMap(line -> pattern.matcher(line).results()).findFirst();
    }

    private static double degrees(MatchResult angle) {
        IntToDoubleFunction part = group -> Double.parseDouble(
                Objects.requireNonNullElse(angle.group(group), "0").replace(',', '.'));
        double size = part.applyAsDouble(3) + part.applyAsDouble(4) / 60 + part.applyAsDouble(5) / 3600;
        boolean negative = Stream.of(angle.group(1), angle.group(2), angle.group(6))
                .anyMatch(mark -> mark != null && mark.matches("[SW-]"));
        return Math.rint((negative ? -size : size) * 1e6) / 1e6;
    }

    /** An elevation in degrees is a beam's, and gives 0, which stands for none. */
    private static double metres(MatchResult found) {
        String unit = Objects.requireNonNullElse(found.group(3), Objects.requireNonNullElse(found.group(1), "m"));
        double factor = unit.matches("(?i)f.*") ? FOOT : unit.equalsIgnoreCase("m") ? 1 : 0;
        return Math.rint(10 * factor * Double.parseDouble(found.group(2))) / 10;
    }
}
