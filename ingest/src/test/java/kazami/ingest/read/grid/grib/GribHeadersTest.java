package kazami.ingest.read.grid.grib;

import static kazami.ingest.TestGrib.join;
import static kazami.ingest.TestGrib.n;
import static kazami.ingest.TestGrib.octets;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import kazami.analysis.Refusal;
import kazami.ingest.TestGrib;
import kazami.ingest.read.grid.FieldScan;
import kazami.ingest.read.grid.ReadHints;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What headers of both editions mean. The messages are written here octet by octet, and the expected values are worked
 * out on paper from WMO's Manual on Codes and from the tables of ECMWF and JMA that come with ecCodes.
 */
class GribHeadersTest {
    private static final String ERA5 = "5=98 6=145 4=128 10=1 12=0 41=1 42=23 43=2 44=4 45=1 ";

    @TempDir
    Path folder;

    private static byte[] edited(byte[] section, String edits) {
        for (String edit : edits.strip().split(" +", -1)) {
            if (!edit.isEmpty()) {
                String[] parts = edit.split("=", -1);
                section[Integer.parseInt(parts[0]) - 1] = (byte) Integer.parseInt(parts[1]);
            }
        }
        return section;
    }

    /** GFS's U at 10 m on 2024-02-01T00, with "octet=value" edits of section 1. Its values are -118.625 + 4 X. */
    private static byte[] edition1(String edits) {
        byte[] product = join(
                n(52, 3),
                octets(2, 7, 96, 255, 0x80, 33, 105, 0, 10, 24, 2, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 21),
                new byte[20],
                octets('0', '0', '0', '1', 0, 0, 0));
        byte[] grid = join(
                n(32, 3),
                octets(0, 255, 0),
                n(2, 2),
                n(2, 2),
                n(41_000, 3),
                n(139_000, 3),
                octets(0x80),
                n(40_000, 3),
                n(140_000, 3),
                new byte[9]);
        byte[] data = join(n(16, 3), octets(8), n(2, 2), octets(0xc2, 0x76, 0xa0, 0, 8, 0, 30, 31, 32, 0));
        return join(
                octets('G', 'R', 'I', 'B'),
                n(112, 3),
                octets(1),
                edited(product, edits),
                grid,
                data,
                octets('7', '7', '7', '7'));
    }

    /** The same in edition 2, as a mean of template 4.8 until edited. It has two ranges, of which one counts. */
    private static byte[] edition2(String identificationEdits, String productEdits) {
        byte[] instant = new TestGrib("2024-02-01T00:00", 7, 0)
                .process(96)
                .grid(2, 2, 41.25, 139, 40, 140, 0)
                .field(2, 2, i -> i)
                .bytes();
        int product = 16 + 21 + 72;
        byte[] period = join(n(70, 4), Arrays.copyOfRange(instant, product + 4, product + 34), new byte[36]);
        return join(
                Arrays.copyOf(instant, 8),
                n(instant.length + 36, 8),
                edited(Arrays.copyOfRange(instant, 16, 37), identificationEdits),
                Arrays.copyOfRange(instant, 37, product),
                edited(period, "9=8 18=1 42=1 49=1 54=1 61=1 66=1 " + productEdits),
                Arrays.copyOfRange(instant, product + 34, instant.length));
    }

    private FieldScan hinted(@Nullable String model, @Nullable Double height, byte[]... messages) throws IOException {
        return new GribReader(new ReadHints(model, height, Map.of(), null))
                .scan(Files.write(folder.resolve("f"), join(messages)), "f");
    }

    private FieldScan scan(byte[]... messages) throws IOException {
        return hinted("m", null, messages);
    }

    private static String stored(FieldScan scan) {
        return scan.fields().stream()
                .map(field -> field.variable() + " " + field.level())
                .collect(Collectors.joining(", "));
    }

    private static String timed(FieldScan scan) {
        return scan.fields().stream()
                .map(field -> field.sampling() + " " + Instant.ofEpochSecond(field.valid()) + " " + field.leadMinutes())
                .collect(Collectors.joining());
    }

    private String model(byte[] message) throws IOException {
        try {
            return hinted(null, null, message).fields().get(0).model();
        } catch (Refusal refusal) {
            assertThat(refusal).hasMessageContaining("--model");
            return "";
        }
    }

