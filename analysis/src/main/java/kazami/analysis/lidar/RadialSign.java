package kazami.analysis.lidar;

/** Which way a file's radial speeds are positive. Once they are read, all are positive away from the lidar. */
public enum RadialSign {
    AWAY,
    TOWARD;

    public double away(double written) {
        return this == AWAY ? written : -written;
    }
}
