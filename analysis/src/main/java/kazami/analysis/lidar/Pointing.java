package kazami.analysis.lidar;

import kazami.analysis.series.Directions;

/** A scanner's pointing error, its reading less the truth in degrees, as a function of the azimuth φ that it reads. */
public record Pointing(Wave azimuth, Wave elevation) {
    public static final Pointing EXACT = new Pointing(new Wave(0, 0, 0), new Wave(0, 0, 0));

    /** The function c + p cos φ + q sin φ of the azimuth φ. */
    public record Wave(double c, double p, double q) {
        public double at(double azimuth) {
            return p == 0 && q == 0
                    ? c
                    : c + p * Math.cos(Math.toRadians(azimuth)) + q * Math.sin(Math.toRadians(azimuth));
        }
    }

    /** Returns the ray with the azimuth and elevation in which it truly pointed. */
    public Ray corrected(Ray ray) {
        return new Ray(
                ray.second(),
                Directions.normal(ray.azimuth() - azimuth.at(ray.azimuth())),
                ray.elevation() - elevation.at(ray.azimuth()),
                ray.level(),
                ray.gates(),
                ray.away(),
                ray.verdicts());
    }
}
