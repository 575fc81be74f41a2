package kazami.server.demo;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.climate.PowerCurve;
import kazami.ingest.Progress;
import kazami.ingest.file.FileNames;
import kazami.ingest.file.NamedFile;
import kazami.ingest.gis.CoordinateSystem;
import kazami.ingest.gis.LayerRole;
import kazami.ingest.gis.Positive;
import kazami.ingest.grid.Position;
import kazami.ingest.load.batch.IngestOptions;
import kazami.ingest.load.batch.IngestSummary;
import kazami.ingest.load.batch.Ingestion;
import kazami.ingest.load.layer.LayerImport;
import kazami.ingest.load.layer.LayerOptions;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.ingest.store.disk.AtomicFiles;
import kazami.ingest.store.disk.Parallel;
import kazami.ingest.store.disk.ProcessLock;
import kazami.ingest.store.disk.Scratch;
import kazami.server.question.catalogue.ImportAnswer;
import kazami.server.question.catalogue.StationsAnswer;
import kazami.server.question.farm.FarmAnswer;
import kazami.server.question.raw.Job;
import kazami.server.request.Request;
import kazami.server.request.Values;

/** Writes the synthetic world as GRIB2, logger and raw files, and takes them in as a user's files would be. */
public final class Demo {
    private static final String FILES = "synthetic-files";
    private static final String FINISHED = "README.txt";
    // A demo home with any other note is older, and is renewed.
    private static final String NOTE =
            "Every file here is synthetic, made by edition 4 of the Kazami demo. None is real weather.\n";
    private static final String FARM = "noshiro";
    private static final String PROJECT_ZIP = "cape.zip";

    private final Home home;
    private final Path files;
    private final Path project;
    private final World world;
    private final Weather weather;

    private Demo(Home home, World world) {
        this.home = home;
        this.world = world;
        files = home.folder().resolve(FILES);
        project = files.resolve(world.project().id());
        weather = new Weather(world, DemoModel.MSM.grid(world));
    }

    public static boolean isMade(Home home) throws IOException {
        Path note = home.folder().resolve(FILES).resolve(FINISHED);
        return Files.exists(note)
                && Files.readString(note, StandardCharsets.ISO_8859_1).equals(NOTE);
    }

    /** Every step can be repeated and deletes nothing, so the next start finishes a stopped demo and renews an older one. */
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

    /** Returns one of the files with which the page tries its raw jobs and its assessment. */
    public static Path sample(Home home, String name) throws IOException {
        Path file = home.folder()
                .resolve(FILES)
                .resolve(
                        List.of(SampleWriter.RAYS, SampleWriter.CUP, SampleWriter.SONIC, PROJECT_ZIP)
                                        .contains(name)
                                ? name
                                : FILES);
        if (!home.synthetic() || !Files.isRegularFile(file)) {
            throw Refusal.unknownName("There is no file " + name + ".");
        }
        return file;
    }

    private void make(Progress progress) throws IOException {
        Files.createDirectories(project);
        // The grids and the measurements share nothing, so each takes a core.
        Parallel.forEach(IntStream.range(0, 2), half -> {
            if (half == 0) {
                addModels(progress.part(0, 0.9));
            } else {
                addMeasurements();
                addLayers();
                addFarm();
            }
        });
        for (World.Place place : world.sites()) {
            Site site = home.sites().get(place.id());
            if (home.sites().references(site).isEmpty()) {
                home.sites()
                        .setReferences(
                                site,
                                List.of(
                                        "msm@"
                                                + Collections.max(
                                                        place.lidarHeights().isEmpty()
                                                                ? place.mastHeights()
                                                                : place.lidarHeights()),
                                        StationWriter.SERIES));
            }
        }
        zipProject();
        AtomicFiles.write(files.resolve(FINISHED), NOTE.getBytes(StandardCharsets.UTF_8));
        progress.advanced(1);
    }

    private void addModels(Progress progress) throws IOException {
        List<Path> folders = new ArrayList<>();
        for (DemoModel model : DemoModel.values()) {
            Path folder = (model == DemoModel.LFM ? project : files).resolve(Values.spelling(model));
            model.write(
                    folder,
                    world,
                    model == DemoModel.MSM ? weather : new Weather(world, model.grid(world)),
                    progress.part(0.1 * folders.size(), 0.1 * (folders.size() + 1)));
            folders.add(folder);
        }
        IngestSummary summary = Ingestion.run(home, folders, IngestOptions.DEFAULTS, progress.part(0.3, 1));
        if (!summary.refused().isEmpty()) {
            throw new IOException(
                    "The demo's own files were refused: " + summary.refused().get(0));
        }
    }

    private void addMeasurements() throws IOException {
        for (World.Place place : world.sites()) {
            Site site = addSite(place);
            for (Map.Entry<String, Path> logged : writeLoggers(files, place).entrySet()) {
                ImportAnswer.run(home, site, logged.getKey(), named(logged.getValue()), Request.NONE);
            }
        }
        Path stations = Files.createDirectories(project.resolve("amedas"));
        StationWriter.list(stations.resolve("synthetic-stations.csv"), world.station());
        StationWriter.download(stations.resolve("synthetic-download.csv"), world, weather);

        StationsAnswer.save(
                home,
                named(stations.resolve("synthetic-stations.csv"), stations.resolve("synthetic-download.csv")),
                Request.NONE);

        addSamples();
        writeLoggers(project, world.project());
        PowerCurve curve = PowerCurve.GENERIC.get(0);
        Files.writeString(
                project.resolve("synthetic-4mw.csv"),
                IntStream.range(0, curve.speeds().length)
                        .mapToObj(i -> Numbers.plain(curve.speeds()[i]) + ","
                                + Numbers.plain(Math.min(4200, curve.power()[i]), 0) + "\n")
                        .collect(Collectors.joining("", "Wind speed (m/s),Power (kW)\n", "")));
    }

