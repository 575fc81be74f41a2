package kazami.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import kazami.server.Client;
import kazami.server.ServerFixture;
import kazami.server.Workbooks;
import kazami.server.cli.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The records are three that the test writes, with a mean speed of 6 m/s at 50 m. */
class FormatsAndLanguageTest extends ServerFixture {
    private static final String CLIMATE = "/api/v1/sites/s/climate?of=mast@50";
    private static final String JAPANESE = "(?s).*\\p{IsHiragana}.*";

    private void importRecords(String dataset, String text) throws IOException {
        cli.run("import s " + dataset, Files.writeString(folder.resolve(dataset + ".csv"), text))
                .ok();
    }

    @BeforeEach
    void addMast() throws IOException {
        cli.run("site add s --lat 40 --lon 140 --zone UTC").ok();
        importRecords("mast", """
                time,speed 50m,direction 50m,speed 30m
                2024-01-01 00:00,5,90,4
                2024-01-01 00:10,6,100,5
                2024-01-01 00:20,7,110,6
                """);
    }

    @Test
    void aRouteAndItsCommandGiveTheSameWorkbook() throws Exception {
        Client.Reply reply =
                http.get("/api/v1/sites/s/series?of=mast@50&format=xlsx").ok();
        assertThat(reply.type()).isEqualTo("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");
        assertThat(reply.header("Content-Disposition")).isEqualTo("attachment; filename=\"series.xlsx\"");
        List<String> served = Workbooks.lines(folder, Files.write(folder.resolve("served.xlsx"), reply.body()));
        assertThat(served).anyMatch(line -> line.startsWith("d:2024-01-01 00:10:00|n:6.0|n:100.0"));
        cli.run("series s --of mast@50 -o", folder.resolve("saved.xlsx")).ok();
        assertThat(Workbooks.lines(folder, folder.resolve("saved.xlsx"))).isEqualTo(served);
    }

    @Test
    void japaneseJsonDiffersInItsSentencesAlone() throws Exception {
        ObjectNode english = (ObjectNode) http.get(CLIMATE).ok().json();
        ObjectNode japanese = (ObjectNode) both("climate s", "/sites/s/climate", "of=mast@50&lang=ja");
        assertThat(english.remove("warnings").get(0).asText()).contains("seasonally biased");
        assertThat(japanese.remove("warnings").get(0).asText()).contains("季節の偏り");
        assertThat(japanese).isEqualTo(english);
    }

    @Test
    void csvTitlesFollowLangAndRecordsDoNot() throws Exception {
        assertThat(http.get(CLIMATE + "&format=csv").ok().text()).contains("mean,6.000,m/s");
        assertThat(http.get(CLIMATE + "&format=csv&lang=ja").ok().text()).contains("平均,6.000,m/s");
        assertThat(cli.run("series s --of mast@50 --format csv --lang ja").ok().out())
                .startsWith("time,speed,direction")
                .isEqualTo(cli.run("series s --of mast@50 --format csv").ok().out());
    }

    /** The release took any value of lang with JSON and CSV, and refused an unknown one only for a page. */
    @Test
    void anUnknownLanguageIsRefusedOnlyForAPage() throws Exception {
        assertThat(http.get(CLIMATE + "&lang=fr").ok().json())
                .isEqualTo(http.get(CLIMATE).json());
        assertThat(http.get(CLIMATE + "&lang=fr&format=html").status()).isEqualTo(400);
        assertThat(cli.run("climate s --of mast@50 --lang fr").ok().err()).contains("--lang takes en or ja");
        assertThat(cli.run("climate s --of mast@50 --lang fr --format html").status())
                .isEqualTo(2);
        assertThat(cli.run("report s --lang fr").status()).isEqualTo(2);
    }

    @Test
    void theTerminalWarnsInJapanese() {
        Cli.Outcome outcome = cli.run("climate s --of mast@50 --lang ja").ok();
        assertThat(outcome.out()).contains("平均風速: 6.00 m/s");
        assertThat(outcome.err()).startsWith("警告: ").contains("季節の偏り");
    }

    /** These are worded by Kazami and by picocli. A word with a capital would be the start of an English sentence. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "climate s --of mast@51",
                "climate nowhere --of mast@50",
                "climate s",
                "climate s --of",
                "climate s --of mast@50 --sectors x",
                "climate s --of mast@50 --sectors 1000",
                "climate s --of mast@50 --of mast@30",
                "climate s --of mast@50 --colour red",
                "climate s t --of mast@50",
                "climat s",
                "import s",
                "site add t",
                "site add t --lat 95 --lon 0",
                "serve --port many",
                "rule remove s mast first",
                "fetch msm",
                "ingest no-such-file",
                "point --model msm --lat 40 --lon 140"
            })
    void aRefusalComesInJapaneseWithTheSameStatus(String command) {
        Cli.Outcome japanese = cli.run("--lang ja " + command);
        assertThat(japanese.status()).isNotZero().isEqualTo(cli.run(command).status());
        assertThat(japanese.err())
                .matches(JAPANESE)
                .doesNotContainPattern("\\b[A-Za-z][a-z]+ (is|are|not|option|parameter|argument|required|value)");
    }

    @Test
    void aListOfChoicesStaysWhole() {
        assertThat(cli.run("climate s --of mast@50 --rules some --lang ja").err())
                .contains("「some」は all, exclusions, none のいずれでもありません。");
    }

    @Test
    void allHelpComesInJapanese() {
        List<String> commands = Pattern.compile("(?m)^  ([a-z-]+)  ")
                .matcher(cli.run("--help").ok().out())
                .results()
                .map(row -> row.group(1))
                .toList();
        assertThat(commands).hasSizeGreaterThan(30);
        for (String command : commands) {
            assertThat(cli.run(command + " --help --lang ja").ok().out())
                    .startsWith("使い方: ")
                    .doesNotContainPattern("\\b(the|The|of a|default:)\\s");
        }
    }

    @Test
    void aProblemComesInJapaneseAndNamesItsMend() throws Exception {
        Client.Reply unknown = http.get("/api/v1/sites/nowhere/climate?of=mast@50&lang=ja");
        assertThat(unknown.status()).isEqualTo(404);
        assertThat(unknown.json().get("detail").asText()).matches(JAPANESE).contains("nowhere");
        assertThat(unknown.json().has("mends")).isFalse();
        Client.Reply unnamed = http.send(
                "POST",
                "/api/v1/sites/s/datasets/other?lang=ja",
                "time,A,B\n2024-01-01 00:00,5,6\n2024-01-01 00:10,5,6\n");
        assertThat(unnamed.status()).isEqualTo(422);
        assertThat(unnamed.json().get("mends").toString()).isEqualTo("[\"channel\"]");
    }

    @Test
    void theDefaultReferenceIsTheMastsTopAndALidarIsJudgedAtItsNearestHeight() throws Exception {
        importRecords("lidar", """
                time,speed 40m,speed 52m,speed 100m
                2024-01-01 00:00,5,5,6
                2024-01-01 00:10,6,6,7
                2024-01-01 00:20,7,7,8
                2024-01-01 00:30,7,8,9
                """);
        JsonNode defaults = both("defaults s", "/sites/s/defaults", "lang=en");
        assertThat(defaults.get("reference").asText()).isEqualTo("mast@50");
        assertThat(defaults.get("lidars").toString()).isEqualTo("[\"lidar@52\"]");
        assertThat(http.api("/sites/s/defaults?reference=mast@30")
                        .at("/lidars/0")
                        .asText())
                .isEqualTo("lidar@40");
    }
}
