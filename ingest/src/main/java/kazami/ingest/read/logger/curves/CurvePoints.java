package kazami.ingest.read.logger.curves;

import static kazami.analysis.Numbers.plain;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import kazami.analysis.Refusal;
import kazami.ingest.records.Quantity;
import org.jspecify.annotations.Nullable;

/** A curve's points as checked numbers, in order of speed, from the cut-in to the cut-out. Power is in the file's unit. */
final class CurvePoints {
    private record Value(long line, double power, double thrust) {}

    // Thrust coefficients pass 1 near the cut-in. Anything past this is a force or a percentage.
    private static final double MOST_THRUST = 3;
    // A turbine that stands still draws less than this share of its rating.
    private static final double STANDBY = 0.05;
    // Past this share of its rating, a measured power is no longer noise.
    private static final double RUNNING = 0.02;
    // Few turbines stop below this many m/s.
    private static final double LEAST_USUAL_CUT_OUT = 20;

    private final NavigableMap<Double, Value> points = new TreeMap<>();
    private final List<String> warnings;

    CurvePoints(StatedCurve curve) {
        warnings = curve.warnings;
        String unit = curve.unit == null ? "" : curve.unit.symbol;
        read(curve.points.get().stream()
                .map(point -> new StatedCurve.Point(
                        point.line(),
                        CurveFigures.bare(point.speed(), "m/s"),
                        CurveFigures.bare(point.power(), unit),
                        point.thrust()))
                .toList());
        requireEnough();
        dropStandby();
        if (curve.cutIn > points.firstKey()) {
            startAt(curve.cutIn);
        }
        // A cut-out of 0 is a setting that was never filled in.
        if (curve.cutOut > 0 && Quantity.SPEED.isValid(curve.cutOut)) {
            stopAt(curve.cutOut);
        } else if (points.lastKey() < LEAST_USUAL_CUT_OUT && points.lastEntry().getValue().power > 0) {
            warnings.add("The curve ends at " + plain(points.lastKey()) + " m/s, and gives no power above that.");
        }
        requireEnough();
    }

    private void read(List<StatedCurve.Point> stated) {
        CurveFigures figures = new CurveFigures(stated, warnings);
        for (StatedCurve.Point point : stated) {
            // Adding 0 turns -0 into 0, which a sorted map would keep apart.
            double speed = figures.number(point.speed()) + 0.0;
            double power = figures.power(point.power());
            if (!Quantity.SPEED.isValid(speed) || !Double.isFinite(power)) {
                throw Refusal.unusable("line " + point.line() + " is not a speed from 0 to 75 m/s and a power: '"
                        + point.speed() + "', '" + point.power() + "'.");
            }
            Value earlier = points.put(speed, new Value(point.line(), power, figures.number(point.thrust())));
            if (earlier != null && earlier.power != power) {
                throw Refusal.unusable("line " + point.line() + " gives a second power for " + plain(speed) + " m/s.");
            }
        }
    }

    private void requireEnough() {
        if (points.size() < 3 || rated() <= 0) {
            throw Refusal.unusable("a power curve needs at least three points, and some power.");
        }
    }

    /** A measured curve shows the turbine's own use as a little negative power, at speeds where it does not run. */
    private void dropStandby() {
        double rated = rated();
        List<Double> running = points.entrySet().stream()
                .filter(point -> point.getValue().power > RUNNING * rated)
                .map(Map.Entry::getKey)
                .toList();
        int dropped = 0;
        for (Map.Entry<Double, Value> point : points.entrySet()) {
            Value value = point.getValue();
            if (value.power < 0) {
                if (value.power < -STANDBY * rated
                        || (point.getKey() > running.get(0) && point.getKey() < running.get(running.size() - 1))) {
                    throw Refusal.unusable("line " + value.line + " gives a negative power, " + plain(value.power)
                            + ", that is not a standing turbine's own use.");
                }
                point.setValue(new Value(value.line, 0, value.thrust));
                dropped++;
            }
        }
        if (dropped > 0) {
            warnings.add(
                    "Negative power, the standing turbine's own use, was taken as 0 at " + dropped + " of the speeds.");
        }
    }

    private void startAt(double cutIn) {
        Map.Entry<Double, Value> below = points.floorEntry(cutIn);
        Map.Entry<Double, Value> above = points.higherEntry(cutIn);
        if (below != null && above != null) {
            points.put(cutIn, between(below, above, cutIn));
        }
        drop(points.headMap(cutIn, false), "Power below the cut-in speed, " + plain(cutIn) + " m/s, was left out.");
    }

    private void stopAt(double cutOut) {
        Map.Entry<Double, Value> below = points.floorEntry(cutOut);
        Map.Entry<Double, Value> above = points.higherEntry(cutOut);
        if (below != null && below.getKey() < cutOut && below.getValue().power > 0) {
            if (above != null && above.getValue().power > 0) {
                points.put(cutOut, between(below, above, cutOut));
            } else {
                points.put(cutOut, below.getValue());
                warnings.add("The power at " + plain(below.getKey()) + " m/s was held up to the cut-out speed, "
                        + plain(cutOut) + " m/s.");
            }
        }
        drop(points.tailMap(cutOut, false), "Power above the cut-out speed, " + plain(cutOut) + " m/s, was left out.");
    }

    private void drop(Map<Double, Value> outside, String warning) {
        if (outside.values().stream().anyMatch(value -> value.power > 0)) {
            warnings.add(warning);
        }
        outside.clear();
    }

    private static Value between(Map.Entry<Double, Value> below, Map.Entry<Double, Value> above, double speed) {
        double share = (speed - below.getKey()) / (above.getKey() - below.getKey());
        Value low = below.getValue();
        Value high = above.getValue();
        return new Value(
                low.line,
                low.power + share * (high.power - low.power),
                low.thrust + share * (high.thrust - low.thrust));
    }

    double rated() {
        return points.values().stream().mapToDouble(Value::power).max().orElse(0);
    }

    double[] speeds() {
        return points.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    }

    double[] kw(PowerUnit unit) {
        return points.values().stream()
                .mapToDouble(value -> value.power * unit.inKw)
                .toArray();
    }

    /**
     * Returns the thrust coefficients, or null when the file gives none that can be used. A fault in them does not stop
     * the power from being read.
     */
    double @Nullable [] thrust() {
        if (points.values().stream().allMatch(value -> Double.isNaN(value.thrust) || value.thrust == 0)) {
            return null;
        }
        for (Value value : points.values()) {
            if (Double.isNaN(value.thrust) ? value.power > 0 : value.thrust < 0 || value.thrust > MOST_THRUST) {
                warnings.add("No thrust was kept: line " + value.line + " has no thrust coefficient from 0 to 3.");
                return null;
            }
        }
        if (points.values().stream().anyMatch(value -> Double.isNaN(value.thrust))) {
            warnings.add("Where there is no power and no thrust coefficient, the thrust was taken as 0.");
        }
        return points.values().stream()
                .mapToDouble(value -> Double.isNaN(value.thrust) ? 0 : value.thrust)
                .toArray();
    }
}
