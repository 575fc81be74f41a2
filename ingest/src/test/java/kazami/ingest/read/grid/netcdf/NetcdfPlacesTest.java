package kazami.ingest.read.grid.netcdf;

import static kazami.ingest.TestNetcdf.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import kazami.ingest.HomeFixture;
import kazami.ingest.TestNetcdf;
import kazami.ingest.grid.Level;
import kazami.ingest.load.batch.IngestOptions;
import kazami.ingest.load.batch.IngestSummary;
import kazami.ingest.query.point.PointWind;
import kazami.ingest.read.grid.ReadHints;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Positions, and the true direction of a wind that blows along x, are from PROJ 9 through pyproj. */
class NetcdfPlacesTest extends HomeFixture {
    private static final String HOURS = "units=hours since 2024-01-01 00:00:00";
    private static final String LAMBERT =
            "grid_mapping_name=lambert_conformal_conic;standard_parallel=30 60;longitude_of_central_meridian=140;"
                    + "latitude_of_projection_origin=30;earth_radius=6371229";

    /** Wind of 10 m/s along x at the given axes, with further attributes for it. */
    private Path projected(String mapping, double[] xs, double[] ys, String order, String u, String v)
            throws Exception {
        String units = mapping.contains("rotated") ? "units=degrees" : "units=m";
        return new TestNetcdf(folder.resolve("p.nc"))
                .type("double")
                .axis("time", values(0), HOURS)
                .axis("x", xs, units)
                .axis("y", ys, units)
                .variable("crs", "", values(0), mapping.split(";", -1))
                .variable("u10", order, values(10), ("grid_mapping=crs;" + u).split(";", -1))
                .variable("v10", order, values(0), ("grid_mapping=crs;" + v).split(";", -1))
                .write();
    }

