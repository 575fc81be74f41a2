package kazami.server.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kazami.server.Samples;
import kazami.server.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClimateCasesTest extends CasesFixture {
    /** The README weights the months equally, and Kazami by their days, which differs by a quarter of a percent. */
    @ParameterizedTest
    @CsvSource({"two_winters, 22224, 8.0, 18304", "thin_winter, 7822, 7.66, 16305"})
    void unevenSeasonsAreBalanced(String name, double plain, double mean, double mwh) throws Exception {
        load("m", statistics(name));
        JsonNode energy = ask("energy?of=m@100&turbine=generic-5mw");
        assertValues(energy, 1, "annualMwh " + plain);
        assertValues(energy, 0.003 * mwh, "balanced/annualMwh " + mwh);
        assertThat(energy.get("seasonallyBiased").asBoolean()).isTrue();
        assertValues(ask("climate?of=m@100"), 0.01, "balanced/mean " + mean);
        assertThat(cli.run("energy s --of m@100 --turbine generic-5mw").ok().out())
                .startsWith("Gross yield a year: "
                        + Math.round(energy.at("/balanced/annualMwh").asDouble()));
    }

    /** January is logged twice, with wind from the north. It is 31 days of 365, and 62 of 396. */
    @Test
    void aTabFileCanBeBalanced() throws Exception {
        String rows = LocalDate.of(2022, 1, 1)
                .datesUntil(LocalDate.of(2023, 2, 1))
                .map(day ->
                        day + " 00:00," + (5 + day.getDayOfMonth() / 10.0) + (day.getMonthValue() == 1 ? ",1" : ",181"))
                .collect(Collectors.joining("\n"));
        load("m", Files.writeString(folder.resolve("m.csv"), "time,speed 10m,direction 10m\n" + rows));
        String tab = "climate s --of m@10 --sectors 2 --format tab";
        assertThat(cli.run(tab).ok().out().lines().toList().get(3)).contains("15.657");
        assertThat(cli.run(tab + " --balanced").ok().out().lines().toList().get(3))
                .contains("8.493");
        assertThat(cli.run(tab + " --balanced --to 2022-06-01").status()).isEqualTo(1);
        JsonNode climate = ask("climate?of=m@10&sectors=2");
        assertValues(climate, 1e-6, "monthByHour/0/sectors/0 100, monthByHour/1/sectors/1 100");
        assertThat(climate.get("histogram")
                        .valueStream()
                        .mapToDouble(bin -> bin.get("powerDensity").asDouble())
                        .sum())
                .isCloseTo(climate.get("powerDensity").asDouble(), within(1e-6));
    }

    @Test
    void theLongTermHasTheEnergyAndPowerDensityThatWereMeasured() throws Exception {
        load("v", statistics("lost_variance"));
        String query = "target=v@100&reference=v@10";
        JsonNode longTerm = both("mcp-long-term s", "/sites/s/mcp/long-term", query);
        assertValues(longTerm, 60, "energy/p50Mwh 22354");
        assertValues(longTerm, 5, "climate/powerDensity 905");
        assertThat(longTerm.at("/energy/p90Mwh").asDouble()).isLessThan(22354);
        JsonNode bare = ask("mcp/long-term?residuals=false&" + query);
        assertValues(bare, 1, "climate/powerDensity 775");
        assertThat(bare.get("mean")).isEqualTo(longTerm.get("mean"));
        // The reference covers only the measured year, so any sound correlation gives that year's mean.
        assertValues(
                ask("mcp/long-term?step=P1M&" + query),
                0.01,
                "mean " + ask("climate?of=v@100").get("mean"));
        assertValues(
                ask("mcp/long-term?hubHeight=200&exponent=0.2&" + query),
                1e-6,
                "mean " + longTerm.get("mean").asDouble() * Math.pow(2, 0.2));
        assertValues(
                ask("mcp/long-term?density=1&" + query),
                1e-6,
                "climate/powerDensity " + longTerm.at("/climate/powerDensity").asDouble() / 1.225);
    }

    @Test
    void aSiteRemembersItsBudgetThroughAChangeAndABackup() throws Exception {
        load("v", statistics("lost_variance"));
        assertThat(http.get("/api/v1/sites/s/budget?wakeLoss=0").status()).isEqualTo(400);
        cli.run("budget s --wake-loss 0 --availability-loss 10 --electrical-loss 9 --save")
                .ok();
        http.send(
                        "POST",
                        "/api/v1/sites/s/budget",
                        "{\"save\": true, \"electricalLoss\": \"default\", \"performanceLoss\": 0, \"environmentLoss\": 0}")
                .ok();
        cli.run("site add s --lat 40 --lon 140 --zone UTC --name Renamed").ok();
        String query = "target=v@100&reference=v@10&curtailmentLoss=0";
        JsonNode net = both("net-energy s", "/sites/s/net-energy", query);
        // The measured 22,354 MWh, less 10 % and the default 2 %.
        assertValues(net, 60, "netMwh " + 22354 * 0.9 * 0.98);
        assertThat(net.get("budget").findValuesAsText("source").subList(0, 3))
                .containsExactly("given", "given", "default");
        assertWarns(net, "Kazami's defaults");
        assertValues(ask("net-energy?target=v@100"), 1, "grossMwh 22354");
        cli.run("backup", folder.resolve("copy")).ok();
        assertThat(new Cli(folder.resolve("copy")).run("budget s --json").ok().json())
                .isEqualTo(ask("budget"));
    }

    @Test
    void turbulenceIsJudgedByItsWorstBinAndNotWhereItWasNotMeasured() throws Exception {
        load("mast", Samples.get("pcwg_dataset_1.dat"), "--columns", "Mast*");
        JsonNode measured = ask("turbulence?of=mast@96");
        assertThat(List.of(
                        measured.get("category").asText(),
                        measured.get("strictCategory").asText()))
                .containsExactly("B", "A");
        assertWarns(measured, "The bins at 18, 19, 21");
        assertThat(measured.get("sectors")
                        .valueStream()
                        .flatMap(sector -> sector.get("bins").valueStream())
                        .mapToInt(bin -> bin.get("count").asInt())
                        .sum())
                .isEqualTo(measured.get("count").asInt());
        JsonNode extrapolated = ask("turbulence?of=mast@160&extrapolate=true");
        assertThat(extrapolated.get("category").isNull()).isTrue();
        assertWarns(extrapolated, "not measured at this height");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sector", "record"})
    void eachSectorIsCarriedUpByItsOwnShear(String by) throws Exception {
        load("m", Samples.get("../cases/loggers/shear-differs-by-sector.csv"));
        assertValues(
                both("series s", "/sites/s/series", "of=m@120&shearBy=" + by), 0.0005, "speed/0 6.339, speed/11 8.814");
        assertValues(ask("series?of=m@120&extrapolate=true"), 0.0005, "speed/0 7.056, speed/11 7.969");
    }

    /** By day both cups read 8 m/s. By night the upper reads twice the lower, at four times its height. */
    @ParameterizedTest
    @ValueSource(strings = {"sector-hour", "month-hour"})
    void eachHourIsCarriedUpByItsOwnShear(String by) throws Exception {
        String rows = IntStream.range(0, 240)
                .mapToObj(hour -> Instant.ofEpochSecond(1_704_067_200 + 3600L * hour)
                        + (hour % 24 < 12 ? ",4,8," : ",8,8,")
                        + (90 + hour % 5))
                .collect(Collectors.joining("\n"));
        load("m", Files.writeString(folder.resolve("m.csv"), "time,speed 10m,speed 40m,direction 40m\n" + rows));
        assertValues(ask("series?of=m@160&rules=none&shearBy=" + by), 1e-6, "speed/0 16, speed/12 8");
    }

    @Test
    void compassPointsAreSpreadEvenlyOverOtherSectors() throws Exception {
        load("m", Samples.get("../cases/loggers/jma-sixteen-points-into-twelve-sectors.csv"));
        assertThat(ask("climate?of=m@10&sectors=12").get("sectors"))
                .hasSize(12)
                .allSatisfy(sector -> assertValues(sector, 0.005, "frequency 8.33"));
    }

    /** ISO 2533 tables 1.1117 kg/m³ at 1,000 m. */
    @Test
    void thinAirIsWarnedOfAndCanBeTakenFromTheElevation() throws Exception {
        load("v", statistics("lost_variance"));
        assertThat(http.get("/api/v1/sites/s/climate?of=v@100&density=elevation")
                        .status())
                .isEqualTo(422);
        cli.run("site add s --lat 40 --lon 140 --zone UTC --elevation 900").ok();
        assertValues(ask("climate?of=v@100&density=elevation"), 2e-4, "density 1.1117");
        assertWarns(ask("energy?of=v@100&turbine=generic-5mw"), "give density=elevation");
        assertWarns(ask("mcp/long-term?target=v@100&reference=v@10"), "give density=elevation");
        assertThat(ask("climate?of=v@100&density=1.225").get("warnings")).isEmpty();
    }

    /** The second dataset has only the first two records, so the means are of those. */
    @Test
    void profilesAreSetSideBySideOnTheirCommonTimes() throws Exception {
        load(
                "mast",
                Files.writeString(
                        folder.resolve("m.csv"),
                        "time,speed 20m,speed 40m\n2024-01-01 00:00,4,5\n2024-01-01 00:10,6,7\n2024-01-01 00:20,20,21\n"));
        load(
                "lidar",
                Files.writeString(
                        folder.resolve("l.csv"),
                        "time,speed 40m,speed 80m\n2024-01-01 00:00,5,8\n2024-01-01 00:10,8,10\n"));
        assertValues(
                ask("shear?of=mast&beside=lidar").get("beside"),
                1e-9,
                "count 2, sources/0/means/0 5, sources/0/means/1 6, sources/1/means/0 6.5, sources/1/means/1 9");
    }
}