    @Test
    void valuesFollowTheIbmReferenceAndBothScales() throws IOException {
        assertThat(scan(edition1("28=1")).fields().get(0).values().read())
                .containsExactly(-11.8625f, 0.1375f, 0.5375f, 0.9375f);
        assertThat(scan(edition1("27=128 28=1")).fields().get(0).values().read()[1])
                .isEqualTo(13.75f);
        assertThat(scan(edition1(ERA5 + "9=129")).fields().get(0).values().read()[3])
                .isEqualTo((float) (9.375 / 9.80665));
    }

    @ParameterizedTest
    @CsvSource({
        "9=34, V 10 m",
        "9=32 12=80, SPEED 80 m",
        "9=31 10=125 11=3 12=232, DIRECTION 10 m",
        "9=7 10=100 11=3 12=157, LEVEL_HEIGHT 925 hPa",
        "9=7 10=1, TERRAIN 0 m",
        "9=6 12=0, TERRAIN 0 m",
        "9=81 10=1, LAND 0 m",
        "4=200 5=34, U 10 m",
        "4=200, ''",
        "4=129, ''",
        "4=128 9=165, ''",
        "10=109 12=10, ''",
        "12=0, ''",
        ERA5 + "9=33, ''",
        ERA5 + "9=166, V 10 m",
        ERA5 + "4=228 9=246, U 100 m",
        ERA5 + "4=228 9=131, ''",
        ERA5 + "9=131 10=100 11=3 12=82, U 850 hPa",
        ERA5 + "9=129 10=109 12=1, ''",
        ERA5 + "9=165 43=18, ''",
        ERA5 + "9=165 50=3, ''",
        "26=2 41=1 42=1, U 10 m",
        "26=2 41=1 42=3, ''"
    })
    void aNumberMeansWhatItsOwnTableSays(String edits, String expected) throws IOException {
        assertThat(stored(scan(edition1(edits)))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "19=6, INSTANT 2024-02-01T06:00:00Z 360",
        "18=13 19=3, INSTANT 2024-02-01T00:45:00Z 45",
        "21=10 19=1 20=8, INSTANT 2024-02-12T00:00:00Z 15840",
        "13=100 25=20, INSTANT 2000-02-01T00:00:00Z 0",
        "21=123 20=6 23=116, MONTHLY_MEAN 2024-02-01T00:00:00Z 0",
        "21=113 19=6 20=6 23=116, MONTHLY_MEAN 2024-02-01T00:00:00Z 360",
        "21=123 20=6 23=4 15=9, DAILY_MEAN 2024-02-09T00:00:00Z 0",
        "21=3 18=3 20=1, MONTHLY_MEAN 2024-02-01T00:00:00Z 0",
        "21=123 20=24 23=29, ''",
        "21=123 20=6 23=112, ''",
        "21=3 20=24 16=12, ''",
        "21=2 20=24, ''",
        "21=51 20=24 23=30, ''",
        ERA5 + "9=165 45=47 21=123 20=24, MONTHLY_MEAN 2024-02-01T00:00:00Z 0",
        ERA5 + "9=165 45=19, ''"
    })
    void timesOfEdition1(String edits, String expected) throws IOException {
        assertThat(timed(scan(edition1(edits)))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "53=24, DAILY_MEAN 2024-02-01T00:00:00Z 0",
        "53=18 58=6, DAILY_MEAN 2024-02-01T00:00:00Z 0",
        "49=2 53=29 58=6, MONTHLY_MEAN 2024-02-01T00:00:00Z 0",
        "49=3 53=1, MONTHLY_MEAN 2024-02-01T00:00:00Z 0",
        "42=2 49=2 53=29 58=24 65=24 70=1, MONTHLY_MEAN 2024-02-01T00:00:00Z 0",
        "42=2 49=2 53=29 58=24 65=1, ''",
        "49=2 53=29 58=24, ''",
        "53=24 47=2, ''",
        "53=24 22=6, ''",
        "53=6, ''",
        "9=0 12=7, ''"
    })
    void meansOfEdition2(String edits, String expected) throws IOException {
        assertThat(timed(scan(edition2("", edits)))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "'', gfs",
        "26=1, ''",
        "6=84, ''",
        "5=34 26=241 4=200 6=201, jra55",
        "5=34 26=241 4=200 6=200, ''",
        "5=34 6=2, ''",
        ERA5 + "9=165, era5",
        ERA5 + "9=165 45=6, ''",
        ERA5 + "9=165 42=33, era5-land",
        ERA5 + "9=165 42=14, era-interim",
        ERA5 + "9=165 42=1, ifs",
        ERA5 + "9=165 42=1 45=196, ''",
        ERA5 + "9=165 42=1 48=55, ''",
        ERA5 + "9=165 42=19 6=154, ''"
    })
    void modelsOfEdition1(String edits, String expected) throws IOException {
        assertThat(model(edition1(edits))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "20=3, '', ''",
        "9=2, '', ''",
        "'', 9=1, ''",
        "7=98, 14=145, ''",
        "7=98 20=4, 14=154, ''",
        "7=34, 13=2, gsm-global",
        "7=34 20=3, 13=2, jra3q",
        "7=34 9=241, 14=201, ''"
    })
    void modelsOfEdition2(String identification, String product, String expected) throws IOException {
        assertThat(model(edition2(identification, "9=0 " + product))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "2, 1", "3, 1", "4, 1", "5, 0", "10, 1", "11, 0", "255, 1"})
    void onlyTestsAreRefusedByTheirStatus(int status, int fields) throws IOException {
        FieldScan scan = scan(edition2("20=" + status, "9=0"));
        assertThat(scan.fields()).hasSize(fields);
        assertThat(scan.skipped().keySet().stream().filter(FieldScan.Skip::fault))
                .hasSize(1 - fields);
    }

