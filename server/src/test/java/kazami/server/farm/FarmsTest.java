package kazami.server.farm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.server.Client;
import kazami.server.ServerFixture;
import kazami.server.cli.Cli;
import kazami.server.demo.SmallGrib;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Farms in a synthetic westerly of 8 m/s at every height, west of Akita. Values are worked out on paper. */
class FarmsTest extends ServerFixture {
    private static final String FARM = "/api/v1/windfarms/";
    private static final String WIND = "/yield?model=msm&exponent=0&wake=jensen";
    // The generic 5 MW turbine has Cp 0.45 and Ct 0.8 at 8 m/s, and 630 m is five of its diameters.
    private static final double FREE_MWH = 0.45 * 0.5 * 1.225 * Math.PI * 63 * 63 * 512 * 8760 / 1e6;
    private static final double WAKED_SHARE = Math.pow(1 - (1 - Math.sqrt(0.2)) / 2.25, 3);
    private static final String PAIR = "lat,lon\n40,137.5\n40," + (137.5 + 630 / 85_394.0) + "\n";
    private static final String AREA =
            "{\"type\": \"Polygon\", \"coordinates\": [[[137.5, 40], [137.55, 40], [137.55, 40.04], [137.5, 40.04]]]}";

    @BeforeEach
    void fill() throws IOException {
        cli.run("ingest", SmallGrib.writeSea(folder, 2, hour -> 8)).ok();
    }

    private JsonNode put(String query, String body) throws Exception {
        return http.send("PUT", FARM + query, body).ok().json();
    }

    @Test
    void aTurbineInAWakeLosesWhatJensenSays() throws Exception {
        put("pair?turbine=generic-5mw&hubHeight=100", PAIR);
        JsonNode answer = both(
                "windfarm yield pair", "/windfarms/pair/yield", "model=msm&exponent=0&wake=jensen&availabilityLoss=10");
        assertValues(
                answer,
                10,
                "turbines/0/wakedMwh " + FREE_MWH + ", turbines/1/wakedMwh " + FREE_MWH * WAKED_SHARE
                        + ", sectors/12/grossMwh " + 2 * FREE_MWH);
        assertThat(answer.get("netMwh").asDouble() / answer.get("wakedMwh").asDouble())
                .isCloseTo(0.9 * 0.98 * 0.98 * 0.985 * 0.995, within(1e-9));
        assertThat(answer.get("models")).hasSize(4);
        assertThat(http.get(FARM + "pair" + WIND + "&format=html&lang=ja").ok().text())
                .contains("<svg");
        // The layout's own CSV is a layout.
        assertThat(put("copy", http.get(FARM + "pair?format=csv").ok().text()).findValues("hubHeight"))
                .hasSize(4)
                .allMatch(hub -> hub.asInt() == 100);
    }

    @Test
    void notesUnitsAndMissingYearsInShortTablesAreNoRecords() throws Exception {
        assertThat(put("pair", PAIR.replaceFirst("\n", "\ndeg,deg\n") + "---,---\n")
                        .get("turbines"))
                .hasSize(2);
        JsonNode fit = http.send(
                        "POST",
                        "/api/v1/extremes?method=moments",
                        "# Exported: 2024-02-25\nyear,top speed (m/s)\n2000,n/a\n2001,20\n2002,22\n2003,24\n")
                .ok()
                .json();
        // The three have a standard deviation of 2, and the scale is that times √6 / π.
        assertThat(fit.get("scale").asDouble()).isCloseTo(2 * Math.sqrt(6) / Math.PI, within(1e-9));
        assertThat(fit.get("warnings").toString()).contains("left out: 2000");
    }

