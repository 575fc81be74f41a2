package kazami.ingest.store.archive;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import kazami.ingest.store.disk.AtomicFiles;
import kazami.ingest.store.disk.Checksummed;

/** Zarr v3 metadata, and the small arrays of one chunk. A node exists once its {@code zarr.json} does, so that comes last. */
final class Zarr {
    static final String METADATA = "zarr.json";
    static final String BYTES = "{\"name\": \"bytes\", \"configuration\": {\"endian\": \"little\"}}";
    static final String CRC = "{\"name\": \"crc32c\"}";
    private static final ObjectMapper JSON = new ObjectMapper();

    private Zarr() {}

    static String codecs(String compressor) {
        return "[" + BYTES + ", " + compressor + ", " + CRC + "]";
    }

    static boolean exists(Path node) {
        return Files.exists(node.resolve(METADATA));
    }

    static void ensureGroup(Path folder) throws IOException {
        ensure(folder, "{\"zarr_format\": 3, \"node_type\": \"group\"}\n");
    }

    /** A node's metadata; a missing node when it is absent or not JSON. */
    static JsonNode metadata(Path node) throws IOException {
        try {
            return JSON.readTree(Files.readAllBytes(node.resolve(METADATA)));
        } catch (JacksonException | NoSuchFileException e) {
            return JSON.missingNode();
        }
    }

    static JsonNode parse(String json) throws IOException {
        return JSON.readTree(json);
    }

    /** Writes a node's metadata, over any that it has. */
    static void describe(Path node, String json) throws IOException {
        AtomicFiles.write(node.resolve(METADATA), json.getBytes(StandardCharsets.UTF_8));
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
                        codecs(ChunkCodec.ZSTD.metadata()),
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

    static String array(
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
            describe(folder, json);
        }
    }
}
