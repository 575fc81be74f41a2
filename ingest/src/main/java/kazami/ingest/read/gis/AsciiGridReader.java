package kazami.ingest.read.gis;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import kazami.analysis.Refusal;
import kazami.ingest.file.FileReads;
import kazami.ingest.gis.CoordinateSystem;
import kazami.ingest.gis.RasterGrid;
import kazami.ingest.gis.RasterSink;

/** Reads an ESRI ASCII grid: a header of names and numbers, then the cells from the north-west, in lines of any length. */
final class AsciiGridReader {
    private static final int LONGEST_WORD = 400;

    private final Reader text;
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder word = new StringBuilder();
    private int at;
    private int filled;

    private AsciiGridReader(Reader text) {
        this.text = text;
    }

    static void read(Path file, CoordinateSystem crs, RasterSink sink) throws IOException {
        byte[] head = FileReads.head(file, 2);
        Charset charset = (head[0] & 0xfe) == 0xfe
                ? StandardCharsets.UTF_16
                : head[1] == 0
                        ? StandardCharsets.UTF_16LE
                        : head[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
        try (Reader text = new InputStreamReader(Files.newInputStream(file), charset)) {
            new AsciiGridReader(text).grid(crs, Files.size(file), sink);
        }
    }

    private void grid(CoordinateSystem crs, long bytes, RasterSink sink) throws IOException {
        Map<String, Double> header = new HashMap<>();
        String next = next();
        for (; next.matches("(?i)ncols|nrows|[xy]ll(corner|center)|cellsize|d[xy]|nodata(_value)?"); next = next()) {
            header.put(next.toLowerCase(Locale.ROOT).replace("_value", ""), number(next()));
        }
        long columns = (long) required(header, "ncols", "ncols");
        long rows = (long) required(header, "nrows", "nrows");
        double width = required(header, "cellsize", "dx");
        double height = required(header, "cellsize", "dy");
        double west = required(header, "xllcorner", "xllcenter") - (header.containsKey("xllcorner") ? 0 : width / 2);
        double south = required(header, "yllcorner", "yllcenter") - (header.containsKey("yllcorner") ? 0 : height / 2);
        float none = header.getOrDefault("nodata", Double.NaN).floatValue();
        sink.start(new RasterGrid(crs, west, south + rows * height, width, height), rows, columns);
        int most = (int) Math.max(1, Math.min(bytes, RasterSink.BAND_CELLS) / columns);
        for (int row = 0; row < rows; row += most) {
            float[] values = new float[(int) (Math.min(most, rows - row) * columns)];
            for (int i = 0; i < values.length; i++, next = next()) {
                if (next.isEmpty()) {
                    throw Refusal.unusable("cut off: it has " + (row * columns + i) + " of its " + rows * columns
                            + " values. Copy or download it again.");
                }
                float value = (float) number(next);
                values[i] = value == none ? Float.NaN : value;
            }
            sink.band(row, values);
        }
        if (!next.isEmpty()) {
            throw Refusal.unusable("it has more values than ncols times nrows.");
        }
    }

    private static double required(Map<String, Double> header, String name, String other) {
        Double value = header.getOrDefault(name, header.get(other));
        if (value == null) {
            throw Refusal.unusable("its header lacks " + name + ".");
        }
        return value;
    }

    private static double number(String text) {
        try {
            // A comma can only be a decimal one, since spaces part the values.
            return NumberInput.parseDouble(text.replace(',', '.'), true);
        } catch (NumberFormatException e) {
            if (text.matches("(?i)-?nan|null")) {
                return Double.NaN;
            }
            throw Refusal.unusable(
                    "it has '" + text.substring(0, Math.min(40, text.length())) + "' where a number should be.");
        }
    }

    /** Returns the next word, which is empty at the end. */
    private String next() throws IOException {
        word.setLength(0);
        while (word.length() < LONGEST_WORD) {
            if (at == filled) {
                at = 0;
                filled = Math.max(0, text.read(buffer));
                if (filled == 0) {
                    break;
                }
            }
            char letter = buffer[at++];
            if (letter > ' ' && letter != '\ufeff') {
                word.append(letter);
            } else if (!word.isEmpty()) {
                break;
            }
        }
        return word.toString();
    }
}
