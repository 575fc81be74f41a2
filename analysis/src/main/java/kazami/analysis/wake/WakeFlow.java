package kazami.analysis.wake;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The waked speeds of a farm in one direction, worked out from upwind to downwind. */
public final class WakeFlow {
    // Turbines that are abreast to within this many metres do not wake each other, whatever the rounding.
    private static final double ABREAST = 1e-6;
    private static final double PROBE_RADIUS = 1e-3;

    private WakeFlow() {}

    /**
     * Returns each rotor's waked speed at each free speed.
     *
     * @param direction degrees from true north that the wind comes from
     * @param speedUps each rotor's own free speed over the given one
     */
    public static double[][] speeds(
            List<Rotor> rotors, WakeSettings settings, double direction, double[] free, double[] speedUps) {
        return solve(rotors, settings, direction, free, speedUps, new double[0], new double[0], 0);
    }

    /** Returns the share of one free speed that is left at each of some places, all at one height. */
    public static double[] field(
            List<Rotor> rotors,
            WakeSettings settings,
            double direction,
            double free,
            double[] x,
            double[] y,
            double height) {
        double[] ones = new double[rotors.size()];
        Arrays.fill(ones, 1);
        return Arrays.stream(solve(rotors, settings, direction, new double[] {free}, ones, x, y, height))
                .skip(rotors.size())
                .mapToDouble(speeds -> speeds[0] / free)
                .toArray();
    }

    /** The places follow the rotors, in the result as in all its arrays. */
    private static double[][] solve(
            List<Rotor> rotors,
            WakeSettings settings,
            double direction,
            double[] free,
            double[] speedUps,
            double[] placeX,
            double[] placeY,
            double height) {
        int turbines = rotors.size();
        int count = turbines + placeX.length;
        double sine = Math.sin(Math.toRadians(direction));
        double cosine = Math.cos(Math.toRadians(direction));
        double[] east = new double[count];
        double[] north = new double[count];
        double[] downwind = new double[count];
        for (int i = 0; i < count; i++) {
            east[i] = (i < turbines ? rotors.get(i).x() : placeX[i - turbines])
                    - rotors.get(0).x();
            north[i] = (i < turbines ? rotors.get(i).y() : placeY[i - turbines])
                    - rotors.get(0).y();
            downwind[i] = -east[i] * sine - north[i] * cosine;
        }
        int[] order = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> downwind[i]))
                .mapToInt(i -> i)
                .toArray();
        double[] x = new double[count];
        double[] y = new double[count];
        double[] z = new double[count];
        double[] radii = new double[count];
        for (int place = 0; place < count; place++) {
            int i = order[place];
            x[place] = downwind[i];
            y[place] = east[i] * cosine - north[i] * sine;
            z[place] = i < turbines ? rotors.get(i).hubHeight() : height;
            radii[place] = i < turbines ? rotors.get(i).radius() : PROBE_RADIUS;
        }
        double[][] sums = new double[count][free.length];
        double[][] added = new double[count][free.length];
        double[][] speeds = new double[count][];
        Wake wake = Wake.of(settings, free.length);
        for (int place = 0; place < count; place++) {
            int i = order[place];
            double[] own = sums[place];
            for (int s = 0; s < own.length; s++) {
                own[s] = wake.speed(free[s] * (i < turbines ? speedUps[i] : 1), own[s]);
            }
            speeds[i] = own;
            if (i < turbines) {
                wake.start(rotors.get(i), own, added[place]);
                cast(wake, place, x, y, z, radii, sums, added);
            }
        }
        return speeds;
    }

    private static void cast(
            Wake wake,
            int from,
            double[] x,
            double[] y,
            double[] z,
            double[] radii,
            double[][] sums,
            double[][] added) {
        for (int to = from + 1; to < x.length && wake.first < wake.end; to++) {
            double along = x[to] - x[from];
            double across = y[to] - y[from];
            if (Math.abs(across) < wake.width + wake.spread * along + radii[to] && along > ABREAST) {
                wake.cast(along, across, z[to], radii[to], sums[to], added[to]);
            }
        }
    }
}
