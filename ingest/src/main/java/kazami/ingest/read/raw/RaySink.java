package kazami.ingest.read.raw;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kazami.analysis.lidar.RadialSign;
import kazami.analysis.lidar.RayFilter;
import kazami.analysis.lidar.ScanGeometry;
import kazami.analysis.series.Directions;

/** Takes the samples of one file after another from the readers, filters them, and spools them as rays. */
final class RaySink {
    /** Stands in place of a ray's first gate where its gates' numbers are not consecutive, and so are listed. */
    static final char LISTED = Character.MAX_VALUE;

    private static final int RAY_BYTES = Double.BYTES + 2 * Float.BYTES + 3 * Character.BYTES;
    private static final int MOST_GATES = 8192;
    private static final double FARTHEST = 1e6;

    private final RayOptions options;
    private final Spool spool;
    private final ScanGeometry geometry;
    private final double[] wanted;
    private final Map<String, RawFiles.Format> formats = new LinkedHashMap<>();
    private final char[] gates = new char[MOST_GATES];
    private final float[] speeds = new float[MOST_GATES];
    private final byte[] verdicts = new byte[MOST_GATES];
    private RayFilter filter;
    private RadialSign sign = RadialSign.AWAY;
    private double second = Double.NaN;
    private double readAzimuth;
    private double readElevation;
    private double azimuth;
    private double elevation;
    // The level is -1 while the present ray is being skipped.
    private int level = -1;
    private int size;
    // The gates that these ranges had at this level, where all were kept. The next ray nearly always has the same.
    private int knownLevel = -1;
    private float[] knownRanges = new float[0];
    private char[] knownGates = new char[0];
    private long taken;
    private long aimless;

    RaySink(RayOptions options, Spool spool, ScanGeometry geometry) {
        this.options = options;
        this.spool = spool;
        this.geometry = geometry;
        filter = options.filter();
        wanted = options.ranges().stream().mapToDouble(range -> range).toArray();
    }

    TimeOptions times() {
        return options.times();
    }

    /** Starts a file. This is the one place where the sign of its radial speeds is settled. */
    void begin(String format, RadialSign own, double minCnr) {
        RayFilter given = options.filter();
        filter = Double.isNaN(given.minCnr())
                ? new RayFilter(minCnr, given.maxCnr(), given.maxMeanError(), given.maxDispersion())
                : given;
        sign = Objects.requireNonNullElse(options.sign(), own);
        formats.merge(
                format,
                new RawFiles.Format(format, 1, filter.minCnr()),
                (old, one) -> new RawFiles.Format(format, old.files() + 1, one.minCnr()));
    }

    /** A radial speed of the present file, made positive away from the lidar. */
    double away(double written) {
        return sign.away(written);
    }

    /** Starts a ray, or goes on with the last if it is the same. */
    void ray(double time, double toward, double above) {
        if (time == second && toward == readAzimuth && above == readElevation) {
            return;
        }
        end();
        second = time;
        readAzimuth = toward;
        readElevation = above;
        if (!(Math.abs(time) < 1e10 && Math.abs(toward) <= 720 && above >= -90 && above <= 270)) {
            aimless++;
            return;
        }
        // Past the zenith the scanner looks the other way.
        azimuth = Directions.normal(above > 90 ? toward + 180 : toward);
        elevation = above > 90 ? 180 - above : above;
        boolean kept = (options.azimuths() == null || options.azimuths().contains(azimuth))
                && (options.elevations().isEmpty()
                        || options.elevations().stream().anyMatch(one -> ScanGeometry.sameElevation(one, elevation)));
        level = kept ? geometry.level(elevation) : -1;
    }

    /** Takes one gate of the present ray. A value that the file lacks is NaN. */
    void gate(double range, double speed, double status, double cnr, double meanError, double dispersion) {
        gate(range, speed, filter.judge(speed, status, cnr, meanError, dispersion));
    }

    private void gate(double range, double speed, byte verdict) {
        if (level < 0 || !(range > 0 && range < FARTHEST)) {
            return;
        }
        char gate = geometry.number(level, range);
        boolean near = wanted.length == 0;
        for (double one : wanted) {
            near |= Math.abs(range - one) <= ScanGeometry.reach(one) + 1;
        }
        if (near) {
            if (size == MOST_GATES) {
                write();
            }
            gates[size] = gate;
            speeds[size] = (float) away(speed);
            verdicts[size++] = verdict;
        }
    }

    /** Returns the filter of the present file. */
    RayFilter filter() {
        return filter;
    }

    /** Takes all gates of the present ray, from {@code at} in arrays of many rays. */
    void gates(float[] ranges, float[] written, byte[] judged, int at) {
        if (level < 0) {
            return;
        }
        if (size == 0 && level == knownLevel && ranges == knownRanges) {
            size = ranges.length;
            System.arraycopy(knownGates, 0, gates, 0, size);
            System.arraycopy(judged, at, verdicts, 0, size);
            float turn = (float) away(1);
            for (int i = 0; i < ranges.length; i++) {
                speeds[i] = turn * written[at + i];
            }
            return;
        }
        boolean fresh = size == 0;
        for (int i = 0; i < ranges.length; i++) {
            gate(ranges[i], written[at + i], judged[at + i]);
        }
        if (fresh && size == ranges.length) {
            knownLevel = level;
            knownRanges = ranges;
            knownGates = Arrays.copyOf(gates, size);
        }
    }

    void end() {
        if (level >= 0) {
            write();
        }
        level = -1;
        second = Double.NaN;
    }

    private void write() {
        boolean consecutive = size > 0;
        for (int i = 1; i < size; i++) {
            consecutive &= gates[i] == gates[0] + i;
        }
        write(consecutive);
    }

    private void write(boolean consecutive) {
        ByteBuffer out = spool.room(second, RAY_BYTES + size * (Float.BYTES + 1 + (consecutive ? 0 : Character.BYTES)))
                .putDouble(second)
                .putFloat((float) azimuth)
                .putFloat((float) elevation)
                .putChar((char) level)
                .putChar((char) size)
                .putChar(consecutive ? gates[0] : LISTED);
        if (!consecutive) {
            out.asCharBuffer().put(gates, 0, size);
            out.position(out.position() + size * Character.BYTES);
        }
        out.asFloatBuffer().put(speeds, 0, size);
        out.position(out.position() + size * Float.BYTES).put(verdicts, 0, size);
        size = 0;
        taken++;
    }

    long taken() {
        return taken;
    }

    /** Returns how many rays, or rows of them, had no usable time, azimuth or elevation. */
    long aimless() {
        return aimless;
    }

    List<RawFiles.Format> formats() {
        return List.copyOf(formats.values());
    }
}
