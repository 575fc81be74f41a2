package kazami.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import kazami.server.cli.Cli;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The outside cases of GRIB files. Every expected value is from their README, or from that of the samples. */
class GribCasesTest {
    @TempDir
    Path home;

    private JsonNode ingest(String flags, Path file) throws IOException {
        return new Cli(home).run(("ingest --json " + flags).strip(), file).ok().json();
    }

    private JsonNode point(String model, double lat, double lon, int height) throws IOException {
        return new Cli(home)
                .run("point --json --model " + model + " --lat " + lat + " --lon " + lon + " --height " + height)
                .ok()
                .json();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a4_era5_turned_to_grib2_by_grib_set.grib2 | '' | era5 | 5 | 110 | 100 | 10 | |
            b3_lambert_regridded_by_cdo_as_advised.grib2 | --model y | y | 45 | -124.5 | 10 | 10 | 270 | regridded from a projection
            i4_production_status_reanalysis.grib2 | --model jra3q | jra3q | 35 | 140 | 10 | 5 | 216.9 |
            i5_production_status_missing.grib2 | '' | gfs | 5 | 132 | 10 | 5 | |
            i1_era5_grib1_as_the_cds_gives_it.grib | '' | era5 | 5 | 110 | 10 | 5 | |
            i1_era5_grib1_as_the_cds_gives_it.grib | '' | era5 | 5 | 110 | 100 | 10 | |
            i2_jra55_grib1.grib | --model y | y | 5 | 115 | 10 | 5 | |
            i2_jra55_grib1.grib | '' | jra55 | 5 | 115 | 10 | 5 | |
            j4_grib1_message_among_grib2.grib | '' | ifs | 5 | 130 | 10 | 5 | | editions 1 and 2
            j1_stray_bytes_between_messages.grib2 | '' | gfs | 5 | 124 | 10 | 5 | | stray bytes
            d2_lambert.grib2 | --model y | y | 45 | -124.5 | 10 | 10 | 253.2 |
            d2_lambert.grib2 | --model y --relative-to north | y | 45 | -124.5 | 10 | 10 | 270 |
            i3_wave_model_wind_at_surface.grib2 | --model y | y | 5 | 120 | 10 | 5 | | taken to be at 10 m
            c2_speed_and_direction.grib2 | '' | gfs | 5 | 122 | 10 | 8 | 225 |
            """)
    void eachCaseGivesItsWind(
            String name,
            String flags,
            String model,
            double lat,
            double lon,
            int height,
            double speed,
            @Nullable Double direction,
            @Nullable String warning)
            throws IOException {
        JsonNode summary = ingest(flags, Samples.get("../cases/grids/" + name));
        assertThat(summary.get("stored").findValuesAsText("level")).contains(height + " m");
        if (warning == null) {
            assertThat(summary.get("warnings")).isEmpty();
        } else {
            assertThat(summary.get("warnings").toString()).contains(warning);
        }
        JsonNode series = point(model, lat, lon, height);
        assertThat(series.at("/speed/0").asDouble()).isCloseTo(speed, within(0.011));
        if (direction != null) {
            assertThat(series.at("/direction/0").asDouble()).isCloseTo(direction, within(0.1));
        }
    }

    @Test
    void theRealEra5IsReadAsTheDataStoreGivesIt() throws IOException {
        assertThat(ingest("", Samples.get("grib1/era5_cds_202301.grib")).get("warnings"))
                .isEmpty();
        JsonNode series = point("era5", 64.2, -139, 10);
        assertThat(series.at("/speed/0").asDouble()).isCloseTo(2.108, within(0.01));
        assertThat(series.at("/direction/0").asDouble()).isCloseTo(80.6, within(0.2));
    }

    @ParameterizedTest
    @CsvSource({
        "grib2/ecmwf_0p25_uv10_5.42.grib2, ifs",
        "grib2/gfs_2p5_full_f000_5.3.grib2, gfs",
        "jma/Z__C_RJTD_20190605000000_MEPS_GPV_Rjp_L-pall_FH00-15_grib2.first20.bin, meps"
    })
    void theCentresOwnFilesGetTheirNamesAndNoWarning(String name, String model) throws IOException {
        JsonNode summary = ingest("--bbox 139,39,142,42", Samples.get(name));
        assertThat(summary.get("stored").findValuesAsText("model")).containsOnly(model);
        assertThat(summary.get("warnings")).isEmpty();
    }
}
