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
import java.util.stream.Stream;
import kazami.ingest.disk.FileReads;
import kazami.ingest.field.Field;
import kazami.ingest.field.ReadHints;
import kazami.ingest.field.TrueWind;
import kazami.ingest.grib.GribReader;
import kazami.ingest.grid.Position;
import kazami.ingest.netcdf.NetcdfReader;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Every point of the files that judged_files.py writes, against ecCodes, netCDF4, or the wind that it put in. */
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
            for (int i = 0; i < values.length; i++) {
                Position at = new Position(
                        expected.get("lat").get(i).asDouble(),
                        expected.get("lon").get(i).asDouble());
                int cell = field.grid().nearest(at.lat(), at.lon());
                double wanted = expected.get("value").get(i).asDouble(Double.NaN);
                boolean same = cell >= 0
                        && at.kmTo(field.grid(), cell) < 0.005
                        && (Double.isNaN(wanted) ? Float.isNaN(values[cell]) : Math.abs(values[cell] - wanted) < 0.002);
                if (!same) {
                    throw new AssertionError(file + ", " + key + " at " + at + ": "
                            + (cell < 0 ? "off the grid" : values[cell]) + ", not " + wanted);
                }
            }
        }
    }
}
