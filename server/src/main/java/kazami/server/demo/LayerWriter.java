package kazami.server.demo;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Coastline;
import kazami.ingest.grid.Sphere;
import kazami.server.answer.Json;

/** Writes the demo's synthetic layers: a seabed, a finer terrain, closed areas and a shipping lane. */
final class LayerWriter {
    private static final double DEPTH_CELL = 0.02;
    private static final double TERRAIN_CELL = 0.005;
    private static final double SHELF_KM = 60;
    private static final double NONE = -9999;

    private LayerWriter() {}

    /** The seabed falls away from the real coast, with banks that follow no real chart. */
    static void depth(Path file, World world) throws IOException {
        grid(file, world.window(), DEPTH_CELL, (lat, lon) -> {
            if (Coastline.shipped().isLand(lat, lon)) {
                return NONE;
            }
            double km = Math.min(SHELF_KM, Coastline.shipped().distanceKm(lat, lon, SHELF_KM));
            return 3 + (3.5 * km + 0.25 * km * km) * (1 + 0.35 * StrictMath.sin(9 * lat) * StrictMath.cos(5 * lon));
        });
    }

    /** The model's own hills, cut into ridges that are a few kilometres apart. */
    static void terrain(Path file, World world) throws IOException {
        grid(
                file,
                world.window(),
                TERRAIN_CELL,
                (lat, lon) -> !Coastline.shipped().isLand(lat, lon)
                        ? NONE
                        : world.hillHeight(lat, lon)
                                * (1.3
                                        - 0.5 * Math.abs(StrictMath.sin(38 * lon + 2 * StrictMath.sin(23 * lat)))
                                        - 0.12 * Math.abs(StrictMath.sin(47 * lat + 15 * lon))));
    }

    private static void grid(Path file, Box box, double cell, DoubleBinaryOperator metres) throws IOException {

        int columns = (int) Math.round(box.width() / cell) + 1;
        int rows = (int) Math.round((box.north() - box.south()) / cell) + 1;
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("ncols " + columns + "\nnrows " + rows + "\nxllcenter " + box.west() + "\nyllcenter "
                    + box.south() + "\ncellsize " + cell + "\nNODATA_value -9999\n");
            for (int row = 0; row < rows; row++) {
                for (int column = 0; column < columns; column++) {
                    out.write(Math.round(metres.applyAsDouble(
                                    box.south() + (rows - 1 - row) * cell, box.west() + column * cell))
                            + (column + 1 < columns ? " " : "\n"));
                }
            }
        }
    }

    static void parks(Path file) throws IOException {
        features(
                file,
                List.of(
                        ring("Synthetic cape reserve 架空の岬保護区", 39.9, 139.68, 14),
                        ring("Synthetic forest park 架空の森林公園", 40.5, 140.05, 20),
                        ring("Synthetic highland park 架空の高原公園", 39.9, 140.85, 22)));
    }

    static void lanes(Path file) throws IOException {
        features(file, List.of(feature("Synthetic lane 架空の航路", "LineString", new double[][] {
            {140.02, 39.75}, {139.75, 39.62}, {139.4, 39.85}, {139.45, 40.6}, {139.9, 41.2}, {140.6, 41.5}
        })));
    }

    private static Object ring(String name, double lat, double lon, double km) {
        return feature(
                name,
                "Polygon",
                List.of(IntStream.rangeClosed(0, 72)
                        .mapToObj(step -> {
                            double angle = Math.toRadians(5 * (step % 72));
                            double reach = km
                                    / Sphere.KM_PER_DEGREE
                                    * (1 + 0.18 * StrictMath.sin(3 * angle + lat) + 0.08 * StrictMath.cos(7 * angle));
                            return new double[] {
                                lon + 1.3 * reach * StrictMath.cos(angle), lat + reach * StrictMath.sin(angle)
                            };
                        })
                        .toList()));
    }

    private static Object feature(String name, String type, Object coordinates) {
        return new TreeMap<>(Map.of(
                "type",
                "Feature",
                "properties",
                Map.of("name", name),
                "geometry",
                new TreeMap<>(Map.of("type", type, "coordinates", coordinates))));
    }

    private static void features(Path file, List<Object> features) throws IOException {
        Files.write(
                file,
                Json.MAPPER.writeValueAsBytes(
                        new TreeMap<>(Map.of("type", "FeatureCollection", "features", features))));
    }
}
