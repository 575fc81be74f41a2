package kazami.ingest.store.archive;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import kazami.ingest.HomeFixture;
import kazami.ingest.Progress;
import kazami.ingest.TestGrib;
import kazami.ingest.file.FileReads;
import kazami.ingest.store.Backup;
import kazami.ingest.store.Upkeep;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What xarray needs of a Zarr v3 group, by its backends/zarr.py: one length for each dimension's name, and a _FillValue attribute. */
class ForeignReaderTest extends HomeFixture {
    private Path grid;

    @BeforeEach
    void storeHeightsAndLevelsAtTwoSteps() throws IOException {
        ingest(TestGrib.msm("2024-01-01T00:00")
                .lead(0.5)
                .wind(1, 0)
                .lead(0)
                .pressure(950)
                .wind(2, 0));
        grid = home.archive()
                .root()
                .resolve("msm")
                .resolve(home.archive().model("msm").windGrids().get(0).id());
    }

    @Test
    void eachDimensionHasOneLengthAndEachTimeASmallCoordinate() throws IOException {
        Set<String> lengths = new TreeSet<>();
        for (Path array :
                FileReads.children(grid).stream().filter(Files::isDirectory).toList()) {
            JsonNode metadata = Zarr.metadata(array);
            for (int i = 0; i < metadata.get("shape").size(); i++) {
                lengths.add(metadata.get("dimension_names").get(i).asText() + " "
                        + metadata.get("shape").get(i));
            }
        }
        // 400 Gregorian years have 146,097 days.
        assertThat(lengths)
                .containsExactly(
                        "component 2",
                        "pressure_component 3",
                        "time " + 146_097 * 24,
                        "time_1800s " + 146_097 * 48,
                        "x 4",
                        "y 3");
        assertThat(Zarr.metadata(grid.resolve("10m_1800s")).at("/attributes/_FillValue"))
                .hasToString("-32768");
        assertThat(Files.size(grid.resolve("time/c.0"))).isLessThan(50_000);
        assertThat(grid.resolve("time_1800s/c.0")).exists();
    }

    @ParameterizedTest
    @ValueSource(strings = {"time/c.0", "time/zarr.json"})
    void aDamagedTimeIsFoundInAHomeAndItsBackupAndIsMadeAgain(String name) throws IOException {
        byte[] sound = Files.readAllBytes(grid.resolve(name));
        Files.write(grid.resolve(name), Arrays.copyOf(sound, sound.length / 2));
        assertThat(Backup.of(home, folder.resolve("copy"), Progress.NONE)
                        .checked()
                        .damaged())
                .singleElement()
                .asString()
                .contains(Path.of(name).toString());
        Upkeep upkeep = new Upkeep(home, Progress.NONE);
        assertThat(upkeep.check(true).removed()).isEqualTo(1);
        ingest(folder.resolve("in"));
        assertThat(grid.resolve(name)).hasBinaryContent(sound);
        assertThat(upkeep.check(false).damaged()).isEmpty();
    }
}
