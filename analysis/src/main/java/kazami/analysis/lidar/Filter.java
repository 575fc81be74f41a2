package kazami.analysis.lidar;

/** What can remove data on the way from rays to ten-minute wind. */
public enum Filter {
    MISSING("samples", "no radial speed"),
    STATUS("samples", "status other than 1"),
    CNR("samples", "CNR outside minCnr to maxCnr"),
    MEAN_ERROR("samples", "mean error above maxMeanError"),
    DISPERSION("samples", "dispersion above maxDispersion"),
    RAYS("sweeps", "fewer valid rays than minRays"),
    SECTOR("sweeps", "a sector narrower than minSector, or rays along one line"),
    SWEEPS("periods", "fewer valid sweeps than minSweeps"),
    OUTLIER("samples", "beyond maxSigma standard deviations of the period's mean"),
    UNPAIRED("seconds", "only one lidar has them"),
    PARALLEL("seconds", "the beams are parallel, crossing at under 2° or over 178°"),
    SECONDS("periods", "fewer common seconds than minSeconds"),
    MOTION("samples", "the motion record does not cover their time"),
    BEAMS("cycles", "fewer than three valid beams in independent directions"),
    CYCLES("periods", "fewer valid cycles than minCycles");

    final String unit;
    final String reason;

    Filter(String unit, String reason) {
        this.unit = unit;
        this.reason = reason;
    }

    @SuppressWarnings("EnumOrdinal") // A verdict lasts for one run and is never stored.
    byte code() {
        return (byte) ordinal();
    }
}
