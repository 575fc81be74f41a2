package kazami.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The file of -o is expected to hold what the same command prints without it. */
class OutputFileTest {
    private static final String MAST =
            "time,speed 50m,direction 50m\n2024-01-01T00:00Z,5,90\n2024-01-01T00:10Z,7,180\n";

    @TempDir
    Path folder;

    private Cli cli;
    private Path mast;

    @BeforeEach
    void fillHome() throws IOException {
        cli = new Cli(folder.resolve("home"));
        mast = Files.writeString(Files.createDirectory(folder.resolve("in")).resolve("mast.csv"), MAST);
        cli.run("site add s --lat 40 --lon 140 --name 男鹿").ok();
        cli.run("import s m", mast).ok();
    }

    @ParameterizedTest
    @CsvSource({
        "site show s, a.txt, site show s",
        "site list, a.JSON, site list --json",
        "site list, a.tab, site list",
        "climate s --of m@50, a.csv, climate s --of m@50 --format csv",
        "climate s --of m@50, a.tab, climate s --of m@50 --format tab",
        "climate s --of m@50, a.html, climate s --of m@50 --format html",
        "climate s --of m@50 --json, a.csv, climate s --of m@50 --json",
        "series s --of m@50 --format csv, a.json, series s --of m@50 --format csv",
        "series s --of m@50, a.html, series s --of m@50 --format html",
        "site metadata s, a.json, site metadata s"
    })
    void theFileHoldsWhatWouldBePrinted(String command, String name, String same) {
        Cli.Outcome printed = cli.run(same).ok();
        Cli.Outcome written = cli.run(command + " -o", folder.resolve(name)).ok();
        assertThat(folder.resolve(name)).hasBinaryContent(printed.out().getBytes(UTF_8));
        assertThat(written.out()).isEmpty();
        assertThat(written.err()).contains(printed.err());
    }

    @Test
    void itMayStandAnywhereAndOnAnyCommand() throws IOException {
        Path file = folder.resolve("a.html");
        cli.run("-o", file, "report", "s").ok();
        assertThat(Files.readString(file)).contains("男鹿", "</html>");
        assertThat(cli.run("dataset --output=" + file + " remove s m").ok().err())
                .contains("no html format");
        assertThat(Files.readString(file)).startsWith("Removed dataset m");
        assertThat(cli.run("site list -o -").ok().out()).contains("男鹿");
        for (String before : List.of("-o ingest", "-oa", "-o=a", "--output a --home b", "--home=b --output=a")) {
            assertThat(Kazami.command((before + " serve").split(" ", -1))).isEqualTo("serve");
        }
    }

    @Test
    void aBadPathIsRefusedBeforeAnythingIsStored() {
        for (String bad : List.of("/none/a.txt", "/in", "/new/", "/home/catalogue.mv.db", "/" + "a".repeat(300))) {
            Cli.Outcome outcome = cli.run("site add t --lat 40 --lon 140 -o", folder + bad);
            assertThat(outcome.status()).as(bad).isEqualTo(2);
            assertThat(outcome.err()).startsWith("kazami: output: ");
        }
        assertThat(cli.run("site show t").err()).contains("no site");
    }

    @Test
    void aRefusedCommandLeavesTheFile() throws IOException {
        Path out = Files.createDirectory(folder.resolve("out"));
        Path old = Files.writeString(out.resolve("old.csv"), "old");
        Path junk = Files.writeString(folder.resolve("junk.txt"), "junk");
        for (Path file : List.of(old, out.resolve("new.csv"))) {
            assertThat(cli.run("climate s --of m@99 -o", file).status()).isPositive();
            for (String command : List.of("ingest", "import s m", "lidar ppi")) {
                assertThat(cli.run(command, junk, "-o", file).status()).isEqualTo(1);
            }
        }
        assertThat(out.toFile().list()).containsExactly("old.csv");
        assertThat(old).hasContent("old");
    }

    @Test
    void anInputIsNeverOverwritten() {
        for (Path input : List.of(mast, mast.getParent(), folder.resolve("in/../in/mast.csv"))) {
            assertThat(cli.run("import s m", input, "-o", mast).err()).contains("this command reads");
            assertThat(cli.run("cup compensate --distance-constant 4", input, "-o", mast)
                            .status())
                    .isEqualTo(2);
        }
        cli.run("import s m", mast.getParent(), "-o", mast.resolveSibling("new.txt"))
                .ok();
        assertThat(mast).hasContent(MAST);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkAndThePermissionsStay() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "old");
        Files.setPosixFilePermissions(secret, PosixFilePermissions.fromString("rw-------"));
        cli.run("site list -o", Files.createSymbolicLink(folder.resolve("link"), secret))
                .ok();
        assertThat(Files.readString(secret)).contains("男鹿");
        assertThat(Files.getPosixFilePermissions(secret)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }
}
