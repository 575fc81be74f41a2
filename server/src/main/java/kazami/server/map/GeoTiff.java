package kazami.server.map;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;

/** Layers as the float32 bands of an uncompressed GeoTIFF: each pixel has its nearest grid point's value, or NaN. */
public final class GeoTiff {
    private static final short ASCII = 2;
    private static final short SHORT = 3;
    private static final short LONG = 4;
    private static final short DOUBLE = 12;
    private static final int HEADER_BYTES = 8;

    private record Tag(int id, short type, int count, byte[] bytes) {
        static Tag shorts(int id, int... values) {
            ByteBuffer bytes = buffer(Short.BYTES * values.length);
            Arrays.stream(values).forEach(value -> bytes.putShort((short) value));
            return new Tag(id, SHORT, values.length, bytes.array());
        }

        static Tag longs(int id, int... values) {
            ByteBuffer bytes = buffer(Integer.BYTES * values.length);
            bytes.asIntBuffer().put(values);
            return new Tag(id, LONG, values.length, bytes.array());
        }

        static Tag doubles(int id, double... values) {
            ByteBuffer bytes = buffer(Double.BYTES * values.length);
            bytes.asDoubleBuffer().put(values);
            return new Tag(id, DOUBLE, values.length, bytes.array());
        }

        static Tag text(int id, String text) {
            byte[] bytes = (text + "\0").getBytes(StandardCharsets.UTF_8);
            return new Tag(id, ASCII, bytes.length, bytes);
        }
    }

    private GeoTiff() {}

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** {@code code} is one of {@link Crs#CODES}. */
    public static byte[] of(Viewport view, String code, List<MapLayer.Numeric> layers, boolean synthetic)
            throws IOException {
        long side = Limit.IMAGE_PIXELS.value();
        if ((long) view.width() * view.height() * layers.size() > Math.min(side * side, Integer.MAX_VALUE / 8)) {
            throw Refusal.tooLarge("The bands of a GeoTIFF have at most " + side + " x " + side
                    + " values together. Ask for fewer layers or pixels.");
        }
        int bandBytes = Float.BYTES * view.width() * view.height();
        int directory = HEADER_BYTES + bandBytes * layers.size();
        List<Tag> tags = tags(view, code, layers, bandBytes, synthetic);
        int extras = directory + 2 + 12 * tags.size() + 4;
        ByteBuffer file = buffer(
                extras + tags.stream().mapToInt(tag -> tag.bytes.length + 1).sum());
        file.put((byte) 'I').put((byte) 'I').putShort((short) 42).putInt(directory);
        FloatBuffer values = file.asFloatBuffer();
        for (int i = 0; i < (directory - HEADER_BYTES) / Float.BYTES; i++) {
            values.put(i, Float.NaN);
        }
        for (int band = 0; band < layers.size(); band++) {
            int start = band * view.width() * view.height();
            layers.get(band).values().sample(view, false, (y, row, sparse) -> {
                for (int x = 0; x < row.length; x++) {
                    if (!Float.isNaN(row[x])) {
                        values.put(start + y * row.length + x, row[x]);
                    }
                }
            });
        }
        file.position(directory).putShort((short) tags.size());
        for (Tag tag : tags) {
            file.putShort((short) tag.id).putShort(tag.type).putInt(tag.count);
            if (tag.bytes.length <= 4) {
                file.put(Arrays.copyOf(tag.bytes, 4));
            } else {
                file.putInt(extras).put(extras, tag.bytes);
                extras += tag.bytes.length + tag.bytes.length % 2;
            }
        }
        return file.array();
    }

    /** Lists the tags in the rising order that TIFF 6.0 asks for. They are from it, GeoTIFF 1.1 and GDAL. */
    private static List<Tag> tags(
            Viewport view, String code, List<MapLayer.Numeric> layers, int bandBytes, boolean synthetic) {
        int bands = layers.size();
        IntFunction<int[]> each =
                value -> IntStream.range(0, bands).map(band -> value).toArray();
        boolean geographic = view.crs() instanceof Crs.Geographic;
        int epsg = code.equals("CRS:84") ? 4326 : Integer.parseInt(code.substring("EPSG:".length()));
        List<Tag> tags = new ArrayList<>(List.of(
                Tag.longs(256, view.width()),
                Tag.longs(257, view.height()),
                Tag.shorts(258, each.apply(32)),
                Tag.shorts(259, 1),
                Tag.shorts(262, 1),
                Tag.text(270, synthetic ? "Kazami: SYNTHETIC demo data" : "Kazami"),
                Tag.longs(
                        273,
                        IntStream.range(0, bands)
                                .map(band -> HEADER_BYTES + band * bandBytes)
                                .toArray()),
                Tag.shorts(277, bands),
                Tag.longs(278, view.height()),
                Tag.longs(279, each.apply(bandBytes)),
                Tag.shorts(284, bands > 1 ? 2 : 1)));
        if (bands > 1) {
            tags.add(Tag.shorts(338, new int[bands - 1]));
        }
        tags.addAll(List.of(
                Tag.shorts(339, each.apply(3)),
                Tag.doubles(33550, view.pixelWidth(), view.pixelHeight(), 0),
                Tag.doubles(33922, 0, 0, 0, view.west(), view.north(), 0),
                Tag.shorts(
                        34735,
                        1,
                        1,
                        0,
                        3,
                        1024,
                        0,
                        1,
                        geographic ? 2 : 1,
                        1025,
                        0,
                        1,
                        1,
                        geographic ? 2048 : 3072,
                        0,
                        1,
                        epsg),
                Tag.text(
                        42112,
                        IntStream.range(0, bands)
                                .mapToObj(band -> item(
                                                band,
                                                "description",
                                                layers.get(band).name())
                                        + item(
                                                band,
                                                "unittype",
                                                layers.get(band)
                                                        .unit()
                                                        .replace('²', '2')
                                                        .replace("°", "degree")))
                                .collect(Collectors.joining("", "<GDALMetadata>", "</GDALMetadata>"))),
                Tag.text(42113, "nan")));
        return tags;
    }

    private static String item(int band, String role, String text) {
        return "<Item name=\"" + role.toUpperCase(Locale.ROOT) + "\" sample=\"" + band + "\" role=\"" + role + "\">"
                + text + "</Item>";
    }
}
