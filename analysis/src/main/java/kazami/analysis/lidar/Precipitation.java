package kazami.analysis.lidar;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/**
 * A record of rain and snow.
 *
 * @param step the seconds that each record lasts
 * @param rates the rates, by the start of each record in seconds since 1970 UTC
 */
public record Precipitation(double step, NavigableMap<Double, Rate> rates) {
    /** The classes of weather, in order. Their limits are Kazami's own, after figure 2 of Mano et al. */
    static final List<String> CLASSES = List.of(
            "dry",
            "rain under 1 mm/h",
            "rain 1 to 5 mm/h",
            "rain 5 to 10 mm/h",
            "rain 10 to 15 mm/h",
            "rain from 15 mm/h",
            "snow under 1 cm/h",
            "snow 1 to 2 cm/h",
            "snow from 2 cm/h",
            "no weather record");

    private static final double[] RAIN_EDGES = {1, 5, 10, 15};
    private static final double[] SNOW_EDGES = {1, 2};

    /** Rain in mm/h and snow in cm/h; NaN where not known. */
    public record Rate(double rain, double snow) {}

    /**
     * Returns the index in {@link #CLASSES} of the weather at a time. Snow is tested first, since a gauge also counts
     * it as rain.
     */
    int classAt(double second) {
        Map.Entry<Double, Rate> record = rates.floorEntry(second);
        if (record == null || second >= record.getKey() + step) {
            return CLASSES.size() - 1;
        }
        Rate rate = record.getValue();
        if (rate.snow > 0) {
            return 2 + RAIN_EDGES.length + reached(SNOW_EDGES, rate.snow);
        }
        return rate.rain > 0 ? 1 + reached(RAIN_EDGES, rate.rain) : Double.isNaN(rate.rain) ? CLASSES.size() - 1 : 0;
    }

    private static int reached(double[] edges, double rate) {
        return (int) Arrays.stream(edges).filter(edge -> rate >= edge - 1e-9).count();
    }
}
