package kazami.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.util.concurrent.Uninterruptibles;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.zip.GZIPOutputStream;
import kazami.ingest.load.batch.IngestOptions;
import kazami.ingest.load.batch.Watcher;
import kazami.ingest.store.Home;
import kazami.server.Client;
import kazami.server.ServerFixture;
import kazami.server.demo.SmallGrib;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Ingests and fetches as jobs. The wind is {@link SmallGrib}'s, and the archive is a mock on loopback. */
class JobsTest extends ServerFixture {
    private final List<String> asked = new CopyOnWriteArrayList<>();
    private final CountDownLatch answering = new CountDownLatch(1);
    private HttpServer archive;
    private Watcher watcher;

    /** The archive has one run of 1 January 2024, and answers nothing until the test lets it. */
    @Override
    protected ModelSources sources() throws IOException {
        byte[] run = grib();
        archive = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        archive.createContext("/", exchange -> {
            asked.add(exchange.getRequestURI().getPath());
            Uninterruptibles.awaitUninterruptibly(answering);
            boolean has = exchange.getRequestURI().getPath().contains("20240101000000");
            exchange.sendResponseHeaders(has ? 200 : 404, has ? run.length : -1);
            exchange.getResponseBody().write(has ? run : new byte[0]);
            exchange.close();
        });
        archive.start();
        watcher = new Watcher(
                Home.open(cli.home()), Files.createDirectory(folder.resolve("inbox")), IngestOptions.DEFAULTS);
        return new ModelSources(
                watcher, URI.create("http://127.0.0.1:" + archive.getAddress().getPort() + "/"));
    }

    @AfterEach
    void stopArchive() {
        answering.countDown();
        archive.stop(0);
    }

    private byte[] grib() throws IOException {
        return Files.readAllBytes(SmallGrib.write(folder, "2024-01-01T00:00:00Z"));
    }

    private String start(String route, byte[] body) throws Exception {
        Client.Reply reply = http.send("POST", "/api/v1/" + route, body);
        assertThat(reply.status()).as(reply.text()).isEqualTo(202);
        return "/" + reply.header("Location");
    }

    private String fetch(String to) throws Exception {
        return start("fetches?model=msm&from=2024-01-01&acceptTerms=true&to=" + to, new byte[0]);
    }

    @Test
    void anUploadIsStoredWithItsOptionsAndLeavesNoFileBehind() throws Exception {
        JsonNode job = http.ended(start("ingests?model=cut&leads=1-2&bbox=139.9,40,140.1,40.1", grib()));
        assertThat(job.get("state").asText()).isEqualTo("done");
        assertValues(job, 0, "progress 100, summary/stored/0/added 2");
        assertThat(http.api("/point?model=cut&lat=40.05&lon=140").get("speed")).hasToString("[24,24]");
        assertThat(http.get("/api/v1/point?model=cut&lat=40.2&lon=139.5").status())
                .isEqualTo(422);
        assertThat(http.api("/ingests")).containsExactly(job);
        assertThat(cli.home().resolve("work/kazami-jobs/" + job.get("id").asText() + "/inputs"))
                .doesNotExist();
        assertThat(http.send("DELETE", "/api/v1/ingests/" + job.get("id").asText(), "")
                        .ok()
                        .json())
                .as("too late to cancel")
                .isEqualTo(job);
    }

    @Test
    void aBadFileFailsItsJobByNameAndABadRequestStartsNone() throws Exception {
        String path = start("ingests?filename=%3Cb%3E.grib2", Arrays.copyOf(grib(), 300));
        assertThat(http.ended(path).get("state").asText()).isEqualTo("failed");
        assertThat(http.api(path).get("error").asText()).startsWith("<b>.grib2: ");
        assertThat(http.api(path + "?lang=ja").get("error").asText()).containsPattern("\\p{IsHiragana}");
        assertThat(http.get("/api/v1" + path + "?format=html").ok().text()).contains("&lt;b&gt;.grib2");

        assertThat(http.send("POST", "/api/v1/ingests?bbox=1", grib()).status()).isEqualTo(400);
        assertThat(http.send("POST", "/api/v1/ingests?path=/etc", grib()).status())
                .isEqualTo(400);
        assertThat(http.send("POST", "/api/v1/ingests", "").status()).isEqualTo(400);
        assertThat(http.send("POST", "/api/v1/ingests", grib(), "Origin", "https://elsewhere.example")
                        .status())
                .isEqualTo(403);
        assertThat(http.get("/api/v1/ingests/..%2F..").status()).isIn(400, 404);
        assertThat(http.api("/ingests")).hasSize(1);
    }

    @Test
    void whatAnUploadUnpacksToCountsAgainstItsLimit() throws Exception {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(new byte[200_000]);
        }
        System.setProperty("KAZAMI_MAX_UPLOAD_BYTES", "100000");
        try {
            assertThat(http.ended(start("ingests", packed.toByteArray()))
                            .get("error")
                            .asText())
                    .contains("past the limit of 100000");
        } finally {
            System.clearProperty("KAZAMI_MAX_UPLOAD_BYTES");
        }
    }

    @Test
    void aFetchNeedsItsTermsAcceptedAndTakesNoAddress() throws Exception {
        String order = "/api/v1/fetches?model=msm&from=2024-01-01&to=2024-01-02";
        assertThat(http.send("POST", order, "").json().get("detail").asText())
                .contains("education and research", "acceptTerms");
        assertThat(http.send("POST", order + "&acceptTerms=true&mirror=http://127.0.0.1:1/", "")
                        .status())
                .isEqualTo(400);
        assertThat(asked).isEmpty();

        answering.countDown();
        assertThat(http.ended(fetch("2024-01-02")).at("/summary/fetched")).hasToString("[\"2024-01-01\"]");
        assertValues(http.api("/models"), 0, "0/steps 3");
    }

    @Test
    void jobsWaitInTurnUpToTheirLimitAndEachCanBeCancelled() throws Exception {
        String running = fetch("2024-03-01");
        http.once(running, job -> !asked.isEmpty());
        List<String> waiting = new ArrayList<>();
        for (int i = 1; i < 8; i++) {
            waiting.add(start("ingests?model=late" + i, grib()));
        }
        assertThat(http.send("POST", "/api/v1/ingests", grib()).status()).isEqualTo(503);
        assertThat(http.api(waiting.get(0)).get("waiting").asBoolean()).isTrue();
        assertThat(http.send("DELETE", "/api/v1" + waiting.get(0), "")
                        .ok()
                        .json()
                        .get("state")
                        .asText())
                .isEqualTo("cancelled");

        // The download in hand does not return, so the job can only be marked.
        assertThat(http.send("DELETE", "/api/v1" + running, "")
                        .ok()
                        .json()
                        .get("state")
                        .asText())
                .isEqualTo("running");
        answering.countDown();
        assertThat(http.ended(running).get("state").asText()).isEqualTo("cancelled");
        assertThat(asked).hasSize(1);
        for (String path : waiting) {
            http.ended(path);
        }
        assertThat(http.api("/models")
                        .valueStream()
                        .map(model -> model.get("id").asText()))
                .hasSize(6)
                .doesNotContain("late1");
    }

    @Test
    void theWatchedFoldersStateIsShown() throws Exception {
        SmallGrib.write(folder.resolve("inbox"), "2024-01-01T00:00:00Z");
        watcher.look();
        assertValues(http.api("/sources"), 0, "watch/files 1, watch/waiting 1");
        watcher.look();
        assertValues(http.api("/sources"), 0, "watch/waiting 0, watch/summary/stored/0/added 3");
    }
}
