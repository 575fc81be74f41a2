package kazami.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.ingest.file.FileReads;
import kazami.ingest.grid.Field;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Position;
import kazami.ingest.load.batch.TrueWind;
import kazami.ingest.read.grid.ReadHints;
import kazami.ingest.read.grid.grib.GribReader;
import kazami.ingest.read.grid.netcdf.NetcdfReader;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Every point of the files that the scripts write, against ecCodes, PROJ, netCDF4, or the wind that they put in. */
class JudgedFilesTest {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> readersAgreeWithTheJudges() throws Exception {
        Program.start(
                        folder,
                        Program.python(folder, "eccodes, netCDF4"),
                        Program.ROOT.resolve("server/src/test/python/judged_files.py"),
                        folder)
                .ok();
        List<Path> files = FileReads.children(folder).stream()
                .filter(file -> file.toString().matches(".*\\.(grib2|nc)"))
                .toList();
        assertThat(files).hasSizeGreaterThan(30);
        return files.stream().map(file -> dynamicTest(file.getFileName().toString(), () -> check(file)));
    }

    @TestFactory
    Stream<DynamicTest> gribOnEveryGridAgreesWithEccodesAndProj() throws Exception {
        Program.start(
                        folder,
                        Program.python(folder, "eccodes, pyproj"),
                        Program.ROOT.resolve("server/src/test/python/judged_grib.py"),
                        folder)
                .ok();
        List<Path> files = FileReads.children(folder).stream()
                .filter(file -> file.toString().matches(".*\\.grib[12]"))
                .toList();
        assertThat(files).hasSizeGreaterThan(60);
        return files.stream().map(file -> dynamicTest(file.getFileName().toString(), () -> checkTrueWind(file)));
    }

    private static void checkTrueWind(Path file) throws IOException {
        JsonNode judged = new ObjectMapper().readTree(Path.of(file + ".json").toFile());
        List<Field> halves = read(file);
        Field first = halves.get(0);
        boolean warned = new GribReader(ReadHints.ofModel("m"))
                .scan(file, "").warnings().stream().findAny().isPresent();
        assertThat(warned).as("%s warns", file).isEqualTo(first.variable() == Field.Variable.SPEED);
        assertThat(first.level() + " " + first.valid() + " " + first.leadMinutes())
                .isEqualTo(judged.at("/0/level").asText() + " " + judged.at("/0/valid") + " " + judged.at("/0/lead"));
        assertThat(IntStream.range(0, first.grid().cells())
                        .filter(cell -> !first.grid().repeats(cell))
                        .count())
                .as("%s", file)
                .isEqualTo(judged.at("/0/points").asLong());
        TrueWind wind =
                TrueWind.of(first, first.values().read(), halves.get(1).values().read());
        compare(file + ", U", first.grid(), wind.u(), judged.get(0));
        compare(file + ", V", first.grid(), wind.v(), judged.get(1));
    }

    private static List<Field> read(Path file) throws IOException {
        return (file.toString().endsWith(".nc")
                        ? new NetcdfReader(ReadHints.ofModel("m"), file.getParent()).scan(file)
                        : new GribReader(ReadHints.ofModel("m")).scan(file, ""))
                .fields();
    }

    /** The scripts write 0 for a file that names no run. */
    private static int leadOf(Field field) {
        return field.leadMinutes() == Field.UNKNOWN_LEAD ? 0 : field.leadMinutes();
    }

    private static float[] trueValues(Field field, Collection<Field> all) throws IOException {
        if (field.turn() == null) {
            return field.values().read();
        }
        Field other = all.stream()
                .filter(half -> half.variable() == field.variable().partner()
                        && half.level().equals(field.level())
                        && half.valid() == field.valid())
                .findFirst()
                .orElseThrow();
        boolean east = field.variable() == Field.Variable.U;
        TrueWind wind = TrueWind.of(
                field,
                (east ? field : other).values().read(),
                (east ? other : field).values().read());
        return east ? wind.u() : wind.v();
    }

    private static void check(Path file) throws IOException {
        JsonNode judged = new ObjectMapper().readTree(Path.of(file + ".json").toFile());
        if (judged.has("refused")) {
            assertThatThrownBy(() -> read(file))
                    .as("%s", file)
                    .hasMessageContaining(judged.get("refused").asText());
            return;
        }
        Map<String, Field> fields = read(file).stream()
                .collect(Collectors.toMap(
                        each -> each.variable() + " " + each.level() + " " + each.valid() + " " + leadOf(each),
                        each -> each));
        for (JsonNode expected : judged) {
            String key = expected.get("variable").asText() + " "
                    + expected.get("level").asText() + " " + expected.get("valid") + " " + expected.get("lead");
            Field field = Objects.requireNonNull(fields.get(key), file + " lacks " + key);
            float[] values = trueValues(field, fields.values());
            assertThat(values).hasSize(expected.get("value").size());
            compare(file + ", " + key, field.grid(), values, expected);
        }
    }

    private static void compare(String what, Grid grid, float[] values, JsonNode expected) {
        for (int i = 0; i < expected.get("value").size(); i++) {
            Position at = new Position(
                    expected.get("lat").get(i).asDouble(),
                    expected.get("lon").get(i).asDouble());
            int cell = grid.nearest(at.lat(), at.lon());
            double wanted = expected.get("value").get(i).asDouble(Double.NaN);
            boolean same = cell >= 0
                    && at.kmTo(grid, cell) < 0.005
                    && (Double.isNaN(wanted) ? Float.isNaN(values[cell]) : Math.abs(values[cell] - wanted) < 0.002);
            if (!same) {
                throw new AssertionError(what + " at " + at + ": "
                        + (cell < 0 ? "off the grid" : values[cell] + ", " + at.kmTo(grid, cell) + " km away")
                        + ", not " + wanted);
            }
        }
    }
}
