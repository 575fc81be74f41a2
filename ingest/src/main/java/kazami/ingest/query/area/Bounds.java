package kazami.ingest.query.area;

/** The least and the most that a figure may be, both inclusive. An end that is not given is infinite. */
public record Bounds(double least, double most) {
    public static final Bounds NONE = new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public boolean given() {
        return !equals(NONE);
    }

    /** Compares in single precision, in which maps and rasters hold their values. NaN is within no bounds. */
    public boolean hold(float value) {
        return value >= (float) least && value <= (float) most;
    }
}
