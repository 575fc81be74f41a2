package kazami.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.StreamSupport;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import kazami.server.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The sample files, over HTTP and from the command line. The expected values were computed apart from Kazami, with
 * ecCodes 2.28, netCDF4 and NumPy. They are unrounded, and the archive keeps 0.01 m/s: hence the grids' tolerances.
 */
class ExpectedValuesTest extends ServerFixture {
    private static final String OGA = "lat=40.05025&lon=139.93232";
    private static final double LAST_DIGIT = 1e-4;

    private static double mean(JsonNode values) {
        return StreamSupport.stream(values.spliterator(), false)
                .mapToDouble(JsonNode::asDouble)
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jma/Z__C_RJTD_20190605000000_MEPS_GPV_Rjp_L-pall_FH00-15_grib2.first20.bin | meps | OGA&level=975 | 40.1 | 139.875 | 1 | 2019-06-05T00:00 | 6.28 | 211 | 6.28
            jma-layout/msm | msm | OGA | 40.05 | 139.9375 | 61 | 2024-01-01T00:00 | 9.74 | 199 | 7.87
            jma-layout/msm-p | msm | OGA&level=950 | 40.1 | 139.875 | 6 | 2024-01-01T00:00 | 15.25 | 196 | 12.10
            jma-layout/gsm | gsm | OGA | 40.1 | 139.875 | 31 | 2024-01-01T00:00 | 9.45 | 196 | 4.61
            jma-layout/gsm-global | gsm-global | OGA | 40 | 140 | 2 | 2024-01-01T00:00 | 9.92 | 197 | 8.74
            jma-layout/lfm | lfm | lat=22.755&lon=139.86 | 22.76 | 139.85 | 5 | 2024-01-01T00:00 | 6.19 | 180 | 6.81
            grib2/gfs_1p0_uv10_5.0.grib2 | gfs | OGA | 40 | 140 | 1 | 2019-01-06T18:00 | 8.61 | 311 | 8.61
            grib2/gfs_1p0_uv10_5.2.grib2 | gfs | OGA | 40 | 140 | 1 | 2019-01-06T18:00 | 8.61 | 311 | 8.61
            grib2/gfs_1p0_uv10_5.3.grib2 | gfs | OGA | 40 | 140 | 1 | 2019-01-06T18:00 | 8.61 | 311 | 8.61
            grib2/gfs_1p0_uv10_5.41.grib2 | gfs | lat=41.2&lon=-70.3 | 41 | -70 | 1 | 2019-01-06T18:00 | 10.38 | 296 | 10.38
            grib2/gfs_2p5_full_f000_5.3.grib2 | gfs | OGA&height=100 | 40 | 140 | 1 | 2017-03-22T00:00 | 8.97 | 314 | 8.97
            grib2/ecmwf_0p25_uv10_5.42.grib2 | ifs | OGA | 40 | 140 | 1 | 2025-02-14T00:00 | 9.53 | 291 | 9.53
            grib2/ncep_gaussian_uv10_5.40.grib2 | --model=ncep | OGA | 40.9517 | 140.625 | 3 | 2023-06-14T06:00 | 1.24 | 14 | 1.07
            jma-layout/rish | msm | OGA | 40.05 | 139.9375 | 24 | 2024-01-03T00:00 | 12.42 | 308 | 13.91
            netcdf/era5_hornsrev_1997-1999.nc | era5 | lat=55.53&lon=7.91&height=100 | 55.5 | 8 | 26280 | 1997-01-01T00:00 | 6.83 | 49 | 9.63
            netcdf/era5_berlin_year_int16.nc | era5 | lat=52.5&lon=13.4 | 52.6 | 13.35 | 8760 | 2017-01-01T00:00 | 4.23 | 226 | 3.58
            netcdf/merra2_aachen_month.nc4 | merra2 | lat=50.6&lon=6.1&height=50 | 50.5 | 6.25 | 744 | 2005-01-01T00:30 | 8.17 | 287 | 8.95
            """)
    void gridPoints(
            String files,
            String model,
            String where,
            double lat,
            double lon,
            int steps,
            String first,
            double speed,
            double direction,
            double mean)
            throws Exception {
        cli.run(model.startsWith("--model=") ? "ingest " + model : "ingest", Samples.get(files))
                .ok();
        JsonNode point =
                both("point", "/point", "model=" + model.replace("--model=", "") + "&" + where.replace("OGA", OGA));
        assertValues(point, LAST_DIGIT, "gridPoint/lat " + lat + ", gridPoint/lon " + lon);
        assertThat(point.get("time")).hasSize(steps);
        assertThat(point.at("/time/0").asText()).isEqualTo(first + ":00Z");
        assertValues(point, 0.01, "speed/0 " + speed);
        assertValues(point, 0.7, "direction/0 " + direction);
        assertThat(mean(point.get("speed"))).isCloseTo(mean, within(0.01));
    }

    @Test
    void realFilesOfOtherShapes() throws Exception {
        // From netCDF4 and NumPy: WRF destaggered, and interpolated in log height.
        Path zip = folder.resolve("era5.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.putNextEntry(new ZipEntry("data_stream-oper_stepType-instant.nc"));
            Files.copy(Samples.get("netcdf/era5_portugal_plev_valid_time.nc"), out);
        }
        cli.run(
                        "ingest",
                        zip,
                        Samples.get("netcdf/wrfout_katrina.nc"),
                        Samples.get("netcdf/merra2_aachen_U10M.nc4"),
                        Samples.get("netcdf/merra2_aachen_V10M.nc4"))
                .ok();
        assertValues(http.api("/point?model=era5&lat=39.5&lon=-8.5&level=950"), 0.01, "speed/0 3.1887");
        assertValues(http.api("/point?model=merra2&lat=50.5&lon=6.25"), 0.01, "speed/0 3.4059, meanSpeed 6.2324");
        JsonNode nest = http.api("/point?model=wrf&lat=24.5&lon=-89.9&height=150");
        assertValues(
                nest,
                0.01,
                "speed/0 16.4522, speed/1 18.9910, speed/2 21.3294, speed/3 19.6362, gridPoint/lat 24.5324, leadHours/0 12");
        assertThat(nest.get("gridPoints")).as("the nest moves at every step").hasSize(4);
    }

    @Test
    void aMaskedPointIsRefused() throws Exception {
        cli.run("ingest", Samples.get("jma-layout/lfm")).ok();
        Client.Reply reply = http.get("/api/v1/point?model=lfm&lat=22.41&lon=140.19");
        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.text()).contains("masked");
        assertThat(cli.run("point --model lfm --lat 22.41 --lon 140.19").status())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "20160822020000_NOWC_GPV_Ggis10km_Pphw10_FH0000-0100_grib2.bin",
                "20170221120000_MSG_GPV_Gll0p5deg_Pys_B20170221120000_F2017022115-2017022212_grib2.bin",
                "20190304000000_MSM_GUID_Rjp_P-all_FH03-39_Toorg_grib2.bin.xz",
                "20220808000000_RDR_JMAGPV_Ggis1km_Prr10lv_ANAL_grib2.bin"
            })
    void aRealJmaFileWithoutWindIsSkippedWithItsReason(String name) throws Exception {
        Cli.Outcome outcome = cli.run("ingest", Samples.get("jma")).ok();
        assertThat(outcome.err()).contains(name + ": it holds no wind");
        assertThat(http.api("/models").findValuesAsText("id")).startsWith("meps");
    }

    @Test
    void theOgaComparison() throws Exception {
        cli.run("ingest", Samples.get("jma-layout/msm")).ok();
        cli.run("site add oga --lat 40.05025 --lon 139.93232").ok();
        Path mast = Samples.get("jma-layout/oga_mast.csv");
        http.send("POST", "/api/v1/sites/oga/datasets/mast?zone=JST&stamp=end", Files.readAllBytes(mast))
                .ok();

        JsonNode plain = both("compare oga", "/sites/oga/comparison", "test=msm@58&reference=mast@58&exponent=0");
        assertValues(plain, LAST_DIGIT, "count 43, meanReference 7.5625, correlation 0.9939, timeShift/hours 0");
        assertValues(plain, 0.002, "meanTest 5.7539, me -1.8086, rmse 2.0008");
        assertValues(plain, 0.03, "relativeMe -23.9152, relativeError 23.9152, relativeRmse 26.4565");
        JsonNode scaled = both("compare oga", "/sites/oga/comparison", "test=msm@58&reference=mast@58&exponent=0.2");
        assertValues(scaled, 0.002, "count 43, meanTest 8.1781, me 0.6155, rmse 0.8102, uncorrected/me -1.8086");
        assertValues(scaled, 0.03, "relativeMe 8.1393, relativeRmse 10.7127");

        cli.run("import oga mast --zone UTC --stamp end", mast).ok();
        assertThat(cli.run("compare oga --test msm@58 --reference mast@58").ok().err())
                .contains("9 h earlier", "JST read as UTC");

        cli.run("ingest", Samples.get("jma-layout/TOPO.MSM_5K")).ok();
        JsonNode hill = both("point", "/point", "model=msm&" + OGA + "&height=36&elevation=300&n=5");
        assertValues(hill, LAST_DIGIT, "gridPoint/elevation 4.8806, correction/effectiveHeight 331.1194");
        assertValues(hill, 0.02, "speed/0 19.6083");
    }

    @Test
    void aRealMastAndLidar() throws Exception {
        Path file = Samples.get("pcwg_dataset_1.dat");
        http.send("PUT", "/api/v1/sites/pcwg", "{\"lat\": 55, \"lon\": -3}").ok();
        cli.run("import pcwg mast --zone UTC --columns Mast*", file).ok();
        http.send("POST", "/api/v1/sites/pcwg/datasets/lidar?zone=UTC&columns=LiDAR*", Files.readAllBytes(file))
                .ok();

        String pair = "test=lidar@97.5&reference=mast@96";
        assertValues(
                both("compare pcwg", "/sites/pcwg/comparison", pair),
                LAST_DIGIT,
                "count 10652, meanTest 7.8545, meanReference 7.8983, me -0.0437, rmse 0.3389, relativeMe -0.5537, relativeRmse 4.2907, correlation 0.9962");
        JsonNode kpi = both("kpi pcwg", "/sites/pcwg/kpi", pair);
        assertValues(kpi.get("speed"), LAST_DIGIT, "count 10394, slope 0.9921, r2 0.9917");
        assertValues(kpi.get("direction"), LAST_DIGIT, "count 10394, slope 0.9964, offset 8.9678, r2 0.9987");
        assertThat(kpi.at("/speed/grade").asText()).isEqualTo("best-practice");
        assertThat(kpi.get("grade").asText()).isEqualTo("minimum");
        // 10,652 rows in the 41,777 ten-minute slots from 2011-10-07 12:50 to 2012-07-23 15:30.
        assertValues(
                both("availability pcwg", "/sites/pcwg/availability", "of=mast@96"),
                LAST_DIGIT,
                "slots 41777, overall/system 25.4973");
    }

    @Test
    void aRealWindCube() throws Exception {
        cli.run("site add quay --lat 53.5 --lon 8.58").ok();
        JsonNode upload = cli.run("import quay lidar --json", Samples.get("lidar/abc_2020_10_07__00_10_00.sta"))
                .ok()
                .json();
        assertThat(upload.get("records").asInt()).isEqualTo(144);
        assertThat(upload.get("first").asText()).isEqualTo("2020-10-07T00:00:00Z");
        JsonNode series = both("series quay", "/sites/quay/series", "of=lidar@94");
        assertThat(series.get("speed")).hasSize(144);
        assertThat(mean(series.get("speed"))).isCloseTo(7.7101, within(LAST_DIGIT));
    }

    @Test
    void aModelHasAClimateToo() throws Exception {
        cli.run("ingest", Samples.get("netcdf/era5_hornsrev_1997-1999.nc")).ok();
        String point = "model=era5&lat=55.53&lon=7.91&height=100";
        JsonNode climate = both("point-climate", "/point/climate", point);
        assertValues(climate, 0.01, "count 26280, mean 9.63");
        assertThat(climate.get("seasonallyBiased").asBoolean()).isFalse();
        cli.run("site add rev --lat 55.53 --lon 7.91").ok();
        assertThat(both("point-energy", "/point/energy", point + "&turbine=generic-15mw")
                        .get("annualMwh"))
                .isEqualTo(http.api("/sites/rev/energy?of=era5@100&turbine=generic-15mw")
                        .get("annualMwh"));
        assertValues(
                both("shear rev", "/sites/rev/shear", "of=era5&heights=100,150&exponent=0.11&base=100"),
                1e-9,
                "exponent 0.11");
    }
}
