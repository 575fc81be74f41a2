package kazami.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import kazami.server.demo.SmallGrib;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Inputs that bench/fuzz.py found. Each runs in a process of its own, which ends whatever the input starts. */
class FuzzFindingsIT {
    @ParameterizedTest
    @CsvSource({
        "endless-jpeg2000.grib2, its unpacking does not end",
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
}
