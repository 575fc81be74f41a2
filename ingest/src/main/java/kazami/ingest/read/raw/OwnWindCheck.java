package kazami.ingest.read.raw;

import java.util.Locale;
import java.util.Optional;

/**
 * Sets a profiler's radial speeds, as they were read, against the wind that it wrote beside them. A wrong sign, beam
 * position or cone angle then shows as a turn or a factor between the two.
 */
final class OwnWindCheck {
    private static final int LEAST_SAMPLES = 100;
    // These limits are in m/s. Below the first a direction says little, and values past the second are marks for a
    // missing value.
    private static final double SLOWEST = 2;
    private static final double FASTEST = 90;
    private static final double TOLERATED_DEGREES = 10;
    private static final double TOLERATED_SHARE = 0.1;

    private final double sineOfCone;
    // The sums of a least-squares fit of the radial speed to the own wind's parts along and across the beam.
    private double alongSquared;
    private double acrossSquared;
    private double alongAcross;
    private double alongRadial;
    private double acrossRadial;
    private long samples;

    /** {@code cone} is the beams' angle from the vertical, in degrees. */
    OwnWindCheck(double cone) {
        sineOfCone = Math.sin(Math.toRadians(cone));
    }

    /** Takes a beam's azimuth and radial speed, positive away, and the lidar's own speed and direction at that gate. */
    void add(double azimuth, double away, double speed, double direction) {
        if (!(speed >= SLOWEST && speed < FASTEST && Math.abs(away) < FASTEST && Math.abs(azimuth - direction) < 720)) {
            return;
        }
        double angle = Math.toRadians(azimuth - direction);
        double along = -speed * sineOfCone * Math.cos(angle);
        double across = -speed * sineOfCone * Math.sin(angle);
        alongSquared += along * along;
        acrossSquared += across * across;
        alongAcross += along * across;
        alongRadial += along * away;
        acrossRadial += across * away;
        samples++;
    }

    /**
     * Returns a warning, or nothing when the two agree or there is too little to tell. The figures are rounded, so that
     * many files give the same warning.
     */
    Optional<String> warning() {
        double determinant = alongSquared * acrossSquared - alongAcross * alongAcross;
        if (samples < LEAST_SAMPLES || determinant < 0.01 * Math.pow(alongSquared + acrossSquared, 2)) {
            return Optional.empty();
        }
        double cosine = (alongRadial * acrossSquared - acrossRadial * alongAcross) / determinant;
        double sine = (acrossRadial * alongSquared - alongRadial * alongAcross) / determinant;
        double turn = Math.abs(Math.toDegrees(Math.atan2(sine, cosine)));
        double factor = Math.hypot(cosine, sine);
        if (turn <= TOLERATED_DEGREES && Math.abs(factor - 1) <= TOLERATED_SHARE) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "The radial speeds give a wind about %d° from the file's own Azi, and %.1f times its Vh. %s",
                5 * Math.round(turn / 5),
                factor,
                turn > 180 - TOLERATED_DEGREES
                        ? "They seem to have the other sign: set sign."
                        : "Check the header's ScanAngle and DirectionOffset."));
    }
}
