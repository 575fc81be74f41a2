package kazami.ingest.query.point;

/** How a position takes its wind from a grid. */
public enum Interpolation {
    /** The nearest grid point, unblended, so that errors can be traced. */
    NEAREST,
    /** U and V blended from the four points around. */
    BILINEAR,
    /** The nearest point at sea. */
    SEA,
    /** The nearest point, interpolated between 10 m and the pressure levels in place of the power law. */
    PROFILE
}
