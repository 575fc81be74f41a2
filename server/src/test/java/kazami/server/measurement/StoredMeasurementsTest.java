package kazami.server.measurement;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kazami.server.Client;
import kazami.server.ServerFixture;
import kazami.server.cli.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A second cup, the further statistics, and reading stored files again. Expected values are read off the synthetic files. */
class StoredMeasurementsTest extends ServerFixture {
    private static final String DATASET = "/api/v1/sites/s/datasets/d";
    private static final String BOOMS = """
            Time (UTC),Spd80mN,Spd80mS,Spd80mNStd,Spd80mSStd,Spd80mNMax,Spd80mSMax,Gust80mN,Dir78m,Dir78mStd
            2024-03-15 00:00,5,6,0.5,0.6,8,9,7.5,200,4
            2024-03-15 00:10,7,9,0.7,0.9,10,12,9.5,210,5
            """;

    @BeforeEach
    void addSite() {
        cli.run("site add s --lat 40 --lon 140").ok();
    }

    private JsonNode series(String query) throws Exception {
        return both("series s", "/sites/s/series", query);
    }

    @Test
    void aSecondCupIsASeriesByItsPlaceOrItsTitle() throws Exception {
        assertThat(http.send("POST", DATASET, BOOMS).ok().json().get("cups").findValuesAsText("name"))
                .containsExactly("d@80", "d@80:2");
        for (String name : List.of("d@80:2", "d@80:Spd80mS")) {
            JsonNode second = series("of=" + name + "&extras=true");
            assertThat(second.get("speed")).hasToString("[6,9]");
            assertThat(second.get("std")).hasToString("[0.6,0.9]");
            assertThat(second.get("maximum")).hasToString("[9,12]");
            assertThat(second.has("gust")).as("the gust is the first cup's").isFalse();
        }
        assertValues(http.api("/sites/s/comparison?test=d@80:2&reference=d@80"), 1e-9, "me 1.5");
        assertThat(http.api("/sites/s/mcp/candidates?target=d@80")
                        .get("candidates")
                        .findValuesAsText("name"))
                .containsExactly("d@80:2");
        assertThat(http.get("/api/v1/sites/s/report?reference=d@80:2").ok().text())
                .contains("Spd80mS");
        assertThat(http.get("/api/v1/sites/s/series?of=d@80:3").text()).contains("d@80 (Spd80mN), d@80:2 (Spd80mS)");
        assertThat(cli.run("mcp s --target d@80:1 --reference d@80").err()).contains("the target itself");
    }

    @Test
    void aRenamedColumnIsNoSecondCup() throws Exception {
        http.send("POST", DATASET, "Time (UTC),WS 80m\n2024-03-15 00:00,5\n").ok();
        assertThat(http.send("POST", DATASET, "Time (UTC),Speed 80m\n2024-03-15 00:10,6\n")
                        .ok()
                        .json()
                        .get("cups"))
                .hasSize(1);
    }

    @Test
    void gustsAreCorrectedAndLeftOutWithTheirSpeed() throws Exception {
        http.send("POST", DATASET, BOOMS).ok();
        cli.run("rule add s d --type scale --slope 2 --offset 1").ok();
        cli.run("rule add s d --type exclude --column Spd80mN --from 2024-03-15T00:10")
                .ok();
        assertThat(cli.run("series s --of d@80 --extras --format csv")
                        .ok()
                        .out()
                        .lines())
                .containsExactly(
                        "time,speed,direction,std,gust,maximum,direction_std",
                        "2024-03-15T00:00:00Z,11,200,1,16,17,4",
                        "2024-03-15T00:10:00Z,,210,,,,5");
        assertThat(cli.run("series s --of d@80 --format csv").ok().out()).startsWith("time,speed,direction,std\n");
    }

    @Test
    void minutesGiveTheHighestGustAndTheVanesWholeSpread() throws Exception {
        // The vane is at 357° and 3° by turns, each with σ = 4°, so that its whole spread is 5°.
        http.send(
                        "POST",
                        DATASET,
                        IntStream.range(0, 10)
                                .mapToObj(i ->
                                        "2024-03-15 00:0" + i + ",5," + (6 + i) + "," + (i % 2 == 0 ? 357 : 3) + ",4\n")
                                .collect(Collectors.joining("", "Time (UTC),WS 58m,Gust 58m,WD 58m,WD 58m std\n", "")))
                .ok();
        assertValues(series("of=d@58&extras=true"), 1e-6, "gust/0 15, directionStd/0 5");
    }

    @Test
    void rereadingTakesNewOptionsAndKeepsTheOthers() throws Exception {
        http.send(
                        "POST",
                        DATASET + "?height=20&zone=UTC&filename=a.csv",
                        "Time,Speed\n2024-03-15 00:00,10\n2024-03-15 00:10,20\n")
                .ok();
        JsonNode trial = http.send("POST", DATASET + "/reread?unit=mph&dryRun=true", "")
                .ok()
                .json();
        assertThat(trial.get("changes").get(0).asText())
                .isEqualTo("This channel changed: 'Speed' (speed@20), from 15 (n = 2) to 6.706 (n = 2).");
        assertThat(series("of=d@20").get("speed")).hasToString("[10,20]");

        http.send("POST", DATASET + "/reread", "{\"unit\": \"mph\"}").ok();
        JsonNode again = cli.run("dataset reread s d --json").ok().json();
        assertThat(again.get("changes")).as("the new option is kept too").isEmpty();
        assertThat(again.at("/files/0/name").asText()).isEqualTo("a.csv");
        assertThat(series("of=d@20").get("speed")).hasToString("[4.4704,8.9408]");
        assertThat(series("of=d@20").at("/time/0").asText()).isEqualTo("2024-03-15T00:00:00Z");
        cli.run("check").ok();
    }

    @Test
    void aLaterChangeOfTheSitesZoneDoesNotMoveTheRecords() throws Exception {
        http.send("POST", DATASET, "Time,WS 58m\n2024-03-15 09:00,5\n").ok();
        http.send("PUT", "/api/v1/sites/s", "{\"lat\": 40, \"lon\": 140, \"zone\": \"UTC\"}")
                .ok();
        assertThat(cli.run("dataset reread s d --json").ok().json().get("first").asText())
                .isEqualTo("2024-03-15T00:00:00Z");
    }

    @Test
    void oneFileThatCannotBeReadAgainLeavesTheDatasetAsItWas() throws Exception {
        http.send("POST", DATASET + "?filename=a.csv", "Time (UTC),WS 58m,B\n2024-03-15 00:00,5,9\n")
                .ok();
        http.send("POST", DATASET + "?filename=b.csv", "Time (UTC),WS 58m\n2024-03-15 00:10,6\n")
                .ok();
        JsonNode before = http.api("/sites/s/datasets/d");
        Client.Reply refused = http.send("POST", DATASET + "/reread?channel=B=speed@58", "");
        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.text()).contains("stays as it was", "b.csv: channel names 'B'");

        Files.writeString(
                cli.home()
                        .resolve("uploads")
                        .resolve(before.at("/files/1/sha256").asText()),
                "Time (UTC),WS 58m\n2024-03-15 00:10,7\n");
        Cli.Outcome damaged = cli.run("dataset reread");
        assertThat(damaged.status()).isEqualTo(1);
        assertThat(damaged.err()).contains("b.csv", "damaged");
        assertThat(http.api("/sites/s/datasets/d")).isEqualTo(before);
        assertThat(series("of=d@58").get("speed")).hasToString("[5,6]");
    }
}
