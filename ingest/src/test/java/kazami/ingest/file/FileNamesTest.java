package kazami.ingest.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import kazami.ingest.HomeFixture;
import kazami.ingest.TestGrib;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only Linux lets a name be any bytes. Those here are from iconv. */
@EnabledOnOs(OS.LINUX)
class FileNamesTest extends HomeFixture {
    private Path named(String escaped) {
        return Path.of(URI.create(folder.toUri() + escaped));
    }

    @ParameterizedTest
    @CsvSource({
        "%E7%94%B7%E9%B9%BF.csv, 男鹿.csv",
        "%92%6A%8E%AD+1.csv, 男鹿+1.csv",
        "%C3%CB%BC%AF.csv, 男鹿.csv",
        "%CF%BD%C4.csv, ﾏｽﾄ.csv",
        "H%F6he.csv, H%F6he.csv"
    })
    void aNameIsDecodedOrEscaped(String escaped, String name) {
        assertThat(FileNames.name(named(escaped))).isEqualTo(name);
    }

    @Test
    void theLedgerTellsSuchNamesApart() throws IOException {
        TestGrib.msm("2024-01-01T00:00").wind(3, 4).write(named("in/%96%6B.bin"));
        TestGrib.msm("2024-01-01T03:00").wind(6, 8).write(named("in/%93%6B.bin"));
        assertThat(ingest(folder.resolve("in")).refused()).isEmpty();
        assertThat(speeds("msm", 40, 139.5)).containsExactly(5, 10);
        assertThat(ingest(folder.resolve("in")).unchanged()).isEqualTo(2);
    }
}
