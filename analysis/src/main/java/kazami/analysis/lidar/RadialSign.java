package kazami.analysis.lidar;

/** Which way a file's radial speeds are positive. Past the reader they are all positive away. */
public enum RadialSign {
    AWAY,
    TOWARD;

    public double away(double written) {
        return this == AWAY ? written : -written;
    }
}
