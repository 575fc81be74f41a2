package kazami.server.raw;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import kazami.server.Program;
import kazami.server.Samples;
import kazami.server.cli.Cli;
import org.junit.jupiter.api.Test;

/** Real scans against NumPy's figures, and files in each maker's layout of a 10 m/s wind from the west. */
class RayFormatsTest extends RawFixture {
    private static final String WEST = "points/0/speed/0 10, points/0/direction/0 270";

    @Test
    void aRealCfRadialSweep() throws Exception {
        Path file = Samples.get("scans/cfrad.20210630_152022_WLS200s-181_133_PPI_50m.nc");
        assertValues(
                json("lidar ppi --sweeps --range 600 --min-cnr -200", file),
                1e-3,
                "points/0/speed/0 2.5930, points/0/direction/0 331.9500, points/0/count/0 360");
        assertThat(refusal("lidar ppi --range 600", file)).contains("filter sweeps");
    }

    /** The figures are netCDF4's and NumPy's least squares, at the gate of 615 m. */
    @Test
    void aRealArmSweep() throws Exception {
        JsonNode answer =
                json("lidar ppi --sweeps --range 615", Samples.get("scans/sgpdlppiC1.b1.20191015.120023.cdf"));
        assertValues(answer, 1e-3, "points/0/speed/0 3.5576, points/0/direction/0 161.6959, points/0/count/0 8");
        assertThat(answer.at("/points/0/time/0").asText()).isEqualTo("2019-10-15T12:00:45Z");
    }

    /** It has two rays. Their gate 2 reads -0.2293 and -0.0764, which NumPy solved. */
    @Test
    void aRealHaloFile() throws Exception {
        Path file = Samples.get("scans/soverato-2021-10-01-VAD_194_20210624_170110.hpl");
        assertValues(
                json("lidar range", file),
                0,
                "classes/0/rays 2, ranges/0 15, ranges/399 11985, classes/0/availability/2 100");
        assertThat(refusal("lidar ppi", file)).contains("filter rays");
        assertValues(
                json("lidar ppi --sweeps --min-rays 2 --range 75", file),
                1e-3,
                "points/0/speed/0 0.9022, points/0/direction/0 349.1080");
    }

    /** The maker's own ten minutes differ by which scans at their edges they count. */
    @Test
    void theRawZephirFileAveragesToItsTwin() throws Exception {
        cli.run("site add c --lat 51.97 --lon 4.93").ok();
        cli.run("import c raw", Samples.get("lidar/ZephIR_Cabauw_ZP738_raw_20200501_v1.CSV"))
                .ok();
        cli.run("import c ten", Samples.get("lidar/ZephIR_Cabauw_ZP738_10min_20200501_v1.CSV"))
                .ok();
        for (int height : new int[] {10, 99, 199}) {
            JsonNode answer = http.api("/sites/c/comparison?test=raw@" + height + "&reference=ten@" + height);
            assertValues(answer, 0.002, "count 144, me 0");
            assertValues(answer, 0.02, "rmse 0");
            assertValues(answer, 0.01, "direction/count 144");
            assertThat(answer.at("/direction/rmse").asDouble()).isLessThan(0.6);
        }
    }

    @Test
    void aWindCubesRadialCsv() throws Exception {
        Path file = csv(
                "Timestamp;Configuration ID;Scan ID;LOS ID;Azimuth [°];Elevation [°];Range [m];RWS [m/s];DRWS [m/s];CNR [db];",
                120,
                i -> String.format(
                        Locale.ROOT,
                        "2024-01-01 00:00:%09.6f;6;47;%d;%d;60;100;%s;1.4;-9.4;",
                        i * 0.4,
                        i % 15,
                        -111 + 3 * (i % 15),
                        i % 15 == 3
                                ? "3.40282e38"
                                : String.valueOf(5 * Math.sin(Math.toRadians(-111 + 3 * (i % 15))))));
        JsonNode answer = json("lidar ppi --zone JST", file);
        assertValues(answer, 1e-3, WEST + ", points/0/count/0 8");
        assertThat(answer.at("/formats/0/format").asText()).isEqualTo("windcube-radial");
        assertThat(answer.at("/points/0/time/0").asText()).isEqualTo("2023-12-31T15:00:00Z");
    }

