package kazami.server.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kazami.server.Samples;
import kazami.server.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The outside cases of measurement files. Every expected value is from their README, where pandas worked it out. */
class LoggerCasesTest extends ImportFixture {
    private static final double LAST_DIGIT = 5.1e-4;

    private static Path sample(String name) {
        return Samples.get("../cases/loggers/" + name);
    }

    /** The options are only what each file lacks. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mph-named-only-in-calm-threshold.csv | zone=UTC&height=20 | 12 | 2024-03-15T00:00 | 20 | 7.633 | 12
            direction-in-tens-of-degrees.csv | zone=UTC&height=10 | 12 | 2024-03-15T00:00 | 10 | 8.125 | 12
            windcube-v1-numbered-gates.sta | zone=UTC | 12 | 2024-03-15T00:00 | 40 | 7.053 | 12
            windcube-v1-numbered-gates.sta | zone=UTC | 12 | 2024-03-15T00:00 | 220 | 7.954 | 12
            sodar-quality-column.csv | zone=UTC | 12 | 2024-03-15T00:00 | 100 | 4.389 | 9
            sodar-quality-column.csv | zone=UTC&valid=Quality*>=0 | 12 | 2024-03-15T00:00 | 100 | 8.083 | 12
            windpro-export-status-and-offset.txt | | 12 | 2024-03-14T15:00 | 80 | 8.107 | 9
            jma-download-homogeneity-break.csv | | 12 | 2024-03-14T15:50 | 10 | 5.783 | 12
            jma-page-quality-marks.csv | stamp=end&height=10 | 12 | 2024-03-14T15:00 | 10 | 7.355 | 11
            zone-hours-from-gmt.dat | | 12 | 2024-03-15T05:00 | 39 | 7.333 | 12
            zone-wind-toolkit-header.csv | | 12 | 2024-03-15T05:30 | 100 | 7.333 | 12
            zone-open-meteo-gmt.csv | | 12 | 2024-03-15T00:00 | 100 | 7.333 | 12
            zone-open-meteo-offset.csv | | 12 | 2024-03-15T06:00 | 100 | 7.333 | 12
            jma-ten-minute-page-amedas.csv | | 12 | 2024-03-14T15:00 | 10 | 7.333 | 12
            jma-ten-minute-page-office.csv | | 12 | 2024-03-14T15:00 | 10 | 7.333 | 12
            jma-download-vapour-pressure-first.csv | | 12 | 2024-03-14T15:00 | 10 | 7.333 | 12
            nrg-wind-explorer-export.csv | | 12 | 2024-03-15T00:00 | 20.1 | 6.858 | 12
            turbulence-intensity-column.csv | | 12 | 2024-03-15T00:00 | 80 | 7.333 | 12
            kelvin-and-pascal-without-units.csv | | 12 | 2024-03-15T00:00 | 80 | 7.333 | 12
            ndbc-standard-met.txt | height=4 | 12 | 2024-03-15T00:00 | 4 | 7.282 | 11
            nasa-power-hourly.csv | | 12 | 2024-03-15T00:00 | 50 | 7.333 | 12
            scada-date-with-spaces.csv | zone=UTC&height=80 | 12 | 2024-03-15T00:00 | 80 | 7.333 | 12
            year-day-of-year-hhmm.csv | | 12 | 2024-03-15T07:00 | 3 | 7.333 | 12
            sam-wind-resource.srw | zone=UTC | 12 | 2023-01-01T00:00 | 100 | 7.333 | 12
            jma-hourly-page-no-date.csv | date=2024-03-15 | 12 | 2024-03-14T15:50 | 10 | 7.333 | 12
            mast-titles-unit-only.csv | zone=UTC | 12 | 2024-03-15T00:00 | 100 | 7.333 | 12
            mast-titles-unit-only.csv | zone=UTC | 12 | 2024-03-15T00:00 | 80 | 5.550 | 12
            vortex-series.txt | | 12 | 2024-03-14T15:00 | 100 | 7.333 | 12
            aq500-sodar.txt | zone=UTC | 12 | 2024-03-15T00:00 | 50 | 7.333 | 12
            one-row-a-range-gate.csv | | 12 | 2024-03-15T00:00 | 160 | 7.533 | 12
            one-row-a-range-gate.csv | channel=HWS hub=speed@90 | 12 | 2024-03-15T00:00 | 90:2 | 7.533 | 12
            one-row-a-range-gate.csv | height=90&where=Distance=160 | 12 | 2024-03-15T00:00 | 90 | 7.533 | 12
            windcube-lzma.sta.7z | | 12 | 2024-03-15T00:00 | 100 | 7.333 | 12
            jma-download-split-date-prefecture.csv | | 12 | 2024-03-15T03:50 | 10 | 7.333 | 12
            clock-falls-back.csv | zone=Europe/Berlin | 30 | 2023-10-28T12:00 | 100 | 7.190 | 30
            """)
    void recordsAndMean(String name, String options, int records, String first, String height, double mean, int count)
            throws IOException {
        JsonNode answer = imported(sample(name), options);
        assertThat(answer.get("records").asInt()).isEqualTo(records);
        assertThat(answer.get("first").asText()).isEqualTo(first + ":00Z");
        JsonNode speeds = series(answer, height).get("speed");
        assertThat(valid(speeds)).hasSize(count);
        assertThat(mean(speeds)).isCloseTo(mean, within(LAST_DIGIT));
        assertTranslated(answer);
    }

    /** As the cases' own commands name the speed. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            direction-in-tens-of-degrees.csv | channel=Wind Spd (km/h)=speed@10 | 10 | 12 | 260 | 300
            jma-page-quality-marks.csv | stamp=end&channel=平均風速(m/s)=speed@10 | 10 | 11 | 225 | 270
            jma-ten-minute-page-amedas.csv | channel=風向・風速平均風速(m/s)=speed@10 | 10 | 12 | 225 | 270
            jma-ten-minute-page-office.csv | channel=風向・風速(m/s)平均=speed@10 | 10 | 12 | 225 | 270
            vortex-series.txt | channel=M(m/s)=speed@100 | 100 | 12 | 222 | 279
            toa5-windvector-option-4.dat | | 50 | 500 | 200 | 300
            toa5-windvector-dead-vane.dat | | 50 | 400 | 200 | 300
            """)
    void directions(String name, String options, String height, int count, double least, double most)
            throws IOException {
        double[] directions =
                valid(series(imported(sample(name), options), height).get("direction"));
        assertThat(Arrays.stream(directions).boxed())
                .hasSize(count)
                .allMatch(degrees -> degrees >= least && degrees <= most);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            zone-hours-from-gmt.dat | speed@39 5.2, std@39 0.7, direction@39 257, direction@10 248
            jma-ten-minute-page-amedas.csv | temperature 3.1, speed@10 5.2, direction@10 247.5, gust@10 8.2
            jma-ten-minute-page-office.csv | pressure 1001, temperature 3.1, speed@10 5.2, direction@10 247.5, gust@10 8.2
            mast-titles-unit-only.csv | speed@100 5.2, std@100 0.6, speed@80 4.6, std@80 0.7, direction@98 257, temperature@5 21
            """)
    void everyColumnHasItsMeaning(String name, String record) throws IOException {
        assertThat(firstRecord(imported(sample(name), "dry-run"))).isEqualTo(record);
    }

    @Test
    void windCubesGatesHaveTheHeadersHeights() throws IOException {
        assertThat(imported(sample("windcube-v1-numbered-gates.sta"), "").get("heights"))
                .hasToString("[40,60,80,100,120,140,160,180,200,220]");
    }

    @Test
    void tensOfDegreesLieInTheWest() throws IOException {
        String id = imported(sample("direction-in-tens-of-degrees.csv"), "height=10")
                .get("id")
                .asText();
        JsonNode west =
                cli.run("climate s --json --of " + id + "@10").ok().json().at("/sectors/12");
        assertThat(west.get("name").asText()).isEqualTo("W");
        assertThat(west.get("frequency").asDouble()).isEqualTo(75);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nrg-wind-explorer-export.csv | channel=Average Speed=speed@20 | 20 | 0.098 | 0.00051
            turbulence-intensity-column.csv | | 80 | 0.1275 | 0.00001
            """)
    void turbulenceIsKept(String name, String options, String height, double intensity, double tolerance)
            throws IOException {
        JsonNode answer = imported(sample(name), options);
        JsonNode series = series(answer, height);
        double[] speed = valid(series.get("speed"));
        double[] std = valid(series.get("std"));
        assertThat(IntStream.range(0, 12)
                        .mapToDouble(i -> std[i] / speed[i])
                        .average()
                        .orElseThrow())
                .isCloseTo(intensity, within(tolerance));
        cli.run("turbulence s --of " + answer.get("id").asText() + "@" + height).ok();
    }

    /** The cases give the density at the sensors, and Kazami's is at the anemometer: 0.01 % less for each metre above. */
    @ParameterizedTest
    @CsvSource({"jma-download-vapour-pressure-first.csv, 10, 1.265", "kelvin-and-pascal-without-units.csv, 80, 1.259"})
    void densityComesFromTheRightColumns(String name, int height, double atTheGround) throws IOException {
        String id = imported(sample(name), "").get("id").asText();
        assertThat(cli.run("climate s --json --density measured --of " + id + "@" + height)
                        .ok()
                        .json()
                        .get("density")
                        .asDouble())
                .isCloseTo(atTheGround * (1 - 1e-4 * height), within(1e-3));
    }

