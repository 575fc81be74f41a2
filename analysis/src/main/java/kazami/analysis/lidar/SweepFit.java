package kazami.analysis.lidar;

/** Least squares for u and v over the rays of one gate: formula 3 of Ishihara and Otsuka. */
final class SweepFit {
    private int count;
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;
    private double ss;
    private double sc;
    private double cc;
    private double sv;
    private double cv;

    /** {@code horizontal} is the radial speed over cos θ. */
    void add(double azimuth, double sine, double cosine, double horizontal) {
        count++;
        least = azimuth < least ? azimuth : least;
        most = azimuth > most ? azimuth : most;
        ss += sine * sine;
        sc += sine * cosine;
        cc += cosine * cosine;
        sv += sine * horizontal;
        cv += cosine * horizontal;
    }

    int count() {
        return count;
    }

    /** The span of the rays plus one spacing, degrees. */
    double sector(double spacing) {
        return most - least + spacing;
    }

    /** Returns false for rays along one line, which say nothing of the wind across it. */
    boolean solvable() {
        return determinant() > 1e-5 * count * count;
    }

    private double determinant() {
        return ss * cc - sc * sc;
    }

    double u() {
        return (cc * sv - sc * cv) / determinant();
    }

    double v() {
        return (ss * cv - sc * sv) / determinant();
    }
}
