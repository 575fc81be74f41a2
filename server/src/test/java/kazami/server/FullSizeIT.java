package kazami.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import kazami.server.cli.Cli;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A day of synthetic files at JMA's full size, in a small heap. The expected value is ecCodes' own reading. */
class FullSizeIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "msm, 512m, --steps=16, 37, 1, Z__C_RJTD_20240101210000_MSM_GPV_Rjp_Lsurf_FH00-15_grib2.bin, 2024-01-01T22:00",
        "lfm, 1g, --steps=2, 48, 30, Z__C_RJTD_20240101220000_LFM_GPV_Rjp_Lsurf_FH0030_grib2.bin, 2024-01-01T22:30"
    })
    void aDayIngestsInASmallHeap(
            String model, String heap, String shape, int steps, String step, String file, String time)
            throws Exception {
        Path files = folder.resolve("files");
        Program.start(
                        folder,
                        Program.python(folder, "numpy"),
                        Samples.get("../tools/make_gpv.py"),
                        model,
                        files,
                        shape,
                        model.equals("lfm") ? "--wind-only" : "--days=1")
                .ok();
        Cli cli = new Cli(folder.resolve("home"));
        Program.kazami(folder, heap, "ingest", files, "--home", cli.home()).ok();

        assertThat(cli.run("models --json").ok().json().at("/0/steps").asInt()).isEqualTo(steps);
        String where = "parameterCategory=2,forecastTime=" + step;
        String[] uv = Program.start(
                        folder,
                        Program.tool("grib_get"),
                        "-w",
                        where,
                        "-F",
                        "%.4f",
                        "-l",
                        "40,140,1",
                        files.resolve(file))
                .ok()
                .strip()
                .split("\\s+", -1);
        JsonNode point = cli.run("point --json --lat 40 --lon 140 --model " + model + " --from " + time)
                .ok()
                .json();
        assertThat(point.at("/speed/0").asDouble())
                .isCloseTo(Math.hypot(Double.parseDouble(uv[0]), Double.parseDouble(uv[1])), within(0.01));
    }
}