    @Test
    void aNeighbourCastsItsWakeOnlyWhenNamed() throws Exception {
        put("west", PAIR.substring(0, PAIR.lastIndexOf("40,")));
        put("east", "{\"type\": \"Point\", \"coordinates\": [" + (137.5 + 630 / 85_394.0) + ", 40]}");
        assertThat(http.get(FARM + "east" + WIND).ok().text()).contains("\"wakeLoss\":0,", "named as neighbour: west");
        assertValues(
                http.get(FARM + "east" + WIND + "&neighbour=west").ok().json(),
                0.1,
                "wakeLoss " + 100 * (1 - WAKED_SHARE) + ", neighbourLoss " + 100 * (1 - WAKED_SHARE));
    }

    /** At 137.5° E and 40° N, grid north of UTM zone 53 lies 2.5 sin 40° = 1.607° east of true north. */
    @Test
    void aProjectedLayoutIsTurnedToTrueNorth() throws Exception {
        JsonNode turbines = put("utm?crs=EPSG:32653", "x;y\n713400;4430750\n713400;4432750\n")
                .get("turbines");
        assertThat(Math.toDegrees(Math.atan2(
                        turbines.at("/1/x").asDouble(), turbines.at("/1/y").asDouble())))
                .isCloseTo(1.607, within(0.005));
    }

    @Test
    void aTabAndASitesSeriesAreWindsToo() throws Exception {
        put("pair?hubHeight=100", PAIR);
        String tab = "made\r\n40 137.5 100\r\n4 1.0 0\r\n0 0 0 100\r\n7.5 0 0 0 0\r\n8.5 0 0 0 1000\r\n";
        // The mean cube of 7.75 and 8.25 is 513.5.
        assertValues(
                http.send("POST", FARM + "pair/yield", tab).ok().json(),
                25,
                "grossMwh " + 2 * FREE_MWH * 513.5 / 512 + ", meanSpeed 8");
        cli.run("site add s --lat 40 --lon 137.5").ok();
        http.send(
                        "POST",
                        "/api/v1/sites/s/datasets/mast",
                        "time,speed 100m,direction 100m\n2024-01-01 00:00,8,270\n2024-01-01 00:10,8,90\n")
                .ok();
        assertValues(
                http.get(FARM + "pair/yield?of=s/mast@100&wake=jensen").ok().json(),
                10,
                "turbines/0/wakedMwh " + FREE_MWH * (1 + WAKED_SHARE) / 2);
        assertThat(http.get("/api/v1/sites/s/report").ok().text())
                .contains("Wind farm: pair", "kazami windfarm yield pair");
    }

