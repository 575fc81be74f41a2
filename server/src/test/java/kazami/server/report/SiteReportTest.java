package kazami.server.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import kazami.server.Client;
import kazami.server.Samples;
import kazami.server.ServerFixture;
import kazami.server.demo.SmallGrib;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The numbers are those of the Power Curve Working Group's dataset 1, worked out with NumPy. */
class SiteReportTest extends ServerFixture {
    private static final String MARKUP = "</title><script>alert('{0}')</script>";

    private static String words(String page) {
        return page.replaceAll("(?s)<style>.*</style>|<pre.*?</pre>|kazami rule accept[^<]*", "")
                .replaceAll("<[^>]*>", " ")
                .replaceAll("\\s+", " ");
    }

    @Test
    void itHoldsInputsGradesPlotsAndTheCommandsThatRepeatThem() throws Exception {
        cli.run("site add s --lat 55 --lon -3 --zone UTC --name", MARKUP).ok();
        cli.run("import s mast --columns Mast*", Samples.get("pcwg_dataset_1.dat"))
                .ok();
        cli.run("import s lidar --columns LiDAR*", Samples.get("pcwg_dataset_1.dat"))
                .ok();
        String query = "test=lidar@97.5&target=lidar@97.5&mcpReference=mast@96";
        Client.Reply reply = http.get("/api/v1/sites/s/report?" + query).ok();
        String page = reply.text();
        assertThat(reply.type()).startsWith("text/html");
        assertThat(cli.run("report s --" + query.replace("&", " --")).ok().out())
                .isEqualTo(page);
        assertThat(page)
                .doesNotContain("<script", "NaN", "Infinity", "http:", "https:")
                .contains("&lt;/title&gt;&lt;script&gt;alert(&#39;{0}", "<svg");
        assertThat(words(page))
                .contains(
                        "pcwg_dataset_1.dat",
                        "All 10,652 7.85 7.90 −0.04 0.34 −0.6 4.3 0.996",
                        "Speed 10,394 0.9921 – 0.9917 Best practice",
                        "Direction 10,394 0.9964 8.9678 0.9987 Minimum");
        List<String> commands = Pattern.compile(">kazami ([^<]*)</pre>")
                .matcher(page)
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(commands)
                .hasSize(14)
                .contains("kpi s --reference mast@96 --test lidar@97.5")
                .anyMatch(one -> one.startsWith("suitability s "));
        commands.stream().skip(1).forEach(command -> cli.run(command).ok());

        Path japanese = folder.resolve("report.html");
        cli.run("report s --lang ja --" + query.replace("&", " --") + " -o", japanese)
                .ok();
        assertThat(words(Files.readString(japanese)))
                .contains("風向 10,394 0.9964 8.9678 0.9987 最低基準")
                .doesNotContainPattern("\\b[a-z]+ [a-z]{2,} [a-z]{2,}\\b");
    }

    @ParameterizedTest
    @CsvSource({"bilinear, nearest of the four points", "sea, nearest point at sea"})
    void itSaysHowAModelWasInterpolated(String interpolation, String told) throws Exception {
        cli.run("ingest --model m", SmallGrib.write(folder, "2024-01-01T00:00:00Z"))
                .ok();
        cli.run("site add s --lat 40.01 --lon 140.01").ok();
        assertThat(cli.run("report s --interpolation " + interpolation).ok().out())
                .contains(told)
                .doesNotContain("nearest grid point");
        assertThat(cli.run("report s").ok().out()).doesNotContain(told);
    }

    @Test
    void theLongestMastIsTheReferenceAndItsShearNamesItsRules() throws Exception {
        cli.run("site add s --lat 40 --lon 140").ok();
        String first = "time,speed 10m,speed 40m\n2024-01-01 00:00,5,5\n2024-01-01 00:10,5,5\n";
        http.send("POST", "/api/v1/sites/s/datasets/cup", first).ok();
        http.send("POST", "/api/v1/sites/s/datasets/mast", first + "2024-01-01 00:20,5,5\n")
                .ok();
        cli.run("rule add s mast --type scale --slope 2 --column", "speed 40m").ok();
        assertThat(cli.run("report s").ok().out()).contains("kazami climate s --of mast@40");
        JsonNode shear = both("shear s", "/sites/s/shear", "of=mast");
        assertValues(shear, 1e-9, "exponent 0.5");
        assertThat(shear.at("/sources/1/rules/0/type").asText()).isEqualTo("scale");
        assertThat(cli.run("shear s --of mast").out()).containsOnlyOnce("Rules applied");
    }

    @Test
    void anEmptySiteHasAReportAndAWrongRequestDoesNot() throws Exception {
        cli.run("site add s --lat 40 --lon 140").ok();
        assertThat(http.get("/api/v1/sites/s/report").ok().text()).contains("no measurements yet");
        assertThat(http.get("/api/v1/sites/s/report?lang=de").status()).isEqualTo(400);
        assertThat(http.get("/api/v1/sites/s/report?reference=none@10").status())
                .isEqualTo(404);
        assertThat(http.get("/api/v1/sites/other/report").status()).isEqualTo(404);
    }

    @Test
    void aConstantSeriesWithNoDirectionStillDraws() throws Exception {
        cli.run("site add s --lat 40 --lon 140").ok();
        http.send(
                        "POST",
                        "/api/v1/sites/s/datasets/mast?channel=%3Cb%3E=speed@10",
                        "time,<b>\n2024-01-01 00:00,5\n2024-01-01 00:10,5\n")
                .ok();
        assertThat(http.get("/api/v1/sites/s/report").ok().text())
                .contains("and so no rose", "&lt;b&gt;")
                .doesNotContain("NaN", "<b>");
        assertThat(both("coverage s", "/sites/s/coverage", "rules=all")
                        .at("/series/0/overall/postProcessed")
                        .asInt())
                .isEqualTo(100);
        assertThat(http.api("/storage").get("catalogue").asLong())
                .isEqualTo(Files.size(cli.home().resolve("catalogue.mv.db")));
    }
}