    @Test
    void speedAndDirectionGiveWayToUAndV() throws IOException {
        byte[] components = join(edition1("9=33"), edition1("9=34"));
        assertThat(stored(scan(components, edition1("9=31"), edition1("9=32"), edition1("9=32 12=100"))))
                .isEqualTo("U 10 m, V 10 m");
        assertThat(stored(scan(components, edition1("9=32 12=80"), edition1("9=31 12=80"))))
                .isEqualTo("U 10 m, V 10 m, SPEED 80 m, DIRECTION 80 m");
    }

    @Test
    void aLevelWithoutAHeightNeedsOneUnlessItIsTheSurface() throws IOException {
        byte[] surface = edition1("10=1");
        byte[] lowest = edition1("10=109 12=60");
        assertThat(stored(hinted("m", 4.0, surface, lowest))).isEqualTo("U 4 m");
        assertThat(stored(scan(surface, edition1(""))))
                .as("the true 10 m alone")
                .isEqualTo("U 10 m");
        assertThat(scan(lowest).skipped().keySet().toString()).contains("model level 60", "--height");
        assertThat(stored(hinted("m", 31.0, lowest, edition1("")))).isEqualTo("U 31 m, U 10 m");
        assertThat(stored(hinted("m", 31.0, lowest, edition1("10=109 12=59")))).isEmpty();
        assertThat(stored(hinted("m", 31.0, edition1("10=100 11=1 12=244")))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"139, 140, 1", "0, 180, 0"})
    void theFlagOfWindAlongTheGridIsDoubtedUnlessTheGridFillsTheGlobe(int west, int east, int warnings)
            throws IOException {
        byte[] message = new TestGrib("2024-02-01T00:00")
                .grid(2, 2, 45, west, -45, east, 0)
                .wind(1, 1)
                .bytes();
        // Octet 55 of section 3.
        message[16 + 21 + 54] |= 8;
        assertThat(scan(message).warnings()).hasSize(warnings);
    }

    @Test
    void whatIsNotWindIsNamed() throws IOException {
        assertThat(scan(edition1("9=11"), edition1("4=129 9=33"), edition2("", "11=22"))
                        .others())
                .containsExactly(
                        "temperature (parameter 11 of table 2)",
                        "parameter 33 of centre 7's table 129",
                        "gust (parameter 0.2.22)");
    }

    @Test
    void strayBytesAreCountedWhereverTheNextMessageStarts() throws IOException {
        for (int length = 4085; length < 4105; length++) {
            byte[] stray = new byte[length];
            Arrays.fill(stray, (byte) 0xee);
            FieldScan scan = scan(edition1(""), stray, edition1("9=34"), octets(0xee));
            assertThat(scan.fields()).hasSize(2);
            assertThat(scan.warnings()).singleElement().asString().startsWith((length + 1) + " stray bytes");
        }
    }

    @Test
    void edition1CutAtAnyByteIsRefused() {
        byte[] whole = edition1("");
        for (int length = 1; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> scan(whole, octets(0xee, 0xee), cut)).hasMessageContaining("cut off");
        }
    }
}
