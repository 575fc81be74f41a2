package kazami.ingest.read.logger.curves;

import java.util.List;
import java.util.regex.Pattern;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.ingest.read.logger.table.Row;

/** The air density and the rotor diameter that the lines around a table state in words. The user's options come first. */
final class TableNotes {
    private static final Pattern DENSITY = Pattern.compile(
            "(?i)(?:density|dichte|密度|\\brho|ρ)(?:\\D|(?<=m|m\\^|m-)3){0,30}+([01][.,]\\d+)|(?<![\\d.,])([01][.,]\\d+) ?kg");
    private static final Pattern DIAMETER = Pattern.compile(
            "(?i)(?:rotor[ _]?(?:diameter|durchmesser)|^\\W*diameter|ロータ.?直?径)(?:[ _]?[(\\[]?m[)\\]]?)?[ :=,]*+"
                    + "(\\d{1,3}+(?:[.,]\\d+)?+)(?!\\d| ?(?:ft|feet|cm|mm))");

    private final List<Double> densities;
    private final List<Double> diameters;

    TableNotes(List<Row> notes, CurveOptions options) {
        List<String> lines = notes.stream().map(Row::text).toList();
        densities = Double.isNaN(options.density()) ? found(DENSITY, lines) : List.of();
        diameters = Double.isNaN(options.diameter()) ? found(DIAMETER, lines) : List.of();
    }

    /** The density in a column's title, kg/m³; NaN when it has none. */
    static double densityIn(String title) {
        List<Double> found = found(DENSITY, List.of(title));
        return found.size() == 1 ? found.get(0) : Double.NaN;
    }

    private static List<Double> found(Pattern pattern, List<String> lines) {
        return lines.stream()
                .flatMap(line -> pattern.matcher(line).results())
                .map(match -> StatedCurve.number(match.group(match.group(1) == null ? 2 : 1)))
                .distinct()
                .toList();
    }

    void addTo(StatedCurve curve) {
        if (Double.isNaN(curve.density) && !densities.isEmpty()) {
            if (densities.size() > 1) {
                throw Refusal.unusable("it names the air densities " + Numbers.list(densities)
                                + " kg/m³. Give the curve's own with density.")
                        .mendedBy("density");
            }
            curve.density = densities.get(0);
            curve.warnings.add("The air density of " + Numbers.plain(curve.density)
                    + " kg/m³ in the file's text was taken for the curve's own. If that is wrong, give density.");
        }
        if (diameters.size() == 1) {
            curve.diameter = diameters.get(0);
        }
    }
}
