package kazami.server.demo;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import kazami.analysis.Refusal;
import kazami.ingest.Progress;
import kazami.ingest.file.NamedFile;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Position;
import kazami.ingest.load.batch.IngestOptions;
import kazami.ingest.load.batch.IngestSummary;
import kazami.ingest.load.batch.Ingestion;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.ingest.store.disk.AtomicFiles;
import kazami.ingest.store.disk.ProcessLock;
import kazami.server.question.catalogue.ImportAnswer;
import kazami.server.request.Request;

/** Writes the synthetic year as GRIB2 and logger files, and takes them in as a user's files would be. */
public final class Demo {
    private static final String FILES = "synthetic-files";
    private static final String FINISHED = "README.txt";
    private static final int RUN_HOURS = 3;
    private static final DateTimeFormatter RUN =
            DateTimeFormatter.ofPattern("yyyyMMddHHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Home home;
    private final Path files;
    private final World world;
    private final Weather weather;

    private Demo(Home home, World world) {
        this.home = home;
        this.world = world;
        files = home.folder().resolve(FILES);
        weather = new Weather(world);
    }

    public static boolean isMade(Home home) {
        return Files.exists(home.folder().resolve(FILES).resolve(FINISHED));
    }

    /** Every step can be repeated, so a demo that was stopped halfway is finished by the next start. */
    public static void make(Home home, Progress progress) throws IOException {
        make(home, World.shipped(), progress);
    }

    static void make(Home home, World world, Progress progress) throws IOException {
        if (!home.synthetic()) {
            throw Refusal.unusable(
                    home.folder() + " is a home of real data, and the demo keeps out of it. Choose another --home.");
        }
        ProcessLock.holding(home.scratch("demo").resolve("lock"), progress::waiting, () -> {
            if (!isMade(home)) {
                new Demo(home, world).make(progress);
            }
            return home;
        });
    }

    private void make(Progress progress) throws IOException {
        Path grids = Files.createDirectories(files.resolve("msm"));
        writeTerrain(grids);
        for (int hour = 0; hour < world.hours(); hour += RUN_HOURS) {
            writeRun(grids, hour);
            progress.advanced(0.25 * hour / world.hours());
        }
        IngestSummary summary = Ingestion.run(home, List.of(grids), IngestOptions.DEFAULTS, new Progress() {
            @Override
            public void advanced(double share) {
                progress.advanced(0.25 + 0.4 * share);
            }
        });
        if (!summary.refused().isEmpty()) {
            throw new IOException(
                    "The demo's own files were refused: " + summary.refused().get(0));
        }
        for (int i = 0; i < world.sites().size(); i++) {
            addSite(world.sites().get(i));
            progress.advanced(0.65 + 0.35 * (i + 1) / world.sites().size());
        }
        AtomicFiles.write(
                files.resolve(FINISHED),
                "Every file here is synthetic, made by the Kazami demo. None is real weather.\n"
                        .getBytes(StandardCharsets.UTF_8));
    }

    private void writeTerrain(Path folder) throws IOException {
        Grid whole = World.MSM;
        ByteBuffer terrain = ByteBuffer.allocate(Float.BYTES * whole.cells());
        ByteBuffer land = ByteBuffer.allocate(terrain.capacity());
        Grid window = weather.grid();
        for (int cell = 0; cell < window.cells(); cell++) {
            int at = Float.BYTES * whole.nearest(window.lat(cell), window.lon(cell));
            terrain.putFloat(at, (float) world.terrain(window.lat(cell), window.lon(cell)));
            land.putFloat(at, (float) World.landShare(window.lat(cell), window.lon(cell), 0.025));
        }
        Files.write(folder.resolve("TOPO.MSM_5K"), terrain.array());
        Files.write(folder.resolve("LANDSEA.MSM_5K"), land.array());
    }

    private void writeRun(Path folder, int hour) throws IOException {
        Instant run = world.start().plusSeconds(3600L * hour);
        GribWriter grib = new GribWriter(weather.grid(), run);
        float[] values = new float[weather.grid().cells()];
        for (int lead = 0; lead < RUN_HOURS; lead++) {
            for (int component = 0; component < 2; component++) {
                for (int cell = 0; cell < values.length; cell++) {
                    values[cell] = (float) weather.wind(component, cell, hour + lead);
                }
                grib.addWind(component, lead, values);
            }
        }
        Files.write(
                folder.resolve("SYNTHETIC_" + RUN.format(run) + "_MSM_GPV_Rjp_Lsurf_FH00-02_grib2.bin"),
                grib.message());
    }

    private void addSite(World.Place place) throws IOException {
        Site site = new Site(
                place.id(),
                place.name(),
                new Position(place.lat(), place.lon()),
                place.elevation(),
                Site.DEFAULT_ZONE,
                Map.of());
        home.sites().put(site);
        SiteWind wind = new SiteWind(world, place, weather);
        Path mast = files.resolve("synthetic-" + place.id() + "-mast.csv");
        LoggerWriter.mast(mast, wind, place.mastHeights());
        importFile(site, "mast", mast);
        if (!place.lidarHeights().isEmpty()) {
            Path lidar = files.resolve("synthetic-" + place.id() + "-lidar.sta");
            LoggerWriter.lidar(lidar, wind, place.lidarHeights());
            importFile(site, "lidar", lidar);
        }
    }

    private void importFile(Site site, String dataset, Path file) throws IOException {
        List<NamedFile> named = List.of(new NamedFile(String.valueOf(file.getFileName()), file));
        ImportAnswer.run(home, site, dataset, named, Request.of(Map.of(), List.of()));
    }
}
