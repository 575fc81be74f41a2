package kazami.ingest.read.logger.curves;

import static kazami.ingest.read.logger.curves.StatedCurve.number;

import java.util.List;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.ingest.read.logger.table.Row;

/**
 * The WindPower program's .pow file, with one value a line: a name, the rotor's whole metres, its tenths of a metre, the
 * cut-out speed, the cut-in speed, and then kW at 1 to 30 m/s. Notes may follow. It gives no thrust and no density.
 */
final class PowFile {
    private static final int SETTINGS = 4;
    private static final int SPEEDS = 30;

    /** The rows before the notes. */
    static final int ROWS = 1 + SETTINGS + SPEEDS;

    private PowFile() {}

    /** Takes the first {@link #ROWS} rows. The result is empty when they have another layout. */
    static List<StatedCurve> curves(List<Row> rows) {
        List<Row> values = rows.stream()
                .skip(1)
                .takeWhile(row -> row.width() == 1 && !Double.isNaN(number(row.cell(0))))
                .toList();
        if (values.size() <= SETTINGS) {
            return List.of();
        }
        double metres = number(values.get(0).cell(0));
        double tenths = number(values.get(1).cell(0));
        double cutOut = number(values.get(2).cell(0));
        double cutIn = number(values.get(3).cell(0));
        if (metres < 0 || metres + tenths <= 0 || tenths < 0 || tenths > 9 || cutIn < 0 || cutOut <= cutIn) {
            throw Refusal.unusable("it has one number a line, but does not start as a .pow file does: a name, the"
                    + " rotor's metres, its tenths of a metre, the cut-out speed and the cut-in speed.");
        }
        List<Row> powers = values.subList(SETTINGS, values.size());
        if (powers.size() < Math.min(SPEEDS, Math.floor(cutOut))) {
            throw Refusal.unusable("its powers end at line "
                    + values.get(values.size() - 1).line() + ", before the cut-out speed. A .pow file has one for"
                    + " each m/s.");
        }
        // The cut-in speed is not applied: the listed powers already show it, and bReeze reads them as they stand.
        StatedCurve curve = new StatedCurve(
                rows.get(0).text(),
                () -> IntStream.range(0, powers.size())
                        .mapToObj(i -> new StatedCurve.Point(
                                powers.get(i).line(),
                                String.valueOf(i + 1),
                                powers.get(i).cell(0),
                                ""))
                        .toList());
        curve.unit = PowerUnit.KW;
        curve.diameter = metres + tenths / 10;
        curve.cutOut = cutOut;
        if (powers.size() < SPEEDS) {
            curve.warnings.add("The file has " + powers.size()
                    + " of a .pow file's 30 powers: they were taken for 1 m/s and each m/s after it.");
        }
        return List.of(curve);
    }
}
