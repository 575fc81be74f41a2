package kazami.ingest.read.logger.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.ingest.UserText;
import kazami.ingest.read.logger.table.Row;

/** The System Advisor Model's "Wind Turbines.csv": a row a turbine, whose speeds and kW are each one cell, parted by |. */
final class SamLibrary {
    private SamLibrary() {}

    /** The result is empty when the rows have another layout. */
    static List<StatedCurve> curves(List<Row> rows) {
        // The bars outnumber the commas, so a text file comes split at the bars, and its titles as one cell.
        boolean splitAtBars = rows.get(0).width() == 1;
        List<String> titles = cells(rows.get(0), splitAtBars);
        int speeds = titles.indexOf("Wind Speed Array");
        int diameter = titles.indexOf("Rotor Diameter");
        if (speeds < 1 || titles.indexOf("Power Curve Array") != speeds + 1) {
            return List.of();
        }
        List<StatedCurve> curves = new ArrayList<>();
        for (Row row : rows) {
            Row turbine = new Row(row.line(), cells(row, splitAtBars));
            // Some names hold a comma without quotes, which moves every later cell.
            IntStream.range(speeds, turbine.size())
                    .filter(column -> turbine.cell(column).contains("|"))
                    .findFirst()
                    .ifPresent(found -> {
                        int shift = found - speeds;
                        StatedCurve curve = new StatedCurve(
                                String.join(",", turbine.cells().subList(0, shift + 1)), () -> points(turbine, found));
                        curve.unit = PowerUnit.KW;
                        curve.diameter = diameter < 0 ? Double.NaN : StatedCurve.number(turbine.cell(diameter + shift));
                        curves.add(curve);
                    });
        }
        return curves;
    }

    private static List<String> cells(Row row, boolean splitAtBars) {
        List<String> cells = splitAtBars ? List.of(String.join("|", row.cells()).split(",", -1)) : row.cells();
        return cells.stream()
                .map(cell -> UserText.plain(cell.replace("\"", "")))
                .toList();
    }

    private static List<StatedCurve.Point> points(Row turbine, int column) {
        String[] speeds = turbine.cell(column).split("\\|", -1);
        String[] powers = turbine.cell(column + 1).split("\\|", -1);
        if (speeds.length != powers.length) {
            throw Refusal.unusable(
                    "line " + turbine.line() + " has " + speeds.length + " speeds and " + powers.length + " powers.");
        }
        return IntStream.range(0, speeds.length)
                .mapToObj(i -> new StatedCurve.Point(turbine.line(), speeds[i].strip(), powers[i].strip(), ""))
                .toList();
    }
}
