package kazami.ingest.read.grid.terrain;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import kazami.analysis.Refusal;
import kazami.ingest.grid.Field;
import kazami.ingest.grid.Field.Variable;
import kazami.ingest.read.grid.FieldScan;

/**
 * JMA's TOPO and LANDSEA files: big-endian float32 from the north-west corner. They have no header, so the name tells
 * the variable and the size tells the grid.
 */
public final class TerrainFile {
    // Marks outside the LFM's domain. A height of +999 may be real; where it is not, the wind is masked too.
    private static final float NO_HEIGHT = -999;
    private static final float NO_LAND = -1;

    private TerrainFile() {}

    public static boolean isNamed(String fileName) {
        return fileName.toUpperCase(Locale.ROOT).matches("(TOPO|LANDSEA)([._-].*)?")
                && !fileName.toLowerCase(Locale.ROOT).matches(".*\\.(ctl|txt|pdf|md|png)");
    }

    public static FieldScan scan(Path file, String fileName, TerrainGrids grids) throws IOException {
        Variable variable = fileName.toUpperCase(Locale.ROOT).startsWith("TOPO") ? Variable.TERRAIN : Variable.LAND;
        TerrainGrids.Match match = grids.find(fileName, Files.size(file));
        FieldScan scan = new FieldScan();
        if (match.assumption() != null) {
            scan.warn(match.assumption());
        }
        scan.add(Field.fixed(match.model(), match.grid(), variable, () -> read(file, variable)));
        return scan;
    }

    /** Whether it is named as terrain and has no published size, so that it is best read after the command's wind. */
    public static boolean awaitsWind(Path file, String fileName) throws IOException {
        return isNamed(fileName) && !TerrainGrids.isPublished(Files.size(file));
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