    private void addLayers() throws IOException {
        LayerWriter.depth(files.resolve("synthetic-depth.asc"), world);
        LayerWriter.terrain(files.resolve("synthetic-terrain.asc"), world);
        LayerWriter.parks(files.resolve("synthetic-parks.geojson"));
        LayerWriter.lanes(files.resolve("synthetic-lanes.geojson"));
        CoordinateSystem degrees = CoordinateSystem.WGS84;
        addLayer("depth.asc", new LayerOptions(LayerRole.DEPTH, 0, degrees, Positive.DOWN, List.of()));
        addLayer("terrain.asc", new LayerOptions(LayerRole.ELEVATION, 0, degrees, null, List.of()));
        addLayer("parks.geojson", new LayerOptions(LayerRole.EXCLUSION, 0, null, null, List.of()));
        addLayer("lanes.geojson", new LayerOptions(LayerRole.EXCLUSION, 3000, null, null, List.of()));
    }

    /** A layer that is there may be the user's own, and stays. */
    private void addLayer(String file, LayerOptions options) throws IOException {
        String id = file.substring(0, file.indexOf('.'));
        if (home.layers().all().stream().noneMatch(layer -> layer.id().equals(id))) {
            LayerImport.run(home, id, named(files.resolve("synthetic-" + file)), options);
        }
    }

    /** Four staggered rows of five, west of the offshore site. */
    private void addFarm() throws IOException {
        World.Place site = world.sites().get(0);
        Path layout = Files.writeString(
                files.resolve("synthetic-farm.csv"),
                IntStream.range(0, 20)
                        .mapToObj(i -> "T" + (i + 1) + ","
                                + Numbers.plain(site.lat() + 0.008 * (i % 5 - 2) + 0.004 * (i / 5 % 2)) + ","
                                + Numbers.plain(site.lon() - 0.013 * (1 + Math.floorDiv(i, 5))) + ",100,generic-5mw\n")
                        .collect(Collectors.joining("", "id,lat,lon,hub height,turbine\n", "")));
        if (home.farms().find(FARM).isEmpty()) {
            FarmAnswer.save(home, FARM, named(layout), Request.NONE);
        }
    }

    private Site addSite(World.Place place) throws IOException {
        if (home.sites().find(place.id()).isEmpty()) {
            home.sites()
                    .put(new Site(
                            place.id(),
                            place.name(),
                            new Position(place.lat(), place.lon()),
                            place.elevation(),
                            Site.DEFAULT_ZONE,
                            Map.of()));
        }
        return home.sites().get(place.id());
    }

    /** Returns the files by the names of their datasets. */
    private Map<String, Path> writeLoggers(Path folder, World.Place place) throws IOException {
        SiteWind wind = new SiteWind(world, place, weather);
        Path mast = folder.resolve("synthetic-" + place.id() + "-mast.csv");
        Map<String, Path> written = new LinkedHashMap<>(Map.of("mast", mast));
        if (place.iced()) {
            LoggerWriter.icedMast(mast, wind, place);
        } else {
            LoggerWriter.mast(mast, wind, place.mastHeights());
        }
        if (!place.lidarHeights().isEmpty()) {
            Path lidar = folder.resolve("synthetic-" + place.id() + "-lidar.sta");
            LoggerWriter.lidar(lidar, wind, place.lidarHeights());
            written.put("lidar", lidar);
        }
        return written;
    }

    private void addSamples() throws IOException {
        World.Place shore = world.shore();
        Site site = addSite(shore);
        SiteWind wind = new SiteWind(world, shore, weather);
        int height = shore.mastHeights().get(0);
        SampleWriter.rays(files.resolve(SampleWriter.RAYS), world, wind);
        SampleWriter.cupAndSonic(files, world, wind, height);
        retrieve("ppi", SampleWriter.RAYS, Map.of("into", List.of(site.id() + "/scan")));
        retrieve(
                "compensate",
                SampleWriter.CUP,
                Map.of(
                        "into",
                        List.of(site.id() + "/cup"),
                        "method",
                        List.of("first-order"),
                        "distanceConstant",
                        List.of(Numbers.plain(SampleWriter.DISTANCE_CONSTANT)),
                        "height",
                        List.of(String.valueOf(height))));
    }

    private void retrieve(String name, String file, Map<String, List<String>> options) throws IOException {
        Job job = Job.ALL.stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow();
        try (Scratch scratch = Scratch.in(home.scratch("uploads"))) {
            job.run(
                    home,
                    List.of(named(files.resolve(file))),
                    List.of(),
                    Request.of(options, job.parameters()),
                    scratch.folder());
        }
    }

    private static List<NamedFile> named(Path... paths) {
        return Arrays.stream(paths)
                .map(path -> new NamedFile(FileNames.name(path), path))
                .toList();
    }

    private void zipProject() throws IOException {
        try (Stream<Path> tree = Files.walk(project);
                ZipOutputStream zip = new ZipOutputStream(
                        new BufferedOutputStream(Files.newOutputStream(files.resolve(PROJECT_ZIP))))) {
            // The zip crosses loopback alone, so it is not worth compressing.
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
                ZipEntry entry =
                        new ZipEntry(project.relativize(file).toString().replace(File.separatorChar, '/'));
                entry.setTimeLocal(LocalDateTime.ofInstant(world.start(), ZoneOffset.UTC));
                zip.putNextEntry(entry);
                Files.copy(file, zip);
            }
        }
    }
}
