package kazami.ingest.read.grid.netcdf;

import static kazami.ingest.TestNetcdf.values;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import kazami.ingest.HomeFixture;
import kazami.ingest.TestNetcdf;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.Sampling;
import kazami.ingest.load.batch.IngestSummary;
import kazami.ingest.query.point.PointWind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Synthetic files with the attributes that each producer's or converter's files have. The right name is the producer's. */
class NetcdfNamesTest extends HomeFixture {
    private static final String HOURS = "units=hours since 2024-01-01 00:00:00";
    private int count;

    private Path file(String globals, double spacing, double[] hours, String clock, String attributes, double u)
            throws Exception {
        return new TestNetcdf(folder.resolve(count++ + ".nc"), globals.split(";", -1))
                .axis("lat", values(35, 35 + spacing), "units=degrees_north")
                .axis("lon", values(135, 135 + (spacing == 0.05 ? 0.0625 : spacing)), "units=degrees_east")
                .axis("time", hours, clock.split(";", -1))
                .variable("u10", "time lat lon", values(u), attributes.split(";", -1))
                .variable("v10", "time lat lon", values(0), attributes.split(";", -1))
                .write();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GRIB_centre=ecmf | 0.25 | 6 | GRIB_dataType=an | era5
            GRIB_centre=ecmf | 1 | 1 | GRIB_dataType=an | era5
            GRIB_centre=ecmf | 0.25 | 6 | GRIB_dataType=fc | ifs
            GRIB_centre=ecmf | 0.1 | 1 | GRIB_dataType=fc | era5-land
            GRIB_centre=ecmf | 0.25 | 6 | GRIB_dataType=pf |
            GRIB_centre=ecmf | 0.75 | 6 | units=m/s |
            history=grib_to_netcdf /data/scratch/_mars-atls01-a.grib -o /cache/a.nc | 0.25 | 6 | units=m/s |
            history=by grib_to_netcdf-2.25: /opt/ecmwf/bin/grib_to_netcdf -o adaptor.mars.internal-1.nc | 1 | 6 | units=m/s | era5
            history=cdo copy era5_merra2.nc out.nc | 0.25 | 1 | units=m/s |
            title=ERA5 hourly data on single levels | 0.25 | 1 | units=m/s | era5
            title=ERA5 downscaled by WRF | 0.25 | 1 | units=m/s |
            title=A wind atlas;source=ERA5 | 0.25 | 1 | units=m/s |
            title=A wind atlas;comment=compared with MERRA-2 | 0.5 | 1 | units=m/s |
            title=JRA-55 | 1.25 | 6 | units=m/s | jra55
            title=JRA-55-do | 1.25 | 3 | units=m/s |
            Conventions=COARDS | 0.05 | 1 | units=m/s | msm
            history=cdo remapbil,msm.nc gfs.nc out.nc | 0.05 | 1 | units=m/s |
            GRIB_centre=ecmf | 0.05 | 1 | units=m/s |
            """)
    void aModelIsNamedOnItsOwnWordAlone(String globals, double spacing, double step, String attributes, String model)
            throws Exception {
        IngestSummary summary = ingest(file(globals, spacing, values(0, step), HOURS, attributes, 5));
        assertThat(summary.stored().stream()
                        .map(IngestSummary.Stored::model)
                        .findFirst()
                        .orElse(null))
                .isEqualTo(model);
        assertThat(summary.refused().toString().contains("--model")).isEqualTo(model == null);
    }

    /** 1704067200 is 2024-01-01, and -1 stands for an unknown lead. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            History=created by wgrib2 | reference_time=1704067200;reference_time_type=3 | units=m/s | 3
            History=created by wgrib2 | reference_time=1704067200;reference_time_type=2 | units=m/s | 0
            History=created by wgrib2 | reference_time=1704067200;reference_time_type=0 | units=m/s | -1
            history=ncrcat a.nc b.nc ab.nc | reference_time=1704067200;reference_time_type=3 | units=m/s | -1
            history=Mon Jan 01 2024: cdo -f nc copy run.grib2 run.nc | axis=T | param=2.2.0 | 3
            history=Mon Jan 01 2024: cdo -f nc mergetime a.grib2 b.grib2 ab.nc | axis=T | param=2.2.0 | -1
            """)
    void aConvertersLeadsAreReadOrSaidToBeUnknown(String globals, String clock, String attributes, double lead)
            throws Exception {
        IngestSummary summary = ingest(file(globals, 0.05, values(3), HOURS + ";" + clock, attributes, 5));
        PointWind wind = point("msm", 35, 135, Level.ofMetres(10));
        assertThat(wind.origin().leadHours()).containsExactly(lead < 0 ? Double.NaN : lead);
        assertThat(summary.warnings().toString().contains("leads are unknown")).isEqualTo(lead < 0);
        assertThat(wind.account().warnings().toString().contains("is unknown")).isEqualTo(lead < 0);
    }