    @Test
    void anRtdIsPositiveTowardTheLidar() throws Exception {
        // Its west beam meets the wind: 10 sin 30° toward the lidar.
        String[] positions = {"0", "90", "180", "270", "V"};
        String[] speeds = {"0.00", "-5.00", "0.00", "5.00", "0.00"};
        Path file = csv(
                "HeaderSize=4\ntimezone=UTC+9\nScanAngle (°)=30.000\nCNRThreshold=-23\nAltitudes (m)=\t40\t60\nTimestamp\tPosition\tTemperature\t40m CNR (dB)"
                        + "\t40m Radial Wind Speed (m/s)\t40m Radial Wind Speed Dispersion (m/s)\t40m Wind Speed (m/s)\t\t60m CNR (dB)\t60m Radial Wind Speed (m/s)",
                100,
                i -> String.format(
                        Locale.ROOT,
                        "2024/01/01 09:00:%05.2f\t%s\t20\t-5.1\t%s\t0.3\tNaN\t\t-24\t9",
                        i * 0.5,
                        positions[i % 5],
                        speeds[i % 5]));
        JsonNode fixed = json("lidar ppi", file);
        assertValues(fixed, 1e-3, WEST + ", points/0/height 40, points/0/count/0 20");
        assertThat(fixed.get("points")).hasSize(1);
        assertValues(
                json("lidar floating", file, csv(MOTION, 100, t -> SyntheticWind.row(t, 0, 0, 0, 0, 0, 0))),
                1e-3,
                WEST);
        cli.run("site add s --lat 40 --lon 140").ok();
        assertThat(refusal("import s lidar", file)).contains("kazami lidar");
    }

    @Test
    void aHaloFileAcrossMidnightAndPastTheZenith() throws Exception {
        // Azimuth φ + 180° at an elevation of 120° is azimuth φ at 60°.
        Path file = csv(
                "Filename:\tx.hpl\nRange gate length (m):\t30.0\nStart time:\t20231231 23:59:58.00\n****",
                24,
                i -> String.format(
                        Locale.ROOT,
                        "%.8f %.2f 120.00 0.1 0.1%n  0 %.4f 1.2 1.3E-5%n  1 20.0 1.001 1E-7",
                        (24 + (i - 1) / 3600.0) % 24,
                        (60.0 * i + 180) % 360,
                        5 * Math.sin(Math.toRadians(60 * i))));
        JsonNode answer = json("lidar ppi", file);
        assertValues(answer, 1e-3, WEST + ", points/0/range 15, points/0/count/0 4");
        assertThat(answer.at("/points/0/time/0").asText()).isEqualTo("2024-01-01T00:00:00Z");
    }

    @Test
    void vaisalasGroupForEachSweep() throws Exception {
        Path file = folder.resolve("sweeps.nc");
        Program.start(
                        folder,
                        Program.python(folder, "netCDF4"),
                        Program.ROOT.resolve("server/src/test/python/sweep_groups.py"),
                        file)
                .ok();
        JsonNode answer = json("lidar ppi --range 200", file);
        assertValues(answer, 1e-3, WEST + ", points/0/count/0 5, points/0/height 100");
        assertThat(removed(answer, "status")).isEqualTo(5);
        assertThat(answer.at("/points/0/time/0").asText()).isEqualTo("2024-01-01T00:00:00Z");
    }

    @Test
    void whatIsNotRaysIsNamedAndTheRestIsUsed() throws Exception {
        IntFunction<String> ray = t ->
                SyntheticWind.row(t, 3 * (t % 15), 0, 100, 10 * Math.sin(Math.toRadians(3 * (t % 15))) + t % 7 * 0.01);
        Cli.Outcome outcome = cli.run("lidar ppi", csv("notes", Stream.of("none")), csv(RAYS, 600, ray));
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).hasLineCount(2);
        assertThat(outcome.err()).contains("refused: file0.csv: no row of titles");
        assertThat(refusal("lidar ppi", csv(RAYS, 600, t -> ray.apply(t).replaceFirst(":\\d\\dZ", "Z"))))
                .contains("lost their seconds");
    }
}
