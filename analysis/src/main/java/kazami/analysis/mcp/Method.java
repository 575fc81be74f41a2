package kazami.analysis.mcp;

/** How a sector's reference speed becomes the target's. */
public enum Method {
    /** Least squares of the target on the reference, as in Enoki and Ishihara. */
    LINEAR,
    /** The line with the least squared distances at right angles to it. */
    ORTHOGONAL,
    /** The line that keeps the target's mean and variance. */
    VARIANCE_RATIO,
    /** A line through the two sets of speeds, each sorted on its own. In light wind it bends to the origin. */
    SPEEDSORT,
    /** The target's mean in each sector and bin of reference speed. */
    MATRIX
}
