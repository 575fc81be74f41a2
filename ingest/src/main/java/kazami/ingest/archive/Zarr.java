package kazami.ingest.archive;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import kazami.ingest.disk.AtomicFiles;
import kazami.ingest.disk.Checksummed;

/** Zarr v3 metadata, and the small arrays of one chunk. A node exists once its {@code zarr.json} does, so that comes last. */
final class Zarr {
    static final String METADATA = "zarr.json";
    private static final String BYTES = "{\"name\": \"bytes\", \"configuration\": {\"endian\": \"little\"}}";
    private static final String CRC = "{\"name\": \"crc32c\"}";

    private Zarr() {}

    private static String codecs(ChunkCodec codec) {
        return "[" + BYTES + ", " + codec.metadata() + ", " + CRC + "]";
    }

    static boolean exists(Path node) {
        return Files.exists(node.resolve(METADATA));
    }

    static void ensureGroup(Path folder) throws IOException {
        ensure(folder, "{\"zarr_format\": 3, \"node_type\": \"group\"}\n");
    }

    static void ensureWindArray(Path folder, Layout layout) throws IOException {
        ensure(folder, windMetadata(layout));
    }

    static String windMetadata(Layout layout) {
        boolean levels = layout.level().pressure();
        String sharding = String.format(
                Locale.ROOT,
                """
                [{"name": "sharding_indexed", "configuration": {
                    "chunk_shape": [%d, %d, %d, %d],
                    "codecs": %s,
                    "index_codecs": [%s, %s],
                    "index_location": "end"}}]\
                """,
                layout.slots(),
                layout.components(),
                layout.chunkRows(),
                layout.chunkColumns(),
                codecs(layout.codec()),
                BYTES,
                CRC);
        String attributes = String.format(
                Locale.ROOT,
                """
                {"components": ["u", "v"%s], "component_units": ["m s-1", "m s-1"%s],
                    "scale_factor": %s, "level": "%s", "time_origin": "%s", "time_step_seconds": %d}\
                """,
                levels ? ", \"geopotential_height\"" : "",
                levels ? ", \"dam\"" : "",
                1.0 / Layout.PER_UNIT,
                layout.level(),
                Layout.ORIGIN,
                layout.step());
        long[] shard = {
            layout.slots(),
            layout.components(),
            (long) layout.chunksDown() * layout.chunkRows(),
            (long) layout.chunksAcross() * layout.chunkColumns()
        };
        long[] shape = {layout.length(), layout.components(), layout.rows(), layout.columns()};
        return array(
                shape,
                shard,
                "int16",
                String.valueOf(Layout.MISSING),
                sharding,
                attributes,
                "time",
                "component",
                "y",
                "x");
    }

    /** Writes a float64 array of one chunk. */
    static void writePlain(Path folder, double[] values, String units, long[] shape, String... dimensions)
            throws IOException {
        AtomicFiles.write(folder.resolve("c" + ".0".repeat(shape.length)), Checksummed.compressDoubles(values));
        ensure(
                folder,
                array(
                        shape,
                        shape,
                        "float64",
                        "\"NaN\"",
                        codecs(ChunkCodec.ZSTD),
                        "{\"units\": \"" + units + "\"}",
                        dimensions));
    }

    static Path plainChunk(Path folder) {
        Path plane = folder.resolve("c.0.0");
        return Files.exists(plane) ? plane : folder.resolve("c.0");
    }

    static double[] readPlain(Path folder) throws IOException {
        Path chunk = plainChunk(folder);
        return Checksummed.decompressDoubles(Files.readAllBytes(chunk), chunk, "its chunk");
    }

    private static String array(
            long[] shape,
            long[] chunk,
            String type,
            String fill,
            String codecs,
            String attributes,
            String... dimensions) {
        return String.format(
                Locale.ROOT,
                """
                {
                  "zarr_format": 3,
                  "node_type": "array",
                  "shape": %s,
                  "dimension_names": %s,
                  "data_type": "%s",
                  "fill_value": %s,
                  "chunk_grid": {"name": "regular", "configuration": {"chunk_shape": %s}},
                  "chunk_key_encoding": {"name": "default", "configuration": {"separator": "."}},
                  "codecs": %s,
                  "attributes": %s
                }
                """,
                Arrays.toString(shape),
                Arrays.stream(dimensions).collect(Collectors.joining("\", \"", "[\"", "\"]")),
                type,
                fill,
                Arrays.toString(chunk),
                codecs,
                attributes);
    }

    private static void ensure(Path folder, String json) throws IOException {
        if (!exists(folder)) {
            AtomicFiles.write(folder.resolve(METADATA), json.getBytes(StandardCharsets.UTF_8));
        }
    }
}
