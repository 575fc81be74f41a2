package kazami.ingest.store.layers;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import kazami.analysis.Message;
import kazami.ingest.gis.LayerRole;
import kazami.ingest.gis.Positive;
import org.jspecify.annotations.Nullable;

/**
 * What a stored layer is, and how it was read. A vector layer has no rows, and a raster no features.
 *
 * @param crs that of its file
 * @param bbox west, south, east and north in degrees, without the buffer
 * @param buffer in metres
 * @param example the attributes of its first feature
 * @param cellMetres the height of its finest cells on the ground
 * @param least the lowest value, in metres: downward for a depth, and upward for an elevation
 * @param positive the way in which its file's values rise
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record LayerInfo(
        String id,
        LayerRole role,
        String format,
        String crs,
        List<Double> bbox,
        @Nullable Integer features,
        @Nullable Long vertices,
        @Nullable Double buffer,
        @Nullable Map<String, String> example,
        @Nullable Long rows,
        @Nullable Long columns,
        @Nullable Double cellMetres,
        @Nullable Double least,
        @Nullable Double most,
        @Nullable Positive positive,
        @Message List<String> assumptions,
        @Message List<String> warnings,
        List<Unread> unread) {
    public record Unread(String name, @Message String reason) {}
}
