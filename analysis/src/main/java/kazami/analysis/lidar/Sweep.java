package kazami.analysis.lidar;

import java.util.Arrays;
import java.util.List;

/**
 * The rays of one pass of the scanner at one elevation.
 *
 * @param turned each ray's azimuth, continued past north so that it only rises or only falls
 * @param spacing degrees between rays
 */
record Sweep(List<Ray> rays, double[] turned, double spacing) {
    int level() {
        return rays.get(0).level();
    }

    double middle() {
        return (rays.get(0).second() + rays.get(rays.size() - 1).second()) / 2;
    }

    /** Hands over each ray's valid samples, as (ray's place, gate's number, radial speed over cos θ). */
    void forEachValid(Sink samples) {
        for (int i = 0; i < rays.size(); i++) {
            Ray ray = rays.get(i);
            double stretch = 1 / Math.cos(Math.toRadians(ray.elevation()));
            for (int place = 0; place < ray.gates().length; place++) {
                if (ray.valid(place)) {
                    samples.accept(i, ray.gates()[place], ray.away()[place] * stretch);
                }
            }
        }
    }

    interface Sink {
        void accept(int ray, int gate, double horizontal);
    }

    double[] sines() {
        return Arrays.stream(turned)
                .map(azimuth -> Math.sin(Math.toRadians(azimuth)))
                .toArray();
    }

    double[] cosines() {
        return Arrays.stream(turned)
                .map(azimuth -> Math.cos(Math.toRadians(azimuth)))
                .toArray();
    }
}
