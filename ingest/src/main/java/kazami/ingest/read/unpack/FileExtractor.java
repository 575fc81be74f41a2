package kazami.ingest.read.unpack;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.file.Clutter;
import kazami.ingest.file.FileNames;
import kazami.ingest.file.FileReads;
import kazami.ingest.file.NamedFile;
import kazami.ingest.read.logger.table.Workbook;
import org.apache.commons.compress.PasswordRequiredException;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.io.input.ChecksumInputStream;
import org.tukaani.xz.LZMAInputStream;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/**
 * Opens gz, xz, lzma, bz2, zip, 7z and tar, known by their first bytes. What they hold goes to scratch files with made-up
 * names, so an entry's own path is only ever a label.
 */
public final class FileExtractor {
    private static final int HEAD_BYTES = 512;
    private static final int DEEPEST = 4;
    // A dictionary of 256 MiB, and a mebibyte for the decoder's own tables.
    private static final int DECODER_MEMORY_KIB = 257 * 1024;
    private static final Pattern COMPRESSION_ENDING = Pattern.compile("(?i)\\.(gz|xz|lzma|7z|bz2)$");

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

        /** Takes a zip's member that cannot be unpacked. A sink that returns gets the others. */
        default void refuse(String member, Refusal cause) {
            throw cause;
        }
    }

    /** A step that reads the user's file, so that its failure is the file's fault and not the disk's. */
    private interface Reading<T> {
        T get() throws IOException;
    }

    private final Path scratch;
    private final Limit limit;
    private final boolean total;
    // That of the file in hand.
    private Sink sink = entry -> {};
    private long bytes;

    /** The limit is on each unpacked file or, with {@code total}, on their sum. */
    public FileExtractor(Path scratch, Limit limit, boolean total) {
        this.scratch = scratch;
        this.limit = limit;
        this.total = total;
    }

    /** Hands the sink the file itself, or each file in it. The sink deletes those that were unpacked. */
    public void open(Path file, String name, Sink to) throws IOException {
        open(file, name, FileNames.name(file), to);
    }

    /** As {@link #open(Path, String, Sink)}, for a file that is kept under another name than its own. */
    public void open(Path file, String name, String fileName, Sink to) throws IOException {
        sink = to;
        // netCDF-Java and others open a file by the text of its path, so a path with no such text gets a link.
        boolean linked = !FileNames.isSpelled(file);
        Path readable = linked
                ? Files.createSymbolicLink(scratch.resolve("link-" + UUID.randomUUID()), file.toAbsolutePath())
                : file;
        open(new Entry(readable, name, fileName, linked, false), 0);
    }

    private void open(Entry source, int depth) throws IOException {
        byte[] head = FileReads.head(source.file(), HEAD_BYTES);
        boolean zip = ZipArchiveInputStream.matches(head, head.length);
        boolean sevenZip = SevenZFile.matches(head, head.length);
        if (zip
                ? Workbook.isOne(source.file())
                : !sevenZip && !isCompressed(head) && !TarArchiveInputStream.matches(head, head.length)) {
            sink.accept(source);
            return;
        }
        if (depth == DEEPEST) {
            throw Refusal.unusable("it holds archives within archives, more than " + DEEPEST + " deep.");
        }
        if (zip) {
            unzip(source, depth);
        } else if (sevenZip) {
            unpackSevenZip(source, depth);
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
                || LzmaHeader.matches(head)
                || BZip2CompressorInputStream.matches(head, head.length);
    }

    private static InputStream decompressed(byte[] head, InputStream raw) throws IOException {
        if (GzipCompressorInputStream.matches(head, head.length)) {
            return new GZIPInputStream(raw, 1 << 16);
        }
        if (XZCompressorInputStream.matches(head, head.length)) {
            return new XZInputStream(raw, DECODER_MEMORY_KIB);
        }
        if (LzmaHeader.matches(head)) {
            return new LZMAInputStream(raw, DECODER_MEMORY_KIB);
        }
        return BZip2CompressorInputStream.matches(head, head.length) ? new BZip2CompressorInputStream(raw, true) : raw;
    }

    private void stream(Entry source, InputStream in, int depth) throws IOException {
        in.mark(HEAD_BYTES);
        byte[] head = reading(() -> in.readNBytes(HEAD_BYTES));
        in.reset();
        if (!TarArchiveInputStream.matches(head, head.length)) {
            open(new Entry(copy(in), source.name(), unpackedName(source), true, source.member()), depth + 1);
            return;
        }
        TarArchiveInputStream tar = new TarArchiveInputStream(in, "ISO-8859-1");
        for (TarArchiveEntry entry = reading(tar::getNextEntry); entry != null; entry = reading(tar::getNextEntry)) {
            if (entry.isFile() && !entry.isLink() && !entry.isSymbolicLink()) {
                member(source, name(entry), tar, depth);
            }
        }
        // A compressed stream is checked only at its end.
        reading(() -> in.transferTo(OutputStream.nullOutputStream()));
    }

    private static String unpackedName(Entry source) {
        return COMPRESSION_ENDING.matcher(source.fileName()).replaceFirst("");
    }

    /**
     * Decodes the name of a tar entry. A plain header's name was read as one character for each byte, while that of a
     * PAX header is text already.
     */
    private static String name(TarArchiveEntry entry) {
        String name = entry.getName();
        return name.chars().allMatch(c -> c <= 0xff)
                ? FileNames.decode(name.getBytes(StandardCharsets.ISO_8859_1)).orElse(name)
                : name;
    }

    /**
     * Decodes the name of a zip entry. One that is not marked as UTF-8 is still UTF-8 if it is from macOS, and is
     * Shift_JIS if it is from Japanese Windows.
     */
    private static String name(ZipArchiveEntry entry) {
        return entry.getNameSource() == ZipArchiveEntry.NameSource.NAME
                ? FileNames.decode(entry.getRawName()).orElse(entry.getName())
                : entry.getName();
    }

    private void unpackSevenZip(Entry source, int depth) throws IOException {
        try (SevenZFile archive = reading(() -> SevenZFile.builder()
                .setPath(source.file())
                .setMaxMemoryLimitKiB(DECODER_MEMORY_KIB)
                .get())) {
            InputStream content = new InputStream() {
                @Override
                public int read() throws IOException {
                    return archive.read();
                }

                @Override
                public int read(byte[] buffer, int offset, int length) throws IOException {
                    return archive.read(buffer, offset, length);
                }
            };
            // In the archive's own order, since a solid block can be read only from its start.
            for (SevenZArchiveEntry entry; (entry = reading(archive::getNextEntry)) != null; ) {
                limit.check(entry.getSize());
                // 7-Zip keeps a Unix file's mode in the upper half of the attributes.
                boolean link = (entry.getWindowsAttributes() >>> 16 & UnixStat.FILE_TYPE_FLAG) == UnixStat.LINK_FLAG;
                if (!entry.isDirectory() && !entry.isAntiItem() && !link) {
                    member(source, Objects.requireNonNullElse(entry.getName(), unpackedName(source)), content, depth);
                }
            }
        }
    }

    private void unzip(Entry source, int depth) throws IOException {
        // A character of Shift_JIS may end in the byte of a backslash, which must not mark the entry as a folder.
        try (ZipFile zip = reading(() -> ZipFile.builder()
                .setPath(source.file())
                .setCharset(Charset.forName("windows-31j"))
                .get())) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            entries.sort(Comparator.comparing(entry -> name(entry)));
            for (ZipArchiveEntry entry : entries) {
                if (!entry.isDirectory() && !entry.isUnixSymlink()) {
                    limit.check(entry.getSize());
                    try (InputStream in = reading(() -> checked(zip, entry))) {
                        member(source, name(entry), in, depth);
                    } catch (Refusal refusal) {
                        if (refusal.kind() == Refusal.Kind.TOO_LARGE) {
                            throw refusal;
                        }
                        sink.refuse(label(source, name(entry)), refusal);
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
        if (!Clutter.isOnPath(path)) {
            open(new Entry(copy(in), label(archive, path), NamedFile.lastPart(path), true, true), depth + 1);
        }
    }

    private static String label(Entry archive, String path) {
        return archive.name() + ": " + path.replaceAll("\\p{Cntrl}", "?");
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
        } catch (MemoryLimitException | org.apache.commons.compress.MemoryLimitException e) {
            throw Refusal.tooLarge("it needs more than " + DECODER_MEMORY_KIB / 1024
                    + " MiB of memory to unpack. Unpack it first, or pack it with a smaller dictionary.");
        } catch (PasswordRequiredException e) {
            throw Refusal.unusable("it cannot be unpacked: it is encrypted. Unpack it first, with its password.");
        } catch (IOException | IllegalArgumentException e) {
            throw Refusal.unusable("it cannot be unpacked: it is cut off, damaged or encrypted"
                    + (e.getMessage() == null ? "." : " (" + e.getMessage() + ")."));
        }
    }
}
