package kazami.analysis.series;

/** The clock's ten-minute periods, onto which raw samples are averaged. */
public final class TenMinute {
    public static final int SECONDS = 600;

    private TenMinute() {}

    /** Both are seconds since 1970 UTC. */
    public static long start(double second) {
        return (long) Math.floor(second / SECONDS) * SECONDS;
    }
}
