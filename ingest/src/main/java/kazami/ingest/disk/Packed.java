package kazami.ingest.disk;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.table.Workbook;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.io.input.ChecksumInputStream;
import org.tukaani.xz.XZInputStream;

/**
 * Opens gz, xz, bz2, zip and tar, known by their first bytes. What they hold goes to scratch files with made-up names,
 * so an entry's own path is only ever a label.
 */
public final class Packed {
    private static final int HEAD_BYTES = 512;
    private static final int DEEPEST = 4;
    private static final int XZ_MEMORY_KB = 256 * 1024;

    /**
     * A file that a reader can open.
     *
     * @param name for messages, as "year.zip: msm/0101.bin"
     * @param fileName its own name, without folders or the ending of its compression
     * @param unpacked whether it is a scratch file
     * @param member whether it is one of an archive's files
     */
    public record Entry(Path file, String name, String fileName, boolean unpacked, boolean member) {}

    public interface Sink {
        void accept(Entry source) throws IOException;
    }

    /** A step that reads the user's file, so that its failure is the file's fault and not the disk's. */
    private interface Reading<T> {
        T get() throws IOException;
    }

    private final Path scratch;
    private final Limit limit;
    private final boolean total;
    private final Sink sink;
    private long bytes;

    /** The limit is on each unpacked file or, with {@code total}, on their sum. */
    public Packed(Path scratch, Limit limit, boolean total, Sink sink) {
        this.scratch = scratch;
        this.limit = limit;
        this.total = total;
        this.sink = sink;
    }

    /** Hands the sink the file itself, or each file in it. The sink deletes those that were unpacked. */
    public void open(Path file, String name) throws IOException {
        open(new Entry(file, name, String.valueOf(file.getFileName()), false, false), 0);
    }

    private void open(Entry source, int depth) throws IOException {
        byte[] head = FileReads.head(source.file(), HEAD_BYTES);
        boolean zip = ZipArchiveInputStream.matches(head, head.length);
        if (zip
                ? Workbook.isOne(source.file())
                : !isCompressed(head) && !TarArchiveInputStream.matches(head, head.length)) {
            sink.accept(source);
            return;
        }
        if (depth == DEEPEST) {
            throw Refusal.unusable("it holds archives within archives, more than " + DEEPEST + " deep.");
        }
        if (zip) {
            unzip(source, depth);
        } else {
            try (InputStream raw = new BufferedInputStream(Files.newInputStream(source.file()));
                    InputStream in = new BufferedInputStream(reading(() -> decompressed(head, raw)))) {
                stream(source, in, depth);
            }
        }
        if (source.unpacked()) {
            Files.delete(source.file());
        }
    }

    private static boolean isCompressed(byte[] head) {
        return GzipCompressorInputStream.matches(head, head.length)
                || XZCompressorInputStream.matches(head, head.length)
                || BZip2CompressorInputStream.matches(head, head.length);
    }

    private static InputStream decompressed(byte[] head, InputStream raw) throws IOException {
        if (GzipCompressorInputStream.matches(head, head.length)) {
            return new GZIPInputStream(raw, 1 << 16);
        }
        if (XZCompressorInputStream.matches(head, head.length)) {
            return new XZInputStream(raw, XZ_MEMORY_KB);
        }
        return BZip2CompressorInputStream.matches(head, head.length) ? new BZip2CompressorInputStream(raw, true) : raw;
    }

    private void stream(Entry source, InputStream in, int depth) throws IOException {
        in.mark(HEAD_BYTES);
        byte[] head = reading(() -> in.readNBytes(HEAD_BYTES));
        in.reset();
        if (!TarArchiveInputStream.matches(head, head.length)) {
            String fileName = source.fileName().replaceFirst("(?i)\\.(gz|xz|bz2)$", "");
            open(new Entry(copy(in), source.name(), fileName, true, source.member()), depth + 1);
            return;
        }
        TarArchiveInputStream tar = new TarArchiveInputStream(in, "UTF-8");
        for (TarArchiveEntry entry = reading(tar::getNextEntry); entry != null; entry = reading(tar::getNextEntry)) {
            if (entry.isFile() && !entry.isLink() && !entry.isSymbolicLink()) {
                member(source, entry.getName(), tar, depth);
            }
        }
        // A compressed stream is checked only at its end.
        reading(() -> in.transferTo(OutputStream.nullOutputStream()));
    }

    private void unzip(Entry source, int depth) throws IOException {
        // Names that are not marked as UTF-8 come from Windows, which in Japan writes Shift_JIS.
        try (ZipFile zip = reading(() -> ZipFile.builder()
                .setPath(source.file())
                .setCharset(Charset.forName("windows-31j"))
                .get())) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            entries.sort(Comparator.comparing(ZipArchiveEntry::getName));
            for (ZipArchiveEntry entry : entries) {
                if (!entry.isDirectory() && !entry.isUnixSymlink()) {
                    limit.check(entry.getSize());
                    try (InputStream in = reading(() -> checked(zip, entry))) {
                        member(source, entry.getName(), in, depth);
                    }
                }
            }
        }
    }

    /** A zip's reader leaves the checksum to its caller. */
    private static InputStream checked(ZipFile zip, ZipArchiveEntry entry) throws IOException {
        return ChecksumInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setChecksum(new CRC32())
                .setExpectedChecksumValue(entry.getCrc())
                .setCountThreshold(-1)
                .get();
    }

    private void member(Entry archive, String path, InputStream in, int depth) throws IOException {
        String fileName = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        if (!fileName.startsWith(".")) {
            String name = archive.name() + ": " + path.replaceAll("\\p{Cntrl}", "?");
            open(new Entry(copy(in), name, fileName, true, true), depth + 1);
        }
    }

    private Path copy(InputStream in) throws IOException {
        Path file = Files.createTempFile(scratch, "unpacked", null);
        byte[] buffer = new byte[1 << 16];
        bytes = total ? bytes : 0;
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int count; (count = reading(() -> in.read(buffer))) >= 0; ) {
                bytes += count;
                limit.check(bytes);
                out.write(buffer, 0, count);
            }
        } catch (Refusal refusal) {
            Files.delete(file);
            throw refusal;
        }
        return file;
    }

    private static <T> T reading(Reading<T> step) {
        try {
            return step.get();
        } catch (IOException | IllegalArgumentException e) {
            throw Refusal.unusable("it cannot be unpacked: it is cut off, damaged or encrypted"
                    + (e.getMessage() == null ? "." : " (" + e.getMessage() + ")."));
        }
    }
}
