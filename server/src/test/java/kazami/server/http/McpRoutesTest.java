package kazami.server.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kazami.server.Samples;
import kazami.server.ServerFixture;
import kazami.server.demo.SmallGrib;
import org.junit.jupiter.api.Test;

/** MCP over HTTP and from the command line. Figures of pcwg_dataset_1.dat are NumPy's and brightwind's, from the sample notes. */
class McpRoutesTest extends ServerFixture {
    private static final String MCP = "/api/v1/sites/a/mcp?target=mast@58";

    /** Four hours from 2024-01-01 UTC; the speed is the factor times 1 to 24, and the gap is left out. */
    private void upload(String path, double factor, int gapFrom, int gapTo) throws Exception {
        String rows = IntStream.range(0, 24)
                .filter(i -> i < gapFrom || i >= gapTo)
                .mapToObj(i -> Instant.parse("2024-01-01T00:00:00Z").plusSeconds(600L * i) + "," + factor * (i + 1)
                        + "," + 10 * i + "\n")
                .collect(Collectors.joining());
        http.send("POST", "/api/v1/sites/" + path, "time,Speed 58m,Direction 58m\n" + rows)
                .ok();
    }

    private void twoSites() throws Exception {
        cli.run("site add a --lat 40.05 --lon 139.93").ok();
        cli.run("site add 能代 --lat 40.2 --lon 139.93").ok();
        upload("a/datasets/mast", 2, 12, 18);
        upload("%E8%83%BD%E4%BB%A3/datasets/station", 1, 0, 0);
    }

    @Test
    void aRealMastWithoutItsMarch() throws Exception {
        Path file = Samples.get("pcwg_dataset_1.dat");
        Path cut = Files.write(
                folder.resolve("cut.dat"),
                Files.readAllLines(file).stream()
                        .filter(line -> !line.matches("../03/2012.*"))
                        .toList());
        cli.run("site add p --lat 55 --lon -3 --zone UTC").ok();
        cli.run("import p mast --zone UTC --columns Mast*", cut).ok();
        cli.run("import p whole --zone UTC --columns Mast*", file).ok();
        cli.run("import p lidar --zone UTC --columns LiDAR*", file).ok();
        JsonNode mcp = both("mcp p", "/sites/p/mcp", "target=mast@96&reference=lidar@142.5");
        assertValues(
                mcp,
                1e-4,
                "count 8094, zeta 0.7599, speed/mcp/r2 0.9675, speed/mcp/slope 1.0006, speed/mcp/offset -0.0068, speed/final/r2 0.9922, speed/final/slope 1.0001, speed/final/mean 7.9062, speed/final/std 3.7645");
        assertThat(mcp.at("/speed/final/grade").asText()).isEqualTo("best-practice");
        assertThat(mcp.get("reliable").asBoolean()).isTrue();

        cli.run("mcp p --target mast@96 --reference lidar@142.5 --save-as filled")
                .ok();
        JsonNode against = http.api("/sites/p/comparison?test=filled@96&reference=whole@96");
        double[] truth = http.api("/sites/p/series?of=whole@96")
                .get("speed")
                .valueStream()
                .filter(JsonNode::isNumber)
                .mapToDouble(JsonNode::asDouble)
                .toArray();
        assertValues(against, 1e-4, "count 10652, meanTest 7.9062, meanReference 7.8983");
        assertThat(1
                        - Math.pow(against.get("rmse").asDouble(), 2)
                                / org.hipparchus.stat.StatUtils.populationVariance(truth))
                .isCloseTo(0.9918, within(1e-4));

        // brightwind asks 90 % of each hour and Kazami two thirds, so their hours differ.
        JsonNode hourly = both("mcp p", "/sites/p/mcp", "target=whole@96&reference=lidar@97.5&sectors=1&step=PT1H");
        assertValues(hourly, 0.004, "sectors/0/slope 1.0129");
        assertValues(hourly, 0.02, "sectors/0/offset -0.0473");

        String pair = "target=whole@96&reference=lidar@142.5";
        JsonNode validation = both("mcp-validation p", "/sites/p/mcp/validation", pair);
        assertThat(validation.get("cases")).hasSize(100);
        assertValues(
                validation,
                1e-9,
                "cases/99/zeta 1, cases/99/start 9, cases/99/actual/r2 1, cases/99/predicted/slope 1");
        String manual = Files.readString(Path.of(System.getProperty("kazami.root"), "docs", "mcp.md"));
        for (JsonNode row : validation.get("summary")) {
            assertThat(manual)
                    .contains(String.format(
                            Locale.ROOT,
                            "| %.1f | %.4f | %.4f |",
                            row.get("zeta").asDouble(),
                            row.at("/predictedR2/median").asDouble(),
                            row.at("/actualR2/median").asDouble()));
        }
        assertThat(both("mcp-methods p", "/sites/p/mcp/methods", pair).get("methods"))
                .hasSize(5);
        for (String command : List.of("mcp", "mcp-validation", "mcp-methods", "mcp-long-term")) {
            assertThat(cli.run(command + " p --target whole@96 --reference lidar@142.5")
                            .ok()
                            .out())
                    .contains("lidar@142.5")
                    .doesNotContain("NaN");
        }
    }

