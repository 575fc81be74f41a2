package kazami.analysis.series;

/** The clock's ten-minute periods, onto which raw samples are averaged. */
public final class TenMinute {
    public static final int SECONDS = 600;

    private TenMinute() {}

    /** Returns the start of the period that holds a time. Both are in seconds since 1970 UTC. */
    public static long start(double second) {
        return (long) Math.floor(second / SECONDS) * SECONDS;
    }
}
