package kazami.ingest.read.raw;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.Names;
import kazami.ingest.file.FileReads;
import kazami.ingest.file.NamedFile;
import kazami.ingest.read.unpack.FileExtractor;
import org.apache.commons.codec.digest.DigestUtils;

/** The raw files of one instrument, archives included, and how each was read. */
public final class RawFiles {
    private static final int IDENTITY_BYTES = 1 << 20;

    /** Files of one format. {@code minCnr} is the limit that applied to them, dB. */
    public record Format(String format, int files, double minCnr) {}

    interface Reader {
        /** Reads one file. A refusal calls the file "it", and the caller puts the file's name in front. */
        void read(Path file, List<String> warnings) throws IOException;
    }

    private final Map<String, List<String>> warned = new LinkedHashMap<>();
    private final List<Refusal> refusals = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final Set<String> digests = new TreeSet<>();

    private RawFiles() {}

    /**
     * A file that cannot be read is left out and named. One that fails after some of it was taken ends the work.
     *
     * @param taken how much has been taken so far
     */
    static RawFiles read(List<NamedFile> files, Path scratch, LongSupplier taken, Reader reader) throws IOException {
        RawFiles read = new RawFiles();
        FileExtractor extractor = new FileExtractor(scratch, Limit.UNPACKED_BYTES, false);
        for (NamedFile file : files) {
            if (!Files.isRegularFile(file.path()) || !Files.isReadable(file.path())) {
                throw Refusal.unusable(file.name() + ": there is no such file, or it may not be read.");
            }
            long before = taken.getAsLong();
            try {
                extractor.open(file.path(), file.name(), entry -> read.readOne(entry, taken, reader));
            } catch (Refusal refusal) {
                Refusal named = refusal.isAbout(file.name()) ? refusal : refusal.about(file.name());
                if (taken.getAsLong() > before || refusal.kind() != Refusal.Kind.UNUSABLE) {
                    throw named;
                }
                read.refusals.add(named);
            }
        }
        if (read.names.isEmpty()) {
            throw read.refusals.size() == 1
                    ? read.refusals.get(0)
                    : Refusal.unusable(read.refusals.isEmpty() ? "No file was given." : Names.some(read.refused()))
                            .mendedLike(read.refusals);
        }
        return read;
    }

    private void readOne(FileExtractor.Entry entry, LongSupplier taken, Reader reader) throws IOException {
        long before = taken.getAsLong();
        List<String> warnings = new ArrayList<>();
        try {
            reader.read(entry.file(), warnings);
            names.add(entry.name());
            digests.add(DigestUtils.sha256Hex(FileReads.head(entry.file(), IDENTITY_BYTES)) + Files.size(entry.file()));
            warnings.forEach(warning ->
                    warned.computeIfAbsent(warning, unused -> new ArrayList<>()).add(entry.name()));
        } catch (Refusal refusal) {
            if (taken.getAsLong() > before || refusal.kind() != Refusal.Kind.UNUSABLE) {
                throw refusal.about(entry.name());
            }
            refusals.add(refusal.about(entry.name()));
        }
        if (entry.unpacked()) {
            Files.delete(entry.file());
        }
    }

    private static String some(List<String> files) {
        return files.get(0) + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : "");
    }

    public String name() {
        return some(names);
    }

    /**
     * Returns a digest that is the same for the same files in any order. It rests on their sizes and first megabytes.
     */
    public String identity() {
        return DigestUtils.sha256Hex(String.join(" ", digests));
    }

    /** Returns each warning once, however many files gave it. */
    Stream<String> warnings() {
        return warned.entrySet().stream().map(warning -> some(warning.getValue()) + ": " + warning.getKey());
    }

    public List<String> refused() {
        return refusals.stream().map(Refusal::getMessage).toList();
    }
}
