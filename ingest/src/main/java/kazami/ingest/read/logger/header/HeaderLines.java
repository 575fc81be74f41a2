package kazami.ingest.read.logger.header;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.series.Stamp;
import kazami.ingest.UserText;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.times.StatedZone;
import kazami.ingest.read.logger.titles.Title;
import kazami.ingest.read.logger.titles.Unit;
import kazami.ingest.records.DateOrder;
import kazami.ingest.records.Quantity;
import kazami.ingest.records.Sourced;
import org.jspecify.annotations.Nullable;

/** What the lines above a table say of it, in any maker's words. {@link StatedZone} reads their zone. */
public final class HeaderLines {
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d+([.,]\\d+)?");
    private static final Pattern LEGEND = Pattern.compile("[#*\\s]*+([^\\s=:,]++)[\\s=:,]+.{6}");
    private static final Pattern STAMP = Pattern.compile(
            "(?i)(?:time ?stamps?|times?)\\b.{0,30}?\\b(beginning|start|end)\\b of (?:the |each )?(?:averag|time step|interval|period|hour)"
                    + "|(?:period|hour|interval)[ -](beginning|ending)");
    private static final Pattern HEIGHT = Pattern.compile(
            "(?i)(?:(?<![a-z-])(hub|anemometer|anem\\.?|sensor|measurement|measuring|wind|instrument)[ _-]?height|(風速計の?高さ|風速計高度?|観測高度?さ?|測定高度?さ?)|(?:^[#\\s]*|\")height)"
                    + "\"? ?(?:[(\\[](m|ft)[)\\]])?[\\s:=\"]*(\\d+(?:\\.\\d+)?) ?(m|ft|feet)?(?![\\d.]|[ ,]+\\d)");
    private static final Pattern UNIT_SETTING = Pattern.compile("(?i)(?:\\bunits?\\b|単位|\\bspeeds?\\b|風速)(.*)");
    // "Highest speed: 120 km/h" says nothing of the table.
    private static final Pattern A_VALUE = Pattern.compile("\\d ?(km|kph|kn|kt|mph|ノット|キロ)\\S*");
    // Windographer states it in the unit of the speeds.
    private static final Pattern CALM = Pattern.compile("(?i)calm threshold.*");
    private static final Pattern OF_UNITS = Pattern.compile(
            "(?i).*(\\bunits?\\b.*\\b(english|imperial|us)\\b|\\b(english|imperial)\\b.*\\bunits?\\b|(speed|wind)[ _]units?\\b|単位|^[#\\s]*units? ?[:=] ?\\D).*");
    private static final Pattern DATE_FORMAT = Pattern.compile(
            "(?i)(?<![a-z])(?:(dd?[-/. ]mm?[-/. ]yy|day[-/]month[-/]year)|(mm?[-/. ]dd?[-/. ]yy|month[-/]day[-/]year)|yy[-/. ]mm[-/. ]dd)");

    // No setting is longer, and the patterns would be slow on a line of a megabyte.
    private static final int LONGEST_LINE = 2000;

    private final List<String> lines = new ArrayList<>();
    // These are the lines that describe columns, by the column's title.
    private final Map<String, String> legends = new HashMap<>();
    // A row as wide as the table that gives each column's unit, with other rows between it and the titles.
    private @Nullable Row units;

