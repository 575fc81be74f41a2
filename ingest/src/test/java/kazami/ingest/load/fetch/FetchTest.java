package kazami.ingest.load.fetch;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import kazami.ingest.HomeFixture;
import kazami.ingest.Progress;
import kazami.ingest.TestGrib;
import kazami.ingest.load.batch.IngestOptions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Against a mock of the archive on loopback. Kazami knows a file by its content, so small GRIB2 stands in for each. */
class FetchTest extends HomeFixture {
    private static final LocalDate FIRST = LocalDate.of(2024, 1, 1);
    private static final String DAY_1 = "/gpv/netcdf/MSM-S/2024/0101.nc";
    private static final int BREAK_OFF = -1;

    private final Map<String, byte[]> files = new ConcurrentHashMap<>();
    /** What the next requests get in place of their answer. */
    private final Queue<Integer> mishaps = new ConcurrentLinkedQueue<>();

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final Set<InetSocketAddress> connections = ConcurrentHashMap.newKeySet();
    private final List<String> log = new ArrayList<>();
    private HttpServer mock;

    @BeforeEach
    void startMock() throws IOException {
        mock = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        mock.createContext("/", this::answer);
        mock.start();
        files.put(DAY_1, TestGrib.msm("2024-01-01T00:00").wind(1, 0).bytes());
    }

    @AfterEach
    void stopMock() {
        mock.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        String range = exchange.getRequestHeaders().getFirst("Range");
        requests.add(exchange.getRequestURI() + (range == null ? "" : " " + range));
        connections.add(exchange.getRemoteAddress());
        byte[] file = files.get(exchange.getRequestURI().getPath());
        Integer mishap = mishaps.poll();
        try (exchange) {
            if (file == null || (mishap != null && mishap != BREAK_OFF)) {
                exchange.getResponseHeaders().add("Location", "http://elsewhere.invalid/");
                exchange.sendResponseHeaders(mishap == null ? 404 : mishap, -1);
                return;
            }
            String tag = "\"" + Arrays.hashCode(file) + "\"";
            boolean resumes =
                    range != null && tag.equals(exchange.getRequestHeaders().getFirst("If-Range"));
            int from = resumes ? Integer.parseInt(range.replaceAll("\\D", "")) : 0;
            exchange.getResponseHeaders().add("ETag", tag);
            exchange.getResponseHeaders()
                    .add("Content-Range", "bytes " + from + "-" + (file.length - 1) + "/" + file.length);
            exchange.sendResponseHeaders(resumes ? 206 : 200, file.length - from);
            exchange.getResponseBody().write(file, from, mishap == null ? file.length - from : 20);
            exchange.getResponseBody().flush();
        }
    }

    private Fetch.Outcome fetch(RishProduct product, int days, Path keepIn) throws IOException {
        URI root = URI.create("http://127.0.0.1:" + mock.getAddress().getPort() + "/gpv");
        Downloader downloader = new Downloader(
                root, new Proxies(Map.of(), ProxySelector.of(null)), Duration.ZERO, Duration.ofMillis(1), log::add);
        return new Fetch(home, downloader, IngestOptions.DEFAULTS, keepIn, log::add)
                .run(product, FIRST, FIRST.plusDays(days), Progress.NONE);
    }

    private long downloadsLeft() throws IOException {
        try (Stream<Path> left = Files.walk(home.scratch("fetch"))) {
            return left.filter(file -> Files.isRegularFile(file) && !file.endsWith("lock"))
                    .count();
        }
    }

