package kazami.ingest.read.grid.netcdf;

import static kazami.ingest.TestNetcdf.values;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.ingest.HomeFixture;
import kazami.ingest.TestNetcdf;
import kazami.ingest.grid.Field;
import kazami.ingest.grid.Sampling;
import kazami.ingest.read.grid.ReadHints;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected times are counted on the calendar of 2024, with bounds and cell methods as in chapter 7 of the CF conventions. */
class NetcdfTimesTest extends HomeFixture {
    private static final String HOURS = "units=hours since 2024-01-01";
    private static final String CUBE = "time lat lon";
    private int count;

    private TestNetcdf place() throws IOException {
        return new TestNetcdf(folder.resolve(count++ + ".nc"), "GRIB_centre=ecmf")
                .axis("lat", values(40))
                .axis("lon", values(140));
    }

    private static double[] numbers(String text) {
        return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    private Path means(String methods, String hours, String bounds, double speed) throws Exception {
        TestNetcdf file = place().axis("time", numbers(hours), HOURS, "bounds=Ends");
        if (bounds != null) {
            file.dimension("two", 2).variable("Ends", "time two", numbers(bounds));
        }
        String[] attributes = methods == null
                ? new String[] {"GRIB_stepType=instant"}
                : new String[] {"GRIB_stepType=instant", "cell_methods=" + methods};
        return file.variable("u10", CUBE, values(speed), attributes)
                .variable("v10", CUBE, values(0), attributes)
                .write();
    }

    private List<Field> eastward(Path file) throws IOException {
        return new NetcdfReader(ReadHints.ofModel("m"), folder)
                .scan(file).fields().stream()
                        .filter(field -> field.variable() == Field.Variable.U)
                        .toList();
    }

    private void assertTimes(Path file, String expected) throws IOException {
        assertThat(eastward(file))
                .extracting(field -> Instant.ofEpochSecond(field.valid()))
                .containsExactlyElementsOf(Stream.of(expected.split(" "))
                        .map(time -> Instant.parse("2024-" + time + ":00Z"))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            valid_time: mean | 11 35 | | DAILY_MEAN | 01-01T00:00 01-02T00:00
            | 11 35 | 0 23 24 47 | DAILY_MEAN | 01-01T00:00 01-02T00:00
            time: mean | 9 | 0 18 | DAILY_MEAN | 01-01T00:00
            area: time: mean | 24 48 | 0 24 24 48 | DAILY_MEAN | 01-01T00:00 01-02T00:00
            time: mean | 744 1440 | 0 744 744 1440 | MONTHLY_MEAN | 01-01T00:00 02-01T00:00
            time: mean | 1440 | 744 1440 | MONTHLY_MEAN | 02-01T00:00
            time: mean (interval: 1 hour) | 372 1092 | | MONTHLY_MEAN | 01-01T00:00 02-01T00:00
            | 0 744 | | MONTHLY_MEAN | 01-01T00:00 02-01T00:00
            time: mean | 1 2 | 0 1 1 2 | INSTANT | 01-01T00:30 01-01T01:30
            time: mean | 0.5 1.5 | | INSTANT | 01-01T00:30 01-01T01:30
            area: mean time: point | 12 36 | 0 24 24 48 | INSTANT | 01-01T12:00 01-02T12:00
            area: mean height: maximum | 12 36 | | INSTANT | 01-01T12:00 01-02T12:00
            | 12 36 | 12 12 36 36 | INSTANT | 01-01T12:00 01-02T12:00
            """)
    void methodsAndBoundsTellThePeriod(String methods, String hours, String bounds, Sampling sampling, String times)
            throws Exception {
        Path file = means(methods, hours, bounds, 1);
        assertTimes(file, times);
        assertThat(eastward(file)).extracting(Field::sampling).containsOnly(sampling);
    }

    @Test
    void aForecastsMeansTakeTheBoundsOfTheirLead() throws Exception {
        Path file = place().axis("time", values(24), HOURS, "standard_name=forecast_reference_time")
                .axis("step", values(24, 48), "units=hours", "standard_name=forecast_period")
                .dimension("two", 2)
                .variable("step_bnds", "step two", values(0, 24, 24, 48))
                .variable("u10", "time step lat lon", values(1), "cell_methods=step: mean")
                .write();
        assertTimes(file, "01-02T00:00 01-03T00:00");
    }

    @Test
    void aDailyMeanNeverReplacesAnHour() throws Exception {
        ingest(means(null, "10 11 12", null, 10), means("valid_time: mean", "11 35", null, 2));
        assertThat(speeds("era5", 40, 140)).containsExactly(10, 10, 10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time: maximum | 0 1 | | 'maximum' over time
            time: minimum within days time: mean over days | 372 | 0 744 | 'minimum' over time
            time: mean | 4392 | 0 8784 | over 366 days
            time: mean | 0 8784 | | 366 days apart
            time: mean | 1092 3276 | 0 2184 2184 4368 | over 91 days
            | 84 252 | 0 168 168 336 | over 7 days
            time: mean | 720 | 360 1080 | over 30 days
            time: mean | 12 13 | 0 24 1 25 | overlap
            time: mean within years time: mean over years | 372 1092 | | several years
            time: mean | 12 | | unknown period
            """)
    void otherStatisticsAreLeftOutWithTheReason(String methods, String hours, String bounds, String reason)
            throws Exception {
        assertThat(ingest(means(methods, hours, bounds, 1)).refused())
                .singleElement()
                .asString()
                .containsOnlyOnce(reason);
        assertThat(home.archive().models()).isEmpty();
    }

    // 2024 starts 27028 days after 1950, and 1704067200 seconds after 1970.
    @ParameterizedTest
    @CsvSource({
        "days since 1950-01-01, 27028, 86400, 0, 3600",
        "days since 1950-01-01, 27028, 86400, 1800, 3600",
        "days since 1950-01-01, 27028, 86400, 0, 600",
        "seconds since 1970-01-01, 1704067200, 1, 0, 3600",
        "hours since 2024-01-01, 0, 3600, 60, 420"
    })
    void singlePrecisionTimesKeepTheirStep(String units, double start, double unit, int first, int step)
            throws Exception {
        double[] stamps = IntStream.range(0, 48)
                .mapToDouble(i -> start + (first + i * step) / unit)
                .toArray();
        Path file = place().axis("time", stamps, "units=" + units)
                .variable("u10", CUBE, values(1))
                .write();
        assertThat(eastward(file))
                .extracting(Field::valid)
                .containsExactlyElementsOf(IntStream.range(0, 48)
                        .mapToObj(i -> 1704067200L + first + (long) i * step)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "double, time, day as %Y%m%d.%f, 20240131.958333333 20240201, 01-31T23:00 02-01T00:00",
        "int, date, 1, 20240101 20240201, 01-01T00:00 02-01T00:00"
    })
    void datesMayBeWrittenAsDigits(String type, String axis, String units, String stamps, String times)
            throws Exception {
        assertTimes(
                place().type(type)
                        .axis(axis, numbers(stamps), "units=" + units)
                        .variable("u10", axis + " lat lon", values(1))
                        .write(),
                times);
    }

    @ParameterizedTest
    @CsvSource({
        "float, seconds since 1970-01-01, 1704067200 1704067260 1704067320, single precision",
        "float, day as %Y%m%d.%f, 20240101, single precision",
        "double, day as %Y%m%d.%f, 20240230, 20240230",
        "double, steps, 1 2, lacks a time"
    })
    void timesThatCannotBeKnownAreRefusedOnce(String type, String units, String stamps, String reason)
            throws Exception {
        Path file = place().type(type)
                .axis("time", numbers(stamps), "units=" + units)
                .variable("u10", CUBE, values(1))
                .variable("v10", CUBE, values(1))
                .write();
        assertThat(ingest(file).refused()).singleElement().asString().containsOnlyOnce(reason);
    }
}
