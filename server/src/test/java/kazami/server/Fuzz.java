package kazami.server;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kazami.analysis.Refusal;
import kazami.analysis.series.Period;
import kazami.analysis.wake.WindTable;
import kazami.ingest.Progress;
import kazami.ingest.Zones;
import kazami.ingest.file.NamedFile;
import kazami.ingest.gis.CoordinateSystem;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Field;
import kazami.ingest.grid.Grid;
import kazami.ingest.load.batch.IngestOptions;
import kazami.ingest.load.batch.IngestSummary;
import kazami.ingest.load.batch.Ingestion;
import kazami.ingest.load.layer.LayerImport;
import kazami.ingest.load.layer.LayerOptions;
import kazami.ingest.load.layer.LayoutReader;
import kazami.ingest.query.area.Outline;
import kazami.ingest.query.export.Task43Export;
import kazami.ingest.read.grid.FieldScan;
import kazami.ingest.read.grid.ReadHints;
import kazami.ingest.read.grid.grib.GribReader;
import kazami.ingest.read.grid.netcdf.NetcdfReader;
import kazami.ingest.read.lists.ClimateFile;
import kazami.ingest.read.lists.TrackFile;
import kazami.ingest.read.logger.curves.CurveOptions;
import kazami.ingest.read.logger.curves.CurveReader;
import kazami.ingest.read.logger.metadata.StationList;
import kazami.ingest.read.logger.metadata.Task43;
import kazami.ingest.read.logger.table.TextTable;
import kazami.ingest.records.BestTracks;
import kazami.ingest.store.Home;
import kazami.ingest.store.Upkeep;
import kazami.ingest.store.catalogue.Site;
import kazami.ingest.store.disk.ProcessLock;
import kazami.ingest.store.disk.Scratch;
import kazami.server.answer.Export;
import kazami.server.answer.Json;
import kazami.server.language.Lang;
import kazami.server.map.MapImage;
import kazami.server.map.MapLayers;
import kazami.server.map.Viewport;
import kazami.server.question.catalogue.ModelAnswer;
import kazami.server.question.catalogue.SiteForm;
import kazami.server.question.catalogue.TurbineAnswer;
import kazami.server.question.extreme.ExtremesAnswer;
import kazami.server.question.raw.Job;
import kazami.server.request.Request;
import kazami.server.request.TimeRange;
import kazami.server.request.Values;

/** Jazzer's ways into the other parsers; see bench/fuzz.py. Anything but a refusal is a finding. */
public final class Fuzz {
    private static final Path FOLDER = Path.of(System.getProperty("java.io.tmpdir"));

