package kazami.ingest.read.grid.grib;

import static kazami.ingest.TestGrib.join;
import static kazami.ingest.TestGrib.n;
import static kazami.ingest.TestGrib.octets;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Random;
import kazami.analysis.Refusal;
import kazami.ingest.TestGrib;
import kazami.ingest.grid.Field;
import kazami.ingest.read.grid.FieldScan;
import kazami.ingest.read.grid.ReadHints;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are worked out on paper from WMO's Manual on Codes, volume I.2. */
class GribReaderTest {
    private static final String RUN = "2024-01-01T00:00";
    private static final float NAN = Float.NaN;

    @TempDir
    Path folder;

    private FieldScan scan(byte[] bytes) throws IOException {
        return new GribReader(ReadHints.ofModel("m")).scan(Files.write(folder.resolve("f.bin"), bytes), "f.bin");
    }

    private static TestGrib twoByThree() {
        return new TestGrib(RUN).grid(2, 3, 41, 139, 40, 141, 0);
    }

    @ParameterizedTest
    @CsvSource({
        "0x00, 41, 139, 40, 141, 0 1 2 3 4 5",
        "0x40, 40, 139, 41, 141, 3 4 5 0 1 2",
        "0x80, 41, 141, 40, 139, 2 1 0 5 4 3",
        "0x20, 41, 139, 40, 141, 0 2 4 1 3 5",
        "0x10, 41, 139, 40, 141, 0 1 2 5 4 3",
        "0xe0, 40, 141, 41, 139, 5 3 1 4 2 0"
    })
    void everyScanOrderBecomesNorthWestFirst(
            int mode, double lat1, double lon1, double lat2, double lon2, String expected) throws IOException {
        Field field = scan(new TestGrib(RUN)
                        .grid(2, 3, lat1, lon1, lat2, lon2, mode)
                        .field(2, 2, i -> i)
                        .bytes())
                .fields()
                .get(0);
        assertThat(Arrays.toString(field.values().read()).replaceAll("\\.0|[\\[\\],]", ""))
                .isEqualTo(expected);
        assertThat(field.grid().lat(0)).isEqualTo(41);
        assertThat(field.grid().lon(0)).isEqualTo(139);
    }

    @Test
    void aBitmapIsReusedUntilTheGridChanges() throws IOException {
        FieldScan scan = scan(twoByThree()
                .wind(i -> i == 1 ? NAN : i, i -> i == 1 ? NAN : -7)
                .grid(1, 2, -10, 350, -10, 5, 0)
                .lead(0.5)
                .wind(i -> i == 0 ? NAN : 4, i -> 2 + i)
                .bytes());
        assertThat(scan.fields().get(0).values().read()).containsExactly(0, NAN, 2, 3, 4, 5);
        assertThat(scan.fields().get(1).values().read())
                .as("a constant, under bitmap 254")
                .containsExactly(-7, NAN, -7, -7, -7, -7);
        Field later = scan.fields().get(2);
        assertThat(later.values().read()).containsExactly(NAN, 4);
        assertThat(later.grid().longitudes()).containsExactly(-10, 5);
        assertThat(Instant.ofEpochSecond(later.valid())).hasToString("2024-01-01T00:30:00Z");
    }

    @Test
    void complexPackingHonoursTheReferenceOfGroupWidths() throws IOException {
        // Two groups of three: references 1 and 9, widths 2 + 0 and 2 + 2, so values 1 + (0, 1, 3) and 9 + (15, 0, 5).
        byte[] packing = join(
                n(6, 4),
                n(2, 2),
                n(0, 8),
                octets(4, 0, 1, 0),
                n(0, 8),
                n(2, 4),
                octets(2, 2),
                n(3, 4),
                octets(1),
                n(3, 4),
                octets(1));
        byte[] data = octets(0b0001_1001, 0b0010_0000, 0, 0b0001_1111, 0b1100_0001, 0b0100_0000);
        Field field = scan(twoByThree().packed(2, 2, packing, new byte[0], data).bytes())
                .fields()
                .get(0);
        assertThat(field.values().read()).containsExactly(1, 2, 4, 24, 9, 14);
    }

    @Test
    void complexPackingTellsAConstantGroupFromAMissingOne() throws IOException {
        // Missing-value management is on. Both groups have width 0; the reference 15, all ones, marks the missing one.
        byte[] packing = join(
                n(6, 4),
                n(2, 2),
                n(0, 8),
                octets(4, 0, 1, 1),
                n(0, 8),
                n(2, 4),
                octets(0, 1),
                n(3, 4),
                octets(1),
                n(3, 4),
                octets(1));
        Field field = scan(twoByThree()
                        .packed(2, 2, packing, new byte[0], octets(0x6f, 0, 0))
                        .bytes())
                .fields()
                .get(0);
        assertThat(field.values().read()).containsExactly(6, 6, 6, NAN, NAN, NAN);
    }

