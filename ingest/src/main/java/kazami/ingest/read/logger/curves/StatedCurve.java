package kazami.ingest.read.logger.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One curve as its file states it, unchecked. A number that the file does not give is NaN. */
final class StatedCurve {
    /** The cells of one point. {@code thrust} is empty where there is none. */
    record Point(long line, String speed, String power, String thrust) {}

    /** What tells it from the file's other curves: a turbine's name, a column's title or a mode. */
    final String label;

    /** The points are read only for the curve that is taken, so that a fault in another does not matter. */
    final Supplier<List<Point>> points;

    /** What was assumed or left out, shown if this curve is taken. */
    final List<String> warnings = new ArrayList<>();

    @Nullable
    PowerUnit unit;

    /** Whether the layout is usually in W, so that a small number cannot be taken for kW. */
    boolean usuallyWatts;

    /** Whether the power is titled as a percentage, so that its size says nothing of a unit. */
    boolean percent;

    /** The rotor's diameter, m. */
    double diameter = Double.NaN;

    /** The air's density, kg/m³. */
    double density = Double.NaN;

    /** Whether the density is this curve's own, and so can choose among the file's curves. */
    boolean ownDensity;

    /** The speeds between which the turbine runs, m/s. */
    double cutIn = Double.NaN;

    double cutOut = Double.NaN;

    StatedCurve(String label, Supplier<List<Point>> points) {
        this.label = label;
        this.points = points;
    }

    /** A lone number with either decimal mark; NaN for anything else. */
    static double number(String text) {
        String plain = text.strip().replace(',', '.');
        return plain.matches("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d{1,2})?")
                ? Double.parseDouble(plain)
                : Double.NaN;
    }
}
