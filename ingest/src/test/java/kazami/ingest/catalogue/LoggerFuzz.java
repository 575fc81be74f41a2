package kazami.ingest.catalogue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import kazami.analysis.Refusal;
import kazami.ingest.logger.ReadOptions;
import kazami.ingest.logger.SiteHabits;

/** Jazzer's way into the readers of logger files, archives and flag logs. Anything but a refusal is a finding. */
public final class LoggerFuzz {
    private LoggerFuzz() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        Path folder = Path.of(System.getProperty("java.io.tmpdir"));
        ReadOptions options =
                new ReadOptions(SiteHabits.ofZone(ZoneOffset.UTC), null, null, null, List.of(), null, null);
        try {
            Intake.of(
                    List.of(new Datasets.NamedFile("input", Files.write(folder.resolve("input"), bytes))),
                    new Datasets.Settings(options, null, null, true, "{}"),
                    folder.resolve("scratch"));
        } catch (Refusal expected) {
            // That is the right answer to a bad file.
        }
    }
}
