package kazami.ingest.read.logger.curves;

import static kazami.analysis.Numbers.plain;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.analysis.climate.AirDensity;
import kazami.analysis.climate.Climate;
import kazami.analysis.climate.PowerCurve;
import kazami.ingest.Names;
import kazami.ingest.file.FileReads;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.table.Table;
import kazami.ingest.read.logger.table.TextTable;
import kazami.ingest.read.logger.table.Workbook;
import kazami.ingest.read.xml.XmlReader;

/** Reads a power curve from a file, whose layout is told from its content, and settles its unit, density and rotor. */
public final class CurveReader {
    private static final int MOST_ROWS = 2000;
    private static final int HEAD_BYTES = 200;
    // Power with no unit is in kW or in W only if that makes a turbine of a usual size.
    private static final double LEAST_RATED_KW = 50;
    private static final double MOST_RATED_KW = 40_000;
    // Even a small turbine takes more than this share of the wind's power at its best.
    private static final double LEAST_POWER_COEFFICIENT = 0.1;

    private CurveReader() {}

    /** Reads the curve. A refusal calls the file "it", and the caller puts the file's name in front. */
    public static PowerCurve read(Path file, CurveOptions options) throws IOException {
        StatedCurve stated = CurveChoice.of(curves(file, options), options);
        CurvePoints points = new CurvePoints(stated);
        double[] kw = points.kw(unit(stated, points.rated(), options));
        PowerCurve curve = new PowerCurve(
                options.name(),
                diameter(stated, options),
                density(stated, options),
                points.speeds(),
                kw,
                points.thrust(),
                List.of());
        checkPowerCoefficient(curve, options, stated.warnings);
        return curve.withWarnings(stated.warnings);
    }

    /** Whether the file is laid out as a power curve, sound or not. */
    public static boolean recognises(Path file) throws IOException {
        try {
            curves(file, new CurveOptions("", Double.NaN, Double.NaN, null, null, null));
            return true;
        } catch (Refusal none) {
            return false;
        }
    }

    private static List<StatedCurve> curves(Path file, CurveOptions options) throws IOException {
        List<StatedCurve> curves;
        if (Workbook.isOne(file)) {
            curves = inWorkbook(file, options);
        } else if (options.sheet() != null) {
            throw Refusal.unusable("it is not a workbook, so it has no sheet '" + options.sheet() + "'.");
        } else if (XmlReader.isXml(FileReads.head(file, HEAD_BYTES))) {
            curves = WtgFile.curves(file);
        } else {
            curves = inTable(() -> TextTable.open(file), options);
        }
        if (curves.isEmpty()) {
            throw Refusal.unusable("no row titles a wind speed in m/s and a power, as in 'Wind speed (m/s),Power (kW)'."
                    + " Nor is it a .wtg file, a .pow file, or a table with a row for each turbine.");
        }
        return curves;
    }

    private static List<StatedCurve> inWorkbook(Path file, CurveOptions options) throws IOException {
        List<String> sheets = Workbook.sheets(file);
        String asked = options.sheet();
        if (asked != null && !sheets.contains(asked)) {
            throw Refusal.unusable("it has no sheet '" + asked + "'. It has " + Names.some(sheets) + ".");
        }
        for (String sheet : asked == null ? sheets : List.of(asked)) {
            List<StatedCurve> curves = inTable(() -> Workbook.open(file, sheet), options);
            if (!curves.isEmpty()) {
                if (asked == null && sheets.size() > 1) {
                    curves.forEach(curve -> curve.warnings.add("The first sheet with a curve was read, '" + sheet
                            + "'; sheet chooses among " + Names.some(sheets) + "."));
                }
                return curves;
            }
        }
        return List.of();
    }

