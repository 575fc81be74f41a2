package kazami.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import kazami.server.cli.Cli;
import kazami.server.demo.SmallGrib;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The limits of images, tables, uploads and grids at their defaults, on the finished jar in a 512 MB heap. */
class LimitsIT {
    private static final String DATASET = "/api/v1/sites/s/datasets/d";
    private static final String TABLE = "time,speed 10m\n2024-01-01 00:00,5\n2024-01-01 00:10,6\n";
    private static final String MAP =
            "/wms?VERSION=1.3.0&REQUEST=GetMap&CRS=CRS:84&BBOX=139.5,39.8,140.5,40.2&LAYERS=msm_speed";

    @TempDir
    static Path folder;

    private static Cli cli;
    private static Program server;
    private static Client http;

    @BeforeAll
    static void start() throws Exception {
        cli = new Cli(folder.resolve("home"));
        cli.run("ingest", SmallGrib.write(folder, "2024-01-01T00:00:00Z")).ok();
        cli.run("site add s --lat 40 --lon 140").ok();
        server = Program.kazami(folder, "512m", "serve", "--port", 0, "--home", cli.home());
        http = server.serving();
    }

    @AfterAll
    static void stop() throws Exception {
        try (Program ended = server) {
            assertThat(http.api("/sites/s").get("datasets").findValuesAsText("id"))
                    .doesNotContain("d");
            assertThat(ended.output()).doesNotContain("OutOfMemory", "\tat ", ": 503");
        }
    }

    private static void assertRefused(Client.Reply reply, int status, String limit) {
        assertThat(reply.text()).contains("KAZAMI_MAX_" + limit);
        assertThat(reply.status()).isEqualTo(status);
    }

    @Test
    void images() throws Exception {
        assertRefused(http.get(MAP + "&FORMAT=image/png&WIDTH=4097&HEIGHT=10"), 400, "IMAGE_PIXELS");
        assertRefused(http.get(MAP + ",msm_speed".repeat(8) + "&FORMAT=image/png&WIDTH=10&HEIGHT=10"), 400, "LAYERS");
        ExecutorService clients = Executors.newFixedThreadPool(9);
        try {
            for (Future<Integer> status : clients.invokeAll(IntStream.range(0, 9)
                    .<Callable<Integer>>mapToObj(i -> () -> http.get(
                                    MAP + "&WIDTH=4096&HEIGHT=4096&FORMAT=image/" + (i % 3 == 0 ? "geotiff" : "png"))
                            .status())
                    .toList())) {
                assertThat(status.get()).as("the largest, nine at once").isEqualTo(200);
            }
        } finally {
            clients.shutdown();
        }
    }

    @Test
    void tables() throws Exception {
        assertRefused(
                http.send(
                        "POST",
                        DATASET,
                        "time" + ",speed 10m".repeat(2000) + "\n2024-01-01 00:00" + ",5".repeat(2000) + "\n"),
                413,
                "COLUMNS");
        assertRefused(http.send("POST", DATASET, TABLE + "5".repeat(2 << 20) + "\n"), 413, "LINE_BYTES");
        assertRefused(
                http.send("POST", DATASET, TABLE.replace("2024", "1900") + TABLE.substring(TABLE.indexOf('\n') + 1)),
                413,
                "SERIES_YEARS");
    }

    @Test
    void anUploadIsRefusedByItsStatedLength() throws Exception {
        try (SlowUpload upload = SlowUpload.start(http, DATASET, TABLE, (1L << 30) + 1)) {
            assertThat(upload.finish()).contains("413");
        }
    }

    @Test
    void anArchiveThatUnpacksTooLargeIsRefused() throws Exception {
        ByteArrayOutputStream member = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(member)) {
            out.write(new byte[1 << 24]);
        }
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        for (int i = 0; i < 80; i++) {
            member.writeTo(members);
        }
        assertRefused(http.send("POST", DATASET, members.toByteArray()), 413, "UPLOAD_BYTES");
    }

    @Test
    void anEntrysPathIsOnlyItsLabel() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String name : List.of(
                    "../escaped.csv",
                    "../../../../escaped.csv",
                    folder.resolve("escaped.csv").toString())) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(TABLE.getBytes(StandardCharsets.UTF_8));
            }
        }
        assertThat(http.send("POST", DATASET + "2", bytes.toByteArray())
                        .ok()
                        .json()
                        .get("records")
                        .asInt())
                .isEqualTo(2);
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files).noneMatch(file -> file.endsWith("escaped.csv"));
        }
    }

    @Test
    void aHeaderThatClaimsAnEnormousGridIsRefused() throws Exception {
        Path grib = SmallGrib.write(folder, "2024-02-01T00:00:00Z");
        // Section 3 follows the 16 and 21 bytes of sections 0 and 1: its octets 7, 31 and 35 are the points, Ni and Nj.
        Files.write(
                grib,
                ByteBuffer.wrap(Files.readAllBytes(grib))
                        .putInt(37 + 6, 1_600_000_000)
                        .putInt(37 + 30, 40_000)
                        .putInt(37 + 34, 40_000)
                        .array());
        Path netcdf = folder.resolve("enormous.nc");
        Program.start(folder, Program.python(folder, "netCDF4"), "-c", """
            import netCDF4, numpy, sys
            with netCDF4.Dataset(sys.argv[1], "w") as file:
                for name, size, unit in (("time", 1, "hours since 2024-01-01"), ("lat", 40000, "degrees_north"), ("lon", 40000, "degrees_east")):
                    file.createDimension(name, size)
                    file.createVariable(name, "f8", name).units = unit
                    file[name][:] = numpy.arange(size) / 1000
                for name in ("u10", "v10"):
                    file.createVariable(name, "f4", ("time", "lat", "lon"), zlib=True).units = "m/s"
            """, netcdf)
                .ok();
        Program ingest = Program.kazami(folder, "512m", "ingest", grib, netcdf, "--model", "big", "--home", cli.home());
        assertThat(ingest.status()).isEqualTo(1);
        assertThat(ingest.output().lines().filter(line -> line.contains("KAZAMI_MAX_GRID_CELLS")))
                .hasSize(2);
    }
}
