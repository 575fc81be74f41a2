package kazami.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import kazami.server.cli.Cli;
import kazami.server.demo.SmallGrib;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A home as the first release stored it, which every later one must open whole. Its made-up grid has 0.75 · (3, 4) m/s
 * times the hour from 1 at the pinned point, and its mast 5 to 10 m/s under a rule that doubles them.
 */
class StoredHomeTest {
    @Test
    void schema1OpensWhole(@TempDir Path home) throws Exception {
        try (ZipInputStream zip = new ZipInputStream(getClass().getResourceAsStream("/home-schema-1.zip"))) {
            for (ZipEntry entry; (entry = zip.getNextEntry()) != null; ) {
                if (!entry.isDirectory()) {
                    Path file = home.resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    Files.copy(zip, file);
                }
            }
        }
        Cli cli = new Cli(home);
        assertThat(cli.run("site show oga --json").ok().json().get("name").asText())
                .isEqualTo("男鹿");
        assertThat(cli.run("series oga --of mast@58 --json").ok().json().get("speed"))
                .hasToString("[10,12,14,16,18,20]");
        assertThat(cli.run("series oga --of small@10 --json").ok().json().get("speed"))
                .hasToString("[3.75,7.5,11.25,15,18.75,22.5]");
        assertThat(cli.run("turbine show own --json").ok().json().get("power")).hasToString("[0,500,1000,1000]");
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
