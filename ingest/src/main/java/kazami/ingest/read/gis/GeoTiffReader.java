package kazami.ingest.read.gis;

import it.geosolutions.imageio.plugins.tiff.TIFFField;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageMetadata;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReaderSpi;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.file.FileReads;
import kazami.ingest.gis.CoordinateSystem;
import kazami.ingest.gis.RasterGrid;
import kazami.ingest.gis.RasterSink;

/** Reads the first band of a GeoTIFF with ImageIO-Ext, which takes tiles, BigTIFF, LZW, deflate and zstd. */
final class GeoTiffReader {
    private static final int BITS = 258;
    private static final int PHOTOMETRIC = 262;
    private static final int BANDS = 277;
    private static final int PREDICTOR = 317;
    private static final int PIXEL_SCALE = 33550;
    private static final int TIE_POINT = 33922;
    private static final int TRANSFORMATION = 34264;
    private static final int GDAL_METADATA = 42112;
    private static final int GDAL_NO_DATA = 42113;

    private interface Step<T> {
        T get() throws IOException;
    }

    private final ImageReader reader;
    private final TIFFImageMetadata tags;

    private GeoTiffReader(ImageReader reader) {
        this.reader = reader;
        tags = decoding(() -> (TIFFImageMetadata) reader.getImageMetadata(0));
    }

    /** {@code world} and {@code prj} are the texts of the files beside it, and are empty where there are none. */
    static void read(Path file, String world, String prj, GisAccount account, RasterSink sink) throws IOException {
        ImageReader reader = new TIFFImageReaderSpi().createReaderInstance();
        // Given a stream and no path, the library opens no file beside this one.
        try (ImageInputStream in = new FileImageInputStream(new java.io.RandomAccessFile(file.toFile(), "r"))) {
            reader.setInput(in);
            GeoTiffReader tiff = new GeoTiffReader(reader);
            tiff.requireHeights(FileReads.head(file, 1)[0] == 'M', account);
            tiff.read(world, prj, account, sink);
        } finally {
            reader.dispose();
        }
    }

    private void requireHeights(boolean bigEndian, GisAccount account) {
        int bands = (int) number(BANDS, 1);
        if (number(PHOTOMETRIC, 1) > 1 || (bands > 2 && number(BITS, 0) <= 8)) {
            throw Refusal.unusable(
                    "it is a coloured picture, and holds no depths or elevations. Download the data as numbers.");
        } else if (bigEndian && number(PREDICTOR, 1) == 3) {
            // Writers disagree on this layout's byte order, and the library would give wrong numbers in silence.
            throw undecodable();
        } else if (bands > 1) {
            account.assume("Of its " + bands + " bands, the first was read.");
        }
    }

    private void read(String world, String prj, GisAccount account, RasterSink sink) throws IOException {
        GeoKeys keys = GeoKeys.of(numbers(34735), numbers(34736), text(34737));
        int columns = decoding(() -> reader.getWidth(0));
        int rows = decoding(() -> reader.getHeight(0));
        double[] place = placement(keys, world);
        boolean southFirst = place[3] > 0;
        CoordinateSystem crs = account.crs(keys.crs().isEmpty() ? prj : keys.crs());
        sink.start(
                new RasterGrid(
                        crs,
                        place[0],
                        southFirst ? place[1] + rows * place[3] : place[1],
                        place[2],
                        Math.abs(place[3])),
                rows,
                columns);
        double metres = RasterSink.metresIn(item("unittype", keys.unit()));
        double scale = metres * decoding(() -> Double.parseDouble(item("scale", "1")));
        double offset = metres * decoding(() -> Double.parseDouble(item("offset", "0")));
        String noData = text(GDAL_NO_DATA).strip();
        float none = noData.matches("[-+]?\\d+(\\.\\d*)?([eE][-+]?\\d+)?") ? Float.parseFloat(noData) : Float.NaN;
        int block = decoding(() -> reader.getTileHeight(0));
        Limit.GRID_CELLS.check(
                (long) Math.max(columns, decoding(() -> reader.getTileWidth(0))) * block * (long) number(BANDS, 1));
        int most = Math.max(1, RasterSink.BAND_CELLS / columns / Math.max(1, block)) * Math.max(1, block);
        for (int top = 0; top < rows; top += most) {
            int count = Math.min(most, rows - top);
            ImageReadParam part = reader.getDefaultReadParam();
            part.setSourceRegion(new Rectangle(0, top, columns, count));
            float[] stored = decoding(() ->
                    reader.read(0, part).getRaster().getSamples(0, 0, columns, count, 0, new float[columns * count]));
            float[] values = southFirst ? new float[stored.length] : stored;
            for (int i = 0; i < stored.length; i++) {
                values[southFirst ? (count - 1 - i / columns) * columns + i % columns : i] =
                        stored[i] == none ? Float.NaN : (float) (stored[i] * scale + offset);
            }
            sink.band(southFirst ? rows - top - count : top, values);
        }
    }

