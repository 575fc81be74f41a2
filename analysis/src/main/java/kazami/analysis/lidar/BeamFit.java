package kazami.analysis.lidar;

/** Least squares for the three components of the wind, from Vr = (wind - platform) · beam. */
final class BeamFit {
    // Three beams that lean 6° or more from a common plane pass.
    private static final double LEAST_DETERMINANT = 1e-4;

    private double xx;
    private double xy;
    private double xz;
    private double yy;
    private double yz;
    private double zz;
    private double xr;
    private double yr;
    private double zr;
    private double rr;

    void add(Motion.Beam beam, double away) {
        double x = beam.east();
        double y = beam.north();
        double z = beam.up();
        double r = away + beam.platform();
        xx += x * x;
        xy += x * y;
        xz += x * z;
        yy += y * y;
        yz += y * z;
        zz += z * z;
        xr += x * r;
        yr += y * r;
        zr += z * r;
        rr += r * r;
    }

    /** Returns the determinant of the normal matrix with its first column replaced, for Cramer's rule. */
    private double withFirst(double a, double b, double c) {
        return a * (yy * zz - yz * yz) + b * (xz * yz - xy * zz) + c * (xy * yz - xz * yy);
    }

    private double determinant() {
        return withFirst(xx, xy, xz);
    }

    boolean solvable() {
        return determinant() > LEAST_DETERMINANT;
    }

    double u() {
        return withFirst(xr, yr, zr) / determinant();
    }

    double v() {
        return (xr * (xz * yz - xy * zz) + yr * (xx * zz - xz * xz) + zr * (xy * xz - xx * yz)) / determinant();
    }

    /** The sum of the squared residuals. */
    double misfit() {
        double w = (xr * (xy * yz - xz * yy) + yr * (xy * xz - xx * yz) + zr * (xx * yy - xy * xy)) / determinant();
        return Math.max(0, rr - u() * xr - v() * yr - w * zr);
    }
}