    private static List<StatedCurve> inTable(Table.Source source, CurveOptions options) throws IOException {
        List<Row> rows = new ArrayList<>();
        try (Table table = source.open()) {
            // The notes that follow a .pow file's numbers are free text, which may not split into cells.
            readUpTo(PowFile.ROWS, table, rows);
            List<StatedCurve> pow = PowFile.curves(rows);
            if (!pow.isEmpty()) {
                return pow;
            }
            readUpTo(MOST_ROWS + 1, table, rows);
        }
        if (rows.size() > MOST_ROWS) {
            throw Refusal.tooLarge("it has more than " + MOST_ROWS + " rows, too many for a power curve.");
        }
        if (rows.isEmpty()) {
            return List.of();
        }
        return Stream.<Supplier<List<StatedCurve>>>of(
                        () -> SamLibrary.curves(rows),
                        () -> ColumnTable.curves(rows, options),
                        () -> RowTable.curves(rows, options))
                .map(Supplier::get)
                .filter(curves -> !curves.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static void readUpTo(int count, Table table, List<Row> rows) {
        for (Row row; rows.size() < count && (row = table.next()) != null; ) {
            rows.add(row);
        }
    }

    private static PowerUnit unit(StatedCurve stated, double rated, CurveOptions options) {
        PowerUnit given = options.unit();
        if (given != null) {
            if (stated.unit != null && stated.unit != given) {
                stated.warnings.add("The file's unit of power is " + stated.unit.symbol + ", but " + given.symbol
                        + " was given and was taken.");
            }
            return given;
        }
        if (stated.unit != null) {
            return stated.unit;
        }
        PowerUnit unit = rated > MOST_RATED_KW || stated.usuallyWatts ? PowerUnit.W : PowerUnit.KW;
        double ratedKw = rated * unit.inKw;
        if (stated.percent || ratedKw < LEAST_RATED_KW || ratedKw > MOST_RATED_KW) {
            throw Refusal.unusable(
                            "the unit of power is not clear from its greatest value, " + plain(rated)
                                    + ". Put W, kW or MW in its title, or give powerUnit. Percentages and coefficients are not read.")
                    .mendedBy("powerUnit");
        }
        stated.warnings.add("The file gives no unit of power: " + unit.symbol + " was taken, which makes the rating "
                + plain(ratedKw, 1) + " kW. If that is wrong, give powerUnit.");
        return unit;
    }

    private static double diameter(StatedCurve stated, CurveOptions options) {
        // A file may hold 0 for a diameter that its author did not know.
        double own = stated.diameter > 0 ? stated.diameter : Double.NaN;
        if (Math.abs(own - options.diameter()) > 0.05) {
            stated.warnings.add("The file's rotor diameter is " + plain(own) + " m, but " + plain(options.diameter())
                    + " m was given and was taken.");
        }
        return Double.isNaN(options.diameter()) ? own : options.diameter();
    }

    private static double density(StatedCurve stated, CurveOptions options) {
        if (Double.isNaN(stated.density)) {
            if (!Double.isNaN(options.density())) {
                return options.density();
            }
            stated.warnings.add(
                    "The file gives no air density: 1.225 kg/m³ was taken. If that is wrong, give density.");
            return AirDensity.STANDARD;
        }
        if (stated.density < AirDensity.LEAST || stated.density > AirDensity.MOST) {
            throw Refusal.unusable("its air density, " + plain(stated.density) + ", is not from "
                    + plain(AirDensity.LEAST) + " to " + plain(AirDensity.MOST) + " kg/m³.");
        }
        if (Math.abs(stated.density - options.density()) > 0) {
            stated.warnings.add("The curve is for " + plain(stated.density) + " kg/m³, not the "
                    + plain(options.density()) + " asked for; energy corrects it to the site's density.");
        }
        return stated.density;
    }

    /**
     * Checks the curve against the Betz limit. A diameter that the user gives may cause a refusal. The file's own only
     * causes a warning, because published curves do pass the limit.
     */
    private static void checkPowerCoefficient(PowerCurve curve, CurveOptions options, List<String> warnings) {
        double peak = curve.peakPowerCoefficient();
        String percent = plain(100 * peak, 0);
        if (peak > Climate.BETZ_LIMIT && !Double.isNaN(options.diameter())) {
            throw Refusal.unusable("with this diameter it would take " + percent
                    + " % of the wind's power, past the Betz limit of 59 %. Check the diameter and the unit of power.");
        }
        if (peak > Climate.BETZ_LIMIT || peak < LEAST_POWER_COEFFICIENT) {
            warnings.add(
                    "At its best the curve takes " + percent
                            + " % of the wind's power, where 10 to 59 % is believable. Check the diameter and the unit of power.");
        }
    }
}
