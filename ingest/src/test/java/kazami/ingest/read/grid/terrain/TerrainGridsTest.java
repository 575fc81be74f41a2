package kazami.ingest.read.grid.terrain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import kazami.ingest.HomeFixture;
import kazami.ingest.TestGrib;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Level;
import kazami.ingest.load.batch.IngestOptions;
import kazami.ingest.load.batch.IngestSummary;
import kazami.ingest.load.batch.Watcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each file has 123 m at one point, placed by JMBSC's README: rows from the north-west corner, in big-endian float32. */
class TerrainGridsTest extends HomeFixture {
    private static final String RUN = "2024-01-01T00:00";
    private static final IngestOptions CUT =
            new IngestOptions(null, new Box(139.6, 40.04, 139.65, 40.06), IngestOptions.LeadRange.ALL, false);

    private Path terrain(String name, int rows, int columns, int row, int column) throws IOException {
        Path path = Files.createDirectories(folder.resolve("in")).resolve(name);
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            file.setLength(4L * rows * columns);
            file.seek(4L * (row * columns + column));
            file.writeFloat(123);
        }
        return path;
    }

    private double elevation(String model) throws IOException {
        return point(model, 40.05, 139.625, Level.ofMetres(10))
                .account()
                .gridPoint()
                .elevation();
    }

    @Test
    void theWindOfTheSameCommandGivesTheGridThoughItComesLaterAndIsCut() throws IOException {
        Path topo = terrain("TOPO.NEW", 3, 4, 1, 2);
        Path wind = file(TestGrib.msm(RUN).wind(1, 0));
        IngestSummary summary = ingest(CUT, topo, wind);
        assertThat(summary.refused()).isEmpty();
        assertThat(summary.warnings()).singleElement().asString().contains("msm's 4 x 3 points", "this command's wind");
        assertThat(home.archive().model("msm").windGrids().get(0).cells()).isLessThan(12);
        assertThat(elevation("msm")).isEqualTo(123);
        assertThat(ingest(CUT, topo, wind).refused())
                .as("again, when the wind is passed over")
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void storedWindGivesItWithAWarning(boolean cut) throws IOException {
        ingest(cut ? CUT : IngestOptions.DEFAULTS, file(TestGrib.msm(RUN).wind(1, 0)));
        assertThat(ingest(terrain("TOPO.MSM_X", 3, 4, 1, 2)).warnings())
                .singleElement()
                .asString()
                .contains("the stored wind");
        assertThat(elevation("msm")).isEqualTo(123);
    }

    @Test
    void anotherModelsWindOrTwoGridsOfItsSizeGiveNone() throws IOException {
        Path wind = file(TestGrib.msm(RUN).wind(1, 0));
        assertThat(ingest(terrain("TOPO.LFM_X", 3, 4, 1, 2), wind).refused())
                .singleElement()
                .asString()
                .contains("48 bytes");
        ingest(new TestGrib(RUN).grid(4, 3, 40.15, 139.5, 40.0, 139.625, 0).wind(1, 0));
        assertThat(ingest(terrain("TOPO.MSM_X", 3, 4, 1, 2)).refused())
                .singleElement()
                .asString()
                .contains("several grids", "4 x 3", "3 x 4");
    }

    /** LFM's area from 47.6 N 120 E at 0.01 by 0.0125 degrees has 40.05 N 139.625 E in row 755 and column 1570. */
    @Test
    void aFinerLfmIsAssumedWithoutAnyWind() throws IOException {
        IngestSummary summary = ingest(CUT, terrain("TOPO.LFM_1K", 2521, 2401, 755, 1570));
        assertThat(summary.warnings()).singleElement().asString().contains("lfm's 2401 x 2521 points", "finer spacing");
        ingest(
                as("lfm"),
                file(new TestGrib(RUN)
                        .grid(3, 3, 40.06, 139.6125, 40.04, 139.6375, 0)
                        .wind(1, 0)));
        assertThat(elevation("lfm")).isEqualTo(123);
    }

    @Test
    void aWatcherKeepsItForWindThatComesLater() throws IOException {
        terrain("TOPO.NEW", 3, 4, 1, 2);
        Watcher watcher = new Watcher(home, folder.resolve("in"), CUT);
        watcher.look();
        assertThat(watcher.look().orElseThrow().refused()).hasSize(1);
        file(TestGrib.msm(RUN).wind(1, 0));
        watcher.look();
        assertThat(watcher.look().orElseThrow().refused()).isEmpty();
        assertThat(elevation("msm")).isEqualTo(123);
    }
}
