package kazami.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import kazami.server.Client.Reply;
import kazami.server.ServerFixture;
import kazami.server.cli.Cli;
import kazami.server.demo.SmallGrib;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Statuses and names are those of docs/api.md; numbers are read off the small inputs. */
class ApiTest extends ServerFixture {
    private static final String SITE = "/api/v1/sites/oga";
    private static final String TABLE =
            "Time (UTC),WS 58m,WD 58m\n2023-05-01 00:00,4,350\n2023-05-01 00:10,6,10\n2023-05-01 00:30,9999,90\n";

    @BeforeEach
    void fill() throws Exception {
        cli.run(
                        "ingest",
                        SmallGrib.write(folder, "2024-01-01T00:00:00Z"),
                        SmallGrib.write(folder, "2024-01-01T06:00:00Z"))
                .ok();
        http.send("PUT", SITE, "{\"lat\": 40, \"lon\": 139.6}").ok();
        http.send("POST", SITE + "/datasets/mast", TABLE, "Content-Type", "application/x-www-form-urlencoded")
                .ok();
    }

    private static void assertProblem(Reply reply, int status, String detail) throws Exception {
        assertThat(reply.status()).as(reply.text()).isEqualTo(status);
        assertThat(reply.type()).startsWith("application/problem+json");
        assertThat(reply.json().get("detail").asText()).contains(detail);
    }

    @Test
    void eachMistakeGetsItsStatusAndCause() throws Exception {
        String cases = """
                400 | point?model=msm&lon=140 | lat is required
                400 | point?model=msm&lat=140&lon=40 | swapped
                400 | point?model=msm&lat=NaN&lon=140 | lat: 'NaN'
                400 | point?model=msm&lat=40&lon=140&height=0 | height
                400 | point?model=msm&lat=40&lon=140&n=0 | n: '0'
                400 | point?model=msm&lat=40&lon=140&n=5&exponent=0.2 | not both
                400 | point?model=msm&lat=40&lon=140&exponant=0.2 | 'exponant' is not a parameter
                400 | point?model=msm&lat=40&lon=140&from=2024-02-30 | from
                400 | point?model=msm&lat=40&lon=140&from=2024-01-02&to=2024-01-01 | before
                400 | point?model=msm&lat=40&lon=140&format=xml | json, csv
                404 | point?model=..%2Fgrids&lat=40&lon=140 | Stored: msm
                422 | point?model=msm&lat=35&lon=135 | off the grid
                422 | point?model=msm&lat=40&lon=140&level=850 | 10 m
                422 | point?model=msm&lat=40&lon=140&base=80 | base
                422 | point?model=msm&lat=40&lon=140&from=2025-01-01 | runs from 2024-01-01T00:00:00Z
                422 | point?model=msm&lat=40&lon=140&interpolation=profile | pressure levels
                404 | sites/akita | Sites: oga
                404 | sites/oga/datasets/lidar | It has mast
                404 | sites/oga/series?of=lidar@58 | mast, msm
                404 | sites/oga/series?of=akita/mast@58 | no site 'akita'
                400 | sites/oga/series?of=mast | SOURCE@HEIGHT
                400 | sites/oga/series?of=mast@58&step=hourly | PT1H
                422 | sites/oga/series?of=mast@60 | Measured heights: 58
                422 | sites/oga/comparison?test=msm@58&reference=mast@58 | No overlap
                422 | sites/oga/kpi?test=msm@58&reference=mast@58 | No overlap
                400 | sites/oga/kpi?test=mast@58&reference=mast@58&sector=west | sector
                404 | nothing | nothing
                """;
        for (String line : cases.lines().toList()) {
            String[] parts = line.split(" \\| ", -1);
            assertProblem(http.get("/api/v1/" + parts[1]), Integer.parseInt(parts[0]), parts[2]);
        }
        assertProblem(http.send("PUT", SITE, "{\"lat\": 40"), 400, "JSON");
        assertProblem(http.send("PUT", SITE, "{\"lat\": 40, \"lng\": 140}"), 400, "'lng'");
        assertProblem(http.send("PUT", SITE, "{\"lat\": 40, \"lon\": 140, \"zone\": \"Mars\"}"), 400, "zone");
        assertProblem(http.send("PUT", "/api/v1/sites/a@b", "{\"lat\": 40, \"lon\": 140}"), 400, "not a name");
        assertProblem(http.send("POST", SITE + "/datasets/mast?filename=a.csv", "hello"), 422, "a.csv");
        assertProblem(http.send("POST", SITE + "/datasets/mast?channel=WS=speed", TABLE), 400, "needs a height");
        assertProblem(
                http.send("POST", SITE + "/datasets/mast", "x", "Content-Type", "multipart/form-data; boundary=b"),
                400,
                "multipart");
        assertThat(http.api("/sites/oga/datasets/mast").get("records").asInt()).isEqualTo(3);
    }

