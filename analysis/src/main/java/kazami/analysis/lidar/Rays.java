package kazami.analysis.lidar;

import java.util.List;
import kazami.analysis.series.TenMinuteBatches;

/** A lidar's rays. */
public interface Rays extends TenMinuteBatches {
    ScanGeometry geometry();

    /** In order of time, with the chosen gates alone. */
    List<Ray> in(long period);
}
