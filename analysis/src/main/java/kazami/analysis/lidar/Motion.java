package kazami.analysis.lidar;

import java.util.Arrays;
import java.util.List;
import kazami.analysis.series.Directions;
import kazami.analysis.series.RawSamples;
import org.jspecify.annotations.Nullable;

/** A buoy's motion over a stretch of time, interpolated linearly to any instant that it covers. */
public final class Motion {
    /** The columns of its samples: three angles in degrees, and the platform's velocity in m/s. */
    public static final List<String> COLUMNS = List.of("roll", "pitch", "heading", "v_east", "v_north", "v_up");

    // A motion record needs at least one sample a second to follow waves.
    static final double SLOWEST_SECONDS = 1.01;
    // In a slower record one lost sample is bridged, and two are not.
    private static final double LONGEST_STEPS = 2.5;

    /** A beam as a unit vector in earth axes, and the platform's speed along it. */
    record Beam(double east, double north, double up, double platform) {
        /** Returns the beam as it would be on a level platform that is at rest and heads north. */
        static Beam of(double azimuth, double elevation) {
            double level = Math.cos(Math.toRadians(elevation));
            return new Beam(
                    level * Math.sin(Math.toRadians(azimuth)),
                    level * Math.cos(Math.toRadians(azimuth)),
                    Math.sin(Math.toRadians(elevation)),
                    0);
        }
    }

    private final RawSamples.Run run;
    private final double step;

    Motion(RawSamples samples, double from, double to) {
        run = samples.around(from, to);
        step = run.step();
    }

    /**
     * Whether the angles seem to be in radians: the buoy rides waves with hardly any tilt, and its heading stays within
     * their range.
     */
    boolean looksLikeRadians() {
        double[] most = Arrays.stream(run.columns())
                .mapToDouble(column -> Arrays.stream(column)
                        .filter(Double::isFinite)
                        .map(Math::abs)
                        .max()
                        .orElse(0))
                .toArray();
        double tilt = Math.max(most[0], most[1]);
        return tilt > 0 && tilt < 0.6 && most[2] <= 2 * Math.PI + 0.01 && most[5] > 0.3;
    }

    /** Returns the seconds between samples. */
    double step() {
        return step;
    }

    /**
     * Turns a beam from the platform's axes into earth axes, by the attitude at a time of the motion's clock. Returns
     * null where the record does not cover that time.
     */
    @Nullable
    Beam turn(Beam own, double second) {
        int after = run.at(second - 1e-6);
        if (after == run.size()) {
            return null;
        }
        double[] seconds = run.seconds();
        int before = seconds[after] - second < 1e-6 ? after : after - 1;
        if (before < 0 || seconds[after] - seconds[before] > Math.max(LONGEST_STEPS * step, SLOWEST_SECONDS)) {
            return null;
        }
        double share = before == after ? 0 : (second - seconds[before]) / (seconds[after] - seconds[before]);
        double[] now = new double[COLUMNS.size()];
        for (int i = 0; i < now.length; i++) {
            double[] column = run.columns()[i];
            now[i] = i < 3
                    ? Math.toRadians(column[before] + share * Directions.difference(column[after], column[before]))
                    : column[before] + share * (column[after] - column[before]);
        }
        // Roll lowers the starboard side, pitch raises the bow, and heading turns the bow clockwise from north.
        double starboard = own.east * Math.cos(now[0]) + own.up * Math.sin(now[0]);
        double mast = own.up * Math.cos(now[0]) - own.east * Math.sin(now[0]);
        double forward = own.north * Math.cos(now[1]) - mast * Math.sin(now[1]);
        double up = own.north * Math.sin(now[1]) + mast * Math.cos(now[1]);
        double east = forward * Math.sin(now[2]) + starboard * Math.cos(now[2]);
        double north = forward * Math.cos(now[2]) - starboard * Math.sin(now[2]);
        double platform = east * now[3] + north * now[4] + up * now[5];
        return Double.isNaN(platform) ? null : new Beam(east, north, up, platform);
    }
}
