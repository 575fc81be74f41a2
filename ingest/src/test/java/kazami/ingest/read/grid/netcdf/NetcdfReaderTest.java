package kazami.ingest.read.grid.netcdf;

import static kazami.ingest.TestNetcdf.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.IntStream;
import kazami.ingest.HomeFixture;
import kazami.ingest.TestGrib;
import kazami.ingest.TestNetcdf;
import kazami.ingest.grid.Field;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.Sampling;
import kazami.ingest.load.batch.IngestSummary;
import kazami.ingest.query.point.PointWind;
import kazami.ingest.read.grid.ReadHints;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are read off the small files that each test writes. */
class NetcdfReaderTest extends HomeFixture {
    private static final String HOURS = "units=hours since 2024-01-01 00:00:00+00:00";
    private static final String CUBE = "time lat lon";
    private static final double NAN = Double.NaN;
    private int count;

    private TestNetcdf netcdf(String... globals) throws IOException {
        return new TestNetcdf(folder.resolve(count++ + ".nc"), globals);
    }

    private TestNetcdf era5() throws IOException {
        return netcdf("institution=European Centre for Medium-Range Weather Forecasts")
                .axis("lat", values(40), "units=degrees_north")
                .axis("lon", values(140), "units=degrees_east");
    }

    @Test
    void rishDaysAndGribRunsMakeOneSeriesOnOneGrid() throws Exception {
        ingest(TestGrib.msm("2023-12-31T21:00").lead(2).wind(1, 0).lead(4).wind(9, 0));
        ingest(TestGrib.msm("2024-01-01T02:00").wind(4, 0));
        ingest(netcdf().msmGrid()
                .axis("time", values(0, 1, 2, 3), HOURS)
                .axis("ref_time", values(0, 3), HOURS, "standard_name=forecaset_reference_time")
                .variable("u", CUBE, values(2, 3, 9, 5), "standard_name=eastward_wind")
                .variable("v", CUBE, values(0), "standard_name=northward_wind")
                .write());
        PointWind wind = point("msm", 40, 139.6, Level.ofMetres(10));
        assertThat(speeds(wind)).containsExactly(1, 2, 3, 4, 5);
        assertThat(wind.origin().leadHours()).containsExactly(2, 0, 1, 0, 0);
        assertThat(home.archive().model("msm").grids()).hasSize(1);
    }

    @Test
    void pressureLevelsComeWithTheirHeights() throws Exception {
        Path file = netcdf().msmGrid()
                .axis("time", values(0), HOURS)
                .axis("p", values(1000, 850, 700), "units=hPa")
                .variable(
                        "z",
                        "time p lat lon",
                        values(981, 14710, 3e4),
                        "standard_name=geopotential",
                        "units=m**2 s**-2")
                .variable("u", "time p lat lon", values(1, 2, 3), "standard_name=eastward_wind", "units=knots")
                .variable("v", "time p lat lon", values(0), "standard_name=northward_wind")
                .write();
        Field height = new NetcdfReader(ReadHints.ofModel(null), folder)
                .scan(file)
                .fields()
                .get(1);
        assertThat(height.level()).isEqualTo(Level.ofHectopascals(850));
        assertThat(height.values().read()[0]).isCloseTo(1500, within(0.01f));
        ingest(file);
        assertThat(home.archive().model("msm").levels(true)).containsExactly(1000.0, 850.0);
        assertThat(speeds(point("msm", 40, 139.6, Level.ofHectopascals(850)))).containsExactly(1.03);
    }

    @Test
    void theTwoVersionsOfOldEra5FillEachOthersGaps() throws Exception {
        ingest(era5().axis("time", values(0, 1), HOURS)
                .axis("expver", values(1, 5))
                .variable("u10", "time expver lat lon", values(3, NAN, NAN, 6))
                .variable("v10", "time expver lat lon", values(4, NAN, NAN, 8))
                .variable("z", "time expver lat lon", values(980.665), "units=m**2 s**-2")
                .variable("lsm", "time expver lat lon", values(0.2))
                .write());
        assertThat(speeds("era5", 40.1, 140.1)).containsExactly(5, 10);
        assertThat(point("era5", 40, 140, Level.ofMetres(10))
                        .account()
                        .gridPoint()
                        .elevation())
                .isCloseTo(100, within(1e-3));
    }

    @Test
    void forecastsFromSeveralRunsKeepTheShortestLead() throws Exception {
        ingest(era5().axis("time", values(0, 6), HOURS, "standard_name=forecast_reference_time")
                .axis("step", values(0, 6), "units=hours", "standard_name=forecast_period")
                .variable("u10", "time step lat lon", values(1, 9, 2, 3))
                .variable("v10", "time step lat lon", values(0))
                .write());
        assertThat(speeds("ifs", 40, 140)).containsExactly(1, 2, 3);
    }

