package kazami.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import kazami.server.ServerFixture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are worked out on paper from the four records of the mast. */
class RulesAndExportsTest extends ServerFixture {
    private static final String RULES = "/api/v1/sites/s/datasets/mast/rules";

    @BeforeEach
    void addMast() throws Exception {
        cli.run("site add s --lat 40 --lon 140 --zone UTC").ok();
        upload("mast", """
                Time,Spd58mN,Spd58mS,Spd58mNStd,Dir58m,Temp
                2024-01-01 00:00,4,5,1,0,5
                2024-01-01 00:10,20,7,1,90,1
                2024-01-01 00:20,8,9,1,180,1
                2024-01-01 00:30,10,11,1,350,1
                """);
    }

    private JsonNode upload(String dataset, String text) throws Exception {
        return http.send("POST", "/api/v1/sites/s/datasets/" + dataset, text)
                .ok()
                .json();
    }

    private String column(String name) throws Exception {
        return http.api("/sites/s/series?of=mast@58").get(name).toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type=exclude&from=2024-01-01T00:10&to=2024-01-01T00:30 | speed | [4,null,null,10]
            type=exclude&column=Dir58m | direction | [null,null,null,null]
            type=spike | speed | [4,null,8,10]
            type=scale&slope=2&offset=0.5&to=2024-01-01T00:10 | speed | [8.5,20,8,10]
            type=scale&slope=2&offset=0.5&to=2024-01-01T00:10 | std | [2,1,1,1]
            type=vane-offset&offset=15 | direction | [15,105,195,5]
            type=sector-ratios&ratios=0.8,1,2,1 | speed | [5,20,4,12.5]
            type=tower-flow&diameter=1&distance=5&bearing=0&to=2024-01-01T00:30 | speed | [4.040404,19.80198,8.080808,10]
            type=tower-wake&diameter=1&distance=100&bearing=0&drag=1 | speed | [4,20,8.830901,10]
            type=boom-pair&column=Spd58mN&column=Spd58mS&bearing=0&average=0 | speed | [4,20,9,10]
            """)
    void aRuleActsOnceAndIsUndone(String rule, String field, String expected) throws Exception {
        String before = column(field);
        http.send("POST", RULES + "?" + rule, "").ok();
        String id = cli.run("rule add s mast --json --" + rule.replace("&", " --"))
                .ok()
                .json()
                .get("id")
                .asText();
        assertThat(column(field)).isEqualTo(expected);
        http.send("PATCH", RULES + "/" + id, "{\"enabled\": false}").ok();
        assertThat(column(field)).isEqualTo(before);
        cli.run("rule enable s mast", id).ok();
        assertThat(column(field)).isEqualTo(expected);
        http.send("DELETE", RULES + "/" + id, "").ok();
        assertThat(column(field)).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type=exclude | everything is excluded
            type=exclude&from=2030-01-01 | No record
            type=scale&column=Dir58m | Spd58mN, Spd58mS
            type=stuck&slope=2 | not a setting of stuck
            type=tower-flow&diameter=1&distance=5 | bearing is required
            type=tower-wake&diameter=200&distance=5&bearing=0 | between 0.01 and 50
            type=boom-pair&column=Spd58mN&bearing=0 | two columns
            """)
    void anUnsoundRuleIsRefused(String rule, String message) throws Exception {
        assertThat(http.send("POST", RULES + "?" + rule, "").text()).contains(message);
        assertThat(http.get(RULES).json()).isEmpty();
    }

