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
    private static final int GROUP = 5;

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

    /** Adds the valid samples to their gates' fits, which are empty. */
    void fitInto(SweepFit[] fits) {
        double[] sines = sines();
        double[] cosines = cosines();
        char[] gates = rays.get(0).gates();
        if (rays.size() >= Long.SIZE || !rays.stream().allMatch(ray -> Arrays.equals(ray.gates(), gates))) {
            forEachValid((ray, gate, speed) -> fits[gate].add(turned[ray], sines[ray], cosines[ray], speed));
            return;
        }
        // With the same gates in every ray, a bit for each ray says which of a gate's samples are valid.
        long[] valid = new long[gates.length];
        double[] sv = new double[gates.length];
        double[] cv = new double[gates.length];
        for (int i = 0; i < rays.size(); i++) {
            Ray ray = rays.get(i);
            addValid(
                    ray.away(),
                    ray.verdicts(),
                    1L << i,
                    1 / Math.cos(Math.toRadians(ray.elevation())),
                    sines[i],
                    cosines[i],
                    valid,
                    sv,
                    cv);
        }
        for (int first = 0; first < rays.size(); first += GROUP) {
            SweepFit[] choices = choices(first, sines, cosines);
            for (int place = 0; place < gates.length; place++) {
                fits[gates[place]].add(choices[(int) (valid[place] >> first) & (choices.length - 1)]);
            }
        }
        for (int place = 0; place < gates.length; place++) {
            fits[gates[place]].addSpeeds(sv[place], cv[place]);
        }
    }

    /** Returns the geometry of each choice among a group of rays, by its bits. All the gates share these. */
    private SweepFit[] choices(int first, double[] sines, double[] cosines) {
        SweepFit[] choices = new SweepFit[1 << Math.min(GROUP, rays.size() - first)];
        choices[0] = new SweepFit();
        for (int bits = 1; bits < choices.length; bits++) {
            int ray = first + Integer.numberOfTrailingZeros(bits);
            choices[bits] = new SweepFit();
            choices[bits].add(choices[bits & (bits - 1)]);
            choices[bits].add(turned[ray], sines[ray], cosines[ray], 0);
        }
        return choices;
    }

    private static void addValid(
            float[] away,
            byte[] verdicts,
            long bit,
            double stretch,
            double sine,
            double cosine,
            long[] valid,
            double[] sv,
            double[] cv) {
        for (int place = 0; place < away.length; place++) {
            // Only the valid verdict is negative, so this is all ones or all zeros. It takes the place of a branch.
            int mask = verdicts[place] >> 31;
            double horizontal = Float.intBitsToFloat(Float.floatToRawIntBits(away[place]) & mask) * stretch;
            valid[place] |= bit & mask;
            sv[place] += sine * horizontal;
            cv[place] += cosine * horizontal;
        }
    }

    interface Sink {
        void accept(int ray, int gate, double horizontal);
    }

    double[] sines() {
        double[] sines = new double[turned.length];
        Arrays.setAll(sines, i -> Math.sin(Math.toRadians(turned[i])));
        return sines;
    }

    double[] cosines() {
        double[] cosines = new double[turned.length];
        Arrays.setAll(cosines, i -> Math.cos(Math.toRadians(turned[i])));
        return cosines;
    }
}
