package kazami.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The real logger files. The climate, shear and turbulence values were computed apart from Kazami, with NumPy and
 * brightwind, and the energy and density with NumPy; counts and first times are read off the files.
 */
class MeasurementSamplesTest extends ServerFixture {
    private static final double LAST_DIGIT = 1e-4;

    @BeforeEach
    void addSite() {
        cli.run("site add s --lat 55 --lon -3 --zone UTC").ok();
    }

    private JsonNode ask(String command, String query) throws Exception {
        return both(command + " s", "/sites/s/" + command, query);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mast/004310_2022-03-17_00.00_000835_meas.txt | nrg-symphoniepro | 2022-03-17T05:00 | 85 | count 37
            mast/bingo_standard.txt | nrg-symphoniepro | 2019-04-01T05:00 | 33.79 | count 864
            mast/945800110_WRA_60m_meas_2025.06.15-2025.06.15-1.dat | nrg-logr | 2025-06-16T06:00 | 60.19 | count 6
            mast/campbell_scientific_demo_data1.csv | campbell-toa5 | 2016-01-09T15:20 | 80 | count 188
            mast/windographer_demo_data1.txt | windographer | 2016-01-09T15:30 | 80 | count 188
            mast/demo_data2.csv | table | 2016-01-09T15:30 | 80 | count 188
            mast/jma_amedas_tsujido.csv | jma-amedas | 2024-12-31T15:50 | 10 | count 1416, mean 2.5965
            mast/nrg-sdr-stmarys.tar.xz | nrg-sdr | 2007-10-26T09:00 | 39 | count 69225, mean 5.9828, weibull/a 7.2527, weibull/k 1.6140, powerDensity 411.8641
            lidar/ZephIR_Cabauw_ZP738_10min_20200501_v1.CSV | zx | 2020-05-01T00:00 | 99 | count 144, mean 9.2880
            lidar/lidar.z06.00.20201201.000000.sta | windcube-sta | 2020-12-01T00:00 | 40 | count 144
            lidar/brightwind_demo_floating_lidar_data.csv | table | 2012-10-23T13:10 | 40 | height 40
            """)
    void aVendorsFileNeedsNoOption(String file, String format, String first, String height, String expected)
            throws Exception {
        JsonNode upload = http.send("POST", "/api/v1/sites/s/datasets/d", Files.readAllBytes(Samples.get(file)))
                .ok()
                .json();
        assertThat(upload.get("format").asText()).isEqualTo(format);
        assertThat(upload.get("first").asText()).isEqualTo(first + ":00Z");
        assertThat(upload.get("refused")).isEmpty();
        assertValues(ask("climate", "of=d@" + height), LAST_DIGIT, expected);
        if (format.equals("nrg-sdr")) {
            assertValues(ask("availability", "of=d@39"), LAST_DIGIT, "overall/system 93.5271");
        } else if (format.equals("jma-amedas")) {
            assertValues(ask("series", "of=d@10"), 0, "speed/0 2.4, direction/0 22.5");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "20240111_1300_000304_002994_statistical.dat, Ch101_Avg_m/s",
        "uom_farm_20220825_20220914.dat, WS_ms_Avg"
    })
    void aFileThatStatesNoHeightNamesTheOptionThatGivesIt(String file, String column) {
        assertThat(cli.run("import s d", Samples.get("mast/" + file)).err()).contains("channel=" + column + "=speed@");
        assertThat(cli.run("import s d --channel " + column + "=speed@10", Samples.get("mast/" + file))
                        .ok()
                        .out())
                .contains("PT10M");
    }

    @Test
    void theClimateOfARealMast() throws Exception {
        cli.run("import s mast --zone UTC --columns Mast*", Samples.get("pcwg_dataset_1.dat"))
                .ok();
        JsonNode climate = ask("climate", "of=mast@96");
        assertValues(
                climate,
                LAST_DIGIT,
                "count 10652, mean 7.8983, meanOfMonthlyMeans 7.9061, weibull/a 8.5971, weibull/k 1.9326, powerDensity 537.1090");
        assertThat(climate.get("seasonallyBiased").asBoolean()).isTrue();
        assertValues(ask("shear", "of=mast"), LAST_DIGIT, "count 9280, exponent 0.2083");
        // (120 / 96) ^ 0.2083 × 7.8983.
        assertValues(
                ask("climate", "of=mast@120&extrapolate=true"),
                2e-4,
                "mean 8.2741, extrapolation/base 96, extrapolation/exponent 0.2083");
        JsonNode bin = ask("turbulence", "of=mast@96")
                .get("bins")
                .valueStream()
                .filter(one -> one.get("speed").asInt() == 15)
                .findFirst()
                .orElseThrow();
        assertValues(bin, LAST_DIGIT, "count 291, mean 0.1133, p90 0.1514, representative 0.1536, iec/a 0.1797");
        cli.run("turbine add nrel --diameter 126", Samples.get("reference/NREL_Reference_5MW_126.csv"))
                .ok();
        assertValues(ask("energy", "of=mast@96&turbine=nrel"), 0.01, "annualMwh 17574.43, capacityFactor 40.1169");
    }

    @ParameterizedTest
    @ValueSource(strings = {"windographer_flagging_log.txt", "demo_cleaning_file.csv"})
    void aFlagLogLeavesOutTheInstallation(String log) throws Exception {
        cli.run("import s mast", Samples.get("mast/" + log), Samples.get("mast/demo_data2.csv"))
                .ok();
        // Of the three records from 15:30 to 17:00, before the period's end at 17:10.
        assertValues(ask("climate", "of=mast@80"), 0, "count 185");
        assertValues(ask("climate", "of=mast@80&rules=none"), 0, "count 188");
        assertValues(ask("climate", "of=mast@80&rules=none&density=measured"), LAST_DIGIT, "density 1.1672");
    }

    @Test
    void metadataGivesHeightsAndComesOutValid() throws Exception {
        cli.run("site metadata buoy", Samples.get("reference/floating_lidar_demo_iea43_wra_data_model.json"))
                .ok();
        JsonNode upload = http.send(
                        "POST",
                        "/api/v1/sites/buoy/datasets/d",
                        "Time,Horizontal Wind Speed (m/s) at 79m\n2022-04-01 00:00,5\n")
                .ok()
                .json();
        assertValues(upload, 0, "channels/0/height 80.5");
        assertThat(upload.get("first").asText()).isEqualTo("2022-04-01T00:00:00Z");
        assertValues(http.api("/sites/buoy"), 0, "lat 53.35, lon -5.3");

        cli.run("import s mast", Samples.get("mast/campbell_scientific_demo_data1.csv"))
                .ok();
        Path exported = Files.writeString(
                folder.resolve("s.json"), cli.run("site metadata s").ok().out());
        Program.start(
                        folder,
                        Program.python(folder, "jsonschema"),
                        "-m",
                        "jsonschema",
                        "-i",
                        exported,
                        Samples.get("reference/iea43_wra_data_model.schema.json"))
                .ok();
        http.send("PUT", "/api/v1/sites/copy/metadata", Files.readAllBytes(exported))
                .ok();
        JsonNode copy = http.send(
                        "POST",
                        "/api/v1/sites/copy/datasets/d",
                        "Time,Spd80mN\n2017-01-01 00:10,5\n2017-01-01 00:20,5\n")
                .ok()
                .json();
        assertThat(copy.get("first").asText())
                .as("the logger's zone and period end come with it")
                .isEqualTo("2017-01-01T00:00:00Z");
    }
}
