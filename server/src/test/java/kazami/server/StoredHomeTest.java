package kazami.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import kazami.ingest.store.Home;
import kazami.ingest.store.disk.PartLock;
import kazami.server.cli.Cli;
import kazami.server.demo.SmallGrib;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
            for (Path file :
                    files.filter(path -> path.endsWith("10m_3600s/zarr.json")).toList()) {
                assertThat(Files.readString(file)).doesNotContain("blosc");
            }
        }
        cli.run("check").ok();
    }

    /** A home's files of one name, with their checksums. */
    private static Map<Path, String> files(Path home, String name) throws IOException {
        Map<Path, String> found = new TreeMap<>();
        try (Stream<Path> files = Files.walk(home.resolve("grids"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (file.getFileName().toString().matches(name)) {
                    found.put(home.relativize(file), DigestUtils.sha256Hex(Files.readAllBytes(file)));
                }
            }
        }
        return found;
    }

    /** The step writes the time's chunk, its metadata, the wind's, then the root's. A crash is staged after each of the first three. */
    @ParameterizedTest
    @ValueSource(strings = {"/home-schema-1.zip", "/home-schema-2.zip"})
    void theMetadataIsRenewedWhereverACrashCutItShort(String zip, @TempDir Path folder) throws Exception {
        Path whole = folder.resolve("whole");
        unzip(zip, whole);
        Map<Path, String> chunks = files(whole, "c\\..*");
        Home.open(whole);
        Map<Path, String> renewed = files(whole, ".*");
        assertThat(renewed).containsAllEntriesOf(chunks);
        Path wind = renewed.keySet().stream()
                .filter(path -> path.endsWith("10m_3600s/zarr.json"))
                .findFirst()
                .orElseThrow();
        assertThat(whole.resolve(wind)).content().contains("\"_FillValue\": -32768");

        Path time = wind.getParent().resolveSibling("time");
        List<Path> order = List.of(time.resolve("c.0"), time.resolve("zarr.json"), wind, Path.of("grids/zarr.json"));
        for (int done = 1; done < order.size(); done++) {
            Path home = folder.resolve("cut" + done);
            unzip(zip, home);
            Files.createDirectories(home.resolve(time));
            for (Path file : order.subList(0, done)) {
                Files.write(home.resolve(file), Files.readAllBytes(whole.resolve(file)));
            }
            Files.writeString(home.resolve(order.get(done) + ".tmp"), "half");
            new Cli(home).run("check").ok();
            assertThat(files(home, ".*")).isEqualTo(renewed);
        }
    }

    @Test
    void aHomeThatIsBeingWrittenOpensSoundAndIsRenewedLater(@TempDir Path home) throws Exception {
        unzip("/home-schema-2.zip", home);
        Map<Path, String> before = files(home, ".*");
        new PartLock(home.resolve("work/grids.lock"))
                .part("a day", () -> {}, () -> new Cli(home).run("check").ok());
        assertThat(files(home, ".*")).isEqualTo(before);
        Home.open(home);
        assertThat(files(home, "zarr.json").keySet()).anyMatch(path -> path.endsWith("time/zarr.json"));
    }

    @Test
    void checkDoesNotPassAHomeThatIsNotThere(@TempDir Path folder) {
        Cli.Outcome check = new Cli(folder.resolve("mistyped")).run("check");
        assertThat(check.status()).isEqualTo(1);
        assertThat(check.err()).contains("There is no home");
    }
}
