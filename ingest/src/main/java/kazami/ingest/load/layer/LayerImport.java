package kazami.ingest.load.layer;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import kazami.analysis.Refusal;
import kazami.ingest.Names;
import kazami.ingest.file.NamedFile;
import kazami.ingest.gis.LayerRole;
import kazami.ingest.gis.Shapes;
import kazami.ingest.read.gis.GisAccount;
import kazami.ingest.read.gis.GisFiles;
import kazami.ingest.read.gis.GisFormat;
import kazami.ingest.store.Home;
import kazami.ingest.store.disk.Scratch;
import kazami.ingest.store.layers.BlockWriter;
import kazami.ingest.store.layers.LayerInfo;
import org.locationtech.jts.geom.Envelope;

/** Stores files as one layer: whole, or not at all. */
public final class LayerImport {
    private LayerImport() {}

    /** Adds the layer or replaces it. Returns true when it is new. */
    public static boolean run(Home home, String id, List<NamedFile> files, LayerOptions options) throws IOException {
        Names.checked("layer", id);
        try (Scratch scratch = Scratch.in(home.scratch("uploads"));
                BlockWriter blocks = new BlockWriter(scratch.folder())) {
            GisAccount account = new GisAccount(options.crs());
            GisFiles found = GisFiles.of(files, scratch.folder(), account);
            LayerRole role = options.role();
            boolean raster = role == null ? !found.has(false) : role.isRaster();
            if (!found.has(raster)) {
                throw Refusal.unusable(
                                raster
                                        ? "role: a depth or an elevation is a raster, and this is vector data. Make a grid of its contours or soundings first, as with gdal_grid."
                                        : "role: an exclusion or a zone is vector data, and this is a raster.")
                        .mendedBy("role");
            }
            if (raster ? options.buffer() > 0 || !options.where().isEmpty() : options.positive() != null) {
                throw Refusal.badParameter("buffer and where are for vector data, and positive is for a raster.");
            }
            if (raster) {
                RasterImport cells = new RasterImport(options, account, blocks);
                return home.layers().put(cells.finish(id, spelling(found.readRasters(cells))), blocks);
            }
            VectorImport features = new VectorImport(options, account, blocks);
            return home.layers().put(features.finish(id, spelling(found.readVectors(features))), blocks);
        }
    }

    private static String spelling(GisFormat format) {
        return format.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static List<Double> bbox(Envelope box) {
        return DoubleStream.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())
                .mapToObj(edge -> Shapes.units(edge) / Shapes.UNITS_A_DEGREE)
                .toList();
    }

    static List<LayerInfo.Unread> unread(GisAccount account) {
        return account.unread().stream()
                .map(part -> new LayerInfo.Unread(part.name(), part.reason()))
                .toList();
    }
}
