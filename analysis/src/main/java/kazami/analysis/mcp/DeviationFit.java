package kazami.analysis.mcp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The target's standard deviation from the reference's: formula 23 of Enoki and Ishihara, keeping mean and spread. */
record DeviationFit(SectorFits<SectorCurve> lines) {
    /** Fits the deviations, or returns null where too few pairs have both. */
    static @Nullable DeviationFit of(ConcurrentPairs overlap, int[] among) {
        int[] rows = Arrays.stream(among)
                .filter(row -> !Double.isNaN(overlap.stdX()[row] + overlap.stdY()[row]))
                .toArray();
        SectorFits<SectorCurve> lines = SectorFits.fit(
                overlap, rows, some -> SectorCurve.fit(Method.VARIANCE_RATIO, overlap.stdX(), overlap.stdY(), some));
        return lines == null ? null : new DeviationFit(lines);
    }

    double at(double std, double direction) {
        return new SpeedFit(lines).at(std, direction);
    }
}
