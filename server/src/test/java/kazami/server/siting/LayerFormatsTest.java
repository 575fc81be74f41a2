package kazami.server.siting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import kazami.ingest.store.Home;
import kazami.ingest.store.disk.Parallel;
import kazami.ingest.store.layers.HeightRaster;
import kazami.ingest.store.layers.LayerInfo;
import kazami.ingest.store.layers.StoredLayer;
import kazami.server.Program;
import kazami.server.Samples;
import kazami.server.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every reader of layers against GDAL, which writes each file and says what is in it. The inputs are synthetic, but for the samples. */
class LayerFormatsTest {
    // A square with a hole near Akita, and a triangle. 表 ends in the byte of a backslash in Shift_JIS.
    private static final String PARK = """
        {"type": "FeatureCollection", "features": [
          {"type": "Feature", "properties": {"name": "県立公園表"}, "geometry": {"type": "Polygon", "coordinates": [
            [[140.2, 39.7], [140.21, 39.7], [140.21, 39.71], [140.2, 39.71], [140.2, 39.7]],
            [[140.204, 39.704], [140.204, 39.706], [140.206, 39.706], [140.206, 39.704], [140.204, 39.704]]]}},
          {"type": "Feature", "properties": {"name": "b"}, "geometry": {"type": "MultiPolygon", "coordinates": [
            [[[140.3, 39.8], [140.31, 39.8], [140.31, 39.81], [140.3, 39.8]]]]}}]}""";

    @TempDir
    Path folder;

    private StoredLayer add(String options, Object... files) throws IOException {
        Path home = folder.resolve("home");
        new Cli(home).run(("layer add x " + options).strip(), files).ok();
        return Home.open(home).layers().get("x");
    }

    private String gdal(String command, Object... files) throws Exception {
        String[] words = command.split(" ", -1);
        Program.tool(words[0]);
        return Program.start(
                        folder,
                        Stream.concat(Arrays.stream(words), Arrays.stream(files))
                                .toArray())
                .ok();
    }