    private void assertWind(double lat, double lon, double direction) throws IOException {
        PointWind wind = point("m", lat, lon, Level.ofMetres(10));
        assertThat(wind.account().gridPoint().lat()).isCloseTo(lat, within(2e-5));
        assertThat(wind.account().gridPoint().lon()).isCloseTo(lon, within(2e-5));
        assertThat(wind.series().speed(0)).isCloseTo(10, within(0.01));
        assertThat(wind.series().direction(0)).isCloseTo(direction, within(0.15));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            grid_mapping_name=lambert_conformal_conic;standard_parallel=30 60;longitude_of_central_meridian=140;latitude_of_projection_origin=30;earth_radius=6371229 | -1200000 | 900000 | 37.24677 | 126.03579 | 260.0
            grid_mapping_name=lambert_conformal_conic;standard_parallel=-20 -50;longitude_of_central_meridian=135;latitude_of_projection_origin=-35;false_easting=4000000;false_northing=2800000;semi_major_axis=6378137;inverse_flattening=298.257223563 | 5500000 | 2000000 | -41.13634 | 153.51179 | 259.2
            grid_mapping_name=polar_stereographic;straight_vertical_longitude_from_pole=255;latitude_of_projection_origin=90;standard_parallel=60;earth_radius=6371229 | 2000000 | -3500000 | 52.53976 | -75.25512 | 299.7
            grid_mapping_name=polar_stereographic;straight_vertical_longitude_from_pole=0;latitude_of_projection_origin=-90;standard_parallel=-71;semi_major_axis=6378137;inverse_flattening=298.257223563 | 2000000 | -1500000 | -67.28124 | 126.86990 | 143.2
            grid_mapping_name=polar_stereographic;straight_vertical_longitude_from_pole=70;latitude_of_projection_origin=90;scale_factor_at_projection_origin=0.933012701892;earth_radius=6371229 | -2500000 | -1500000 | 62.44284 | 10.96376 | 211.0
            grid_mapping_name=stereographic;longitude_of_projection_origin=5;latitude_of_projection_origin=52;scale_factor_at_projection_origin=1;semi_major_axis=6378137;inverse_flattening=298.257223563 | 600000 | 500000 | 56.12191 | 14.65412 | 277.8
            grid_mapping_name=mercator;longitude_of_projection_origin=200;standard_parallel=20;earth_radius=6371229 | 300000 | 2200000 | 20.59565 | -157.12899 | 270.0
            grid_mapping_name=transverse_mercator;longitude_of_central_meridian=141;latitude_of_projection_origin=0;scale_factor_at_central_meridian=0.9996;false_easting=500000;semi_major_axis=6378137;inverse_flattening=298.257223563 | 250000 | 4400000 | 39.71326 | 138.08361 | 268.1
            grid_mapping_name=lambert_azimuthal_equal_area;longitude_of_projection_origin=-2.5;latitude_of_projection_origin=54.9;semi_major_axis=6378137;inverse_flattening=298.257223563 | 800000 | -600000 | 48.95257 | 8.45701 | 278.8
            grid_mapping_name=albers_conical_equal_area;standard_parallel=29.5 45.5;longitude_of_central_meridian=-96;latitude_of_projection_origin=23;semi_major_axis=6378137;inverse_flattening=298.257223563 | -1800000 | 2000000 | 39.20826 | -117.21455 | 257.4
            grid_mapping_name=stereographic;longitude_of_projection_origin=5;latitude_of_projection_origin=52;scale_factor_at_projection_origin=1;earth_radius=6371229 | 600000 | 500000 | 56.12412 | 14.69016 | 277.9
            grid_mapping_name=polar_stereographic;straight_vertical_longitude_from_pole=0;latitude_of_projection_origin=-90;scale_factor_at_projection_origin=0.994;semi_major_axis=6378137;inverse_flattening=298.257223563 | 2000000 | -1500000 | -67.75473 | 126.86990 | 143.2
            grid_mapping_name=polar_stereographic;straight_vertical_longitude_from_pole=100;latitude_of_projection_origin=-90;standard_parallel=-60;earth_radius=6371229 | 2000000 | -1500000 | -66.24965 | -133.13010 | 143.1
            grid_mapping_name=mercator;longitude_of_projection_origin=140;standard_parallel=35;semi_major_axis=6378137;inverse_flattening=298.257223563 | 300000 | 3200000 | 33.22786 | 143.28630 | 270.0
            grid_mapping_name=transverse_mercator;longitude_of_central_meridian=141;latitude_of_projection_origin=36;scale_factor_at_central_meridian=0.9999;earth_radius=6371229 | 250000 | -400000 | 32.37450 | 143.66184 | 271.4
            grid_mapping_name=lambert_azimuthal_equal_area;longitude_of_projection_origin=10;latitude_of_projection_origin=52;earth_radius=6371229 | 800000 | -600000 | 46.09613 | 20.39967 | 278.0
            grid_mapping_name=albers_conical_equal_area;standard_parallel=29.5 45.5;longitude_of_central_meridian=-96;latitude_of_projection_origin=23;earth_radius=6371229 | -1800000 | 2000000 | 39.15842 | -117.25280 | 257.4
            grid_mapping_name=rotated_latitude_longitude;grid_north_pole_latitude=39.25;grid_north_pole_longitude=-162 | -20 | 10 | 55.74126 | -18.75110 | 241.9
            """)
    void eachProjectionAgreesWithProj(String mapping, double x, double y, double lat, double lon, double direction)
            throws Exception {
        double step = mapping.contains("rotated") ? 0.05 : 5000;
        IngestSummary summary = ingest(
                as("m"),
                projected(
                        mapping,
                        values(x - step, x, x + step),
                        values(y - step, y, y + step),
                        "time y x",
                        "standard_name=x_wind",
                        "standard_name=y_wind"));
        assertThat(summary.refused()).isEmpty();
        assertWind(lat, lon, direction);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1, 3, 3, time x y",
        "-1, 1, 3, 3, time y x",
        "1, -1, 3, 3, time y x",
        "1, 1, 1, 1, time y x",
        "1, 1, 3, 1, time y x"
    })
    void neitherTheOrderNorTheSizeOfACutTurnsTheWind(int xWay, int yWay, int columns, int rows, String order)
            throws Exception {
        double[] xs = IntStream.range(0, columns)
                .mapToDouble(i -> -1_200_000 + 5000.0 * xWay * i)
                .toArray();
        double[] ys = IntStream.range(0, rows)
                .mapToDouble(i -> 900_000 + 5000.0 * yWay * i)
                .toArray();
        ingest(as("m"), projected(LAMBERT, xs, ys, order, "standard_name=x_wind", "standard_name=y_wind"));
        assertWind(37.24677, 126.03579, 260.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            standard_name=eastward_wind | standard_name=northward_wind | | 270 | false
            standard_name=eastward_wind;param=2.2.0 | standard_name=northward_wind;param=3.2.0 | | 260 | true
            standard_name=eastward_wind;param=2.2.0 | standard_name=northward_wind;param=3.2.0 | NORTH | 270 | false
            GRIB_uvRelativeToGrid=0 | GRIB_uvRelativeToGrid=0 | | 270 | false
            long_name=u wind | long_name=v wind | | 270 | true
            long_name=u wind | long_name=v wind | GRID | 260 | false
            """)
    void whatTheFileLeavesOpenIsWarnedOf(String u, String v, ReadHints.Axes given, double direction, boolean warned)
            throws Exception {
        IngestSummary summary = ingest(
                new IngestOptions(
                        new ReadHints("m", null, Map.of(), given), null, IngestOptions.LeadRange.ALL, false, false),
                projected(LAMBERT, values(-1_200_000, -1_195_000), values(900_000, 905_000), "time y x", u, v));
        assertWind(37.24677, 126.03579, direction);
        assertThat(summary.warnings().toString().contains("--relative-to")).isEqualTo(warned);
    }