    /** The file's one time is 03:00 on 1 January. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            title=MERRA2 tavgM_2d_slv_Nx: 2d,Monthly mean | units=m/s | MONTHLY_MEAN
            title=MERRA2 tavg1_2d_slv_Nx: 2d,1-Hourly | units=m/s | INSTANT
            title=MERRA2 tavgU_2d_slv_Nx: 2d,diurnal | units=m/s |
            title=ERA5;history=Mon: cdo -O monstd a.nc b.nc | units=m/s |
            title=ERA5;history=Mon: cdo -fldmean -selname,u10,v10 a.nc b.nc | units=m/s |
            title=ERA5;history=Mon: cdo copy daymax/a.nc b_monstd.nc | units=m/s | INSTANT
            title=ERA5 | GRIB_dataType=es |
            """)
    void aStatisticIsNotTakenForTheWind(String globals, String attributes, Sampling sampling) throws Exception {
        IngestSummary summary = ingest(file(globals, 0.5, values(3), HOURS, attributes, 5));
        assertThat(summary.stored().stream()
                        .map(IngestSummary.Stored::sampling)
                        .findFirst()
                        .orElse(null))
                .isEqualTo(sampling);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void nclsLeadIsAddedToItsRun(boolean runAsAxis) throws Exception {
        String[] attributes = {"forecast_time=6", "forecast_time_units=hours", "initial_time=01/02/2024 (00:00)"};
        TestNetcdf file = new TestNetcdf(folder.resolve("ncl.nc")).msmGrid();
        String dimensions = runAsAxis ? "initial_time0_hours lat lon" : "lat lon";
        (runAsAxis ? file.axis("initial_time0_hours", values(24), HOURS) : file)
                .variable("u10", dimensions, values(5), attributes)
                .variable("v10", dimensions, values(0), attributes);
        ingest(as("m"), file.write());
        PointWind wind = point("m", 40, 139.5, Level.ofMetres(10));
        assertThat(wind.series().timeline().time(0)).hasToString("2024-01-02T06:00:00Z");
        assertThat(wind.origin().leadHours()).containsExactly(6);
    }

    @Test
    void nearSurfaceWindKeepsItsHeightBesideAnother() throws Exception {
        ingest(
                as("m"),
                new TestNetcdf(folder.resolve("merged.nc"))
                        .msmGrid()
                        .axis("time", values(0), HOURS)
                        .variable("height", "", values(100), "units=m")
                        .variable("uas", "time lat lon", values(5))
                        .variable("vas", "time lat lon", values(0))
                        .variable("ua100m", "time lat lon", values(10))
                        .variable("va100m", "time lat lon", values(0))
                        .write());
        assertThat(speeds("m", 40, 139.5)).containsExactly(5);
        assertThat(speeds(point("m", 40, 139.5, Level.ofMetres(100)))).containsExactly(10);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anUnknownLeadNeverBeatsAKnownOne(boolean knownFirst) throws Exception {
        Path known = file(
                "History=created by wgrib2",
                0.05,
                values(39),
                HOURS + ";reference_time=1704067200;reference_time_type=3",
                "units=m/s",
                7);
        Path unknown = file("Conventions=COARDS", 0.05, values(39, 40), HOURS, "units=m/s", 3);
        ingest(knownFirst ? known : unknown);
        ingest(knownFirst ? unknown : known);
        assertThat(speeds("msm", 35, 135)).containsExactly(7, 3);
    }

    @ParameterizedTest
    @CsvSource({"0.25, 5.2, false", "0.25, 6, true", "0.5, 6, false", "0.5, 8, true"})
    void aReanalysisHasOneTruth(double spacing, double u, boolean refused) throws Exception {
        ingest(file("title=ERA5", 0.25, values(0, 1), HOURS, "units=m/s", 5));
        IngestSummary summary = ingest(file("title=ERA5", spacing, values(1, 2), HOURS, "units=m/s", u));
        assertThat(summary.refused().toString().contains("cannot both be that model"))
                .isEqualTo(refused);
        assertThat(speeds("era5", 35, 135)).hasSize(refused ? 2 : 3);
    }
}