    @Test
    void aModelsYearsGiveTheLongTerm() throws Exception {
        cli.run("ingest", Samples.get("netcdf/era5_hornsrev_1997-1999.nc")).ok();
        cli.run("site add rev --lat 55.53 --lon 7.91 --zone UTC").ok();
        String spring = http.get(
                        "/api/v1/point?model=era5&lat=55.53&lon=7.91&height=100&from=1998-03-01&to=1998-07-01&format=csv")
                .ok()
                .text();
        http.send(
                        "POST",
                        "/api/v1/sites/rev/datasets/mast?channel=speed=speed@80&channel=direction=direction@80",
                        spring)
                .ok();
        // The mast is the model, so its long term is the model's own mean, which netCDF4 gives as 9.63.
        String pair = "target=mast@80&reference=era5@100";
        JsonNode answer = both("mcp-long-term rev", "/sites/rev/mcp/long-term", pair);
        assertValues(answer, 0.01, "mean 9.63, climate/mean 9.63, count 26280, yearly/2/year 1999");
        assertThat(answer.at("/energy/p50Mwh").asDouble())
                .isCloseTo(
                        http.api("/sites/rev/energy?of=era5@100&turbine=generic-5mw")
                                .get("annualMwh")
                                .asDouble(),
                        within(0.1))
                .isGreaterThan(answer.at("/energy/p90Mwh").asDouble());
        assertThat(http.get("/api/v1/sites/rev/mcp/long-term?format=tab&climateSectors=12&" + pair)
                        .ok()
                        .text())
                .contains("80.00\r\n12 1.00");
        assertValues(http.api("/sites/rev/mcp?longTermFrom=1999-01-01&" + pair), 0, "longTerm/count 8760");
        assertThat(http.api("/sites/rev/mcp/candidates?target=mast@80")
                        .at("/candidates/0/name")
                        .asText())
                .isEqualTo("era5@80");
    }

    @Test
    void aTargetWithNoGapIsNotPassedOffAsWellFilled() throws Exception {
        twoSites();
        upload("a/datasets/whole", 2, 0, 0);
        String reference = "&reference=%E8%83%BD%E4%BB%A3/station@58";
        assertThat(http.api("/sites/a/mcp?target=whole@58" + reference)
                        .get("warnings")
                        .toString())
                .contains("Nothing was filled");
        assertThat(http.api("/sites/a/mcp?target=mast@58" + reference)
                        .get("warnings")
                        .toString())
                .doesNotContain("Nothing was filled");
    }

    @Test
    void aFilledSeriesIsMarkedAndGoesStale() throws Exception {
        twoSites();
        JsonNode saved = http.send("POST", MCP, "{\"reference\": [\"能代/station@58\"], \"saveAs\": \"full\"}")
                .ok()
                .json();
        assertValues(saved, 1e-9, "zeta 0.75, saved/records 24");
        JsonNode series = both("series a", "/sites/a/series", "of=full@58");
        assertValues(series, 1e-9, "speed/12 26, direction/12 120");
        assertThat(series.at("/source/11").asText()).isEqualTo("measured");
        assertThat(series.at("/source/12").asText()).isEqualTo("能代/station@58");
        assertThat(http.get("/api/v1/sites/a/series?of=full@58&step=PT2H&format=csv")
                        .text())
                .contains(",mixed,mixed");
        assertValues(http.api("/sites/a/climate?of=full@58"), 1e-9, "count 24, mean 25");
        assertValues(http.api("/sites/a/mcp?target=full@58"), 1e-9, "zeta 0.75");
        cli.run("check").ok();

        assertThat(http.api("/sites/a/datasets/full").get("stale").asBoolean()).isFalse();
        cli.run("rule add 能代 station --type scale --slope 1.1").ok();
        assertThat(http.api("/sites/a/datasets/full").at("/filled/changes/0").asText())
                .isEqualTo("能代/station@58 has changed.");
        assertThat(cli.run("climate a --of full@58").ok().err()).containsOnlyOnce("is stale");
        for (String question :
                List.of("climate?of=", "energy?turbine=generic-5mw&of=", "series?of=", "availability?of=")) {
            assertThat(http.api("/sites/a/" + question + "full@58")
                            .get("warnings")
                            .toString())
                    .contains("is stale");
        }
        assertThat(http.api("/sites/a/kpi?test=full@58&reference=mast@58")
                        .at("/test/warnings/0")
                        .asText())
                .contains("is stale");
        assertThat(http.get("/api/v1/sites/a/climate?of=full@58&format=html").text())
                .containsOnlyOnce("is stale");
        assertThat(cli.run("mcp a --target mast@58 --save-as full").ok().out()).contains("in place of");
        assertThat(http.api("/sites/a/datasets/full").get("stale").asBoolean()).isFalse();
        cli.run("site remove 能代").ok();
        assertThat(http.api("/sites/a").at("/datasets/0/stale").asBoolean()).isTrue();
        assertValues(http.api("/sites/a/climate?of=full@58"), 1e-9, "mean 25");
    }

