package kazami.ingest.load.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against a mock proxy on loopback, which alone is asked for a host that does not exist. Headers are as in RFC 9110 and RFC 7617. */
class ProxyDownloadTest {
    // RFC 7617's example, for Aladdin and "open sesame".
    private static final String LOGIN = "Proxy-Authorization: Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==";
    private static final String CHALLENGE = "407 Login\r\nProxy-Authenticate: Basic realm=\"mock\"";

    @TempDir
    Path folder;

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final List<String> log = new ArrayList<>();
    private volatile UnaryOperator<String> answer = request -> "200 OK";
    private ServerSocket proxy;

    @BeforeEach
    void startProxy() throws IOException {
        proxy = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
        new Thread(this::serve).start();
    }

    @AfterEach
    void stopProxy() throws IOException {
        proxy.close();
    }

    private void serve() {
        while (!proxy.isClosed()) {
            try (Socket client = proxy.accept()) {
                String request = new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1))
                        .lines()
                        .takeWhile(line -> !line.isEmpty())
                        .map(line -> line.replaceFirst("(?i)authorization:", "Authorization:"))
                        .collect(Collectors.joining("\n"));
                requests.add(request);
                client.getOutputStream()
                        .write(("HTTP/1.1 " + answer.apply(request)
                                        + "\r\nConnection: close\r\nProxy-Connection: close\r\nContent-Length: 4\r\n\r\nwind")
                                .getBytes(ISO_8859_1));
            } catch (IOException closed) {
                // The test has ended, or the client has gone.
            }
        }
    }

    private boolean download(String scheme, Proxies proxies) throws IOException {
        return new Downloader(
                        URI.create(scheme + "://mirror.invalid/gpv"), proxies, Duration.ZERO, Duration.ZERO, log::add)
                .download("day.nc", folder.resolve("day.nc"));
    }

    private boolean download(String scheme, String login) throws IOException {
        return download(
                scheme,
                new Proxies(
                        Map.of(scheme + "_proxy", "http://" + login + "127.0.0.1:" + proxy.getLocalPort()),
                        ProxySelector.of(null)));
    }

    @Test
    void theSystemsProxyIsAskedForTheWholeAddress() throws IOException {
        download("http", new Proxies(Map.of(), ProxySelector.of((InetSocketAddress) proxy.getLocalSocketAddress())));
        assertThat(requests).singleElement().asString().startsWith("GET http://mirror.invalid/gpv/day.nc ");
        assertThat(folder.resolve("day.nc")).hasContent("wind");
    }

    @Test
    void theLoginGoesToTheProxyAndNotToTheLog() throws IOException {
        answer = request -> request.contains(LOGIN) ? "200 OK" : CHALLENGE;
        download("http", "Aladdin:open%20sesame@");
        assertThat(folder.resolve("day.nc")).hasContent("wind");
        assertThat(log)
                .containsExactly("Going through the proxy 127.0.0.1:" + proxy.getLocalPort() + " of http_proxy.");
    }

    @Test
    void theArchiveNeverGetsTheProxysLogin() {
        answer = request -> "401 Login\r\nWWW-Authenticate: Basic realm=\"mock\"";
        assertThatThrownBy(() -> download("http", "Aladdin:open%20sesame@")).hasMessageContaining("401");
        assertThat(requests).isNotEmpty().noneMatch(request -> request.contains("\nAuthorization"));
    }

    @Test
    void aTunnelIsAskedForWithTheLogin() {
        answer = request -> request.contains(LOGIN) ? "502 No such host" : CHALLENGE;
        assertThatThrownBy(() -> download("https", "Aladdin:open%20sesame@")).hasMessageContaining("502");
        assertThat(requests).allMatch(request -> request.startsWith("CONNECT mirror.invalid:443 "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"http", "https"})
    void aWrongPasswordIsTriedOnce(String scheme) {
        answer = request -> CHALLENGE;
        assertThatThrownBy(() -> download(scheme, "me:p@ss+100%@"))
                .hasMessageContaining("The login was refused")
                .hasMessageNotContaining("p@ss");
        // "me:p@ss+100%" by the base64 command.
        assertThat(requests)
                .filteredOn(request -> request.contains("Proxy-Authorization"))
                .singleElement()
                .asString()
                .contains("Basic bWU6cEBzcysxMDAl");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1",
                "Sun, 06 Nov 1994 08:49:38 GMT",
                "Sunday, 06-Nov-94 08:49:38 GMT",
                "Sun Nov  6 08:49:38 1994"
            })
    void retryAfterCountsFromTheServersClock(String value) throws IOException {
        answer = request -> requests.size() > 1
                ? "200 OK"
                : "503 Busy\r\nDate: Sun, 06 Nov 1994 08:49:37 GMT\r\nRetry-After: " + value;
        assertThat(download("http", "")).isTrue();
        assertThat(log).last().asString().endsWith("trying again in 1 s.");
    }
}
