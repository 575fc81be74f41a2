package kazami.analysis.lidar;

import kazami.analysis.series.Directions;
import kazami.analysis.series.Moments;

/** The mean of winds: speeds as scalars, directions as unit vectors. */
final class WindMean {
    private final Moments speeds = new Moments();
    private double sine;
    private double cosine;

    void add(double u, double v) {
        double speed = Math.sqrt(u * u + v * v);
        speeds.add(speed, 0);
        if (speed > 0) {
            sine -= u / speed;
            cosine -= v / speed;
        }
    }

    int count() {
        return speeds.count();
    }

    double speed() {
        return speeds.meanX();
    }

    double std() {
        return Math.sqrt(speeds.varianceX());
    }

    double direction() {
        return Directions.ofUnitVectorMean(sine / count(), cosine / count());
    }
}
