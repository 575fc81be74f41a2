package kazami.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.Base64;
import java.util.List;
import kazami.ingest.store.Home;
import kazami.server.Client;
import kazami.server.ServerFixture;
import org.junit.jupiter.api.Test;

/** The rules of docs/serving.md, on servers that listen on loopback alone. */
class AccessTest extends ServerFixture {
    private static final String BODY = "{\"lat\": 40, \"lon\": 140}";

    @Test
    void aPageFromElsewhereCannotWrite() throws Exception {
        assertThat(http.send("PUT", "/api/v1/sites/a", BODY, "Origin", "https://elsewhere.example")
                        .status())
                .isEqualTo(403);
        assertThat(http.api("/sites")).isEmpty();
        assertThat(http.send("PUT", "/api/v1/sites/a", BODY, "Origin", http.root())
                        .status())
                .isEqualTo(201);
    }

    @Test
    void aForeignHostIsRefused() throws Exception {
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(http.root()).getPort())) {
            socket.getOutputStream()
                    .write("GET /api/v1/sites HTTP/1.1\r\nHost: elsewhere.example\r\nConnection: close\r\n\r\n"
                            .getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 403");
        }
    }

    @Test
    void anotherAddressIsNotServedWithoutAToken() {
        assertThatThrownBy(() -> new Access(new ServerSettings("0.0.0.0", 0, null, null, true), false))
                .hasMessageContaining("KAZAMI_TOKEN");
    }

    @Test
    void behindAProxyTheTokenGuardsAllButPublicMaps() throws Exception {
        ServerSettings settings =
                new ServerSettings("127.0.0.1", 0, URI.create("https://wind.example/kazami/"), "secret", true);
        try (Server server = Server.start(Home.open(cli.home()), settings, ModelSources.NONE)) {
            Client client = new Client(server.url());
            assertThat(client.get("/api/v1/sites").status()).isEqualTo(401);
            assertThat(client.get("/api/v1/sites", "Authorization", "Bearer guess")
                            .status())
                    .isEqualTo(401);
            assertThat(client.send("PUT", "/api/v1/sites/a", BODY).status()).isEqualTo(401);
            assertThat(client.get("/api/v1/sites", "Authorization", "Bearer secret")
                            .status())
                    .isEqualTo(200);
            String basic = "Basic " + Base64.getEncoder().encodeToString("qgis:secret".getBytes(UTF_8));
            assertThat(client.get("/api/v1/sites", "Authorization", basic).status())
                    .isEqualTo(200);
            for (String guarded : List.of(
                    "/metrics",
                    "/api/v1/storage",
                    "/api/v1/ingests",
                    "/api/v1/assessments",
                    "/api/v1/sources",
                    "/api/v1/stations",
                    "/api/v1/windfarms",
                    "/api/v1/windfarms/a/yield",
                    "/api/v1/typhoons",
                    "/api/v1/sites/a/report",
                    "/tiles/sites/0/0/0.png",
                    "/wms?REQUEST=GetMap&LAYERS=sites&CRS=CRS:84&BBOX=0,0,1,1&WIDTH=1&HEIGHT=1&FORMAT=image/png")) {
                assertThat(client.get(guarded).status()).as(guarded).isEqualTo(401);
            }
            assertThat(client.send("DELETE", "/api/v1/models/msm", "").status()).isEqualTo(401);
            for (String job : List.of("ingests", "fetches", "assessments")) {
                assertThat(client.send("POST", "/api/v1/" + job, "x").status())
                        .as(job)
                        .isEqualTo(401);
            }
            client.api("/models");
            assertThat(client.get("/wms?REQUEST=GetCapabilities").ok().text())
                    .contains("\"https://wind.example/kazami/wms?\"");
        }
    }
}