    public HeaderLines(List<Row> above, List<String> titles) {
        for (int i = 0; i < above.size(); i++) {
            Row row = above.get(i);
            Row next = i + 1 < above.size() ? above.get(i + 1) : row;
            if (row.width() > 2 && row.width() == next.width() && numbers(row) == 0 && numbers(next) > 1) {
                // A row of names over a row of values, as Open-Meteo and NREL write their settings.
                IntStream.range(0, row.width()).forEach(cell -> lines.add(row.cell(cell) + ": " + next.cell(cell)));
                i++;
            } else if (row.cell(0).matches("(?i)(units?|単位):?") && row.width() == titles.size() && row.width() > 2) {
                units = row;
            } else {
                lines.add(row.text());
            }
        }
        lines.replaceAll(line -> line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) : line);
        Set<String> known = new HashSet<>(titles);
        for (String line : lines) {
            Matcher legend = LEGEND.matcher(line);
            if (legend.lookingAt() && known.contains(legend.group(1))) {
                legends.putIfAbsent(legend.group(1), line);
            }
        }
    }

    private static long numbers(Row row) {
        return IntStream.range(0, row.size())
                .filter(cell -> NUMBER.matcher(row.cell(cell)).matches())
                .count();
    }

    public List<String> all() {
        return lines;
    }

    /** What is said of a column by a line that starts with its title, as "FF = Wind speed (in 0.1 m/s)", or by a row of units. */
    public Title legend(String title, int column) {
        String line = legends.get(title);
        if (line == null) {
            return Title.of(units == null ? "" : "(" + units.cell(column) + ")");
        }
        return Title.of(line.substring(line.indexOf(title) + title.length()));
    }

    public @Nullable Sourced<Stamp> stamp() {
        for (String line : lines) {
            Matcher found = STAMP.matcher(line);
            if (found.find()) {
                String word = Objects.requireNonNullElse(found.group(1), found.group(2));
                return Sourced.ofLine(word.matches("(?i)end.*") ? Stamp.END : Stamp.START, line);
            }
        }
        return null;
    }

    /** The height of the wind, where the lines give one only. */
    public @Nullable Sourced<Double> height() {
        Map<Double, Sourced<Double>> heights = new HashMap<>();
        for (String line : lines) {
            HEIGHT.matcher(line).results().forEach(found -> {
                String unit = found.group(5) != null ? found.group(5) : found.group(3);
                Double metres = Title.of(found.group(4) + Objects.requireNonNullElse(unit, "m"))
                        .height();
                // A bare "Height" may be the station's elevation.
                boolean ofWind = found.group(1) != null || found.group(2) != null;
                if (metres != null && metres > 0) {
                    heights.put(
                            metres,
                            ofWind
                                    ? Sourced.ofLine(metres, found.group())
                                    : Sourced.assumed(
                                            metres,
                                            "The header's '" + UserText.quote(found.group())
                                                    + "' was taken as the height of the wind."));
                }
            });
        }
        return heights.size() == 1 ? heights.values().iterator().next() : null;
    }

    /** The unit of the speeds, by the first line that gives one. */
    public @Nullable Sourced<Unit> speedUnit() {
        for (String line : settings()) {
            String text = A_VALUE.matcher(line.toLowerCase(Locale.ROOT)).replaceAll("");
            Matcher setting = UNIT_SETTING.matcher(text);
            Unit unit = setting.find() && !Unit.namesTwo(setting.group(1)) ? speedUnitIn(setting.group(1)) : null;
            // A resolution of 0.1 m/s may be named before the word for speed.
            unit = unit != null && speedUnitIn(text) == Unit.METRES_PER_SECOND ? Unit.METRES_PER_SECOND : unit;
            // "Sampling speed: 1 Hz" is no unit of the table.
            if (unit != null && (unit != Unit.UNKNOWN || OF_UNITS.matcher(line).matches())) {
                return Sourced.ofLine(unit, line);
            }
        }
        for (String line : settings()) {
            Matcher calm = CALM.matcher(line);
            Unit unit = calm.find() ? speedUnitIn(calm.group()) : null;
            if (unit != null) {
                return Sourced.assumed(
                        unit,
                        "The speeds were taken to be in the unit of the header's '" + UserText.quote(calm.group())
                                + "'.");
            }
        }
        return null;
    }

    /** The first line that speaks of a unit of speed other than the one that was taken, or of units in unknown words. */
    public Optional<String> unheededUnit(Unit taken) {
        return settings().stream()
                .filter(line -> {
                    Unit unit = speedUnitIn(line);
                    return (unit == null || unit == Unit.UNKNOWN)
                            ? OF_UNITS.matcher(line).matches()
                                    && Unit.in(line.toLowerCase(Locale.ROOT)).isEmpty()
                            : unit != taken;
                })
                .findFirst();
    }

    private List<String> settings() {
        return lines.stream().filter(line -> !legends.containsValue(line)).toList();
    }

    private static @Nullable Unit speedUnitIn(String text) {
        return Unit.in(text.toLowerCase(Locale.ROOT))
                .filter(unit -> unit.measures(Quantity.SPEED))
                .orElse(null);
    }

    /** The order that a pattern such as dd/MM/yyyy states, in the time's titles or else in a line on formats. */
    public @Nullable DateOrder dateOrder(String timeTitles) {
        return Stream.concat(Stream.of(timeTitles), lines.stream().filter(line -> line.matches("(?i).*format.*")))
                .flatMap(text -> DATE_FORMAT.matcher(text).results())
                .map(found ->
                        found.group(1) != null ? DateOrder.DMY : found.group(2) != null ? DateOrder.MDY : DateOrder.YMD)
                .findFirst()
                .orElse(null);
    }
}
