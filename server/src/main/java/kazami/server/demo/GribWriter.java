package kazami.server.demo;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import kazami.ingest.grid.Grid;

/** One run of 10 m wind in the layout of JMA's models: a single GRIB2 message of many fields, packed at 12 bits. */
final class GribWriter {
    private static final int JMA = 34;

    private static final int BITS = 12;
    // Steps of 1/64 m/s, which give 12 bits a span of 64 m/s.
    private static final int BINARY_SCALE = 6;

    private final ByteArrayOutputStream sections = new ByteArrayOutputStream();

    private final DemoModel model;

    GribWriter(DemoModel model, Grid grid, Instant run) {
        this.model = model;
        ZonedDateTime utc = run.atZone(ZoneOffset.UTC);
        ByteBuffer identification = section(1, 21).putShort((short) JMA).putShort((short) 0);
        octets(identification, 2, 1, 1).putShort((short) utc.getYear());
        add(octets(identification, utc.getMonthValue(), utc.getDayOfMonth(), utc.getHour(), 0, 0, 0, 1));

        ByteBuffer definition = octets(section(3, 72), 0).putInt(grid.cells()).putInt(0);
        missing(octets(definition, 6), 15)
                .putInt(grid.columns())
                .putInt(grid.rows())
                .putInt(0)
                .putInt(-1);
        int last = grid.cells() - 1;
        definition.putInt(micro(grid.lat(0))).putInt(micro(grid.lon(0))).put((byte) 0x30);
        definition.putInt(micro(grid.lat(last))).putInt(micro(grid.lon(last)));
        add(definition
                .putInt(micro(grid.lon(1) - grid.lon(0)))
                .putInt(micro(grid.spacing()))
                .put((byte) 0));
    }

    /** Component 0 is U and 1 is V. */
    void addWind(int component, int leadHours, float[] values) {
        add(2, 2 + component, leadHours, 103, 10, BINARY_SCALE, values);
    }

    /** Adds the height of the ground, in whole metres. */
    void addTerrain(float[] metres) {
        add(3, 5, 0, 1, 0, 0, metres);
    }

    /** The first two numbers are of WMO's table 4.2 and the surface is of 4.5. A step is 2 to the power of minus {@code scale}. */
    private void add(int category, int parameter, int leadHours, int surface, int level, int scale, float[] values) {
        ByteBuffer product = section(4, 34).putInt(0);
        octets(product, category, parameter, leadHours == 0 ? 1 : 2, model.process, 255, 0, 0, 50, 1)
                .putInt(leadHours);
        add(missing(octets(product, surface, 0).putInt(level), 6));

        float least = Float.MAX_VALUE;
        for (float value : values) {
            least = Math.min(least, value);
        }
        ByteBuffer packing =
                section(5, 21).putInt(values.length).putShort((short) 0).putFloat(least);
        add(octets(packing, 0x80, scale, 0, 0, BITS, 0));
        add(octets(section(6, 6), 255));

        ByteBuffer data = section(7, 5 + (values.length * BITS + 7) / 8);
        for (int i = 0; i < values.length; i += 2) {
            int first = code(values[i] - least, scale);
            int second = i + 1 < values.length ? code(values[i + 1] - least, scale) : 0;
            data.putShort((short) ((first << 4) | (second >> 8)));
            if (data.hasRemaining()) {
                data.put((byte) second);
            }
        }
        add(data);
    }

    private static int code(float aboveLeast, int scale) {
        return Math.min((1 << BITS) - 1, Math.round(aboveLeast * (1 << scale)));
    }

    byte[] message() {
        ByteBuffer message =
                ByteBuffer.allocate(16 + sections.size() + 4).put("GRIB".getBytes(StandardCharsets.US_ASCII));
        octets(message, 255, 255, 0, 2).putLong(message.capacity());
        return message.put(sections.toByteArray())
                .put("7777".getBytes(StandardCharsets.US_ASCII))
                .array();
    }

    private static ByteBuffer section(int number, int length) {
        return ByteBuffer.allocate(length).putInt(length).put((byte) number);
    }

    private static ByteBuffer octets(ByteBuffer section, int... values) {
        for (int value : values) {
            section.put((byte) value);
        }
        return section;
    }

    private static ByteBuffer missing(ByteBuffer section, int count) {
        for (int i = 0; i < count; i++) {
            section.put((byte) 255);
        }
        return section;
    }

    private static int micro(double degrees) {
        return (int) Math.round(degrees * 1e6);
    }

    private void add(ByteBuffer section) {
        sections.writeBytes(section.array());
    }
}
