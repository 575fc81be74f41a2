package kazami.ingest.read.unpack;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import kazami.ingest.Limit;
import kazami.ingest.TestGrib;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZOutputFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAOutputStream;

/** What comes out of an archive is expected to be what another writer put in. */
class FileExtractorTest {
    /** From XZ Utils: {@code printf wind | xz --format=lzma | xxd -p}. */
    private static final byte[] LZMA =
            HexFormat.of().parseHex("5d00008000ffffffffffffffff003b9a4a1efd22babffffac86000");

    @TempDir
    Path folder;

    /** Each entry as "name (file name) content". */
    private List<String> open(byte[] archive) throws IOException {
        List<String> found = new ArrayList<>();
        FileExtractor.Sink sink =
                entry -> found.add(entry.name() + " (" + entry.fileName() + ") " + Files.readString(entry.file()));
        new FileExtractor(folder, Limit.UPLOAD_BYTES, true)
                .open(Files.write(folder.resolve("a.sta.7z"), archive), "a", sink);
        return found;
    }

    private byte[] sevenZip(char[] password, String... names) throws IOException {
        Path file = folder.resolve("made.7z");
        try (SevenZOutputFile out = new SevenZOutputFile(file.toFile(), password)) {
            for (String name : names) {
                SevenZArchiveEntry entry = new SevenZArchiveEntry();
                entry.setName(name);
                entry.setDirectory(name.endsWith("/"));
                out.putArchiveEntry(entry);
                out.write(entry.isDirectory() ? new byte[0] : "wind".getBytes(UTF_8));
                out.closeArchiveEntry();
            }
        }
        return Files.readAllBytes(file);
    }

    @Test
    void lzmaAloneOpensWithOrWithoutItsSize() throws IOException {
        assertThat(open(LZMA)).containsExactly("a (a.sta) wind");
        ByteArrayOutputStream sized = new ByteArrayOutputStream();
        try (OutputStream out = new LZMAOutputStream(sized, new LZMA2Options(0), 4)) {
            out.write("wind".getBytes(UTF_8));
        }
        assertThat(open(sized.toByteArray())).containsExactly("a (a.sta) wind");
    }

    @Test
    void otherFilesAreNotTakenForLzma() {
        List<byte[]> others = List.of(
                "]time,speed\n2024-01-01,5\n".getBytes(UTF_8),
                "]\u3000time,speed\n".getBytes(UTF_16LE),
                TestGrib.msm("2024-01-01T00:00").wind(3, 4).bytes(),
                new byte[64],
                ByteBuffer.allocate(64).putFloat(0).putFloat(4).array(),
                Arrays.copyOf(LZMA, 13));
        assertThat(others).noneMatch(LzmaHeader::matches);
    }

    @Test
    void sevenZipOpensWithoutItsClutter() throws IOException {
        assertThat(open(sevenZip(null, "男鹿/", "男鹿/Thumbs.db", "男鹿/1月.csv", "__MACOSX/x.csv", "./b.csv")))
                .containsExactly("a: 男鹿/1月.csv (1月.csv) wind", "a: ./b.csv (b.csv) wind");
    }

    @Test
    void whatIsCutOffOrEncryptedIsRefused() throws IOException {
        byte[] whole = sevenZip(null, "a.csv");
        assertThatThrownBy(() -> open(Arrays.copyOf(whole, whole.length - 9))).hasMessageContaining("cut off");
        assertThatThrownBy(() -> open(Arrays.copyOf(LZMA, 20))).hasMessageContaining("cut off");
        assertThatThrownBy(() -> open(sevenZip("secret".toCharArray(), "a.csv")))
                .hasMessageContaining("with its password");
    }

    @Test
    void aDictionaryOfAGibibyteIsRefused() throws IOException {
        byte[] lzma = LZMA.clone();
        lzma[3] = 0;
        lzma[4] = 0x40;
        assertThatThrownBy(() -> open(lzma)).hasMessageContaining("MiB of memory");

        // By 7zFormat.txt, coder 21 is LZMA2, and its one byte of properties is the dictionary: 36 for 1 GiB.
        byte[] archive = sevenZip(null, "a.csv");
        archive[HexFormat.of().formatHex(archive).indexOf("21210116") / 2 + 3] = 36;
        int header = 32 + archive[12];
        putChecksum(archive, 28, header, archive.length);
        putChecksum(archive, 8, 12, 32);
        assertThatThrownBy(() -> open(archive)).hasMessageContaining("MiB of memory");
    }

    private static void putChecksum(byte[] archive, int at, int from, int to) {
        CRC32 checksum = new CRC32();
        checksum.update(archive, from, to - from);
        ByteBuffer.wrap(archive).putInt(at, Integer.reverseBytes((int) checksum.getValue()));
    }

    @Test
    void theLimitOnUnpackedBytesHolds() throws IOException {
        byte[] archive = sevenZip(null, "a.csv");
        System.setProperty("KAZAMI_MAX_UPLOAD_BYTES", "3");
        try {
            assertThatThrownBy(() -> open(archive)).hasMessageContaining("past the limit");
            assertThatThrownBy(() -> open(LZMA)).hasMessageContaining("past the limit");
        } finally {
            System.clearProperty("KAZAMI_MAX_UPLOAD_BYTES");
        }
    }

    /** In Shift_JIS the second byte of 表 is that of a backslash. */
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-31j", "EUC-JP"})
    void namesInZipAndTarAreDecoded(String encoding) throws IOException {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        ByteArrayOutputStream tar = new ByteArrayOutputStream();
        try (ZipOutputStream zipped = new ZipOutputStream(zip, Charset.forName(encoding));
                TarArchiveOutputStream tarred = new TarArchiveOutputStream(tar, encoding)) {
            for (String name : List.of("男鹿/風速表.csv", "男鹿/DESKTOP.INI", "$Recycle.Bin/old.csv")) {
                zipped.putNextEntry(new ZipEntry(name));
                tarred.putArchiveEntry(new TarArchiveEntry(name));
                tarred.closeArchiveEntry();
            }
        }
        assertThat(open(zip.toByteArray())).containsExactly("a: 男鹿/風速表.csv (風速表.csv) ");
        assertThat(open(tar.toByteArray())).containsExactly("a: 男鹿/風速表.csv (風速表.csv) ");
    }
}