    @Test
    void anUploadPastTheLimitIsRefused() throws Exception {
        System.setProperty("KAZAMI_MAX_UPLOAD_BYTES", "50");
        try {
            assertProblem(http.send("POST", SITE + "/datasets/mast", TABLE), 413, "KAZAMI_MAX_UPLOAD_BYTES");
        } finally {
            System.clearProperty("KAZAMI_MAX_UPLOAD_BYTES");
        }
    }

    @Test
    void modelsListTheirGaps() throws Exception {
        JsonNode msm = http.api("/models").get(0);
        assertThat(msm.get("steps").asInt()).isEqualTo(6);
        assertThat(msm.get("bbox")).hasToString("[139.5,39.8,140.5,40.2]");
        assertThat(msm.get("gaps"))
                .hasToString("[{\"from\":\"2024-01-01T03:00:00Z\",\"to\":\"2024-01-01T06:00:00Z\",\"steps\":3}]");
    }

    @Test
    void fromIsInclusiveAndToExclusiveInAnyOffset() throws Exception {
        assertThat(http.get(
                                "/api/v1/point?model=msm&lat=40&lon=139.6&format=csv&from=2024-01-01T10:00+09:00&to=2024-01-01T07:00")
                        .ok()
                        .text())
                .isEqualTo(
                        "time,speed,direction\n2024-01-01T01:00:00Z,3,270\n2024-01-01T02:00:00Z,4,270\n2024-01-01T06:00:00Z,2,270\n");
    }

    @Test
    void aSeriesHasNullsInItsGapsAndAveragesOntoAStep() throws Exception {
        assertThat(both("series oga", "/sites/oga/series", "of=mast@58").get("speed"))
                .hasToString("[4,6,null,null]");
        JsonNode mean = both("series oga", "/sites/oga/series", "of=mast@58&step=PT30M");
        assertThat(mean.get("speed")).hasToString("[5,null]");
        assertThat(mean.get("direction")).hasToString("[0,null]");
        assertThat(both("availability oga", "/sites/oga/availability", "of=mast@58")
                        .get("overall"))
                .hasToString("{\"system\":75,\"postProcessed\":50}");
    }

    @Test
    void aJapaneseSiteTakesAMultipartUploadAndIsDeletedWhole() throws Exception {
        String site = "/api/v1/sites/%E8%83%BD%E4%BB%A3";
        assertThat(http.send(
                                "PUT",
                                site,
                                "{\"lat\": 40.04, \"lon\": 139.96, \"name\": \"能代 <b>\", \"pins\": {\"msm\": {\"lat\": 40.05, \"lon\": 140}}}")
                        .status())
                .isEqualTo(201);
        String body = "--b\r\nContent-Disposition: form-data; name=\"stamp\"\r\n\r\nend\r\n"
                + "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"観測.csv\"\r\n\r\n" + TABLE
                + "\r\n--b--\r\n";
        JsonNode upload = http.send(
                        "POST", site + "/datasets/mast", body, "Content-Type", "multipart/form-data; boundary=b")
                .ok()
                .json();
        assertThat(upload.get("first").asText()).isEqualTo("2023-04-30T23:50:00Z");
        assertThat(upload.at("/files/0/name").asText()).isEqualTo("観測.csv");
        assertThat(cli.run("site show 能代").ok().out()).contains("能代 <b>", "40.05, 140 (pinned)");
        assertThat(http.api("/sites/oga/series?of=%E8%83%BD%E4%BB%A3/msm@10")
                        .at("/speed/0")
                        .asDouble())
                .isEqualTo(24);

        assertThat(http.send("PUT", site, http.get(site).body()).status())
                .as("what GET gives can be put back")
                .isEqualTo(200);
        assertThat(http.send("DELETE", site, "").status()).isEqualTo(204);
        assertThat(http.api("/sites")).hasSize(1);
    }

    @Test
    void theCommandLineTellsRefusalFromWrongUsage() {
        assertThat(cli.run("point --model msm --lat 35 --lon 135"))
                .extracting(Cli.Outcome::status, Cli.Outcome::out)
                .containsExactly(1, "");
        assertThat(cli.run("ingest", folder.resolve("absent.bin")).status()).isEqualTo(1);
        assertThat(cli.run("import oga mast", folder.resolve("absent.csv")).err())
                .contains("absent.csv: there is no such file");
        for (String wrong : new String[] {
            "point --model msm --lat x --lon 135",
            "point --colour red",
            "compare --test a@1",
            "site",
            "ingest x --bbox 39,139,42,142",
            "nothing"
        }) {
            assertThat(cli.run(wrong).status()).as(wrong).isEqualTo(2);
        }
        assertThat(cli.run("point --model msm --lat 40 --lon 139.6 --height 40 --exponent 0.5")
                        .ok()
                        .out())
                .contains("Scaled from 10 m to 40 m")
                .containsPattern("2024-01-01T01:00:00Z +6.00 +270.0");
    }
}