    @Test
    void aProposalWaitsAndThenFlagsWithItsReason() throws Exception {
        JsonNode proposed = both("quality s", "/sites/s/quality", "of=mast");
        assertThat(proposed.get("proposals").findValuesAsText("type")).containsExactly("spike");
        assertValues(proposed, 0, "columns/0/valid 4");
        http.send("POST", RULES, "{\"type\": \"spike\", \"column\": [\"Spd58mN\"], \"reason\": \"=雷()\"}")
                .ok();
        JsonNode accepted = http.api("/sites/s/quality?of=mast");
        assertThat(accepted.get("proposals")).isEmpty();
        assertThat(accepted.at("/columns/0/flags/0/periods/0/from").asText()).isEqualTo("2024-01-01T00:10:00Z");
        assertThat(http.get("/api/v1/sites/s/quality?of=mast&format=csv").ok().text())
                .startsWith("\ufeff")
                .contains("\r\nSpd58mN,'=雷(),")
                .doesNotContain(",=");
    }

    @Test
    void theKpisShowTheSlopeBeforeACorrection() throws Exception {
        upload(
                "lidar",
                "Time,WS 58m,WD 58m\n2024-01-01 00:00,3.6,0\n2024-01-01 00:10,18,90\n2024-01-01 00:20,7.2,180\n2024-01-01 00:30,9,350\n");
        assertThat(http.api("/sites/s/kpi?test=lidar@58&reference=mast@58")
                        .get("before")
                        .isNull())
                .isTrue();
        cli.run("rule add s lidar --type sector-ratios --ratios 0.9").ok();
        assertValues(
                both("kpi s", "/sites/s/kpi", "test=lidar@58&reference=mast@58"),
                1e-9,
                "speed/slope 1, before/speed/slope 0.9");
    }

    @Test
    void aTabFileKeepsItsCalms() throws Exception {
        upload(
                "calm",
                "Time,WS 10m,WD 10m\n2024-01-01 00:00,0,0\n2024-01-01 00:10,1,10\n2024-01-01 00:20,2.5,350\n2024-01-01 00:30,1.9,180\n");
        assertThat(http.get("/api/v1/sites/s/climate?of=calm@10&sectors=2&format=tab")
                        .ok()
                        .text()
                        .lines()
                        .skip(1)
                        .map(line -> line.strip().replaceAll(" +", " ")))
                .containsExactly(
                        "40.00000 140.00000 10.00",
                        "2 1.00 0.00",
                        "66.667 33.333",
                        "1.00 250.000 250.000",
                        "2.00 375.000 750.000",
                        "3.00 375.000 0.000");
        assertThat(http.get("/api/v1/sites/s/series?of=calm@10&format=tab").status())
                .isEqualTo(400);
    }

    @Test
    void aPowerCurveIsReadInItsOwnUnit() throws Exception {
        http.send("PUT", "/api/v1/turbines/t", "風速(m/s);出力(M W)\n4;0,5\n8;1\n12;2\n")
                .ok();
        // 500, 0, 1000 and 1500 kW.
        assertValues(
                both("energy s", "/sites/s/energy", "of=mast@58&turbine=t"),
                1e-9,
                "capacityFactor 37.5, annualMwh 6570");
        assertThat(http.send("PUT", "/api/v1/turbines/t", "Speed,Power\n4,0.5\n8,1\n12,2\n")
                        .text())
                .contains("unit of power");
        assertThat(http.send("PUT", "/api/v1/turbines/t?diameter=20", "Speed,kW\n4,500\n8,1000\n12,2000\n")
                        .text())
                .contains("Betz");
    }

    @ParameterizedTest
    @ValueSource(strings = {"13", "11"})
    void filesInAZipSettleOneAnothersDates(String other) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String day : List.of("12", other)) {
                zip.putNextEntry(new ZipEntry("days/" + day + ".csv"));
                zip.write("Time,WS 58m\nD/02/2024 00:00,1\nD/02/2024 00:10,2\n"
                        .replace("D", day)
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        JsonNode upload = http.send("POST", "/api/v1/sites/s/datasets/days", bytes.toByteArray())
                .ok()
                .json();
        assertThat(upload.get("first").asText()).startsWith("2024-02-1");
        assertValues(upload, 0, "records 4");
        cli.run("check").ok();
    }
}
