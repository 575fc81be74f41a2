package kazami.server.http;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kazami.server.Client;
import kazami.server.Samples;
import kazami.server.ServerFixture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a Japanese Windows machine sends: Shift_JIS, Explorer's own files, and a WindCube's ".7z". */
class WindowsInputTest extends ServerFixture {
    private static final Charset SHIFT_JIS = Charset.forName("windows-31j");
    private static final String MAST = "time,風速50m\n2024-01-01T00:00Z,5\n2024-01-01T00:10Z,7\n";
    private static final String FILE = "name=\"file\"; filename=\"mast.csv\"\r\n\r\n" + MAST;

    @BeforeEach
    void addSite() {
        cli.run("site add s --lat 40 --lon 140").ok();
    }

    /** Each part starts after "form-data; ". */
    private Client.Reply upload(String... parts) throws Exception {
        String start = "--edge\r\nContent-Disposition: form-data; ";
        return http.send(
                "POST",
                "/api/v1/sites/s/datasets/m",
                (start + String.join("\r\n" + start, parts) + "\r\n--edge--\r\n").getBytes(SHIFT_JIS),
                "Content-Type",
                "multipart/form-data; boundary=edge");
    }

    @Test
    void textThatIsNotUtf8IsRefused() throws Exception {
        String site = "{\"lat\": 40, \"lon\": 140, \"name\": \"%s\"}";
        List<Client.Reply> replies = List.of(
                http.send("POST", "/api/v1/sites/s/datasets/m?filename=%92%6A%8E%AD.csv", MAST),
                http.send("PUT", "/api/v1/sites/s", site.formatted("男鹿").getBytes(SHIFT_JIS)),
                // These two bytes are also an overlong "2" in UTF-8.
                http.send("PUT", "/api/v1/sites/s", site.formatted("ﾀｲ").getBytes(SHIFT_JIS)),
                http.send("PUT", "/api/v1/sites/s", site.formatted("\ufffd")),
                upload(FILE, "name=\"columns\"\r\n\r\n風速*"),
                upload(FILE.replace("mast", "男鹿")));
        assertThat(replies).allSatisfy(reply -> {
            assertThat(reply.status()).as(reply.text()).isEqualTo(400);
            assertThat(reply.text()).contains("UTF-8");
        });
        assertThat(cli.run("site add s --lat 40 --lon 140 --name \ufffd").status())
                .isEqualTo(2);
        assertThat(http.api("/sites/s").get("name").asText()).isEqualTo("s");
        assertThat(http.api("/sites/s").get("datasets")).isEmpty();

        http.send("PUT", "/api/v1/sites/s", site.formatted("男鹿").getBytes(UTF_16))
                .ok();
        upload(FILE, "name=\"columns\"\r\nContent-Type: text/plain; charset=Shift_JIS\r\n\r\n風速*")
                .ok();
    }

    @Test
    void clutterIsPassedOverInFormsFoldersAndWildcards() throws Exception {
        JsonNode uploaded = upload("name=\"file\"; filename=\"desktop.ini\"\r\n\r\n[.ShellClassInfo]", FILE)
                .ok()
                .json();
        assertThat(uploaded.get("refused")).isEmpty();

        Path in = Files.createDirectories(folder.resolve(".in/$RECYCLE.BIN")).getParent();
        Path lock = Files.writeString(in.resolve("~$mast.xlsx"), "owner");
        Path mast = Files.writeString(in.resolve("mast.csv"), MAST);
        Files.writeString(in.resolve("$RECYCLE.BIN/old.csv"), MAST.replace("2024", "2023"));
        assertValues(cli.run("import s a --json", in).ok().json(), 0, "records 2");
        cli.run("import s b", lock, mast).ok();
        assertThat(cli.run("import s c", lock).err()).contains("~$mast.xlsx");
    }

    /** The figures are those of the case folder's README. */
    @Test
    void aWindCubesOwnSevenZip() throws Exception {
        JsonNode imported = cli.run("import s d --json", Samples.get("../cases/loggers/windcube-lzma.sta.7z"))
                .ok()
                .json();
        assertThat(imported.get("first").asText()).isEqualTo("2024-03-15T00:00:00Z");
        assertValues(http.api("/sites/s/climate?of=d@100"), 5e-4, "count 12, mean 7.333");
    }
}
