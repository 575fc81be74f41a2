package kazami.server.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Random;
import kazami.analysis.Numbers;

/** The first hours of a site's invented wind, as a scanning lidar's rays and as a cup's and a sonic's samples. */
final class SampleWriter {
    static final String RAYS = "synthetic-rays.csv";
    static final String CUP = "synthetic-cup.csv";
    static final String SONIC = "synthetic-sonic.csv";
    /** The cup's own, in m. */
    static final double DISTANCE_CONSTANT = 4.3;

    private static final int RAY_SECONDS = 6 * 3600;
    private static final int CUP_SECONDS = 2 * 3600;
    private static final int RAYS_A_SWEEP = 16;
    private static final double ELEVATION = 3;
    private static final int SUBSTEPS = 20;

    private SampleWriter() {}

    /** Sweeps of 45° to the west, a ray every two seconds. The signal fades with range. */
    static void rays(Path file, World world, SiteWind wind) throws IOException {
        Random random = wind.random("rays");
        double[] haze = Noise.wander(random, RAY_SECONDS, 1800);
        StringBuilder text = new StringBuilder("time,azimuth,elevation,range,radial_speed,cnr\n");
        for (int second = 0; second < RAY_SECONDS; second += 2) {
            int azimuth = 270 + 3 * (second / 2 % RAYS_A_SWEEP);
            for (int range = 800; range <= 2400; range += 800) {
                double speed = wind.speed(second / 600, range * StrictMath.sin(Math.toRadians(ELEVATION)));
                double along = -StrictMath.cos(Math.toRadians(azimuth - wind.direction(second / 600)))
                        * StrictMath.cos(Math.toRadians(ELEVATION));
                text.append(world.start().plusSeconds(second) + "," + azimuth + "," + Numbers.plain(ELEVATION) + ","
                        + range + "," + Numbers.plain(speed * along + 0.2 * random.nextGaussian(), 2) + ","
                        + Numbers.plain(-10 - range / 140.0 + 1.5 * haze[second] + random.nextGaussian(), 1) + "\n");
            }
        }
        Files.writeString(file, text);
    }

    /** Two samples a second. The cup follows the gusts by the textbook's first-order lag. */
    static void cupAndSonic(Path folder, World world, SiteWind wind, int height) throws IOException {
        double[] gusts = Noise.swell(wind.random("gusts"), 2 * CUP_SECONDS + 1, 12);
        StringBuilder cup = new StringBuilder("time,speed\n");
        StringBuilder sonic = new StringBuilder(cup);
        double mean = wind.speed(0, height);
        double lagged = mean;
        for (int sample = 0; sample < 2 * CUP_SECONDS; sample++) {
            Instant time = world.start().plusMillis(500L * sample);
            sonic.append(time + "," + Numbers.plain(mean * (1 + 0.13 * gusts[sample]), 3) + "\n");
            cup.append(time + "," + Numbers.plain(lagged, 3) + "\n");
            for (int step = 0; step < SUBSTEPS; step++) {
                double now = mean * (1 + 0.13 * Noise.at(gusts, sample + (step + 0.5) / SUBSTEPS));
                lagged += (now - lagged) * now / DISTANCE_CONSTANT * 0.5 / SUBSTEPS;
            }
        }
        Files.writeString(folder.resolve(CUP), cup);
        Files.writeString(folder.resolve(SONIC), sonic);
    }
}
