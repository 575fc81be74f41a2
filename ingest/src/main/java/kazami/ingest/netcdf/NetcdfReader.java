package kazami.ingest.netcdf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import kazami.ingest.field.Scan;
import org.jspecify.annotations.Nullable;

/** Picks the wind, level heights and terrain out of NetCDF files, from their headers and coordinates alone. */
public final class NetcdfReader {
    private final @Nullable String model;
    private final Slabs slabs;

    /** {@code model} overrides the name read from each file. The caller empties {@code scratch} afterwards. */
    public NetcdfReader(@Nullable String model, Path scratch) {
        slabs = new Slabs(scratch);
        this.model = model;
    }

    public static boolean recognises(byte[] head) {
        return NetcdfFiles.recognises(head);
    }

    public Scan scan(Path path) throws IOException {
        return NetcdfFiles.read(
                path,
                file -> WrfFile.recognises(file)
                        ? WrfFile.scan(path, file, slabs, Objects.requireNonNullElse(model, "wrf"))
                        : new CfFile(path, file, slabs).scan(model));
    }
}
