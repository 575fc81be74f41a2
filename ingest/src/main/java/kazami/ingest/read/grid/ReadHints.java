package kazami.ingest.read.grid;

import java.util.Map;
import kazami.ingest.grid.Field;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of files that do not say it themselves.
 *
 * @param model overrides the name read from the files
 * @param height the height in m of wind whose level is not given, or is neither a height above ground nor a pressure
 * @param names the NetCDF variables that hold the wind, which are then the only wind that is read
 * @param axes what a file's wind is relative to
 */
public record ReadHints(
        @Nullable String model,
        @Nullable Double height,
        Map<Field.Variable, String> names,
        @Nullable Axes axes) {
    public enum Axes {
        GRID,
        NORTH
    }

    public static ReadHints ofModel(@Nullable String model) {
        return new ReadHints(model, null, Map.of(), null);
    }
}