    @Test
    void aFilledAreaKeepsItsSpacingAndItsLimitsAndAvoidsTheWind() throws Exception {
        http.send(
                        "PUT",
                        "/api/v1/layers/lane?buffer=600",
                        "{\"type\": \"LineString\", \"coordinates\": [[137, 40.02], [138, 40.02]]}")
                .ok();
        JsonNode farm = http.send("POST", FARM + "new/layout?spacing=6&count=8&exclude=lane&model=msm", AREA)
                .ok()
                .json();
        List<JsonNode> turbines = farm.get("turbines").valueStream().toList();
        assertThat(turbines)
                .hasSize(8)
                .allMatch(one -> Math.abs(one.get("lat").asDouble() - 40.02) * 111_035 > 600
                        && Math.abs(one.get("lon").asDouble() - 137.525) <= 0.025);
        assertThat(turbines)
                .allMatch(one -> turbines.stream()
                        .allMatch(other -> one.equals(other)
                                || Math.hypot(
                                                one.get("x").asDouble()
                                                        - other.get("x").asDouble(),
                                                one.get("y").asDouble()
                                                        - other.get("y").asDouble())
                                        > 755));
        // Rows along this wind would lose a third.
        assertThat(http.get(FARM + "new/yield?model=msm&exponent=0")
                        .ok()
                        .json()
                        .get("wakeLoss")
                        .asDouble())
                .isLessThan(5);
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
        crs=local              | 422 | under a diameter | x,y~0,0~100,0
        hubHeight=100          | 422 | swapped          | lat,lon~139.9,40.1
        hubHeight=100          | 422 | Give crs         | x,y~0,0~900,0
        crs=local&hubHeight=50 | 422 | rotor's radius   | x,y~0,0
        crs=local              | 422 | line 3           | x,y~0,0~far,0
        crs=local              | 422 | Two turbines     | id,x,y~a,0,0~a,900,0
        crs=local              | 422 | at most 150 km   | x,y~0,0~900000,0
        turbine=none           | 404 | no turbine       | lat,lon~40,137
        """)
    void aBadLayoutIsRefusedAndTheOldOneStays(String query, int status, String cause, String body) throws Exception {
        put("pair", PAIR);
        Client.Reply reply = http.send("PUT", FARM + "pair?" + query, body.replace('~', '\n'));
        assertThat(reply.status()).as(reply.text()).isEqualTo(status);
        assertThat(reply.text()).contains(cause);
        assertThat(http.api("/windfarms/pair").get("turbines")).hasSize(2);
    }

    @Test
    void aCurveWithNoThrustGetsOneAndTooManyTurbinesAreRefused() throws Exception {
        http.send("PUT", "/api/v1/turbines/plain?diameter=100", "speed,power (kW)\n3,0\n8,1000\n12,3000\n25,3000\n")
                .ok();
        assertThat(put("pair?turbine=plain", PAIR).get("warnings").toString()).contains("made from its power");
        assertThat(http.send("PUT", FARM + "big?crs=local", "x,y\n" + "0,0\n".repeat(2001))
                        .status())
                .isEqualTo(413);
    }

    @Test
    void aBackupHasTheFarms() throws Exception {
        JsonNode farm = put("pair", PAIR);
        cli.run("backup", folder.resolve("copy")).ok();
        assertThat(http.send("DELETE", FARM + "pair", "").status()).isEqualTo(204);
        assertThat(http.get(FARM + "pair").status()).isEqualTo(404);
        assertThat(new Cli(folder.resolve("copy"))
                        .run("windfarm show pair --json")
                        .ok()
                        .json())
                .isEqualTo(farm);
    }

    /** A year of ten-minute records with σ at 12 % of the speed, and gusts at 1.3 times it. Category C allows 12.4 % at 20 m/s. */
    @Test
    void oneYearPassesItsMeanAndItsTurbulenceButNotItsExtreme() throws Exception {
        cli.run("site add s --lat 40 --lon 137.5 --zone UTC").ok();
        Random random = new Random(1);
        http.send(
                        "POST",
                        "/api/v1/sites/s/datasets/mast",
                        IntStream.range(0, 52_560)
                                .mapToObj(i -> {
                                    double speed =
                                            Math.rint(80 * Math.pow(-Math.log(random.nextDouble()), 1 / 2.2)) / 10;
                                    return Instant.ofEpochSecond(1_672_531_200L + 600L * i) + "," + speed + ","
                                            + Numbers.plain(0.12 * speed) + "," + Numbers.plain(1.3 * speed) + ","
                                            + random.nextInt(360) + "\n";
                                })
                                .collect(Collectors.joining(
                                        "", "time,speed 100m,speed 100m std,gust 100m,direction 100m\n", "")))
                .ok();
        assertValues(both("extremes s", "/sites/s/extremes", "of=mast@100"), 1e-3, "gust/factor 1.3");
        JsonNode answer = both("suitability s", "/sites/s/suitability", "of=mast@100&v0=34&roughness=II");
        assertThat(Stream.of("class", "atLeast", "category")
                        .map(field -> answer.get(field).asText()))
                .containsExactly("unknown", "I", "C");
        assertThat(answer.get("checks")
                        .valueStream()
                        .filter(check -> check.get("against").asText().matches("II|"))
                        .map(check -> check.get("check").asText() + " "
                                + check.get("result").asText()))
                .containsExactly(
                        "extreme-wind unknown",
                        "building-law fail",
                        "mean-wind pass",
                        "shear unknown",
                        "density unknown");
    }
}
