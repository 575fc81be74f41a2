package kazami.server.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import kazami.server.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GradeCasesTest extends CasesFixture {
    private JsonNode kpi(String lidar, String mast, String query) throws Exception {
        load("lidar", statistics(lidar));
        load("mast", statistics(mast));
        return both("kpi s", "/sites/s/kpi", "test=lidar@80&reference=mast@80" + query);
    }

    private static String verdict(JsonNode kpi) {
        return kpi.get("grade").asText() + " " + kpi.get("strictGrade").asText() + " " + kpi.get("conclusive");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kpi_lidar_good  | kpi_mast        | &lang=en             | best-practice best-practice true  |
            kpi3_lidar      | kpi3_mast       | &lang=en             | best-practice best-practice false | under 40 pairs
            kpi_lidar_noisy | kpi_mast        | &lang=en             | best-practice fail true           |
            kpi_lidar_bad   | kpi_mast_hourly | &lang=en             | best-practice best-practice false | over 60 minutes
            kpi_lidar_good  | kpi_mast        | &sector=225-250      | fail fail false                   | give speedSector
            kpi_lidar_good  | kpi_mast        | &speedSector=225-250 | best-practice best-practice false | under 40 pairs
            """)
    void aGradeSaysWhatItCanSettle(String lidar, String mast, String query, String verdict, String reason)
            throws Exception {
        JsonNode kpi = kpi(lidar, mast, query);
        assertThat(verdict(kpi)).isEqualTo(verdict);
        assertThat(kpi.get("reasons").toString()).contains(reason == null ? "[]" : reason);
        // The headline is never better than the doubts allow.
        String headline = cli.run("kpi s --test lidar@80 --reference mast@80" + query.replace("&", " --"))
                .ok()
                .out()
                .lines()
                .findFirst()
                .orElseThrow();
        assertThat(headline.contains("best-practice")).isEqualTo(verdict.endsWith("best-practice true"));
    }

    @Test
    void aLidarFilledFromItsReferenceIsJudgedOnWhatItMeasured() throws Exception {
        kpi("kpi_lidar_gappy", "kpi_mast", "");
        cli.run("mcp s --target lidar@80 --reference mast@80 --save-as filled").ok();
        assertThat(verdict(ask("kpi?test=filled@80&reference=mast@80"))).isEqualTo("minimum fail false");
        JsonNode availability = ask("availability?of=filled@80");
        assertValues(availability, 0.1, "measured/postProcessed 30");
        assertThat(availability.get("stage").asText()).isEqualTo("none");
    }

    @Test
    void aMeanDifferenceOfSevenDegreesIsNotBestPractice() throws Exception {
        load("m", statistics("kpi_direction_7_degrees_off"));
        assertThat(verdict(ask("kpi?test=m@51&reference=m@50"))).isEqualTo("best-practice minimum true");
    }

    @Test
    void aShiftOfOneRecordIsFound() throws Exception {
        assertWarns(kpi("kpi_lidar_10min_late", "kpi_mast", ""), "moved 10 minutes later");
        assertValues(ask("comparison?test=lidar@80&reference=mast@80"), 0, "timeShift/records 1, timeShift/hours 0");
        Path pcwg = Samples.get("pcwg_dataset_1.dat");
        load("cups", pcwg, "--columns", "Mast*");
        load("right", pcwg, "--columns", "LiDAR - 97.5m*");
        load("early", pcwg, "--columns", "LiDAR - 97.5m*", "--stamp", "end");
        assertValues(ask("kpi?test=early@97.5&reference=cups@96"), 0, "timeShift/records -1");
        assertThat(ask("kpi?test=right@97.5&reference=cups@96").get("warnings")).isEmpty();
        assertWarns(ask("comparison?test=cups@40&reference=cups@96"), "The test is at 40 m and the reference at 96 m");
        assertThat(ask("kpi?test=cups@89.1&reference=cups@96").get("conclusive").asBoolean())
                .isFalse();
    }

    /** The differences are 0.1, 0.2 and 0.3 at 10 m/s: a mean of 2 %, whose standard error is 1 % over the root of 3. */
    @Test
    void aBinHasItsDeviationAndBothTurbulences() throws Exception {
        String rows =
                "time,speed 80m,speed std 80m\n2024-01-01 00:00,%s\n2024-01-01 00:10,%s\n2024-01-01 00:20,%s\n2024-01-01 00:30,5,1\n";
        load("mast", Files.writeString(folder.resolve("m.csv"), rows.formatted("10,1", "10,1", "10,2")));
        load(
                "lidar",
                Files.writeString(folder.resolve("l.csv"), rows.formatted("10.1,1.01", "10.2,2.04", "10.3,3.09")));
        assertValues(
                ask("kpi?test=lidar@80&reference=mast@80").at("/bins/1"),
                1e-4,
                "speed 10, deviation 2, standardError 0.57735, turbulence/test 0.2, turbulence/testP90 0.28, turbulence/referenceP90 0.18");
    }

    @Test
    void aFillingIsGradedByTheReferenceThatFillsIt() throws Exception {
        load("lidar", statistics("mcp_lidar"));
        load("station", statistics("mcp_station"));
        String query = "?target=lidar@100&reference=lidar@80&reference=station@10";
        JsonNode mcp = ask("mcp" + query);
        assertValues(mcp, 0.003, "speed/final/r2 0.878");
        assertThat(mcp.get("grade").asText()).isEqualTo("fail");
        JsonNode atItsZeta = ask("mcp/validation" + query).at("/summary/6");
        assertValues(atItsZeta, 0.015, "zeta 0.7, actualR2/median 0.878, predictedR2/median 0.878");
        // A least-squares prediction lacks the share 1 - R² of the variance, so the filled series lacks that of its R².
        assertValues(atItsZeta, 1.5, "spreadError/median " + 100 * (Math.sqrt(0.878) - 1));
        assertThat(atItsZeta.at("/direction/sameGrade").isInt()).isTrue();
    }
}
