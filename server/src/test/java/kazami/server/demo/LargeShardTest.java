package kazami.server.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.stream.Stream;
import kazami.ingest.grid.AxisGrid;
import kazami.ingest.grid.Grid;
import kazami.server.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A point reads one entry of a large index. The grid has (3, 4) m/s everywhere. */
class LargeShardTest {
    @Test
    void damageToThePointsEntryIsAnErrorAndNeverANumber(@TempDir Path folder) throws IOException {
        Grid grid = AxisGrid.ofLatitudesLongitudes(AxisGrid.evenAxis(45, 35, 201), AxisGrid.evenAxis(135, 147.5, 201));
        GribWriter writer = new GribWriter(DemoModel.MSM, grid, Instant.parse("2024-01-01T00:00:00Z"));
        for (int component = 0; component < 2; component++) {
            float[] values = new float[grid.cells()];
            Arrays.fill(values, 3 + component);
            writer.addWind(component, 0, values);
        }
        Cli cli = new Cli(folder.resolve("home"));
        cli.run("ingest", Files.write(folder.resolve("wind.bin"), writer.message()))
                .ok();
        String corner = "point --model msm --lat 45 --lon 135 --json";
        assertThat(cli.run(corner).ok().json().get("speed")).hasToString("[5]");
        Path shard;
        try (Stream<Path> files = Files.walk(cli.home())) {
            shard = files.filter(file -> file.toString().endsWith(".0.0.0"))
                    .findFirst()
                    .orElseThrow();
        }
        byte[] sound = Files.readAllBytes(shard);
        // The index has 26 x 26 entries of 16 bytes, then its checksum.
        int entry = sound.length - 4 - 26 * 26 * 16;
        for (int at = entry; at <= entry + 16; at++) {
            byte[] damaged = sound.clone();
            if (at < entry + 16) {
                damaged[at] ^= 1;
            } else {
                Arrays.fill(damaged, entry, entry + 16, (byte) -1);
            }
            Files.write(shard, damaged);
            assertThat(cli.run(corner).err()).contains("its index fails its checksum");
        }
    }
}
