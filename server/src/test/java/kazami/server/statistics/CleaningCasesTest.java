package kazami.server.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kazami.server.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CleaningCasesTest extends CasesFixture {
    private Map<String, JsonNode> proposals(String dataset) throws Exception {
        return ask("quality?of=" + dataset)
                .get("proposals")
                .valueStream()
                .collect(Collectors.toMap(
                        one -> one.get("type").asText() + " "
                                + one.get("column").asText(),
                        one -> one));
    }

    private static int row(JsonNode time) {
        return (int) (Duration.between(Instant.parse("2024-01-01T00:00:00Z"), Instant.parse(time.asText()))
                        .toMinutes()
                / 10);
    }

    private static List<Integer> rows(JsonNode proposal) {
        assertThat(proposal.get("periods")).hasSize(1);
        return List.of(row(proposal.at("/periods/0/from")), row(proposal.at("/periods/0/to")) - 1);
    }

    @Test
    void theSixFaultsAreFoundAndTheSoundSensorsLeftAlone() throws Exception {
        load("m", statistics("faults"));
        Map<String, JsonNode> found = proposals("m");
        assertThat(found.keySet())
                .containsExactlyInAnyOrder(
                        "dead ws60",
                        "icing ws60",
                        "shadow ws58",
                        "partial-icing ws50",
                        "drift ws40",
                        "stuck-vane wd58",
                        "slip wd40");
        assertThat(rows(found.get("dead ws60"))).containsExactly(3001, 4319);
        assertThat(rows(found.get("partial-icing ws50"))).containsExactly(1001, 1399);
        assertThat(rows(found.get("stuck-vane wd58"))).containsExactly(501, 1499);
        assertThat(rows(found.get("slip wd40"))).containsExactly(2501, 4319);
        // The drift starts from nothing at row 2001, and has reached 3 % by row 2465.
        assertThat(rows(found.get("drift ws40")).get(0)).isBetween(2001, 2465);
        assertValues(found.get("shadow ws58"), 0, "settings/bearing 90");
    }

    @Test
    void proposalsAreAcceptedOneByOneOrAllAtOnceAndCanBeUndone() throws Exception {
        load("m", statistics("faults"));
        JsonNode before = ask("climate?of=m@58");
        assertWarns(before, "Open cleaning proposals");
        JsonNode accepted = http.send("POST", "/api/v1/sites/s/datasets/m/proposals", "{\"id\": [\"dead-1\"]}")
                .ok()
                .json();
        assertThat(accepted)
                .singleElement()
                .satisfies(rule -> assertThat(rule.get("type").asText()).isEqualTo("dead"));
        assertThat(http.send("POST", "/api/v1/sites/s/datasets/m/proposals?id=dead-1", "")
                        .status())
                .isEqualTo(404);
        // This is how a client of the release accepts a proposal.
        http.send("POST", "/api/v1/sites/s/datasets/m/rules?type=slip&column=wd40", "")
                .ok();
        assertThat(cli.run("rule accept s m --json").ok().json()).hasSize(4);
        assertThat(proposals("m")).isEmpty();
        JsonNode after = ask("climate?of=m@58");
        assertThat(after.has("ifCleaned")).isFalse();
        assertThat(after.get("mean")).isEqualTo(before.at("/ifCleaned/mean"));
        // The shadow took 35 % off one sector. Against the sound ws30, no sector now stands out.
        assertThat(spreadBySector("m@58", "m@30")).isLessThan(0.01);
        cli.run("rule disable s m", accepted.at("/0/id")).ok();
        assertThat(proposals("m")).containsKey("dead ws60");
    }

    @Test
    void aFailedCupIsRefilledFromItsNeighbourAndMarked() throws Exception {
        load("m", statistics("faults"));
        cli.run("rule accept s m").ok();
        cli.run("rule add s m --type refill --column ws60").ok();
        JsonNode series = ask("series?of=m@60");
        assertValues(series, 0, "refilled 1319");
        assertThat(List.of(
                        series.at("/source/3000").asText(),
                        series.at("/source/3001").asText()))
                .containsExactly("measured", "refilled");
        // Before the cup died, its ratio to the sound ws30 is known.
        assertThat(mean("m@60", "from=2024-01-22") / mean("m@30", "from=2024-01-22"))
                .isCloseTo(mean("m@60", "to=2024-01-21") / mean("m@30", "to=2024-01-21"), within(0.005));
        assertThat(ask("availability?of=m@60").get("stage").asText()).isEqualTo("none");
        assertThat(ask("kpi?test=m@60&reference=m@58").get("conclusive").asBoolean())
                .isFalse();
    }

    private double mean(String series, String period) throws Exception {
        return ask("climate?of=" + series + "&" + period).get("mean").asDouble();
    }

    @Test
    void theEvidenceShowsTheShadowAndThePeriod() throws Exception {
        load("m", statistics("faults"));
        JsonNode shadow = both("evidence s", "/sites/s/quality/evidence", "of=m&id=shadow-2");
        assertValues(shadow.at("/neighbours/0"), 0.02, "byDirection/27 0.65, byDirection/9 1");
        JsonNode dead = ask("quality/evidence?of=m&id=dead-1");
        assertValues(dead, 0, "marked/0 0, marked/500 1");
        assertThat(http.get("/api/v1/sites/s/quality/evidence?of=m&id=dead-1&format=html")
                        .ok()
                        .text())
                .contains("area flagged", "By direction");
    }

    @Test
    void theIcedMastWarnsInEveryAnswerAndCleansToItsTruth() throws Exception {
        load("mast", Samples.get("mast/nrg-sdr-stmarys.tar.xz"));
        JsonNode climate = ask("climate?of=mast@39");
        assertValues(climate, 0.005, "mean 5.98");
        // The README's 7.60 still holds records of a half-iced cup, which raise it a little when they go.
        assertValues(climate, 0.1, "ifCleaned/mean 7.65");
        for (String route : List.of(
                "energy?of=mast@39&turbine=generic-5mw",
                "series?of=mast@39&step=P1D",
                "turbulence?of=mast@39",
                "availability?of=mast@39",
                "shear?of=mast",
                "comparison?test=mast@30&reference=mast@39",
                "kpi?test=mast@30&reference=mast@39",
                "net-energy?target=mast@39")) {
            assertWarns(ask(route), "would move the mean speed from 5.98");
        }
        assertThat(http.get("/api/v1/sites/s/report").ok().text())
                .contains("would move the mean speed from 5.98", "open cleaning proposals");
        assertWarns(ask("coverage"), "mast@39: Open cleaning proposals would leave out 25 %");
        cli.run("rule accept s mast").ok();
        assertWarns(ask("net-energy?target=mast@39"), "Blades ice too");
        // The heated cup at 29 m reads a tenth more than the one at 30 m from first to last, which no rule mends.
        assertWarns(ask("shear?of=mast"), "The mean at 29 m");
        JsonNode top = ask("series?of=mast@39").get("speed");
        JsonNode heated = ask("series?of=mast@29").get("speed");
        // Of the README's 482 records with that cup far below another, and of its ratios from 0.93 to 1.22.
        assertThat(IntStream.range(0, top.size())
                        .filter(i -> top.get(i).isNumber()
                                && heated.get(i).asDouble() > 5
                                && top.get(i).asDouble() < heated.get(i).asDouble() / 2)
                        .count())
                .isLessThan(20);
        assertThat(spreadBySector("mast@29", "mast@30")).isLessThan(0.1);
    }

    /** Returns by how much the ratio of two series' means differs between sectors. */
    private double spreadBySector(String test, String reference) throws Exception {
        DoubleSummaryStatistics ratios = ask("comparison?test=" + test + "&reference=" + reference)
                .get("bySector")
                .valueStream()
                .filter(one -> one.get("count").asInt() >= 30)
                .mapToDouble(one -> one.get("meanTest").asDouble()
                        / one.get("meanReference").asDouble())
                .summaryStatistics();
        assertThat(ratios.getCount()).isGreaterThan(7);
        return ratios.getMax() - ratios.getMin();
    }

    @Test
    void aDeadCupEarnsNoStageAndIsNotExtrapolated() throws Exception {
        load("m", Samples.get("mast/bingo_standard.txt"));
        JsonNode availability = ask("availability?of=m@33.79");
        assertWarns(availability, "faulty throughout");
        assertThat(availability.get("stageIfCleaned").asText()).isEqualTo("none");
        // The cup at 22 m has 4.02 m/s, and the dead one 0.18.
        assertThat(ask("climate?of=m@50&extrapolate=true").get("mean").asDouble())
                .isBetween(4.02, 4.02 * Math.pow(50 / 22.0, 0.2));
    }

    @Test
    void theSoundMastGetsNextToNothing() throws Exception {
        load("m", Samples.get("pcwg_dataset_1.dat"), "--columns", "Mast*");
        // The file has 10,652 records of each of its four sensors.
        assertThat(proposals("m").values().stream()
                        .mapToInt(one -> one.get("count").asInt())
                        .sum())
                .isLessThan(100);
        assertThat(ask("climate?of=m@40").has("ifCleaned")).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"1, 8.841", "0, 8.766"})
    void twoBoomsAreAveragedUnlessToldOnlyToSwitch(int average, double mean) throws Exception {
        load("m", Samples.get("../cases/loggers/two-booms-one-height.csv"));
        cli.run("rule add s m --type boom-pair --column Spd80mN --column Spd80mS --bearing 0"
                        + (average == 0 ? " --average 0" : ""))
                .ok();
        assertValues(ask("climate?of=m@80"), 0.0005, "mean " + mean);
    }

    /** The logger holds 0.045 and 0.2 and the certificate 0.046 and 0.3, so a logged 9.2 m/s is 200 Hz and truly 9.5. */
    @Test
    void calibrationsAndBoomsOfTheMetadataAreProposed() throws Exception {
        String point = """
                {"measurement_type_id": "wind_speed", "height_m": 80, "mounting_arrangement": [{"boom_orientation_deg": %d}],
                 "sensor": [{"calibration": [{"slope": %s, "offset": %s}]}],
                 "logger_measurement_config": [{"slope": 0.045, "offset": 0.2, "column_name": [{"column_name": "%s", "statistic_type_id": "avg"}]}]}""";
        http.send(
                        "PUT",
                        "/api/v1/sites/s/metadata",
                        "{\"measurement_location\": [{\"latitude_ddeg\": 40, \"longitude_ddeg\": 140, \"measurement_point\": [%s, %s]}]}"
                                .formatted(
                                        point.formatted(30, "0.046", "0.3", "A"),
                                        point.formatted(120, "0.045", "0.2", "B")))
                .ok();
        load(
                "m",
                Files.writeString(
                        folder.resolve("m.csv"),
                        "time,A,B,direction 78m\n2024-01-01 00:00,9.2,9.7,75\n2024-01-01 00:10,5,9,210\n2024-01-01 00:20,9.2,6,300\n"));
        assertThat(proposals("m").keySet()).containsExactlyInAnyOrder("scale A", "boom-pair A");
        cli.run("rule accept s m").ok();
        // Neither is shadowed, then the first is, and then the second.
        assertValues(ask("series?of=m@80"), 1e-4, "speed/0 9.6, speed/1 9, speed/2 9.5");
        assertThat(proposals("m")).isEmpty();
    }
}
