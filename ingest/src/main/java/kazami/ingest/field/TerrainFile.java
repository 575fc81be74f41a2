package kazami.ingest.field;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import kazami.analysis.Refusal;
import kazami.ingest.field.Field.Variable;
import kazami.ingest.grid.AxisGrid;
import kazami.ingest.grid.Grid;
import org.jspecify.annotations.Nullable;

/**
 * JMA's TOPO and LANDSEA files: big-endian float32 from the north-west corner. They have no header, so the name tells
 * the variable and the size tells the grid.
 */
public final class TerrainFile {
    private record Layout(String model, int rows, int columns, double north, double south, double west, double east) {
        Grid grid() {
            return AxisGrid.ofLatitudesLongitudes(
                    AxisGrid.evenAxis(north, south, rows), AxisGrid.evenAxis(west, east, columns));
        }
    }

    private static final List<Layout> LAYOUTS = List.of(
            new Layout("msm", 505, 481, 47.6, 22.4, 120, 150),
            new Layout("lfm", 1261, 1201, 47.6, 22.4, 120, 150),
            new Layout("gsm", 151, 121, 50, 20, 120, 150),
            new Layout("gsm", 301, 241, 50, 20, 120, 150),
            new Layout("gsm-global", 361, 720, 90, -90, 0, 359.5));
    // Marks outside the LFM's domain. A height of +999 may be real; where it is not, the wind is masked too.
    private static final float NO_HEIGHT = -999;
    private static final float NO_LAND = -1;

    private TerrainFile() {}

    public static boolean isNamed(String fileName) {
        return fileName.toUpperCase(Locale.ROOT).matches("(TOPO|LANDSEA)([._-].*)?")
                && !fileName.toLowerCase(Locale.ROOT).matches(".*\\.(ctl|txt|pdf|md|png)");
    }

    /**
     * @param model the user's choice, if any
     * @param storedGrids a model's grids in the archive, tried when the size is none of JMA's published ones
     */
    public static Scan scan(
            Path file, String fileName, @Nullable String model, Function<String, List<Grid>> storedGrids)
            throws IOException {
        String name = fileName.toUpperCase(Locale.ROOT);
        Variable variable = name.startsWith("TOPO") ? Variable.TERRAIN : Variable.LAND;
        long size = Files.size(file);
        Layout layout = LAYOUTS.stream()
                .filter(known -> 4L * known.rows() * known.columns() == size)
                .findFirst()
                .orElse(null);
        String owner = model != null ? model : layout != null ? layout.model() : name.contains("LFM") ? "lfm" : "msm";
        Grid grid = layout != null
                ? layout.grid()
                : storedGrids.apply(owner).stream()
                        .filter(stored -> 4L * stored.cells() == size)
                        .findFirst()
                        .orElseThrow(() -> Refusal.unusable(size
                                + " bytes is the size of no terrain grid of JMA's and of"
                                + " no stored grid of " + owner + ". It may be cut off; for a new grid, ingest its wind"
                                + " first and give --model."));
        Scan scan = new Scan();
        scan.add(Field.fixed(owner, grid, variable, () -> read(file, variable)));
        return scan;
    }

    private static float[] read(Path file, Variable variable) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
        float[] values = new float[bytes.capacity() / 4];
        bytes.asFloatBuffer().get(values);
        for (int i = 0; i < values.length; i++) {
            // Swapped bytes turn whole numbers into subnormal ones, which would pass for 0.
            if (values[i] != 0 && Math.abs(values[i]) < Float.MIN_NORMAL) {
                throw Refusal.unusable("its bytes are in the wrong order: JMA's files hold big-endian float32.");
            }
            values[i] = values[i] == (variable == Variable.TERRAIN ? NO_HEIGHT : NO_LAND) ? Float.NaN : values[i];
        }
        return values;
    }
}