    private Fuzz() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        switch (System.getProperty("target")) {
            case "grib" -> grib(bytes);
            case "grib1", "grib-grids" -> gribOnItsGrid(bytes);
            case "netcdf" -> netcdf(bytes);
            case "ingest" -> ingest(bytes);
            case "rays" -> rays(bytes);
            case "curve" ->
                refusedAtWorst(() -> TurbineAnswer.of(CurveReader.read(file(bytes), CurveOptions.named("x"))));
            case "metadata" -> metadata(bytes);
            case "sensors" -> sensors(bytes);
            case "query" ->
                refusedAtWorst(() ->
                        QueryFuzz.ask(Home.open(FOLDER.resolve("home")), new String(bytes, StandardCharsets.UTF_8)));
            case "geojson", "shapefile", "geopackage", "kml", "geotiff", "ascii-grid", "gsi-gml", "netcdf-raster" ->
                layer(bytes);
            case "lists" -> lists(bytes);
            case "samples" -> samples(bytes);
            default -> text(bytes);
        }
    }

    private static void refusedAtWorst(ProcessLock.Work<?> work) throws IOException {
        try {
            work.run();
        } catch (Refusal expected) {
            // That is the right answer to bad input.
        }
    }

    private static Path file(byte[] bytes) throws IOException {
        return Files.write(FOLDER.resolve("input"), bytes);
    }

    private static void grib(byte[] bytes) throws IOException {
        refusedAtWorst(() -> whole(new GribReader(ReadHints.ofModel(null)).scan(file(bytes), "input")));
    }

    /** With a model and a height given, so that no field is passed over before its grid is made and used. */
    private static void gribOnItsGrid(byte[] bytes) throws IOException {
        refusedAtWorst(() -> {
            FieldScan scan = whole(new GribReader(new ReadHints("x", 30.0, Map.of(), null)).scan(file(bytes), "input"));
            for (Field field : scan.fields()) {
                Grid grid = field.grid();
                if (grid.nearest(grid.lat(0), grid.lon(0)) >= 0) {
                    grid.around(grid.lat(0), grid.lon(0));
                }
                Grid.Cut cut = grid.cut(grid.cover());
                Field part = cut == null ? field : field.cutTo(cut);
                if (part.turn() != null
                        && part.turn().read().length != part.grid().cells()) {
                    throw new IllegalStateException("The angles do not fit their grid.");
                }
            }
            return scan;
        });
    }

    private static void netcdf(byte[] bytes) throws IOException {
        if (NetcdfReader.recognises(bytes)) {
            try (Scratch scratch = Scratch.in(FOLDER.resolve("scratch"))) {
                // A file that names no model is refused before its values are read.
                for (String model : Arrays.asList(null, "x")) {
                    refusedAtWorst(() ->
                            whole(new NetcdfReader(ReadHints.ofModel(model), scratch.folder()).scan(file(bytes))));
                }
            }
        }
    }

    private static FieldScan whole(FieldScan scan) throws IOException {
        for (Field field : scan.fields()) {
            if (field.values().read().length != field.grid().cells()
                    || (field.turn() != null
                            && field.turn().read().length != field.grid().cells())) {
                throw new IllegalStateException("A field does not fit its grid.");
            }
        }
        return scan;
    }

    /** What was stored must open again, or one bad file would spoil a home. */
    private static void ingest(byte[] bytes) throws IOException {
        Home home = Home.open(FOLDER.resolve("home"));
        IngestSummary summary = Ingestion.run(
                home,
                List.of(file(bytes)),
                new IngestOptions("x", null, IngestOptions.LeadRange.ALL, true),
                Progress.NONE);
        Json.MAPPER.writeValueAsBytes(ModelAnswer.all(home));
        if (!summary.stored().isEmpty()) {
            Grid grid = home.archive().find("x").grids().get(0).grid();
            refusedAtWorst(
                    () -> QueryFuzz.ask(home, "point&model=x&height=80&lat=" + grid.lat(0) + "&lon=" + grid.lon(0)));
            QueryFuzz.ask(home, "wms");
        }
        refusedAtWorst(() -> new Upkeep(home, Progress.NONE).remove("x", Period.ALL));
    }

    /** A Shapefile's seed is its .shp, the word DBF: and its .dbf. What was stored must draw. */
    private static void layer(byte[] bytes) throws IOException {
        Home home = Home.open(FOLDER.resolve("home"));
        String[] parts = new String(bytes, StandardCharsets.ISO_8859_1).split("DBF:", 2);
        List<NamedFile> files = new ArrayList<>();
        for (int i = 0; i < parts.length; i++) {
            files.add(new NamedFile(
                    i == 0 ? "x.shp" : "x.dbf",
                    Files.writeString(FOLDER.resolve("part" + i), parts[i], StandardCharsets.ISO_8859_1)));
        }
        String target = System.getProperty("target");
        boolean raster = target.matches("geotiff|ascii-grid|gsi-gml|netcdf-raster");
        refusedAtWorst(() -> {
            LayerImport.run(
                    home,
                    "x",
                    files,
                    new LayerOptions(
                            null,
                            raster ? 0 : 100,
                            target.matches("shapefile|ascii-grid") ? CoordinateSystem.WGS84 : null,
                            null,
                            List.of()));
            Box box = MapLayers.cover(home.layers().get("x").info());
            MapLayers.named(home, "layer_x", Request.NONE, () -> {})
                    .paint(new MapImage(8, 8, MapImage.TRANSPARENT), Viewport.ofBox(box, 8, 8));
            return home;
        });
    }

    /** Each short file is tried as every kind. */
    private static void lists(byte[] bytes) throws IOException {
        Home home = Home.open(FOLDER.resolve("home"));
        NamedFile file = new NamedFile("input", file(bytes));
        refusedAtWorst(() -> Export.of(ExtremesAnswer.ofTable(file, Request.NONE), Request.Format.HTML, Lang.EN));
        refusedAtWorst(() -> WindTable.of(ClimateFile.read(file.path(), new ArrayList<>()), 3, 25));
        refusedAtWorst(() -> new BestTracks(TrackFile.read(file.path())).years());
        refusedAtWorst(() -> LayoutReader.read(home, List.of(file), CoordinateSystem.WGS84, false));
        refusedAtWorst(() -> StationList.read(() -> TextTable.open(file.path())));
    }

    private static void metadata(byte[] bytes) throws IOException {
        refusedAtWorst(() -> {
            Task43 metadata = Task43.read(bytes, null);
            metadata.habits(ZoneOffset.UTC);
            Site site = new Site("s", metadata.name(), metadata.position(), null, ZoneOffset.UTC, Map.of());
            return Task43Export.of(
                    site,
                    List.of(),
                    Optional.of(Task43.stored(metadata.document().toString()).described(site.zone())),
                    LocalDate.EPOCH);
        });
    }

    /** The second inputs of jobs, beside the seed of the rays. */
    private static void sensors(byte[] bytes) throws IOException {
        Path rays = FOLDER.resolve("rays");
        job("floating", rays, List.of(file(bytes)), Map.of("minCycles", List.of("1")));
        job("range", rays, List.of(file(bytes)), Map.of());
        job("dual", rays, List.of(file(bytes)), Map.of());
    }

    private static List<NamedFile> named(List<Path> files) {
        return files.stream().map(file -> new NamedFile("input", file)).toList();
    }

    private static void job(String name, Path first, List<Path> second, Map<String, List<String>> settings)
            throws IOException {
        Job job = Job.ALL.stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow();
        try (Scratch scratch = Scratch.in(FOLDER.resolve("scratch"))) {
            refusedAtWorst(() -> job.run(
                    Home.open(FOLDER.resolve("home")),
                    List.of(named(List.of(first))),
                    named(second),
                    Request.of(settings, job.parameters()),
                    scratch.folder()));
        }
    }

    private static void rays(byte[] bytes) throws IOException {
        job("ppi", file(bytes), List.of(), Map.of("minSweeps", List.of("1")));
    }

    private static void samples(byte[] bytes) throws IOException {
        job("compensate", file(bytes), List.of(), Map.of("distanceConstant", List.of("4")));
        job("calibrate", file(bytes), List.of(), Map.of());
    }

    private static void text(byte[] bytes) throws IOException {
        String text = new String(bytes, StandardCharsets.UTF_8);
        for (ProcessLock.Work<?> parser : List.<ProcessLock.Work<?>>of(
                () -> TimeRange.ofClimate("time", text),
                () -> Values.duration("step", text),
                () -> Values.position("pin", text),
                () -> Values.sector("sector", text),
                () -> Zones.parse(text),
                () -> Outline.ofWkt(text),
                () -> Outline.pointsOfWkt(text),
                () -> Json.object(bytes, ""),
                () -> SiteForm.ofJson(bytes))) {
            refusedAtWorst(parser);
        }
    }
}
