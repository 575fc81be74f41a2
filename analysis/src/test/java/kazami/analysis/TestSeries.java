package kazami.analysis;

import java.time.Instant;
import kazami.analysis.series.Series;
import kazami.analysis.series.Stamp;
import kazami.analysis.series.Timeline;

/** Small series for tests. */
public final class TestSeries {
    public static final long T0 = Instant.parse("2024-01-01T00:00:00Z").getEpochSecond();
    public static final double NAN = Double.NaN;

    private TestSeries() {}

    public static Series instants(int stepMinutes, double... speed) {
        Timeline timeline = Timeline.ofInstants(T0, 60L * stepMinutes, speed.length);
        return Series.ofSpeedDirection("model", timeline, speed, Series.missing(speed.length));
    }

    public static Series records(int startMinute, int stepMinutes, Stamp stamp, double... speed) {
        Timeline timeline = Timeline.ofPeriods(T0 + 60L * startMinute, 60L * stepMinutes, speed.length, stamp);
        return Series.ofSpeedDirection("mast", timeline, speed, Series.missing(speed.length));
    }

    public static Series tenMinute(double[] speed, double[] direction) {
        return Series.ofSpeedDirection(
                "mast", Timeline.ofPeriods(T0, 600, speed.length, Stamp.START), speed, direction);
    }

    public static double[] values(double... values) {
        return values;
    }
}
