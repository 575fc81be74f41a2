package kazami.ingest.read.grid.grib;

import static kazami.ingest.TestGrib.join;
import static kazami.ingest.TestGrib.n;
import static kazami.ingest.TestGrib.octets;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import kazami.ingest.HomeFixture;
import kazami.ingest.TestGrib;
import kazami.ingest.store.disk.Parallel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Codestreams of 4 x 3 values, laid out by ITU-T T.800's annexes A and B. JudgedFilesTest holds sound fields to ecCodes. */
class Jpeg2000Test extends HomeFixture {
    private static byte[] segment(int marker, byte[]... parts) {
        byte[] body = join(parts);
        return join(n(marker, 2), n(body.length + 2, 2), body);
    }

    /** One tile of 8 bits, with one layer and no wavelet levels. */
    private static byte[] codestream(byte[] tileHeader, byte[] packets) {
        byte[] size = join(n(4, 4), n(3, 4), n(0, 8));
        return join(
                n(0xff4f, 2),
                segment(0xff51, n(0, 2), size, size, n(1, 2), octets(7, 1, 1)),
                segment(0xff52, octets(0, 0, 0, 1, 0, 0, 4, 4, 0, 1)),
                segment(0xff5c, octets(0x40, 0x40)),
                segment(0xff90, n(0, 2), n(14L + tileHeader.length + packets.length, 4), octets(0, 1)),
                tileHeader,
                n(0xff93, 2),
                packets,
                n(0xffd9, 2));
    }

    private static final byte[] EMPTY_PACKET = codestream(octets(), octets(0));

    private static List<Thread> decoders() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("decoder"))
                .toList();
    }

    static Stream<byte[]> endless() {
        return Stream.of(
                codestream(octets(), octets(0xff, 0xff, 0xff, 0xff, 0, 0)),
                codestream(segment(0xff61, octets(0, 0xff, 0xff, 0xff, 0)), octets(0, 0)),
                codestream(segment(0xff61, octets(0, 0xe0 | 0x0f)), octets(0, 0)));
    }

    @ParameterizedTest
    @MethodSource("endless")
    void aPacketHeaderOfEndlessOnesIsRefusedAndLeavesNoThread(byte[] codestream) throws IOException {
        byte[] packing = join(n(12, 4), n(40, 2), n(0, 8), octets(8, 0, 0, 255));
        TestGrib grib = TestGrib.msm("2024-01-01T00:00")
                .packed(2, 2, packing, new byte[0], codestream)
                .field(2, 3, cell -> 0);
        assertThat(ingest(grib).refused()).singleElement().asString().contains("its values cannot be unpacked");
        assertThat(decoders()).isEmpty();
    }

    @Test
    void anEmptyPacketGivesTheMiddleOfTheRangeForEachValueOfTheField() throws IOException {
        assertThat(Jpeg2000.decode(EMPTY_PACKET, 0, 12)).hasSize(12).containsOnly(128);
        assertThatThrownBy(() -> Jpeg2000.decode(EMPTY_PACKET, 0, 11)).hasMessageContaining("not one of 11 values");
    }

    @Test
    void decodingThatOutlastsItsTimeIsStopped() {
        assertThat(Watchdog.within(Duration.ZERO, () -> {
                    while (true) {
                        Parallel.unchecked(() -> Jpeg2000.decode(EMPTY_PACKET, 0, 12));
                    }
                }))
                .isEmpty();
        assertThat(decoders()).isEmpty();
    }
}
