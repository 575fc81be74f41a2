package kazami.ingest.read.logger.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds a workbook of a few parts, each of which a test may replace. */
public final class SmallWorkbook {
    static final String BOOK = "xl/workbook.xml";
    static final String LINKS = "xl/_rels/workbook.xml.rels";
    static final String SHEET = "xl/worksheets/a.xml";

    final Map<String, String> parts = new LinkedHashMap<>();
    private String sheets = "";
    private String links = "";

    /** Adds a sheet with these row elements. */
    public SmallWorkbook sheet(String name, String rows) {
        sheets += "<sheet name='" + name + "' r:id='" + name + "'/>";
        links += link(name, "worksheet", "worksheets/" + name + ".xml");
        return with(BOOK, "<workbook xmlns:r='urn:r'><sheets>" + sheets + "</sheets></workbook>")
                .with(LINKS, "<Relationships>" + links + "</Relationships>")
                .with("xl/worksheets/" + name + ".xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    }

    /** The row elements of comma-separated lines, as text cells. */
    public static String rows(String csv) {
        return csv.replaceAll("([^,\n]+),?", "<c t='str'><v>$1</v></c>").replaceAll("(.+)", "<row>$1</row>");
    }

    static String link(String id, String kind, String target) {
        return "<Relationship Id='" + id + "' Type='http://purl.oclc.org/ooxml/officeDocument/relationships/" + kind
                + "' Target='" + target + "'/>";
    }

    SmallWorkbook with(String part, String xml) {
        parts.put(part, xml);
        return this;
    }

    SmallWorkbook replacing(String part, String text, String replacement) {
        return with(part, parts.get(part).replace(text, replacement));
    }

    public Path write(Path folder) throws IOException {
        Path file = folder.resolve("book");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            // Without compression, a test can find a cell's bytes in the file.
            zip.setLevel(0);
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }
}
