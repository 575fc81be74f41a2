package kazami.ingest.read.gis;

import java.io.IOException;
import java.util.Map;
import kazami.ingest.gis.CoordinateSystem;
import org.locationtech.jts.geom.Geometry;

/** Takes a vector file's features in their order. */
public interface FeatureSink {
    /**
     * Takes one feature.
     *
     * @param number its place in its file or table, from 1
     * @param shape in the file's coordinates, and perhaps not valid; empty where it has none
     */
    void accept(int number, CoordinateSystem crs, Geometry shape, Map<String, String> properties) throws IOException;
}
