package kazami.server.assess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import kazami.server.Client;
import kazami.server.Samples;
import kazami.server.ServerFixture;
import kazami.server.Workbooks;
import kazami.server.cli.Cli;
import kazami.server.demo.SmallGrib;
import org.junit.jupiter.api.Test;

/** The truth is {@link SyntheticProject}'s own wind, or for the shared samples what their headers say. */
class AssessTest extends ServerFixture {
    private static final String HEADER = "Latitude: 40.1\nLongitude: 140.2\n";

    private SyntheticProject project() throws IOException {
        return new SyntheticProject(folder.resolve("hill"));
    }

    private Cli.Outcome assess(Path path, String flags) {
        return cli.run(("assess --json " + flags).strip() + " -o", folder.resolve("report.html"), path);
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    private static List<String> datasets(JsonNode answer) {
        return answer.get("datasets")
                .valueStream()
                .map(one -> one.get("site").asText() + "/" + one.get("id").asText() + " "
                        + one.get("kind").asText() + " " + one.get("files"))
                .toList();
    }

    private static List<String> storing(JsonNode answer) {
        return texts(answer.get("steps")).stream()
                .filter(step -> step.matches("kazami (ingest|import|site|stations|turbine|rule|mcp .*--saveAs) .*"))
                .toList();
    }

    @Test
    void aFolderReachesTheTrueLongTermAtTheHubAndItsStepsRepeatIt() throws Exception {
        SyntheticProject project = project()
                .reference()
                .mast("mast/202301.csv", HEADER, 0, 180, 1)
                .mast("mast/202307.csv", HEADER, 180, 185, 1)
                .write("curve.csv", "Wind speed (m/s),Power (kW)\n3,0\n12,3000\n25,3000\n")
                .write("notes.txt", "Ask about the road.\n")
                .write("Thumbs.db", "x");
        JsonNode answer = assess(project.folder, "--hub-height 120").ok().json();

        assertThat(datasets(answer)).containsExactly("hill/mast mast 2", "hill/reference station 1");
        assertThat(answer.at("/summary/reference").asText()).isEqualTo("reference@10");
        assertThat(answer.at("/summary/turbine").asText()).isEqualTo("curve");
        assertThat(answer.at("/summary/meanSpeed").asDouble())
                .isCloseTo(project.longTermMeanAt(120), withinPercentage(1));
        assertThat(Stream.of("grossMwh", "p50Mwh", "p90Mwh")
                        .map(name -> answer.at("/summary/" + name).asDouble())
                        .toList())
                .isSortedAccordingTo(Comparator.reverseOrder())
                .doesNotHaveDuplicates();
        assertThat(texts(answer.get("passedOver"))).singleElement().asString().endsWith("notes.txt");
        assertThat(http.api("/sites/hill/climate?of=mast@60").get("count").asInt())
                .as("all but the frozen day")
                .isEqualTo(364 * 24);
        assertThat(http.api("/sites/hill/datasets/mast-filled").get("records").asInt())
                .isEqualTo(365 * 24);
        assertThat(Files.readString(folder.resolve("report.html")))
                .containsSubsequence(
                        "Long-term mean at the hub",
                        "The doubts that matter most",
                        "class=\"location\"",
                        "Contents",
                        "1. Inputs",
                        "Record of the assessment",
                        "Appendix: tables</h2>");

        Cli elsewhere = new Cli(folder.resolve("other"));
        storing(answer)
                .forEach(step ->
                        elsewhere.run(step.substring("kazami ".length())).ok());
        String energy = texts(answer.get("steps")).stream()
                .filter(step -> step.startsWith("kazami net-energy"))
                .findFirst()
                .orElseThrow();
        assertThat(elsewhere
                        .run(energy.substring("kazami ".length()) + " --json")
                        .ok()
                        .json()
                        .get("netMwh"))
                .isEqualTo(answer.at("/summary/p50Mwh"));

        JsonNode again = assess(project.folder, "--hub-height 120").ok().json();
        assertThat(storing(again)).isEmpty();
        assertThat(again.get("summary")).isEqualTo(answer.get("summary"));
    }

    @Test
    void aLaterRunTakesOnlyTheNewFileAndLeavesARuleThatWasSwitchedOff() throws Exception {
        SyntheticProject project = project().mast("m-202301.csv", HEADER, 0, 30, 1);
        assess(project.folder, "").ok();
        List<JsonNode> rules =
                http.api("/sites/hill/datasets/mast/rules").valueStream().toList();
        assertThat(rules).isNotEmpty();
        rules.forEach(
                rule -> cli.run("rule disable hill mast " + rule.get("id")).ok());

        project.mast("m-202302.csv", HEADER, 30, 30, 1);
        JsonNode later = assess(project.folder, "").ok().json();
        assertThat(storing(later)).containsExactly("kazami import hill mast " + project.folder.resolve("m-202302.csv"));
        assertThat(later.at("/summary/reference").isNull()).isTrue();
        assertThat(later.at("/doubts/0").asText()).contains("60 days of data");
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("not long-term")
                .doesNotContain("Long-term mean at the hub");

        // A new export of both months has other bytes and the same records.
        Path export = new SyntheticProject(folder.resolve("export")).mast("all.csv", "", 0, 60, 1).folder;
        assertThat(datasets(assess(export, "--site hill").ok().json())).containsExactly("hill/mast mast 1");
    }

    @Test
    void likeMastsAreToldApartAndOneFarAwayGetsItsOwnSite() throws Exception {
        SyntheticProject project = project()
                .mast("a_202302.csv", HEADER, 31, 28, 1)
                .mast("a_202303.csv", HEADER, 59, 31, 1)
                .mast("a_202304.csv", HEADER, 90, 30, 1)
                .mast("b_202301.csv", "", 0, 31, 0.9)
                .mast("b_202302.csv", "", 31, 28, 0.9)
                .mast("c.csv", "Latitude: 40.4\nLongitude: 140.2\n", 120, 20, 1);
        JsonNode plan = assess(project.folder, "--dry-run").ok().json();
        assertThat(datasets(plan)).containsExactly("hill/mast mast 3", "hill/mast-2 mast 2", "hill-2/mast mast 1");
        assertThat(plan.get("summary").isNull()).isTrue();
        assertThat(http.api("/sites")).isEmpty();
        assertThat(folder.resolve("report.html")).doesNotExist();
    }

    @Test
    void itAsksOnlyForWhatNoFileSaysAndARefusedFileStopsNothing() throws Exception {
        SyntheticProject project = project()
                .mast("mast.csv", "", 0, 3, 1)
                .write("other.csv", "time,speed\n2023-01-01 00:00,5\n2023-01-01 00:10,6\n")
                .write("cut.grib2", "GRIB");
        Cli.Outcome unplaced = assess(project.folder, "");
        assertThat(unplaced.status()).isEqualTo(2);
        assertThat(unplaced.err()).contains("--lat and --lon");
        assertThat(http.api("/sites")).isEmpty();

        Cli.Outcome partial = assess(project.folder, "--lat 40 --lon 140");
        assertThat(partial.status()).isEqualTo(1);
        assertThat(partial.json().get("leftOut").findValuesAsText("file"))
                .containsExactlyInAnyOrder(project.folder + "/other.csv", project.folder + "/cut.grib2");
        assertThat(texts(partial.json().get("mends"))).contains("height");
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("other.csv", "Its records are in no climate");

        assertThat(storing(assess(project.folder, "--height 15").json()))
                .singleElement()
                .asString()
                .endsWith("other.csv --height 15");
    }

    @Test
    void anotherProjectInAFolderOfTheSameNameIsNotMixedIn() throws Exception {
        assess(project().mast("mast.csv", HEADER, 0, 3, 1).folder, "").ok();
        Path other = new SyntheticProject(folder.resolve("second/hill"))
                .mast("mast.csv", "Latitude: 35\nLongitude: 135\n", 3, 3, 1)
                .folder;
        assertThat(assess(other, "").err()).contains("Site hill exists at another place");
        assertThat(http.api("/sites/hill/datasets/mast").get("records").asInt()).isEqualTo(72);
    }

    @Test
    void aModelAloneGivesItsOwnWindAndSaysSo() throws Exception {
        Path grids = Files.createDirectory(folder.resolve("grids"));
        SmallGrib.write(grids, "2024-01-01T00:00:00Z");
        JsonNode answer =
                assess(grids, "--lat 40.2 --lon 139.5 --hub-height 80").ok().json();
        assertThat(answer.at("/summary/meanSpeed").asDouble())
                .as("2, 3 and 4 m/s, with the sea's exponent")
                .isCloseTo(3 * Math.pow(8, 0.1), withinPercentage(0.1));
        assertThat(texts(answer.get("models"))).containsExactly("msm");
        assertThat(answer.get("doubts").toString()).contains("no measurement corrects it");
        assertThat(storing(assess(grids, "--hub-height 80").ok().json())).isEmpty();
    }

    @Test
    void aZipOverHttpGivesTheReportInBothLanguagesAndAsAWorkbook() throws Exception {
        byte[] zip = project()
                .mast("m/mast.csv", HEADER, 0, 10, 1)
                .write("inner.zip", "PK\3\4 cut off")
                .write("<b>.csv", "1,2\n")
                .zipped();
        Client.Reply started = http.send("POST", "/api/v1/assessments?filename=hill.zip", zip);
        assertThat(started.status()).isEqualTo(202);
        String path = "/assessments/" + started.json().get("id").asText();
        JsonNode job = http.ended(path);
        assertThat(job.get("state").asText()).as(job.toString()).isEqualTo("done");
        assertThat(job.at("/summary/leftOut").findValuesAsText("file"))
                .containsExactlyInAnyOrder("hill.zip/inner.zip", "hill.zip/<b>.csv");

        assertThat(http.get("/api/v1" + path + "/report").ok().text())
                .contains("&lt;b&gt;.csv")
                .doesNotContain("<b>");
        assertThat(http.get("/api/v1" + path + "/report?lang=ja")
                        .ok()
                        .text()
                        .replaceAll("(?s)<style>.*</style>|<pre.*?</pre>|kazami [a-z -]+|<[^>]*>", " "))
                .contains("特に重要な懸念", "評価の記録")
                .doesNotContainPattern("\\b[a-z]+ [a-z]{2,} [a-z]{2,}\\b");
        Path workbook = Files.write(
                folder.resolve("r.xlsx"),
                http.get("/api/v1" + path + "/report?format=xlsx").ok().body());
        assertThat(Workbooks.lines(folder, workbook))
                .contains("[Summary]", "[Key figures]", "[2 By sector]", "[4 Net energy a year]");

        http.send("DELETE", "/api/v1/sites/hill", "").ok();
        assertThat(http.get("/api/v1" + path + "/report").status())
                .as("the report goes with its site")
                .isEqualTo(404);
    }

    @Test
    void theSharedSamplesAreSortedByTheirContent() throws Exception {
        Path mixed = Files.createDirectory(folder.resolve("mixed"));
        List<String> samples = List.of(
                "pcwg_dataset_1.dat",
                "mast/jma_amedas_tsujido.csv",
                "japan/ame_master_20230323.csv",
                "netcdf/era5_hornsrev_1997-1999.nc",
                "turbines/Vestas-V80.wtg",
                "mast/nrg-sdr-stmarys.tar.xz");
        for (String sample : samples) {
            Files.copy(Samples.get(sample), mixed.resolve("file" + samples.indexOf(sample)));
        }
        JsonNode answer = assess(mixed, "").ok().json();
        assertThat(datasets(answer))
                .containsExactly(
                        "mixed/mast mast 487",
                        "mixed/mast-2 mast 1",
                        "mixed/lidar lidar 1",
                        "amedas-46141/station station 1");
        assertValues(answer, 1e-6, "lat " + (62 + 2.252 / 60) + ", lon " + -(163 + 14.820 / 60));
        assertThat(http.api("/models").findValuesAsText("id")).contains("era5");
        assertThat(answer.at("/summary/turbine").asText()).isEqualTo("file4");
        assertThat(answer.at("/doubts/0").asText()).contains("iced");
        // The statistics cases give 7.6 m/s for this mast without its ice, and 5.98 with it.
        assertThat(http.api("/sites/mixed/climate?of=mast@39").get("mean").asDouble())
                .isCloseTo(7.6, withinPercentage(2));
        assertThat(http.api("/sites/mixed/datasets/mast-2/rules"))
                .as("the PCWG's mast is sound")
                .isEmpty();
    }

    @Test
    void aCorrectedFileReplacesItsEarlierSelf() throws Exception {
        SyntheticProject project = project().mast("jan.csv", HEADER, 0, 10, 1);
        double before =
                assess(project.folder, "").ok().json().at("/summary/meanSpeed").asDouble();
        JsonNode after = assess(project.mast("jan.csv", HEADER, 0, 10, 0.9).folder, "")
                .ok()
                .json();
        assertThat(after.at("/summary/meanSpeed").asDouble()).isCloseTo(0.9 * before, withinPercentage(0.5));
        assertThat(after.get("doubts").toString()).contains("taken for a correction");
    }

    @Test
    void namesTellNumberedMastsAndAModelsTableFromTheSitesOwn() throws Exception {
        SyntheticProject project = project()
                .mast("MastA/01.csv", "", 0, 5, 1)
                .mast("MastB/01.csv", "", 5, 4, 0.7)
                .mast("ERA5_point.csv", "", 0, 12, 0.8);
        JsonNode answer = assess(project.folder, "--lat 40 --lon 140").ok().json();
        assertThat(datasets(answer))
                .containsExactly("hill/mast mast 1", "hill/mast-2 mast 1", "hill/reference station 1");
        assertThat(answer.get("doubts").toString()).contains("several masts");
    }

    @Test
    void aReferenceInTheWrongZoneLeadsTheDoubts() throws Exception {
        SyntheticProject project = project().reference().mast("mast.csv", HEADER, 0, 360, 1);
        // Without its Z the reference is read in the site's zone, which is nine hours from UTC.
        project.write(
                "long/hourly.csv",
                Files.readString(project.folder.resolve("long/hourly.csv")).replace("Z,", ","));
        assertThat(assess(project.folder, "").ok().json().at("/doubts/0").asText())
                .contains("when moved by 9 hours");
    }
}
