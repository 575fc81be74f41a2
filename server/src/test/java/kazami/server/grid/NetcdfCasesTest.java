package kazami.server.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import kazami.ingest.file.FileReads;
import kazami.server.Samples;
import kazami.server.cli.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The outside cases of NetCDF files, named by their first letters. Every expected value is from their README. */
class NetcdfCasesTest {
    private Cli cli;

    @BeforeEach
    void newHome(@TempDir Path folder) {
        cli = new Cli(folder);
    }

    private Cli.Outcome ingest(String names, String flags) throws IOException {
        List<Path> all = FileReads.children(Samples.get("../cases/grids"));
        return cli.run(
                "ingest " + Objects.toString(flags, "--json"),
                Stream.of(names.split(" ", -1))
                        .map(name -> all.stream()
                                .filter(file -> file.getFileName().toString().startsWith(name + "_"))
                                .findFirst()
                                .orElseThrow())
                        .toArray());
    }

    private JsonNode point(String model, String place) throws IOException {
        return cli.run("point --json --model " + model + " " + place).ok().json();
    }

    private static List<Double> rounded(JsonNode values) {
        return values.valueStream()
                .map(value -> Math.rint(value.asDouble() * 100) / 100)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a5 | | era5 | --lat 33.1 --lon 139.1 --height 100 | 10 | 216.9
            b1 | --model y | y | --lat 41 --lon -124.5 | 10 | 253.2
            b2 | | wrf | --lat 42 --lon -124.5 | 10 | 253.2
            b4 | --model y | y | --lat 44 --lon -124.5 --height 80 | 10 | 253.2
            d1 | --model y | y | --lat 43 --lon -124.5 | 10 | 253.2
            g7 | --model y | y | --lat 28 --lon 100 | 5 | 216.9
            g3 | | lfm | --lat 36.02 --lon 135.025 | 5 | 216.9
            c1 | --model y | y | --lat 10.25 --lon 100.25 --height 50 | 7 | 225
            c1 | --model y | y | --lat 10.25 --lon 100.25 --height 100 | 8 | 225
            c1 | --model y --speed WS --direction WD | y | --lat 10.25 --lon 100.25 --height 100 | 8 | 225
            e2 | | jra3q | --lat 12.375 --lon 100.375 | 5 | 216.9
            e3 | | jra3q | --lat 16.25 --lon 101.25 --level 925 | 5 | 216.9
            e1 | --model y | y | --lat 11.25 --lon 100.25 | 5 | 216.9
            e4 | --model y | y | --lat 13.25 --lon 100.25 | 5 | 216.9
            e5 | --model y | y | --lat 14.25 --lon 100.25 | 5 | 216.9
            e7 | --model y | y | --lat 20.25 --lon 100.25 | 5 | 216.9
            e6 | --model y | y | --lat 19.25 --lon 100.25 | 5 | 216.9
            e6 | --model y --u var34 --v var33 --height 80 | y | --lat 19.25 --lon 100.25 --height 80 | 5 | 233.1
            f1 | --model y --height 97 | y | --lat 23.25 --lon 100.25 --height 97 | 10 | 216.9
            """)
    void eachIsReadRightly(String file, String flags, String model, String place, double speed, double direction)
            throws IOException {
        ingest(file, flags).ok();
        JsonNode wind = point(model, place);
        assertThat(wind.at("/speed/0").asDouble()).isCloseTo(speed, within(0.01));
        assertThat(wind.at("/direction/0").asDouble()).isCloseTo(direction, within(0.1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a1 | | --model
            a2 | | --model
            a3 | | --model
            g4 | | --model
            a1 | --model era5 | finer than any of era5
            a3 | --model era5 | cannot both be that model
            f1 | --model era5 | hybrid
            f2 | --model era5 | isobaric
            h1 | --model era5 | It has u, v, mask
            """)
    void noneOfTheseTouchesTheTrueEra5(String file, String flags, String cause) throws IOException {
        ingest("a0", null).ok();
        Cli.Outcome outcome = ingest(file, flags);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out() + outcome.err()).contains(cause);
        // At sea the exponent is 0.1.
        assertThat(rounded(
                        point("era5", "--lat 40.25 --lon 139.25 --height 100").get("speed")))
                .containsOnly(6.29);
    }

    @Test
    void wgrib2sRunsKeepTheirLeads() throws IOException {
        ingest("g1 g2", null).ok();
        JsonNode wind = point("msm", "--lat 35.05 --lon 135.0625");
        assertThat(rounded(wind.get("speed"))).containsExactly(5.0, 5.0, 5.0, 10.0, 10.0, 10.0, 10.0);
        assertThat(wind.get("leadHours")).hasToString("[0,1,2,0,1,2,3]");
    }

    @Test
    void leadsNarrowThemAndTheAnalysisBeatsThem() throws IOException {
        assertThat(ingest("g2", "--json --leads 0-2")
                        .ok()
                        .json()
                        .at("/stored/0/added")
                        .asInt())
                .isEqualTo(3);
        ingest("g2", null).ok();
        ingest("g8", null).ok();
        assertThat(rounded(point("msm", "--lat 35.05 --lon 135.0625").get("speed"))
                        .get(3))
                .isEqualTo(10);
    }

    @Test
    void theDailyStatisticsAreMeans() throws IOException {
        ingest("h2", null).ok();
        assertThat(point("era5", "--lat 29.25 --lon 100.25").get("warnings").toString())
                .contains("daily means");
    }

    @Test
    void aWarningCountsItsFiles() throws IOException {
        assertThat(ingest("e1 e6", "--model y").ok().err()).contains(".nc and 1 more: The file gives no height");
    }

    @Test
    void aDryRunSaysWhatARunThenDoes() throws IOException {
        ingest("g2", null).ok();
        JsonNode before = cli.run("models --json").ok().json();
        JsonNode planned = ingest("g1 a0", "--json --dry-run").ok().json();
        assertThat(cli.run("models --json").ok().json()).isEqualTo(before);
        assertThat(planned.at("/stored/1/replaced").asInt()).isEqualTo(3);
        assertThat(ingest("g1 a0", null).ok().json().get("stored")).isEqualTo(planned.get("stored"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--u a", "--u a --direction b", "--u a --v a", "--height 0", "--relative-to east"})
    void flagsThatCannotBeMeantAreWrongUsage(String flags) throws IOException {
        assertThat(ingest("e6", flags).status()).isEqualTo(2);
    }
}