    private static void assertIsThePark(StoredLayer layer) throws IOException {
        assertThat(layer.info().features()).isEqualTo(2);
        // Two metres allow for the ways in which GDAL and Kazami shift the Tokyo datum, which is 400 m in all.
        assertThat(layer.info().bbox().stream().mapToDouble(edge -> edge).toArray())
                .containsExactly(new double[] {140.2, 39.7, 140.31, 39.81}, within(2e-5));
        assertThat(Stream.of(
                        layer.shapes().featureAt(39.702, 140.202),
                        layer.shapes().featureAt(39.705, 140.205),
                        layer.shapes().featureAt(39.802, 140.308)))
                .containsExactly(0, -1, 1);
        assertThat(layer.attributes(0)).containsValue("県立公園表");
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = ';', textBlock = """
        x.shp;      -lco ENCODING=CP932 -t_srs EPSG:6678
        x.shp;      -lco ENCODING=UTF-8 -t_srs EPSG:4301 -dim XYZM
        x.shp.zip;  -lco ENCODING=CP932 -t_srs EPSG:30170
        x.shp.zip;  -lco ENCODING=UTF-8 -t_srs EPSG:3857
        x.shp;      -lco ENCODING=UTF-8 -t_srs EPSG:4612
        x.gpkg;     -t_srs EPSG:2452 -dim XYZ
        x.gpkg;     -t_srs EPSG:3095
        x.gpkg;     -t_srs EPSG:6697
        x.geojson;  -t_srs EPSG:6691
        x.geojsons; -f GeoJSONSeq
        x.kml;      -f KML
        x.kmz;      -f LIBKML
        """)
    void aVectorFileGivesTheShapesThatGdalWrote(String name, String options) throws Exception {
        gdal("ogr2ogr " + options, folder.resolve(name), Files.writeString(folder.resolve("park.json"), PARK));
        assertIsThePark(add("", folder.resolve(name)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-31j", "UTF-16", "x-UTF-16LE-BOM"})
    void geoJsonIsReadInTheEncodingsOfWindows(String encoding) throws Exception {
        assertIsThePark(add("", Files.writeString(folder.resolve("park.json"), PARK, Charset.forName(encoding))));
    }

    @Test
    void aShapefileWithNoPrjAsksForItsSystem() throws Exception {
        Path shp = folder.resolve("x.shp");
        gdal(
                "ogr2ogr -lco ENCODING=CP932 -t_srs EPSG:30170",
                shp,
                Files.writeString(folder.resolve("park.json"), PARK));
        Files.delete(folder.resolve("x.prj"));
        Files.delete(folder.resolve("x.cpg"));
        assertThat(new Cli(folder.resolve("home")).run("layer add x", shp).err())
                .contains("Give crs");
        StoredLayer layer = add("--crs EPSG:30170", shp);
        assertIsThePark(layer);
        assertThat(layer.info().assumptions())
                .anyMatch(text -> text.contains("Shift_JIS"))
                .anyMatch(text -> text.contains("Tokyo"));
    }

    /** Rough hills of 300 x 280 cells, more than one tile each way, with a hole. */
    private Path hills() throws Exception {
        StringBuilder text = new StringBuilder(
                "ncols 300\nnrows 280\nxllcorner 140.4\nyllcorner 39.6\ncellsize 0.001\nNODATA_value -32768\n");
        for (int cell = 0; cell < 300 * 280; cell++) {
            text.append(
                            cell < 300 * 40
                                    ? -32768
                                    : Math.round(500
                                            + 300
                                                    * Math.sin(cell % 300 / 9.0)
                                                    * Math.cos(Math.floorDiv(cell, 300) / 7.0)))
                    .append(cell % 300 == 299 ? "\n" : " ");
        }
        gdal(
                "gdal_translate -q -a_srs EPSG:6668",
                Files.writeString(folder.resolve("hills.txt"), text),
                folder.resolve("hills.tif"));
        return folder.resolve("hills.tif");
    }

    /** Asks GDAL for sixty places strewn over a box, and holds the layer's values to be the same. */
    private void assertAsGdal(Path file, double[] box, double tolerance, BiFunction<Double, Double, Float> read)
            throws Exception {
        Random random = new Random(5);
        List<double[]> places = Stream.generate(() -> new double[] {
                    box[0] + (box[2] - box[0]) * random.nextDouble(), box[1] + (box[3] - box[1]) * random.nextDouble()
                })
                .limit(60)
                .toList();
        Path list = Files.write(
                folder.resolve("places.txt"),
                places.stream().map(place -> place[0] + " " + place[1]).toList());
        List<String> values = Program.start(
                        folder,
                        "sh",
                        "-c",
                        Program.tool("gdallocationinfo") + " -valonly -wgs84 \"$0\" < \"$1\"",
                        file,
                        list)
                .ok()
                .lines()
                .toList();
        assertThat(values).hasSize(places.size());
        for (int i = 0; i < places.size(); i++) {
            double expected = values.get(i).matches("|-32768|-9999") ? Double.NaN : Double.parseDouble(values.get(i));
            assertThat((double) read.apply(places.get(i)[1], places.get(i)[0]))
                    .as("place %d", i)
                    .isCloseTo(expected, within(tolerance));
        }
    }

    private void assertAsGdal(Path file, StoredLayer layer, double... box) throws Exception {
        assertAsGdal(
                file,
                box,
                1e-3,
                (lat, lon) -> Parallel.unchecked(() -> layer.heights().at(lat, lon)));
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = ';', textBlock = """
        x.tif; gdal_translate -q -ot Int16 -co TILED=YES -co COMPRESS=LZW -co PREDICTOR=2
        x.tif; gdal_translate -q -ot Float32 -co BIGTIFF=YES -co COMPRESS=ZSTD -co PREDICTOR=3 -mo AREA_OR_POINT=Point
        x.tif; gdalwarp -q -t_srs EPSG:6678 -ot Float64 -co COMPRESS=DEFLATE
        x.tif; gdalwarp -q -t_srs EPSG:30170 -of COG
        x.asc; gdalwarp -q -t_srs EPSG:6691 -tr 90 90
        x.nc;  gdal_translate -q -co FORMAT=NC4 -co COMPRESS=DEFLATE
        x.nc;  gdalwarp -q -t_srs EPSG:2452
        """)
    void aRasterHasGdalsValues(String name, String command) throws Exception {
        gdal(command, hills(), folder.resolve(name));
        assertAsGdal(folder.resolve(name), add("--role elevation", folder.resolve(name)), 140.39, 39.59, 140.71, 39.89);
    }

    @Test
    void tilesThatComeInAnyOrderMakeOneRaster() throws Exception {
        Path hills = hills();
        gdal("gdal_translate -q -srcwin 130 0 170 280", hills, folder.resolve("a.tif"));
        gdal("gdal_translate -q -srcwin 0 0 130 280", hills, folder.resolve("b.tif"));
        StoredLayer layer = add("--role elevation", folder.resolve("a.tif"), folder.resolve("b.tif"));
        assertThat(List.of(layer.info().rows(), layer.info().columns())).containsExactly(280L, 300L);
        assertAsGdal(hills, layer, 140.39, 39.59, 140.71, 39.89);
    }

    @Test
    void slopesAreThoseOfGdaldem() throws Exception {
        gdal("gdalwarp -q -t_srs EPSG:6678 -r bilinear -ot Float32 -tr 80 80", hills(), folder.resolve("x.tif"));
        gdal("gdaldem slope -q", folder.resolve("x.tif"), folder.resolve("slope.tif"));
        StoredLayer layer = add("--role elevation", folder.resolve("x.tif"));
        assertAsGdal(
                folder.resolve("slope.tif"),
                new double[] {140.42, 39.62, 140.68, 39.82},
                0.01,
                (lat, lon) ->
                        Parallel.unchecked(() -> layer.heights().slopes(new double[] {lat}, new double[] {lon})[0]));
    }

    /** On paper: the list starts at the second row's second cell, has one without data, and ends a cell early. */
    @Test
    void gsisListMayStartLateAndEndEarly() throws Exception {
        HeightRaster heights =
                add("", Files.writeString(folder.resolve("dem.xml"), """
        <Dataset xmlns:gml="http://www.opengis.net/gml/3.2"><DEM><gml:Envelope srsName="fguuid:jgd2024.bl">
        <gml:lowerCorner>40 140.5</gml:lowerCorner><gml:upperCorner>40.03 140.53</gml:upperCorner></gml:Envelope>
        <gml:low>0 0</gml:low><gml:high>2 2</gml:high>
        <gml:tupleList>
        地表面,11.5
        データなし,-9999.
        地表面,13
        内水面,14
        </gml:tupleList><gml:startPoint>1 1</gml:startPoint></DEM></Dataset>""")).heights();
        double[] lats = {40.025, 40.015, 40.015, 40.015, 40.005, 40.005, 40.005};
        double[] lons = {140.515, 140.505, 140.515, 140.525, 140.505, 140.515, 140.525};
        assertThat(heights.at(lats, lons)).containsExactly(Float.NaN, Float.NaN, 11.5f, Float.NaN, 13, 14, Float.NaN);
    }

    /** The samples' README gives the Shapefile's count and first name, and GDAL the rasters' values. */
    @Test
    void theSamplesAreRead() throws Exception {
        StoredLayer towns = add("--role zone", Samples.get("siting/2010_did_ddsw_05.zip"));
        assertThat(towns.info().features()).isEqualTo(9);
        assertThat(towns.attributes(towns.shapes().featureAt(39.7186, 140.1024)))
                .containsEntry("CITYNAME", "秋田市");
        Path gebco = Samples.get("siting/gebco2023_8min_japan.tif");
        assertAsGdal(gebco, add("--role depth", gebco), 121, 23, 149, 47);
        gdal("gdal_translate -q -a_srs EPSG:4326", Samples.get("siting/etopo5_japan.asc"), folder.resolve("etopo.tif"));
        assertAsGdal(
                folder.resolve("etopo.tif"),
                add("--role depth --crs 4326", Samples.get("siting/etopo5_japan.asc")),
                121,
                23,
                149,
                47);
        // The meshes' own corners span three by three meshes of 150 x 225 cells.
        LayerInfo island =
                add("", Samples.get("siting/FG-GML-3624-30-DEM5B.zip")).info();
        assertThat(List.of(island.rows(), island.columns())).containsExactly(450L, 675L);
        assertThat(island.warnings()).isEmpty();
    }
}
