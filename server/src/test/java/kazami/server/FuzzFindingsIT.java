package kazami.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import kazami.server.cli.Cli;
import kazami.server.demo.SmallGrib;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that bench/fuzz.py found. Each runs in a process of its own, which ends whatever the input starts. */
class FuzzFindingsIT {
    @ParameterizedTest
    @CsvSource({
        "endless-jpeg2000.grib2, its values cannot be unpacked",
        "oversized-header.nc, its header asks for more memory"
    })
    void aGridFileIsRefusedAndTheNextIsStored(String name, String cause, @TempDir Path folder) throws Exception {
        Program ingest = Program.kazami(
                folder,
                "256m",
                "ingest",
                Program.ROOT.resolve("server/src/test/resources/" + name),
                SmallGrib.write(folder, "2024-01-01T00:00:00Z"),
                "--model",
                "x",
                "--home",
                folder.resolve("home"));
        assertThat(ingest.status()).isEqualTo(1);
        assertThat(ingest.output()).contains(cause, "Stored:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"r=\"ZZZZZZ1\"", "s='0' r='ZZZZZZ1'"})
    void aWorkbookWithACellPastTheLastColumnIsRefused(String name, @TempDir Path folder) throws Exception {
        Path book =
                Files.copy(Program.ROOT.resolve("server/src/test/resources/small.xlsx"), folder.resolve("book.xlsx"));
        try (FileSystem zip = FileSystems.newFileSystem(book)) {
            Path sheet = zip.getPath("xl/worksheets/sheet1.xml");
            Files.writeString(sheet, Files.readString(sheet).replace("r=\"A1\"", name));
        }
        Cli cli = new Cli(folder.resolve("home"));
        cli.run("site add s --lat 40 --lon 140").ok();
        Program run = Program.kazami(folder, "64m", "import", "s", "mast", book, "--home", cli.home());
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.output()).contains("book.xlsx: it is a workbook that cannot be read");
    }
}
