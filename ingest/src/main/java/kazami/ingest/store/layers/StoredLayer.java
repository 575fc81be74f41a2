package kazami.ingest.store.layers;

import com.fasterxml.jackson.core.type.TypeReference;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kazami.analysis.Refusal;
import kazami.ingest.gis.ShapeIndex;
import kazami.ingest.gis.Shapes;
import kazami.ingest.store.disk.ResultCache;

/** One version of a stored layer. Its shapes or tiles are read when they are first needed. */
public final class StoredLayer {
    private final BlockFile file;
    private final LayerInfo info;
    private final ResultCache tiles;
    private final ResultCache whole = ResultCache.ofLarge(2);

    StoredLayer(BlockFile file, ResultCache tiles) throws IOException {
        this.file = file;
        this.tiles = tiles;
        info = Blocks.JSON.readValue(file.read(Blocks.INFO).array(), LayerInfo.class);
    }

    public LayerInfo info() {
        return info;
    }

    /** Refuses a layer of the other kind. */
    public void requireRaster(boolean raster) {
        if (info.role().isRaster() != raster) {
            throw Refusal.badParameter(
                    raster
                            ? "The layer " + info.id()
                                    + " is vector data, and this takes a raster of depths or elevations."
                            : "The layer " + info.id() + " is a raster, and this takes polygons, lines or points.");
        }
    }

    /** Returns a vector layer's shapes, and refuses a raster. */
    public ShapeIndex shapes() throws IOException {
        requireRaster(false);
        return whole.getOnce("shapes", () -> {
            int[] sizes = Blocks.JSON.readValue(file.read(Blocks.LAYOUT).array(), int[].class);
            int[][] arrays = new int[sizes.length][];
            for (int array = 0; array < arrays.length; array++) {
                arrays[array] = new int[sizes[array]];
                for (int from = 0; from < sizes[array]; from += Blocks.NUMBERS_A_BLOCK) {
                    int[] block = Blocks.decode(
                            file.read(Blocks.ofArray(array, from / Blocks.NUMBERS_A_BLOCK)), Blocks.strideOf(array));
                    System.arraycopy(block, 0, arrays[array], from, block.length);
                }
            }
            return new ShapeIndex(
                    new Shapes(arrays[0], arrays[1], arrays[2], arrays[3]),
                    Objects.requireNonNullElse(info.buffer(), 0.0));
        });
    }

    /** {@code feature} counts from 0. */
    public Map<String, String> attributes(int feature) throws IOException {
        return Blocks.JSON
                .readValue(
                        file.read(Blocks.ofArray(Blocks.ATTRIBUTES, feature / Blocks.FEATURES_A_BLOCK))
                                .array(),
                        new TypeReference<List<Map<String, String>>>() {})
                .get(feature % Blocks.FEATURES_A_BLOCK);
    }

    /** Returns a raster's heights, and refuses a vector layer. */
    public HeightRaster heights() throws IOException {
        requireRaster(true);
        return whole.getOnce(
                "heights",
                () -> new HeightRaster(
                        file,
                        tiles,
                        List.of(Blocks.JSON.readValue(file.read(Blocks.LAYOUT).array(), Sheet[].class)),
                        info.positive()));
    }
}
