package kazami.server.demo;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import kazami.ingest.Progress;
import kazami.ingest.grid.AxisGrid;
import kazami.ingest.grid.Grid;

/** The demo's three models, on JMA's own grids. They share one weather, which the coarse GSM blurs with an error of its own. */
enum DemoModel {
    GSM(2, 6, 24, 1.1),
    MSM(31, 3, 3, 0),
    LFM(41, 1, 24, 0);

    private static final DateTimeFormatter RUN =
            DateTimeFormatter.ofPattern("yyyyMMddHHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

    /** JMA's number for the model in GRIB. */
    final int process;

    private final int runHours;
    private final int fileHours;
    // The standard deviation of each component's error, in m/s.
    private final double error;

    DemoModel(int process, int runHours, int fileHours, double error) {
        this.process = process;
        this.runHours = runHours;
        this.fileHours = fileHours;
        this.error = error;
    }

    Grid grid(World world) {
        Grid whole =
                switch (this) {
                    case GSM ->
                        AxisGrid.ofLatitudesLongitudes(
                                AxisGrid.evenAxis(50, 20, 301), AxisGrid.evenAxis(120, 150, 241));
                    case MSM -> World.MSM;
                    case LFM ->
                        AxisGrid.ofLatitudesLongitudes(
                                AxisGrid.evenAxis(47.6, 22.4, 1261), AxisGrid.evenAxis(120, 150, 1201));
                };
        return Objects.requireNonNull(whole.cut(this == LFM ? world.lfmWindow() : world.window()))
                .grid();
    }

    /** Writes the year's runs and the terrain. A file that is there stays, so that the ledger still knows it. */
    void write(Path folder, World world, Weather weather, Progress progress) throws IOException {
        Files.createDirectories(folder);
        Grid grid = weather.grid();
        Random random = new Random(world.seed() + process);
        double[][] errors = {Noise.swell(random, world.hours(), 8), Noise.swell(random, world.hours(), 8)};
        float[] values = new float[grid.cells()];
        for (int first = 0; first < world.hours(); first += fileHours) {
            progress.advanced((double) first / world.hours());
            Path file = folder.resolve("SYNTHETIC_" + RUN.format(world.start().plusSeconds(3600L * first)) + "_"
                    + name() + "_GPV_Rjp_Lsurf_FH00-0" + (runHours - 1) + "_grib2.bin");
            ByteArrayOutputStream messages = new ByteArrayOutputStream();
            for (int hour = first; hour < first + fileHours; hour += runHours) {
                GribWriter grib = new GribWriter(this, grid, world.start().plusSeconds(3600L * hour));
                if (hour == 0 && this != MSM) {
                    IntStream.range(0, values.length)
                            .forEach(cell -> values[cell] = (float) world.terrain(grid.lat(cell), grid.lon(cell)));
                    grib.addTerrain(values);
                }
                for (int lead = 0; lead < runHours; lead++) {
                    for (int component = 0; component < 2; component++) {
                        for (int cell = 0; cell < values.length; cell++) {
                            values[cell] = (float) (weather.wind(component, cell, hour + lead)
                                    + error * errors[component][hour + lead]);
                        }
                        grib.addWind(component, lead, values);
                    }
                }
                messages.writeBytes(grib.message());
            }
            if (!Files.exists(file) || Files.size(file) != messages.size()) {
                Files.write(file, messages.toByteArray());
            }
        }
        if (this == MSM) {
            writeTerrainFiles(folder, world, grid);
        }
    }

    private static void writeTerrainFiles(Path folder, World world, Grid window) throws IOException {
        ByteBuffer terrain = ByteBuffer.allocate(Float.BYTES * World.MSM.cells());
        ByteBuffer land = ByteBuffer.allocate(terrain.capacity());
        for (int cell = 0; cell < window.cells(); cell++) {
            int at = Float.BYTES * World.MSM.nearest(window.lat(cell), window.lon(cell));
            terrain.putFloat(at, (float) world.terrain(window.lat(cell), window.lon(cell)));
            land.putFloat(at, (float) World.landShare(window.lat(cell), window.lon(cell), 0.025));
        }
        Files.write(folder.resolve("TOPO.MSM_5K"), terrain.array());
        Files.write(folder.resolve("LANDSEA.MSM_5K"), land.array());
    }
}