    @Test
    void daysAreStoredReportedAndDeletedOverOneConnection() throws IOException {
        files.put(
                "/gpv/original/2024/01/03/Z__C_RJTD_20240103060000_MSM_GPV_Rjp_Lsurf_FH00-15_grib2.bin",
                TestGrib.msm("2024-01-03T06:00").wind(3, 0).bytes());
        Fetch.Outcome outcome = fetch(RishProduct.MSM, 3, null);
        assertThat(outcome.fetched()).containsExactly(FIRST, FIRST.plusDays(2));
        assertThat(outcome.lacking()).containsExactly(FIRST.plusDays(1));
        assertThat(outcome.incomplete()).containsExactly(FIRST.plusDays(2));
        assertThat(speeds("msm", 40, 139.6)).containsExactly(1, 3);
        assertThat(connections).hasSize(1);
        assertThat(downloadsLeft()).isZero();

        requests.clear();
        assertThat(fetch(RishProduct.MSM, 1, null).alreadyIn()).containsExactly(FIRST);
        assertThat(requests).isEmpty();
    }

    @Test
    void aBrokenDownloadIsResumedAfterRetries() throws IOException {
        mishaps.addAll(List.of(503, BREAK_OFF, 429, BREAK_OFF));
        assertThat(fetch(RishProduct.MSM, 1, null).failed()).isEmpty();
        assertThat(requests)
                .containsExactly(DAY_1, DAY_1, DAY_1 + " bytes=20-", DAY_1 + " bytes=20-", DAY_1 + " bytes=40-");
        assertThat(speeds("msm", 40, 139.6)).containsExactly(1);
    }

    @Test
    void aPartOfAnOlderVersionIsNotJoinedToANewer() throws IOException {
        mishaps.addAll(List.of(BREAK_OFF, BREAK_OFF, BREAK_OFF, BREAK_OFF, BREAK_OFF));
        assertThat(fetch(RishProduct.MSM, 1, null).failed())
                .singleElement()
                .asString()
                .startsWith("2024-01-01");
        files.put(DAY_1, TestGrib.msm("2024-01-01T05:00").wind(2, 0).bytes());
        fetch(RishProduct.MSM, 1, null);
        assertThat(requests).last().isEqualTo(DAY_1 + " bytes=100-");
        assertThat(home.archive().model("msm").seconds()).containsExactly(FIRST.toEpochDay() * 86400 + 5 * 3600);
    }

    @Test
    void anArchiveThatSaysNoIsLeftAlone() throws IOException {
        mishaps.addAll(List.of(403, 302));
        assertThat(fetch(RishProduct.MSM, 30, null).failed())
                .satisfiesExactly(
                        first -> assertThat(first).contains("403"),
                        second -> assertThat(second).contains("another host"),
                        rest -> assertThat(rest).contains("2024-01-03 on were not tried"));
        assertThat(requests).hasSize(2);
    }

    @Test
    void downloadsAreKeptOnRequestButNeverABadOne() throws IOException {
        files.put(DAY_1.replace("0101", "0102"), new byte[] {1, 2, 3});
        Path kept = folder.resolve("kept");
        assertThat(fetch(RishProduct.MSM, 2, kept).failed())
                .singleElement()
                .asString()
                .contains("0102.nc");
        assertThat(kept.resolve("netcdf/MSM-S/2024").toFile().list()).containsExactly("0101.nc");
    }

    @Test
    void lfmAndGsmAreAskedForByJmasNames() throws IOException {
        fetch(RishProduct.LFM, 1, null);
        assertThat(requests)
                .hasSize(48)
                .endsWith("/gpv/original/2024/01/01/Z__C_RJTD_20240101230000_LFM_GPV_Rjp_Lsurf_FH0030_grib2.bin");
        requests.clear();
        fetch(RishProduct.GSM, 1, null);
        assertThat(requests)
                .startsWith(
                        "/gpv/original/2024/01/01/Z__C_RJTD_20240101000000_GSM_GPV_Rjp_Gll0p1deg_Lsurf_FD0000-0100_grib2.bin")
                .endsWith("/gpv/original/2024/01/01/Z__C_RJTD_20240101180000_GSM_GPV_Rjp_Lsurf_FD0000-0312_grib2.bin");
    }
}
