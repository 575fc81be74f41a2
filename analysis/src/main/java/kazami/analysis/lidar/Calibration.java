package kazami.analysis.lidar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import kazami.analysis.Message;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.series.Directions;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;
import org.jspecify.annotations.Nullable;

/**
 * Pointing from hard targets, after Ishihara and Otsuka. Angles are degrees.
 *
 * @param miss how far the beam misses the measuring point; null when no range was given
 */
public record Calibration(
        Pointing pointing,
        List<Residual> targets,
        @Nullable Miss miss,
        @Message List<String> warnings) {
    private static final int FEWEST = 3;
    // The fit is conditioned worse than this when the targets lie within about two degrees of one another.
    private static final double WORST_CONDITION = 1e4;
    private static final double FAR_FROM_TARGETS = 45;
    private static final double SUSPECT_RESIDUAL = 0.2;

    /** Where the lidar found a target, and where a survey puts it. */
    public record Target(String name, double azimuth, double elevation, double trueAzimuth, double trueElevation) {}

    /**
     * One target's errors and residuals. An error is the lidar's reading minus the survey, and a residual is what the
     * fit leaves of it.
     */
    public record Residual(
            String name,
            double azimuth,
            double azimuthError,
            double elevationError,
            double azimuthResidual,
            double elevationResidual) {}

    /**
     * How many metres the beam misses sideways and upward at this range.
     *
     * @param azimuth NaN stands for the worst of all azimuths
     * @param horizontalAfter the miss after correction, taken from the greatest residual, as is {@code verticalAfter}
     */
    public record Miss(
            double range,
            double azimuth,
            double horizontal,
            double vertical,
            double horizontalAfter,
            double verticalAfter) {}

    /**
     * Fits the pointing error. {@code range} and {@code azimuth} locate the measuring point, and are NaN when not
     * given.
     */
    public static Calibration of(List<Target> targets, double range, double azimuth) {
        if (targets.size() < FEWEST) {
            throw Refusal.unusable(
                    "A calibration needs " + FEWEST + " hard targets, and there are " + targets.size() + ".");
        }
        SingularValueDecomposition design = new SingularValueDecomposition(MatrixUtils.createRealMatrix(targets.stream()
                .map(one ->
                        new double[] {1, Math.cos(Math.toRadians(one.azimuth)), Math.sin(Math.toRadians(one.azimuth))})
                .toArray(double[][]::new)));
        if (!(design.getConditionNumber() < WORST_CONDITION)) {
            throw Refusal.unusable(
                    "The targets lie in fewer than three distinct azimuths, which settle no curve. Add one in another direction.");
        }
        // A lidar set up facing south has errors on both sides of ±180°.
        double first = Directions.difference(targets.get(0).azimuth, targets.get(0).trueAzimuth);
        ToDoubleFunction<Target> turn = one -> first + Directions.difference(one.azimuth - one.trueAzimuth, first);
        ToDoubleFunction<Target> tilt = one -> one.elevation - one.trueElevation;
        Pointing pointing =
                new Pointing(wave(design.getSolver(), targets, turn), wave(design.getSolver(), targets, tilt));
        List<Residual> residuals = targets.stream()
                .map(one -> new Residual(
                        one.name,
                        one.azimuth,
                        turn.applyAsDouble(one),
                        tilt.applyAsDouble(one),
                        turn.applyAsDouble(one) - pointing.azimuth().at(one.azimuth),
                        tilt.applyAsDouble(one) - pointing.elevation().at(one.azimuth)))
                .toList();
        double across = residuals.stream()
                .mapToDouble(one -> Math.abs(one.azimuthResidual))
                .max()
                .orElseThrow();
        double above = residuals.stream()
                .mapToDouble(one -> Math.abs(one.elevationResidual))
                .max()
                .orElseThrow();
        return new Calibration(
                pointing,
                residuals,
                Double.isNaN(range)
                        ? null
                        : new Miss(
                                range,
                                azimuth,
                                metres(range, error(pointing.azimuth(), azimuth)),
                                metres(range, error(pointing.elevation(), azimuth)),
                                metres(range, across),
                                metres(range, above)),
                warnings(targets, azimuth, Math.max(across, above)));
    }

    private static Pointing.Wave wave(
            DecompositionSolver solver, List<Target> targets, ToDoubleFunction<Target> error) {
        double[] fit = solver.solve(MatrixUtils.createRealVector(
                        targets.stream().mapToDouble(error).toArray()))
                .toArray();
        return new Pointing.Wave(fit[0], fit[1], fit[2]);
    }

    private static double error(Pointing.Wave wave, double azimuth) {
        return Double.isNaN(azimuth) ? Math.abs(wave.c()) + Math.hypot(wave.p(), wave.q()) : Math.abs(wave.at(azimuth));
    }

    /** Returns the length of the chord that the angle spans at this range. */
    private static double metres(double range, double degrees) {
        return 2 * range * Math.abs(Math.sin(Math.toRadians(degrees / 2)));
    }

    private static List<String> warnings(List<Target> targets, double azimuth, double residual) {
        List<String> warnings = new ArrayList<>();
        if (targets.size() == FEWEST) {
            warnings.add("Three targets fit exactly, so the residuals show nothing. A fourth would check them.");
        }
        if (residual > SUSPECT_RESIDUAL) {
            warnings.add(
                    "A residual of " + Numbers.plain(residual, 2) + "° suggests a wrong target or a wrong survey.");
        }
        double farthest = (Double.isNaN(azimuth) ? IntStream.range(0, 360).asDoubleStream() : DoubleStream.of(azimuth))
                .map(to -> targets.stream()
                        .mapToDouble(one -> Math.abs(Directions.difference(one.azimuth, to)))
                        .min()
                        .orElseThrow())
                .max()
                .orElseThrow();
        if (farthest > (Double.isNaN(azimuth) ? 2 : 1) * FAR_FROM_TARGETS) {
            warnings.add((Double.isNaN(azimuth) ? "Some azimuths are " : "The measuring point is ")
                    + Math.round(farthest) + "° from the nearest target, where the curve is an extrapolation.");
        }
        return warnings;
    }
}
