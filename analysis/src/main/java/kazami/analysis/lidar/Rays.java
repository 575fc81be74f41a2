package kazami.analysis.lidar;

import java.util.List;
import kazami.analysis.series.TenMinuteBatches;

/** A lidar's rays. */
public interface Rays extends TenMinuteBatches {
    ScanGeometry geometry();

    /** Returns a period's rays in order of time, with only the chosen gates. */
    List<Ray> in(long period);
}
