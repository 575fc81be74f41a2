package kazami.server.raw;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** Seeded turbulence about a steady wind: Kaimal spectra of IEC 61400-1 as sums of waves, the same everywhere in space. */
final class SyntheticWind {
    static final long T0 = Instant.parse("2024-01-01T00:00:00Z").getEpochSecond();
    private static final int WAVES = 300;

    private final double speed;
    private final double toward;
    private final double[] hertz = new double[WAVES];
    private final double[][] amplitude = new double[3][WAVES];
    private final double[][] phase = new double[3][WAVES];

    SyntheticWind(long seed, double speed, double from, double sigma, double highestHertz) {
        this.speed = speed;
        toward = Math.toRadians(from + 180);
        Random random = new Random(seed);
        double[] share = {1, 0.8, 0.5};
        double[] length = {340, 113, 28};
        double ratio = Math.pow(highestHertz * 3600, 1.0 / WAVES);
        for (int i = 0; i < WAVES; i++) {
            hertz[i] = Math.pow(ratio, i + random.nextDouble()) / 3600;
            for (int c = 0; c < 3; c++) {
                double scale = length[c] / speed;
                double density =
                        4 * Math.pow(sigma * share[c], 2) * scale / Math.pow(1 + 6 * hertz[i] * scale, 5.0 / 3);
                amplitude[c][i] = Math.sqrt(2 * density * hertz[i] * (ratio - 1));
                phase[c][i] = 2 * Math.PI * random.nextDouble();
            }
        }
    }

    /** East, north and up, at seconds from {@link #T0}. */
    double[] at(double second) {
        double[] own = {speed, 0, 0};
        for (int c = 0; c < 3; c++) {
            for (int i = 0; i < WAVES; i++) {
                own[c] += amplitude[c][i] * Math.sin(2 * Math.PI * hertz[i] * second + phase[c][i]);
            }
        }
        return new double[] {
            own[0] * Math.sin(toward) - own[1] * Math.cos(toward),
            own[0] * Math.cos(toward) + own[1] * Math.sin(toward),
            own[2]
        };
    }

    double radial(double second, double azimuth, double elevation) {
        double[] wind = at(second);
        double level = wind[0] * Math.sin(Math.toRadians(azimuth)) + wind[1] * Math.cos(Math.toRadians(azimuth));
        return level * Math.cos(Math.toRadians(elevation)) + wind[2] * Math.sin(Math.toRadians(elevation));
    }

    /** Mean speed, direction and standard deviation of one period's seconds. */
    double[] truth(int period) {
        List<double[]> winds = IntStream.range(0, 600)
                .mapToObj(second -> at(600 * period + second))
                .toList();
        double[] speeds =
                winds.stream().mapToDouble(wind -> Math.hypot(wind[0], wind[1])).toArray();
        double east = IntStream.range(0, 600)
                .mapToDouble(i -> winds.get(i)[0] / speeds[i])
                .sum();
        double north = IntStream.range(0, 600)
                .mapToDouble(i -> winds.get(i)[1] / speeds[i])
                .sum();
        return new double[] {
            StatUtils.mean(speeds),
            Math.toDegrees(Math.atan2(east, north)) + 180,
            Math.sqrt(StatUtils.populationVariance(speeds))
        };
    }

    static String time(double second) {
        return Instant.ofEpochMilli(1000 * T0 + Math.round(1000 * second)).toString();
    }

    /** A row of CSV. */
    static String row(double second, double... values) {
        return time(second)
                + Arrays.stream(values).mapToObj(value -> "," + (float) value).collect(Collectors.joining());
    }
}