    @Test
    void aChangeOfHomogeneityIsAWarningWhereverTheRecordIsUsed() throws IOException {
        JsonNode station = imported(sample("jma-download-homogeneity-break.csv"), "");
        String reference = station.get("id").asText() + "@10";
        String mast = imported(sample("jma-hourly-page-no-date.csv"), "date=2024-03-15")
                        .get("id")
                        .asText() + "@10";
        String warning = "均質番号 changes at 2024-03-15 07:00 JST: the mean is 6.933 m/s before and 4.633 after";
        assertThat(station.get("warnings").toString()).contains(warning);
        for (String command : List.of(
                "quality s --of " + station.get("id").asText(),
                "climate s --of " + reference,
                "compare s --test " + mast + " --reference " + reference,
                "kpi s --test " + mast + " --reference " + reference,
                "mcp-candidates s --target " + mast,
                "mcp s --sectors 1 --target " + mast + " --reference " + reference,
                "mcp-long-term s --sectors 1 --target " + mast + " --reference " + reference)) {
            assertThat(cli.run(command).ok().err()).as(command).contains(warning);
            assertThat(cli.run(command + " --json").ok().out()).as(command).contains(warning);
        }
        assertThat(cli.run("compare s --format html --lang ja --test " + mast + " --reference " + reference)
                        .ok()
                        .out())
                .contains("均質番号が 2024-03-15 07:00 JST に変わります");
    }

    @Test
    void aPageWithoutItsDateSaysSo() {
        Cli.Outcome refused = run(sample("jma-hourly-page-no-date.csv"), "");
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("jma-hourly-page-no-date.csv: the date is missing", "date=");
    }

    @Test
    void aLoggerOnStandardTimeIsReadInIt() throws IOException {
        cli.run("site add ny --lat 41 --lon -74 --zone America/New_York").ok();
        JsonNode answer = cli.run("import ny d --json", sample("logger-on-standard-time-in-a-dst-site.csv"))
                .ok()
                .json();
        assertThat(answer.get("records").asInt()).isEqualTo(48);
        assertThat(answer.get("first").asText()).isEqualTo("2024-03-09T17:00:00Z");
        assertThat(answer.get("last").asText()).isEqualTo("2024-03-11T16:00:00Z");
        assertThat(answer.get("warnings").toString()).contains("2024-03-10T02:00 does not exist in America/New_York");
        assertThat(mean(cli.run("series ny --json --of d@100").ok().json().get("speed")))
                .isCloseTo(6.721, within(LAST_DIGIT));
    }
}
