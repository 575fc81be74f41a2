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

    /** Adds the rays of another fit. */
    void add(SweepFit other) {
        count += other.count;
        least = Math.min(least, other.least);
        most = Math.max(most, other.most);
        ss += other.ss;
        sc += other.sc;
        cc += other.cc;
        addSpeeds(other.sv, other.cv);
    }

    /** Adds sums of sine and of cosine times the horizontal speed, for rays that were added with a speed of 0. */
    void addSpeeds(double bySine, double byCosine) {
        sv += bySine;
        cv += byCosine;
    }

    void clear() {
        count = 0;
        least = Double.POSITIVE_INFINITY;
        most = Double.NEGATIVE_INFINITY;
        ss = 0;
        sc = 0;
        cc = 0;
        sv = 0;
        cv = 0;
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