    @Test
    void onlyTheControlMemberAndLowLevelsAreTaken() throws IOException {
        FieldScan scan = scan(twoByThree()
                .member(0)
                .pressure(975)
                .wind(1, 1)
                .levelHeight(300)
                .field(0, 0, i -> 280)
                .pressure(700)
                .wind(1, 1)
                .member(1)
                .pressure(975)
                .wind(9, 9)
                .bytes());
        assertThat(scan.fields())
                .extracting(
                        field -> field.variable().name(), field -> field.level().toString())
                .containsExactly(tuple("U", "975 hPa"), tuple("V", "975 hPa"), tuple("LEVEL_HEIGHT", "975 hPa"));
        assertThat(scan.skipped().values()).containsExactly(1, 2, 2);
    }

    @ParameterizedTest
    @CsvSource({
        "34, 31, 0.05, f.bin, msm",
        "34, 31, 0.1, f.bin, msm",
        "34, 41, 0.02, f.bin, lfm",
        "34, 41, 0.01, f.bin, lfm",
        "34, 31, 0.02, Z__C_RJTD_20240101000000_LFM_GPV_Rjp_Lsurf_FH0000_grib2.bin, lfm",
        "34, 2, 0.2, f.bin, gsm",
        "34, 2, 0.5, f.bin, gsm-global",
        "34, 61, 0.1, f.bin, meps",
        "7, 96, 0.25, f.bin, gfs",
        "98, 158, 0.25, f.bin, ifs"
    })
    void modelsAreRecognised(int centre, int process, double spacing, String name, String model) throws IOException {
        Path file = new TestGrib(RUN, centre, 0)
                .process(process)
                .grid(2, 2, 40 + spacing, 139, 40, 140, 0)
                .wind(1, 1)
                .write(folder.resolve(name));
        assertThat(new GribReader(ReadHints.ofModel(null))
                        .scan(file, name)
                        .fields()
                        .get(0)
                        .model())
                .isEqualTo(model);
    }

    @Test
    void anotherProductOnMsmsGridIsNotTakenForMsm() throws IOException {
        Path file = TestGrib.msm(RUN).process(200).wind(1, 1).write(folder.resolve("f.bin"));
        assertThatThrownBy(() -> new GribReader(ReadHints.ofModel(null)).scan(file, "f.bin"))
                .hasMessageContainingAll("process 200", "--model");
    }

    @Test
    void bulletinHeadingsAndPaddingArePassedOver() throws IOException {
        byte[] message = twoByThree().wind(1, 2).bytes();
        byte[] heading = "\1\r\r\nYUXA01 RJTD 010000\r\r\n".getBytes(StandardCharsets.US_ASCII);
        assertThat(scan(join(heading, message, heading, message, new byte[9000]))
                        .fields())
                .hasSize(4);
    }

    @Test
    void aFileCutAtAnyByteIsRefused() {
        byte[] message = twoByThree().wind(i -> i, i -> -i).bytes();
        byte[] two = join(message, message);
        for (int length = 1; length < two.length; length++) {
            byte[] cut = Arrays.copyOf(two, length);
            if (length != message.length) {
                assertThatThrownBy(() -> scan(cut))
                        .as("%d bytes", length)
                        .isInstanceOf(Refusal.class)
                        .hasMessageContaining("cut off");
            }
        }
    }

    @Test
    void damageIsNeverAnythingButARefusal() throws IOException {
        byte[] message =
                twoByThree().wind(i -> i == 2 ? NAN : i, i -> i == 2 ? NAN : -i).bytes();
        Random random = new Random(3);
        int refused = 0;
        for (int i = 0; i < 3000; i++) {
            byte[] damaged = message.clone();
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(256);
            try {
                for (Field field : scan(damaged).fields()) {
                    assertThat(field.values().read()).hasSize(field.grid().cells());
                }
            } catch (Refusal refusal) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(500);
    }

    @Test
    void anEnormousGridIsRefusedFromItsHeader() {
        byte[] bytes = new TestGrib(RUN)
                .grid(40_000, 40_000, 41, 139, 40, 141, 0)
                .packed(2, 2, new byte[16], new byte[0], new byte[0])
                .bytes();
        assertThatThrownBy(() -> scan(bytes)).hasMessageContaining("50000000 cells");
    }
}