    /** Returns x and y of the first cell's outer corner, and then their steps. */
    private double[] placement(GeoKeys keys, String world) {
        double[] size = numbers(PIXEL_SCALE);
        double[] tie = numbers(TIE_POINT);
        double[] matrix = numbers(TRANSFORMATION);
        // These are in a world file's order: x and y along a row, x and y down a column, and the origin.
        double[] affine;
        boolean centred = keys.pixelIsPoint();
        if (size.length >= 2 && tie.length >= 6) {
            affine = new double[] {
                size[0], 0, 0, -Math.abs(size[1]), tie[3] - tie[0] * size[0], tie[4] + tie[1] * Math.abs(size[1])
            };
        } else if (matrix.length == 16) {
            affine = new double[] {matrix[0], matrix[4], matrix[1], matrix[5], matrix[3], matrix[7]};
        } else if (world.split("\\s+", -1).length == 6) {
            affine = decoding(() -> Arrays.stream(world.split("\\s+", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray());
            centred = true;
        } else {
            throw Refusal.unusable(
                    "it is a TIFF that does not say where it lies. Send it with its .tfw file, or save it as GeoTIFF.");
        }
        if (affine[1] != 0 || affine[2] != 0) {
            throw Refusal.unusable("its grid is rotated. Turn it north up first, with gdalwarp.");
        }
        double half = centred ? 0.5 : 0;
        return new double[] {affine[4] - half * affine[0], affine[5] - half * affine[3], affine[0], affine[3]};
    }

    /** Returns what GDAL noted of the first band under this role. */
    private String item(String role, String otherwise) {
        Matcher item =
                Pattern.compile("sample=\"0\" role=\"" + role + "\">([^<]*)<").matcher(text(GDAL_METADATA));
        return item.find() ? item.group(1) : otherwise;
    }

    private double number(int tag, double otherwise) {
        return Arrays.stream(numbers(tag)).findFirst().orElse(otherwise);
    }

    private double[] numbers(int tag) {
        TIFFField field = tags.getTIFFField(tag);
        return field == null
                ? new double[0]
                : decoding(() -> IntStream.range(0, field.getCount())
                        .mapToDouble(field::getAsDouble)
                        .toArray());
    }

    private String text(int tag) {
        TIFFField field = tags.getTIFFField(tag);
        return field == null ? "" : decoding(() -> field.getAsString(0));
    }

    /** Whatever goes wrong inside the library is the file's fault. It makes room for any length that a header states. */
    private static <T> T decoding(Step<T> step) {
        try {
            return step.get();
        } catch (IOException | RuntimeException | OutOfMemoryError | LinkageError e) {
            throw undecodable();
        }
    }

    private static Refusal undecodable() {
        return Refusal.unusable(
                "it is cut off, damaged, or packed in a way that Kazami does not read, such as LERC. If GDAL opens it, rewrite it with gdal_translate -co COMPRESS=DEFLATE.");
    }
}
