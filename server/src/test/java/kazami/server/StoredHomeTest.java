package kazami.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import kazami.server.cli.Cli;
import kazami.server.demo.SmallGrib;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Homes as earlier releases stored them, which every later one must open whole. All their data is made up. */
class StoredHomeTest {
    private void unzip(String name, Path home) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(getClass().getResourceAsStream(name))) {
            for (ZipEntry entry; (entry = zip.getNextEntry()) != null; ) {
                if (!entry.isDirectory()) {
                    Path file = home.resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    Files.copy(zip, file);
                }
            }
        }
    }

    /**
     * Its grid has 1.25 m/s times the hour from 1. Its mast is a zip of 5 to 10 m/s with an intensity of 0.1 and gusts 3 m/s
     * higher, then a file that puts 4 m/s in the middle two records, and a rule that doubles them. The dataset "loan" is 10
     * and 20 mph from midnight at UTC-5, which that release took for m/s and UTC.
     */
    @Test
    void schema2OpensWholeAndItsFilesAreReadAgain(@TempDir Path home) throws Exception {
        unzip("/home-schema-2.zip", home);
        Cli cli = new Cli(home);
        assertThat(cli.run("series oga --of small@10 --json").ok().json().get("speed"))
                .hasToString("[1.25,2.5,3.75,5,6.25,7.5]");
        assertThat(cli.run("series oga --of mast@58 --json").ok().json().get("speed"))
                .hasToString("[10,12,8,8,18,20]");
        assertThat(cli.run("series oga --of loan@20 --json").ok().json().get("speed"))
                .hasToString("[10,20]");
        assertThat(cli.run("turbine show own --json").ok().json().get("power")).hasToString("[0,500,1000,1000]");
        assertThat(cli.run("site show oga --json").ok().json().get("references"))
                .hasToString("[\"long@60\"]");
        assertThat(cli.run("dataset show oga mast").ok().err()).contains("kazami dataset reread");

        assertThat(cli.run("dataset reread").ok().out())
                .contains("oga/long: read again, with the same records", "are new: 'TI 58m' (std@58)");
        JsonNode mast = cli.run("series oga --of mast@58 --extras --json").ok().json();
        assertThat(mast.get("speed")).as("the later file still wins").hasToString("[10,12,8,8,18,20]");
        assertThat(mast.get("std")).hasToString("[1,1.2,0.8,0.8,1.8,2]");
        assertThat(mast.get("gust")).hasToString("[16,18,12,12,24,26]");
        JsonNode loan = cli.run("series oga --of loan@20 --json").ok().json();
        assertThat(loan.get("speed")).hasToString("[4.4704,8.9408]");
        assertThat(loan.at("/time/0").asText()).isEqualTo("2024-03-15T05:00:00Z");
        assertThat(cli.run("dataset show oga mast").ok().err()).doesNotContain("kazami dataset reread");
        assertThat(cli.run("dataset show oga filled --json")
                        .ok()
                        .json()
                        .get("stale")
                        .asBoolean())
                .isFalse();
        cli.run("check").ok();
    }

    /** Its grid has 0.75 · (3, 4) m/s times the hour from 1 at the pinned point, and its mast 5 to 10 m/s under a rule that doubles them. */
    @Test
    void schema1OpensWhole(@TempDir Path home) throws Exception {
        unzip("/home-schema-1.zip", home);
        Cli cli = new Cli(home);
        assertThat(cli.run("site show oga --json").ok().json().get("name").asText())
                .isEqualTo("男鹿");
        assertThat(cli.run("series oga --of mast@58 --json").ok().json().get("speed"))
                .hasToString("[10,12,14,16,18,20]");
        assertThat(cli.run("series oga --of small@10 --json").ok().json().get("speed"))
                .hasToString("[3.75,7.5,11.25,15,18.75,22.5]");
        assertThat(cli.run("turbine show own --json").ok().json().get("power")).hasToString("[0,500,1000,1000]");
        assertThat(cli.run("dataset reread oga mast --json").ok().json().get("changes"))
                .isEmpty();
        cli.run("site references oga small@10").ok();
        // It goes on in its own format, which its arrays' metadata states.
        cli.run(
                        "ingest --model small",
                        SmallGrib.write(Files.createDirectory(home.resolve("new")), "2030-01-01T00:00:00Z"))
                .ok();
        assertThat(Files.readString(home.resolve("kazami.json"))).contains("\"format\": 1");
        try (Stream<Path> files = Files.walk(home.resolve("grids"))) {
            for (Path file : files.filter(path -> path.endsWith("zarr.json")).toList()) {
                assertThat(Files.readString(file)).doesNotContain("blosc");
            }
        }
        cli.run("check").ok();
    }

    @Test
    void checkDoesNotPassAHomeThatIsNotThere(@TempDir Path folder) {
        Cli.Outcome check = new Cli(folder.resolve("mistyped")).run("check");
        assertThat(check.status()).isEqualTo(1);
        assertThat(check.err()).contains("There is no home");
    }
}
