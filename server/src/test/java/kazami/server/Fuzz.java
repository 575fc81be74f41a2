package kazami.server;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kazami.analysis.Refusal;
import kazami.ingest.Home;
import kazami.ingest.Zones;
import kazami.ingest.area.Outline;
import kazami.ingest.catalogue.Datasets;
import kazami.ingest.disk.ProcessLock;
import kazami.ingest.disk.Scratch;
import kazami.ingest.field.Field;
import kazami.ingest.grib.GribReader;
import kazami.server.api.Json;
import kazami.server.api.Request;
import kazami.server.api.SiteForm;
import kazami.server.api.TimeRange;
import kazami.server.api.Values;
import kazami.server.raw.Job;

/** Jazzer's ways into the other parsers; see bench/fuzz.py. Anything but a refusal is a finding. */
public final class Fuzz {
    private static final Path FOLDER = Path.of(System.getProperty("java.io.tmpdir"));

    private Fuzz() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        switch (System.getProperty("target")) {
            case "grib" -> grib(bytes);
            case "rays" -> rays(bytes);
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
        refusedAtWorst(() -> {
            for (Field field : new GribReader(null).scan(file(bytes), "input").fields()) {
                field.values().read();
            }
            return bytes;
        });
    }

    private static void job(String name, byte[] bytes, Map<String, List<String>> settings) throws IOException {
        Job job = Job.ALL.stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow();
        try (Scratch scratch = Scratch.in(FOLDER.resolve("scratch"))) {
            refusedAtWorst(() -> job.run(
                    Home.open(FOLDER.resolve("home")),
                    List.of(List.of(new Datasets.NamedFile("input", file(bytes)))),
                    List.of(),
                    Request.of(settings, job.parameters()),
                    scratch.folder()));
        }
    }

    private static void rays(byte[] bytes) throws IOException {
        job("ppi", bytes, Map.of("minSweeps", List.of("1")));
    }

    private static void samples(byte[] bytes) throws IOException {
        job("compensate", bytes, Map.of("distanceConstant", List.of("4")));
        job("calibrate", bytes, Map.of());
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
                () -> Outline.ofGeoJson(Json.object(bytes, "")),
                () -> SiteForm.ofJson(bytes))) {
            refusedAtWorst(parser);
        }
    }
}
