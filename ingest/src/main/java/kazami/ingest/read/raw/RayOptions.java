package kazami.ingest.read.raw;

import java.util.List;
import kazami.analysis.kpi.KpiFilter;
import kazami.analysis.lidar.Pointing;
import kazami.analysis.lidar.RadialSign;
import kazami.analysis.lidar.RayFilter;
import org.jspecify.annotations.Nullable;

/**
 * How to read rays. Empty lists and nulls mean not said.
 *
 * @param filter whose least CNR, where NaN, is the format's own
 * @param sign overrides the format's
 * @param azimuths to keep, as the lidar read them; so are {@code elevations}
 */
public record RayOptions(
        TimeOptions times,
        RayFilter filter,
        @Nullable RadialSign sign,
        Pointing pointing,
        List<Double> ranges,
        List<Double> elevations,
        KpiFilter.@Nullable Sector azimuths) {
    public RayOptions atAnyAzimuth() {
        return new RayOptions(times, filter, sign, pointing, ranges, elevations, null);
    }
}
