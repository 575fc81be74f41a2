package kazami.ingest.load.layer;

import java.util.List;
import kazami.ingest.gis.CoordinateSystem;
import kazami.ingest.gis.LayerRole;
import kazami.ingest.gis.Positive;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of a layer's files. Null is left to the files.
 *
 * @param buffer in metres, around every shape
 * @param where the features to keep, each as FIELD=VALUE
 */
public record LayerOptions(
        @Nullable LayerRole role,
        double buffer,
        @Nullable CoordinateSystem crs,
        @Nullable Positive positive,
        List<String> where) {}
