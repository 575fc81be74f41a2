package kazami.ingest.read.gis;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.Names;
import kazami.ingest.file.FileReads;
import kazami.ingest.file.NamedFile;
import kazami.ingest.gis.RasterSink;
import kazami.ingest.read.grid.netcdf.NetcdfRaster;
import kazami.ingest.read.unpack.FileExtractor;
import kazami.ingest.read.xml.XmlReader;
import org.jspecify.annotations.Nullable;

/** The files of one layer, unpacked and sorted by format. */
public final class GisFiles {
    private static final int SIDECAR_BYTES = 1 << 16;
    private static final Pattern SIDECAR =
            Pattern.compile("(?i).*\\.(shx|sbn|sbx|qix|dbf|prj|qpj|qmd|cpg|tfw|ovr|aux\\.xml)");

    /** A file that holds data. */
    record Source(String name, Path path, GisFormat format) {
        String stem() {
            return name.replaceFirst("\\.\\w*$", "").toLowerCase(Locale.ROOT);
        }
    }

    private interface Reading {
        void read(Source source) throws IOException;
    }

    private final GisAccount account;
    private final Map<String, Path> byName = new HashMap<>();
    private final List<Source> sources = new ArrayList<>();

    private GisFiles(GisAccount account) {
        this.account = account;
    }

    /** Unpacks archives into the scratch folder, and refuses files among which none is of a known format. */
    public static GisFiles of(List<NamedFile> files, Path scratch, GisAccount account) throws IOException {
        List<FileExtractor.Entry> entries = new ArrayList<>();
        long[] bytes = {0};
        FileExtractor extractor = new FileExtractor(scratch, Limit.UPLOAD_BYTES, false);
        for (NamedFile file : files) {
            try {
                file.requireReadable();
                extractor.open(file.path(), file.name(), NamedFile.lastPart(file.name()), entry -> {
                    bytes[0] += Files.size(entry.file());
                    Limit.LAYER_BYTES.check(bytes[0]);
                    entries.add(entry);
                });
            } catch (Refusal refusal) {
                throw refusal.about(file.name());
            }
        }
        GisFiles found = new GisFiles(account);
        for (FileExtractor.Entry entry : entries) {
            found.add(entry, entries.size() == 1);
        }
        if (found.sources.isEmpty()) {
            throw Refusal.unusable(
                            "it is not GeoJSON, a Shapefile, a GeoPackage, KML, GeoTIFF, NetCDF, an ESRI ASCII grid or GSI's elevation GML, and holds none.")
                    .about(Names.some(files.stream().map(NamedFile::name).toList(), 3));
        }
        return found;
    }

    /** Whether a file is of a layer's format, or is a zip, which may hold one. */
    public static boolean mayBeOne(Path file) throws IOException {
        return GisFormat.of(file, "", true) != null || Arrays.equals(FileReads.head(file, 2), new byte[] {'P', 'K'});
    }

    private void add(FileExtractor.Entry entry, boolean alone) throws IOException {
        byName.put(entry.name().toLowerCase(Locale.ROOT), entry.file());
        GisFormat format = GisFormat.of(entry.file(), entry.fileName(), alone);
        if (format != null) {
            sources.add(new Source(entry.name(), entry.file(), format));
        } else if (!SIDECAR.matcher(entry.fileName()).matches()) {
            account.skip(entry.name(), "It is in no format of a layer.");
        }
    }

    public boolean has(boolean rasters) {
        return sources.stream().anyMatch(source -> source.format.isRaster() == rasters);
    }

    /** Returns the format of the first file that was read. */
    public GisFormat readVectors(FeatureSink sink) throws IOException {
        return read(false, source -> {
            switch (source.format) {
                case SHAPEFILE ->
                    ShapefileReader.read(
                            source.path,
                            beside(source, "dbf"),
                            text(source, "cpg"),
                            account.crs(text(source, "prj")),
                            account,
                            sink);
                case GEOPACKAGE -> GeoPackageReader.read(source.path, account, sink);
                case KML -> KmlReader.read(source.path, account, sink);
                default -> GeoJsonReader.read(source.path, account, sink);
            }
        });
    }

    /** Returns the format of the first file that was read. */
    public GisFormat readRasters(RasterSink sink) throws IOException {
        return read(true, source -> {
            switch (source.format) {
                case GEOTIFF ->
                    GeoTiffReader.read(source.path, text(source, "tfw"), text(source, "prj"), account, sink);
                case NETCDF ->
                    NetcdfRaster.read(
                            source.path,
                            (stated, degrees) -> degrees ? account.crsOrDegrees(stated) : account.crs(stated),
                            name -> account.skip(name, "Another of the file's grids was read."),
                            sink);
                case GSI_GML -> GsiDemReader.read(source.path, account, sink);
                default -> AsciiGridReader.read(source.path, account.crs(text(source, "prj")), sink);
            }
        });
    }

    private GisFormat read(boolean rasters, Reading reading) throws IOException {
        List<Source> read = new ArrayList<>();
        Map<String, Source> byStem = new HashMap<>();
        for (Source source :
                sources.stream().sorted(Comparator.comparing(Source::format)).toList()) {
            Source twin = byStem.putIfAbsent(source.stem().replaceFirst(".*[/\\\\]|.*: ", ""), source);
            if (source.format.isRaster() != rasters) {
                account.skip(
                        source.name,
                        rasters
                                ? "It is vector data, and this layer is a raster."
                                : "It is a raster, and this layer is vector data.");
            } else if (twin != null
                    && twin.format.isRaster() == rasters
                    && (twin.format != source.format || Files.mismatch(twin.path, source.path) < 0)) {
                // Japan's land data comes in several formats and encodings in one zip.
                account.skip(source.name, "It was taken for another copy of " + twin.name + ".");
            } else {
                try {
                    reading.read(source);
                } catch (Refusal refusal) {
                    throw refusal.about(source.name);
                } catch (XmlReader.MalformedException e) {
                    throw Refusal.unusable("it cannot be read as XML: " + e.getMessage() + ".")
                            .about(source.name);
                }
                read.add(source);
            }
        }
        return read.get(0).format;
    }

    private @Nullable Path beside(Source source, String ending) {
        return byName.get(source.stem() + "." + ending);
    }

    /** Returns the text of a small file beside a source, which is empty where there is none. */
    private String text(Source source, String ending) throws IOException {
        Path file = beside(source, ending);
        return file == null
                ? ""
                : new String(FileReads.head(file, SIDECAR_BYTES), StandardCharsets.UTF_8)
                        .replace("\ufeff", "")
                        .strip();
    }
}
