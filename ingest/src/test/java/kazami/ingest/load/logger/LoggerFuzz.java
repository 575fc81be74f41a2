package kazami.ingest.load.logger;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import kazami.analysis.Refusal;
import kazami.ingest.file.NamedFile;
import kazami.ingest.read.logger.metadata.SiteDefaults;
import kazami.ingest.read.logger.options.ReadOptions;

/** Jazzer's way into the readers of logger files, archives and flag logs. Anything but a refusal is a finding. */
public final class LoggerFuzz {
    private LoggerFuzz() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        Path folder = Path.of(System.getProperty("java.io.tmpdir"));
        ReadOptions options = ReadOptions.none(SiteDefaults.ofZone(ZoneOffset.UTC));
        try {
            ImportReader.of(
                    List.of(new NamedFile(
                            "input",
                            Files.write(
                                    folder.resolve("input"),
                                    System.getProperty("target").equals("sheet") ? inWorkbook(bytes, folder) : bytes))),
                    new ImportSettings(options, null, null, true, "{}"),
                    folder.resolve("scratch"));
        } catch (Refusal expected) {
            // That is the right answer to a bad file.
        }
    }

    /** Nearly every change to a zip's own bytes fails its checksum, so the sheet is changed and then packed. */
    private static byte[] inWorkbook(byte[] sheet, Path folder) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile empty = new ZipFile(folder.resolve("empty.xlsx").toFile());
                ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (ZipEntry entry : empty.stream().toList()) {
                zip.putNextEntry(new ZipEntry(entry.getName()));
                empty.getInputStream(entry).transferTo(zip);
            }
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write(sheet);
        }
        return bytes.toByteArray();
    }
}
