package kazami.ingest.query.point;

/** A factor on the speed of each grid point. Two that are equal must give the same factors, since it is a cache key. */
public interface CellFactors {
    CellFactors NONE = (lat, lon, land) -> 1;

    double at(double lat, double lon, boolean land);
}
