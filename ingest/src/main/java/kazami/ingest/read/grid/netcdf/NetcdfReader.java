package kazami.ingest.read.grid.netcdf;

import java.io.IOException;
import java.nio.file.Path;
import kazami.ingest.read.grid.FieldScan;
import kazami.ingest.read.grid.ReadHints;

/** Picks the wind, level heights and terrain out of NetCDF files, from their headers and coordinates alone. */
public final class NetcdfReader {
    private final ReadHints hints;
    private final SlabReader slabs;

    /** The caller empties {@code scratch} afterwards. */
    public NetcdfReader(ReadHints hints, Path scratch) {
        slabs = new SlabReader(scratch);
        this.hints = hints;
    }

    public static boolean recognises(byte[] head) {
        return NetcdfFiles.recognises(head);
    }

    public FieldScan scan(Path path) throws IOException {
        return NetcdfFiles.read(
                path,
                file -> WrfFile.recognises(file) && hints.names().isEmpty()
                        ? WrfFile.scan(path, file, slabs, hints)
                        : new CfFile(path, file, slabs, hints).scan());
    }
}