    @Test
    void yearsOfUAndVInSeparateFilesMeetAcrossBatches() throws Exception {
        double[] hours = IntStream.range(0, 45_000).asDoubleStream().toArray();
        Path[] halves = new Path[2];
        for (int i = 0; i < 2; i++) {
            halves[i] = netcdf("Title=MERRA2 tavg1_2d_slv_Nx")
                    .axis("lat", values(40))
                    .axis("lon", values(140))
                    .axis("time", hours, "units=hours since 2015-01-01 00:30:00")
                    .variable(i == 0 ? "U50M" : "V50M", CUBE, values(3 + i))
                    .write();
        }
        assertThat(ingest(halves).refused()).isEmpty();
        PointWind wind = point("merra2", 40, 140, Level.ofMetres(50));
        assertThat(speeds(wind)).hasSize(45_000).containsOnly(5);
        assertThat(wind.series().timeline().time(0)).hasToString("2015-01-01T00:30:00Z");
    }

    @Test
    void monthlyMeansAreMarkedAndNeverMixedWithHours() throws Exception {
        ingest(era5().axis("time", values(15.5, 45, 74.5), "units=days since 2024-01-01")
                .variable("u10", CUBE, values(1, 2, 3))
                .variable("v10", CUBE, values(0))
                .write());
        PointWind monthly = point("era5", 40, 140, Level.ofMetres(10));
        assertThat(monthly.series()
                        .validSlots()
                        .mapToObj(slot -> monthly.series().timeline().time(slot).toString()))
                .containsExactly("2024-01-01T00:00:00Z", "2024-02-01T00:00:00Z", "2024-03-01T00:00:00Z");
        assertThat(monthly.account().sampling()).isEqualTo(Sampling.MONTHLY_MEAN);
        assertThat(monthly.account().warnings()).singleElement().asString().contains("monthly means");

        ingest(era5().axis("time", values(0, 1), HOURS)
                .variable("u10", CUBE, values(7, 8))
                .variable("v10", CUBE, values(0))
                .write());
        assertThat(speeds("era5", 40, 140)).containsExactly(7, 8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u100 | long_name=100 metre U wind component | 100 m
            u200 | long_name=200 metre U wind component | 200 m
            U850 | long_name=eastward_wind_at_850_hPa | 850 hPa
            U10M | standard_name=10-meter_eastward_wind | 10 m
            UGRD_10maboveground | long_name=U-Component of Wind | 10 m
            UGRD_975mb | long_name=U-Component of Wind | 975 hPa
            uas | standard_name=eastward_wind | 10 m
            ua100m | standard_name=eastward_wind | 100 m
            east | standard_name=eastward_wind | 10 m
            u10n | long_name=10 metre u-component of neutral wind |
            u | standard_name=eastward_sea_water_velocity |
            U500 | long_name=eastward_wind_at_500_hPa |
            UGRD_tropopause | long_name=U-Component of Wind |
            UGRD_1829mabovemeansealevel | long_name=U-Component of Wind |
            """)
    void aVariablesNamesTellItsLevel(String name, String attribute, String level) throws Exception {
        Path file = netcdf().msmGrid()
                .axis("time", values(0), HOURS)
                .variable(name, CUBE, values(1), attribute)
                .write();
        assertThat(new NetcdfReader(ReadHints.ofModel("m"), folder)
                        .scan(file).fields().stream()
                                .map(field -> field.level().toString())
                                .findFirst()
                                .orElse(null))
                .isEqualTo(level);
    }

    // The international foot is 0.3048 m.
    @ParameterizedTest
    @CsvSource({"km, 0.01, 0.1", "ft, 32.8084, 328.084"})
    void heightsInOtherUnitsBecomeMetres(String unit, double low, double high) throws Exception {
        ingest(era5().axis("time", values(0), HOURS)
                .axis("height", values(low, high), "units=" + unit)
                .variable("u", "time height lat lon", values(1, 2), "standard_name=eastward_wind")
                .variable("v", "time height lat lon", values(0), "standard_name=northward_wind")
                .write());
        assertThat(home.archive().model("era5").levels(false)).containsExactly(10.0, 100.0);
    }

    @Test
    void anAssumedHeightIsWarnedOf() throws Exception {
        IngestSummary summary = ingest(era5().axis("time", values(0), HOURS)
                .variable("u", CUBE, values(1), "standard_name=eastward_wind")
                .variable("v", CUBE, values(1), "standard_name=northward_wind")
                .write());
        assertThat(summary.warnings()).singleElement().asString().contains("10 m was taken");
    }

    @Test
    void aJulianOriginIsCountedAsNcepCountsIt() throws Exception {
        // NCEP's reanalysis starts at hour 17067072, which is 1948-01-01.
        Path file = era5().axis("time", values(17067072), "units=hours since 1-1-1 00:00:0.0")
                .variable("u10", CUBE, values(1))
                .write();
        assertThat(Instant.ofEpochSecond(new NetcdfReader(ReadHints.ofModel("m"), folder)
                        .scan(file)
                        .fields()
                        .get(0)
                        .valid()))
                .hasToString("1948-01-01T00:00:00Z");
    }

    @ParameterizedTest
    @CsvSource({
        "calendar=360_day, units=m/s, 360_day",
        "calendar=standard, units=furlongs, furlongs",
        "calendar=standard, units=m/s, --model"
    })
    void whatCannotBeKnownIsRefused(String calendar, String units, String message) throws Exception {
        Path file = netcdf().axis("lat", values(5))
                .axis("lon", values(5))
                .axis("time", values(0), HOURS, calendar)
                .variable("u10", CUBE, values(1), units)
                .write();
        assertThat(ingest(file).refused()).singleElement().asString().contains(message);
    }
}
