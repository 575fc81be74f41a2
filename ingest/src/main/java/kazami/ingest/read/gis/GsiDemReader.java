package kazami.ingest.read.gis;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.gis.CoordinateSystem;
import kazami.ingest.gis.Positive;
import kazami.ingest.gis.RasterGrid;
import kazami.ingest.gis.RasterSink;
import kazami.ingest.read.xml.XmlReader;

/** Reads the elevation GML of the Geospatial Information Authority of Japan (基盤地図情報 数値標高モデル). */
final class GsiDemReader {
    private static final float NO_DATA = -9999;
    // Corners are written to nine decimals, and lie on whole hundredths of a second.
    private static final double CORNERS_A_DEGREE = 360_000;

    private GsiDemReader() {}

    static void read(Path file, GisAccount account, RasterSink sink) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                XmlReader xml = new XmlReader(in)) {
            do {
                if (xml.name().equals("DEM")) {
                    mesh(xml, account, sink);
                }
            } while (xml.nextWithin(1));
        } catch (NumberFormatException e) {
            throw Refusal.unusable("it has text where a number should be.");
        }
    }

    private static void mesh(XmlReader xml, GisAccount account, RasterSink sink) throws IOException {
        Map<String, String> parts =
                new HashMap<>(Map.of("low", "0 0", "startPoint", "0 0", "order", "+x-y", "crs", ""));
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            switch (xml.name()) {
                case "Envelope" -> parts.put("crs", xml.attribute("srsName"));
                case "sequenceRule" -> parts.put("order", xml.attribute("order"));
                case "lowerCorner", "upperCorner", "low", "high", "startPoint" -> parts.put(xml.name(), xml.text());
                case "tupleList" -> parts.put("tupleList", xml.text(Limit.LIST_CHARACTERS));
                default -> {}
            }
        }
        if (!part(parts, "order").equals("+x-y")) {
            throw Refusal.unusable("its cells do not run east and then south, as GSI's do.");
        }
        // A corner is latitude first, and a cell's place is column first.
        double[] lower = pair(parts, "lowerCorner");
        double[] upper = pair(parts, "upperCorner");
        double[] low = pair(parts, "low");
        double[] high = pair(parts, "high");
        double[] start = pair(parts, "startPoint");
        long columns = (long) (high[0] - low[0] + 1);
        long rows = (long) (high[1] - low[1] + 1);
        String system = part(parts, "crs");
        CoordinateSystem crs = account.crs(
                system.matches("(?i).*jgd2000\\.bl")
                        ? "EPSG:4612"
                        : system.matches("(?i).*jgd20\\d\\d\\.bl") ? "EPSG:6668" : system);
        sink.start(
                new RasterGrid(crs, lower[1], upper[0], (upper[1] - lower[1]) / columns, (upper[0] - lower[0]) / rows),
                rows,
                columns);
        Limit.GRID_CELLS.check(rows * columns);
        sink.stated(Positive.UP);
        sink.band(0, cells(part(parts, "tupleList"), (long) (start[1] * columns + start[0]), (int) (rows * columns)));
    }

    /** The list leaves out the cells before its start, and may end early. Each entry is a kind of ground, a comma and metres. */
    private static float[] cells(String list, long first, int count) {
        float[] values = new float[count];
        Arrays.fill(values, Float.NaN);
        long cell = first;
        for (int comma = list.indexOf(','); comma >= 0; comma = list.indexOf(',', comma + 1), cell++) {
            if (cell < 0 || cell >= count) {
                throw Refusal.unusable("it lists more cells than its grid has.");
            }
            int end = comma + 1;
            while (end < list.length() && list.charAt(end) > ' ') {
                end++;
            }
            float value = (float) NumberInput.parseDouble(list.substring(comma + 1, end), true);
            values[(int) cell] = value == NO_DATA ? Float.NaN : value;
        }
        return values;
    }

    private static String part(Map<String, String> parts, String name) {
        return Optional.ofNullable(parts.get(name))
                .orElseThrow(() -> Refusal.unusable("its header lacks " + name + "."));
    }

    private static double[] pair(Map<String, String> parts, String name) {
        double[] pair = Arrays.stream(part(parts, name).strip().split("\\s+", 2))
                .mapToDouble(text -> Math.rint(Double.parseDouble(text) * CORNERS_A_DEGREE) / CORNERS_A_DEGREE)
                .toArray();
        if (pair.length != 2) {
            throw Refusal.unusable("its header lacks " + name + ".");
        }
        return pair;
    }
}