    @Test
    void aModelOutdatesAFillingOnlyAroundItsTarget() throws Exception {
        cli.run("site add a --lat 40 --lon 139.75").ok();
        for (int hour = 0; hour < 12; hour += 3) {
            cli.run("ingest", SmallGrib.write(folder, "2024-01-01T0" + hour + ":00:00Z"))
                    .ok();
        }
        String rows = IntStream.range(0, 12)
                .mapToObj(i -> String.format(Locale.ROOT, "2024-01-01T%02d:00Z,%d\n", i, 5 + i % 3))
                .collect(Collectors.joining());
        http.send("POST", "/api/v1/sites/a/datasets/mast", "time,Speed 58m\n" + rows)
                .ok();
        cli.run("mcp a --target mast@58 --reference msm@58 --save-as full").ok();
        cli.run("ingest", SmallGrib.write(folder, "2024-01-09T00:00:00Z")).ok();
        assertThat(http.api("/sites/a/datasets/full").get("stale").asBoolean()).isFalse();
        cli.run("ingest", SmallGrib.write(folder, "2024-01-01T01:00:00Z")).ok();
        assertThat(http.api("/sites/a/datasets/full").get("stale").asBoolean()).isTrue();
        assertThat(http.send("POST", MCP + "&saveAs=msm", "").text()).contains("is a model");
    }

    @Test
    void aSiteRemembersItsReferencesAndListsCandidates() throws Exception {
        twoSites();
        assertThat(http.get(MCP).status()).isEqualTo(400);
        assertThat(cli.run("site references a nothing@5").status()).isEqualTo(1);
        http.send("PUT", "/api/v1/sites/a/references", "{\"references\": [\"mast@58\", \"能代/station@58\"]}")
                .ok();
        http.send("PUT", "/api/v1/sites/a", http.get("/api/v1/sites/a").text()).ok();
        assertThat(http.get(MCP).ok().json().get("references")).hasSize(1);
        JsonNode near = both("mcp-candidates a", "/sites/a/mcp/candidates", "target=mast@58")
                .get("candidates");
        assertThat(near).hasSize(1);
        assertValues(near.get(0), 0.01, "correlation 1, count 18, gapsCovered 100, distanceKm 16.68");
        assertThat(http.api("/sites/a/mcp/candidates?target=mast@58&radius=10").get("candidates"))
                .isEmpty();
        assertThat(cli.run("site references a --clear --json").ok().json().get("references"))
                .isEmpty();
    }

    @Test
    void savingNeverLosesAMeasurement() throws Exception {
        twoSites();
        upload("a/datasets/lidar", 1, 0, 0);
        upload("a/datasets/other", 1, 0, 0);
        for (String name : List.of("mast", "lidar", "other")) {
            assertThat(http.send("POST", MCP + "&reference=lidar@58&saveAs=" + name, "")
                            .text())
                    .contains("422", "would be lost");
        }
        assertThat(http.get(MCP + "&reference=lidar@58&saveAs=full").status()).isEqualTo(400);
        assertThat(http.send("POST", MCP + "&reference=lidar@58", "").status()).isEqualTo(400);
        assertThat(http.get(MCP + "&reference=a/mast@58.0").text()).contains("the target itself");
        http.send("POST", MCP + "&reference=lidar@58&saveAs=full", "").ok();
        assertThat(http.send(
                                "POST",
                                "/api/v1/sites/a/datasets/full",
                                "time,Speed 58m\n2024-01-01T00:00Z,1\n2024-01-01T00:10Z,1\n")
                        .text())
                .contains("takes no files");
        assertValues(http.api("/sites/a/datasets/mast"), 0, "records 18");
    }
}
