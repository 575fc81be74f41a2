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
 * @param filter the tests of each sample; a least CNR of NaN means the format's own
 * @param sign overrides the format's
 * @param azimuths the azimuths to keep, as the lidar read them, and likewise {@code elevations}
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
