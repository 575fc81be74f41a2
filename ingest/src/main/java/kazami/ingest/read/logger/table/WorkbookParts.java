package kazami.ingest.read.logger.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import kazami.ingest.Limit;
import kazami.ingest.file.Decoding;
import kazami.ingest.read.xml.XmlReader;

/** The parts in a workbook's zip, and the relationships that lead from one to another (ECMA-376, part 2). */
final class WorkbookParts implements Closeable {
    /** {@code kind} is the last word of the relationship's type, which the strict and transitional forms share. */
    record Link(String kind, String part) {}

    private static final String USUAL_BOOK = "xl/workbook.xml";

    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new HashMap<>();

    WorkbookParts(Path file) throws IOException {
        zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        zip.stream().forEach(entry -> entries.putIfAbsent(resolve("", entry.getName()), entry));
    }

    /** Finds the part that lists the sheets. A zip that is not a workbook has none. */
    Optional<String> book() throws IOException {
        if (entries.containsKey(USUAL_BOOK)) {
            return Optional.of(USUAL_BOOK);
        }
        Optional<String> main = linked("", "officeDocument");
        if (main.isEmpty()) {
            return main;
        }
        try (XmlReader xml = open(main.get())) {
            return xml.name().equals("workbook") ? main : Optional.empty();
        }
    }

    /** The part of this kind that a part leads to, if the zip holds it. */
    Optional<String> linked(String from, String kind) throws IOException {
        return links(from).values().stream()
                .filter(link -> link.kind.equals(kind))
                .map(Link::part)
                // Some writers leave out the relationship, and give the part its usual name.
                .findFirst()
                .or(() -> Optional.of(resolve(folder(from), kind + ".xml")))
                .filter(entries::containsKey);
    }

    /** A part's relationships by their ids. The empty name stands for the zip itself. */
    Map<String, Link> links(String from) throws IOException {
        String folder = folder(from);
        String list = folder + "_rels/" + from.substring(folder.length()) + ".rels";
        Map<String, Link> links = new LinkedHashMap<>();
        if (entries.containsKey(list)) {
            try (XmlReader xml = open(list)) {
                while (xml.nextChild(1, "Relationship")) {
                    String type = xml.attribute("Type");
                    links.put(
                            xml.attribute("Id"),
                            new Link(
                                    type.substring(type.lastIndexOf('/') + 1),
                                    resolve(folder, xml.attribute("Target"))));
                }
            }
        }
        return links;
    }

    private static String folder(String part) {
        return part.substring(0, part.lastIndexOf('/') + 1);
    }

    /** One spelling for a part's name, which may be absolute or relative, in either case, and escaped as in a URL. */
    private static String resolve(String folder, String target) {
        String path = Decoding.unescaped(target).replace('\\', '/');
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (path.startsWith("/") ? path : folder + path).split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps).toLowerCase(Locale.ROOT);
    }

    XmlReader open(String part) throws IOException {
        ZipEntry entry = entries.get(part);
        if (entry == null) {
            throw new ZipException("no part " + part);
        }
        return new XmlReader(zip.getInputStream(entry));
    }

    /** Counts what the parts really unpack to, since the sizes that a zip states may lie, and checks their checksums. */
    void requireBoundedAndWhole() throws IOException {
        long total = 0;
        byte[] buffer = new byte[1 << 16];
        for (ZipEntry entry : zip.stream().toList()) {
            Limit.UPLOAD_BYTES.check(total + entry.getSize());
            CRC32 checksum = new CRC32();
            try (InputStream in = zip.getInputStream(entry)) {
                for (int count; (count = in.read(buffer)) >= 0; ) {
                    total += count;
                    Limit.UPLOAD_BYTES.check(total);
                    checksum.update(buffer, 0, count);
                }
            }
            if (checksum.getValue() != entry.getCrc()) {
                throw new ZipException("wrong checksum of " + entry.getName());
            }
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
