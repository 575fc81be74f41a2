package kazami.analysis.mcp;

import org.jspecify.annotations.Nullable;

/** The target's speed from the reference's speed and direction: formula 22 of Enoki and Ishihara. */
record SpeedFit(SectorFits<SectorCurve> curves) {
    static @Nullable SpeedFit of(Method method, ConcurrentPairs overlap, int[] rows) {
        SectorFits<SectorCurve> curves =
                SectorFits.fit(overlap, rows, some -> SectorCurve.fit(method, overlap.x(), overlap.y(), some));
        return curves == null ? null : new SpeedFit(curves);
    }

    /** Blends the values of two sectors' lines, which is the same as blending their coefficients. */
    double at(double speed, double direction) {
        double before = curves.before(direction).at(speed);
        return Math.max(
                0, before + curves.share(direction) * (curves.after(direction).at(speed) - before));
    }
}
