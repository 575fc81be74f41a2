package kazami.ingest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Writes small GRIB2 messages, octet by octet from WMO's Manual on Codes. Settings hold for the fields after them. */
public final class TestGrib {
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();
    private int cells;
    private int process = 31;
    private int leadMinutes;
    private int surface = 103;
    private int level = 10;
    private int member = -1;
    private byte[] lastBitmap = new byte[0];

    public TestGrib(String run) {
        this(run, 34, 0);
    }

    public TestGrib(String run, int centre, int status) {
        LocalDateTime t = LocalDateTime.parse(run);
        section(
                1,
                n(centre, 2),
                n(0, 2),
                octets(2, 1, 1),
                n(t.getYear(), 2),
                octets(t.getMonthValue(), t.getDayOfMonth(), t.getHour(), t.getMinute(), 0, status, 1));
    }

    /** A run of MSM on 3 rows and 4 columns, from 40.1 N 139.5 E, all at sea. */
    public static TestGrib msm(String run) {
        return new TestGrib(run).grid(3, 4, 40.1, 139.5, 40.0, 139.6875, 0);
    }

    public TestGrib grid(int rows, int columns, double lat1, double lon1, double lat2, double lon2, int scanMode) {
        cells = rows * columns;
        lastBitmap = new byte[0];
        section(
                3,
                n(0, 1),
                n(cells, 4),
                n(0, 4),
                n(6, 1),
                new byte[15],
                n(columns, 4),
                n(rows, 4),
                n(0, 4),
                ones(4),
                micro(lat1),
                micro(lon1),
                n(0x30, 1),
                micro(lat2),
                micro(lon2),
                ones(8),
                n(scanMode, 1));
        return this;
    }

    public TestGrib process(int number) {
        process = number;
        return this;
    }

    public TestGrib lead(double hours) {
        leadMinutes = (int) (60 * hours);
        return this;
    }

    public TestGrib height(int metres) {
        surface = 103;
        level = metres;
        return this;
    }

    public TestGrib pressure(int hectopascals) {
        surface = 100;
        level = hectopascals;
        return this;
    }

    public TestGrib member(int number) {
        member = number;
        return this;
    }

    public TestGrib wind(double u, double v) {
        return wind(cell -> u, cell -> v);
    }

    public TestGrib wind(IntToDoubleFunction u, IntToDoubleFunction v) {
        return field(2, 2, u).field(2, 3, v);
    }

    public TestGrib levelHeight(double metres) {
        return field(3, 5, cell -> metres);
    }

    public TestGrib terrain(IntToDoubleFunction metres) {
        surface = 1;
        return field(3, 5, metres).height(10);
    }

    /** Values in the file's order, packed at 24 bits in steps of 0.01; NaN is masked. A constant is written as ecCodes writes it. */
    public TestGrib field(int category, int number, IntToDoubleFunction value) {
        double[] present = IntStream.range(0, cells)
                .mapToDouble(value)
                .filter(v -> !Double.isNaN(v))
                .toArray();
        long least = Math.round(100 * Arrays.stream(present).min().orElse(0));
        int bits = Arrays.stream(present).distinct().count() > 1 ? 24 : 0;
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        Arrays.stream(present).forEach(v -> data.writeBytes(n(Math.round(100 * v) - least, bits / 8)));
        byte[] bitmap = new byte[present.length == cells ? 0 : (cells + 7) / 8];
        for (int i = 0; i < cells && bitmap.length > 0; i++) {
            bitmap[i / 8] |= (byte) (Double.isNaN(value.applyAsDouble(i)) ? 0 : 0x80 >> (i % 8));
        }
        byte[] packing = join(
                n(present.length, 4),
                n(0, 2),
                n(Float.floatToIntBits(bits == 0 ? least / 100f : least), 4),
                n(0, 2),
                n(2, 2),
                octets(bits, 0));
        return packed(category, number, packing, bitmap, data.toByteArray());
    }

    /** Sections 5 and 7 are given whole, after their five leading octets. */
    public TestGrib packed(int category, int number, byte[] packing, byte[] bitmap, byte[] data) {
        section(
                4,
                n(0, 2),
                n(member < 0 ? 0 : 1, 2),
                octets(category, number, 2, process, process, 0, 0, 0, 0),
                n(leadMinutes, 4),
                octets(surface, surface == 100 ? 0x82 : 0),
                n(level, 4),
                ones(6),
                member < 0 ? new byte[0] : octets(member == 0 ? 0 : 3, member, 21));
        section(5, packing);
        section(
                6,
                bitmap.length == 0
                        ? octets(255)
                        : Arrays.equals(bitmap, lastBitmap) ? octets(254) : join(octets(0), bitmap));
        lastBitmap = bitmap.length == 0 ? lastBitmap : bitmap;
        section(7, data);
        return this;
    }

    public byte[] bytes() {
        return join(
                octets('G', 'R', 'I', 'B', 255, 255, 0, 2),
                n(body.size() + 20, 8),
                body.toByteArray(),
                octets('7', '7', '7', '7'));
    }

    public Path write(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.write(file, bytes());
    }

    private void section(int number, byte[]... parts) {
        byte[] content = join(parts);
        body.writeBytes(join(n(content.length + 5, 4), n(number, 1), content));
    }

    private static byte[] micro(double degrees) {
        return n(Math.round(Math.abs(degrees) * 1e6) | (degrees < 0 ? 1L << 31 : 0), 4);
    }

    private static byte[] ones(int count) {
        return n(-1, count);
    }

    public static byte[] n(long value, int count) {
        return octets(IntStream.range(0, count)
                .map(i -> (int) (value >> (8 * (count - 1 - i))))
                .toArray());
    }

    public static byte[] octets(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }

    public static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }
}