    @Test
    void windAlongALostProjectionIsWarnedOf() throws Exception {
        Path file = new TestNetcdf(folder.resolve("r.nc"), "history=cdo remapbil,grid.txt meps.nc r.nc")
                .msmGrid()
                .axis("time", values(0), HOURS)
                .variable("x_wind_10m", "time lat lon", values(10), "standard_name=x_wind")
                .variable("y_wind_10m", "time lat lon", values(0), "standard_name=y_wind")
                .write();
        assertThat(ingest(as("m"), file).warnings().toString()).contains("tens of degrees");
    }

    @ParameterizedTest
    @CsvSource({"40, false", "41, true"})
    void positionsMayBeRepeatedAtEachTimeButNotMove(double later, boolean refused) throws Exception {
        IngestSummary summary = ingest(
                as("m"),
                new TestNetcdf(folder.resolve("t.nc"))
                        .axis("time", values(0, 1), HOURS)
                        .dimension("station", 2)
                        .variable("latitude", "time station", values(30, 40, 30, later))
                        .variable("longitude", "time station", values(140))
                        .variable("u10", "time station", values(1, 2, 3, 4))
                        .variable("v10", "time station", values(0))
                        .write());
        assertThat(summary.refused().toString().contains("change with time")).isEqualTo(refused);
        assertThat(summary.stored()).hasSize(refused ? 0 : 2);
    }

    /** As cfgrib writes it. Each point's speed is its place in the list, from 1. */
    @Test
    void aReducedGridKeepsItsPoints() throws Exception {
        double[] lats = {30, 30, 30, 30, 0, 0, 0, 0, 0, 0, -30, -30, -30, -30};
        double[] lons = {0, 90, 180, 270, 0, 60, 120, 180, 240, 300, 0, 90, 180, 270};
        IngestSummary summary = ingest(
                as("m"),
                new TestNetcdf(folder.resolve("g.nc"))
                        .axis("time", values(0), HOURS)
                        .dimension("values", lats.length)
                        .variable("latitude", "values", lats)
                        .variable("longitude", "values", lons)
                        .variable(
                                "u10",
                                "time values",
                                IntStream.rangeClosed(1, lats.length)
                                        .asDoubleStream()
                                        .toArray())
                        .variable("v10", "time values", values(0))
                        .write());
        assertThat(summary.stored()).hasSize(1);
        for (int i = 0; i < lats.length; i++) {
            assertThat(speeds("m", lats[i] + 5, lons[i] + 10)).containsExactly(i + 1);
        }
    }

    @Test
    void eachStationHasItsOwnWindAndNoMoreThanTheLimitAreTaken() throws Exception {
        for (int count : new int[] {2, 501}) {
            double[] places = IntStream.range(0, count)
                    .mapToDouble(i -> 30 + 20.0 * i / count)
                    .toArray();
            IngestSummary summary = ingest(
                    as("m"),
                    new TestNetcdf(folder.resolve(count + ".nc"))
                            .axis("time", values(0, 1), HOURS)
                            .dimension("site", count)
                            .variable("lat", "site", places)
                            .variable("lon", "site", places)
                            .variable("ws100", "site time", values(1, 2, 3, 4))
                            .variable("wd100", "site time", values(90), "standard_name=wind_to_direction")
                            .write());
            assertThat(summary.refused().toString().contains("KAZAMI_MAX_STATIONS"))
                    .isEqualTo(count > 500);
        }
        PointWind wind = point("m", 40, 40, Level.ofMetres(100));
        assertThat(speeds(wind)).containsExactly(3, 4);
        assertThat(wind.series().direction(0)).isCloseTo(270, within(0.01));
    }
}
