package kazami.ingest.load.fetch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The choice alone: nothing is connected to. The forms are those of curl's manual, with ports and loopback as in Go's httpproxy. */
class ProxiesTest {
    private static final ProxySelector SYSTEM =
            ProxySelector.of(InetSocketAddress.createUnresolved("system.invalid", 1));

    private static Proxies.Route route(String address, Map<String, String> environment) {
        return new Proxies(environment, SYSTEM).to(URI.create(address));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            http://a.b.invalid      | ''                    | false
            http://a.b.invalid      | *                     | true
            http://a.b.invalid      | x.invalid, B.invalid  | true
            http://a.b.invalid      | .b.invalid            | true
            http://a.b.invalid      | *.b.invalid           | true
            http://ab.invalid       | b.invalid,            | false
            http://b.invalid        | b.invalid:80          | true
            http://b.invalid:8080   | b.invalid:80          | false
            http://192.0.2.7        | 192.0.2.0/29          | true
            http://192.0.2.8        | 192.0.2.0/29          | false
            http://192.0.2.7        | 2.7                   | false
            http://[2001:db8::1]:81 | [2001:db8:0::1]:81    | true
            http://[2001:db8::1]    | 2001:db8::/32         | true
            http://127.0.0.2:8080   | ''                    | true
            http://localhost        | ''                    | true
            http://[::1]            | ''                    | true
            """)
    void someHostsAreReachedDirectly(String address, String list, boolean direct) {
        assertThat(route(address, Map.of("http_proxy", "p.invalid", "no_proxy", list))
                        .direct())
                .isEqualTo(direct);
        assertThat(route(address, Map.of("NO_PROXY", list)).direct())
                .as("past the system's too")
                .isEqualTo(direct);
    }

    @Test
    void theSchemesOwnVariableGoesBeforeTheSystem() {
        Map<String, String> set = Map.of(
                "http_proxy", "low.invalid", "HTTP_PROXY", "high.invalid", "HTTPS_PROXY", "http://tls.invalid:3128/");
        assertThat(route("http://a.invalid", set).description()).isEqualTo("the proxy low.invalid:80 of http_proxy");
        assertThat(route("https://a.invalid", set).description())
                .isEqualTo("the proxy tls.invalid:3128 of HTTPS_PROXY");
        assertThat(route("http://a.invalid", Map.of("https_proxy", "tls.invalid", "http_proxy", ""))
                        .description())
                .isEqualTo("the system's proxy system.invalid:1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "socks5://me:secret@p.invalid:1080",
                "https://me:secret@p.invalid",
                "me:secret@p.invalid:99999",
                "me:secret@"
            })
    void aVariableThatCannotBeUsedIsRefusedWithoutItsPassword(String value) {
        assertThatThrownBy(() -> route("http://a.invalid", Map.of("http_proxy", value)))
                .hasMessageStartingWith("http_proxy must be")
                .hasMessageNotContaining("secret");
    }
}
