package kazami.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Inputs that bench/fuzz.py found. Each runs in a process of its own, which ends whatever the input starts. */
class FuzzFindingsIT {
    @Test
    void aJpeg2000FieldThatNeverEndsIsRefused(@TempDir Path folder) throws Exception {
        Program ingest = Program.kazami(
                folder,
                "256m",
                "ingest",
                Program.ROOT.resolve("server/src/test/resources/endless-jpeg2000.grib2"),
                "--model",
                "x",
                "--home",
                folder.resolve("home"));
        assertThat(ingest.status()).isEqualTo(1);
        assertThat(ingest.output()).contains("its unpacking does not end");
    }
}
