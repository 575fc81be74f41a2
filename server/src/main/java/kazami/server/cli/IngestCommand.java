package kazami.server.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kazami.ingest.load.batch.Backfill;
import kazami.ingest.load.batch.IngestOptions;
import kazami.ingest.load.batch.IngestSummary;
import kazami.ingest.load.batch.Ingestion;
import kazami.ingest.store.Home;
import kazami.server.question.upkeep.IngestLayout;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "ingest", description = "Store the wind and terrain of model files.")
final class IngestCommand extends ResultCommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = "Files or folders; zip, 7z, tar, gz, xz, lzma and bz2 are unpacked.")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description = "Store under this name, in place of the one read from the files.")
    @Nullable
    String model;

    @Option(
            names = "--again",
            description = "Read files that are already in, and let an equal lead replace the stored one.")
    boolean again;

    @Option(names = "--dry-run", description = "Show what would be stored, and store nothing.")
    boolean dryRun;

    @Mixin
    WindFlags wind = new WindFlags();

    @Mixin
    IngestFlags narrowing = new IngestFlags();

    @Override
    public Integer call() throws IOException {
        IngestOptions options = narrowing.options(wind.hints(model), again, dryRun);
        Home home = home();
        IngestSummary summary;
        Backfill.Cluster cluster = root().cluster;
        if (cluster != null) {
            summary = Backfill.run(home, paths, options, cluster);
        } else {
            try (ProgressLine bar = progress("Ingesting")) {
                summary = Ingestion.run(home, paths, options, bar);
            }
        }
        if (summary.cameToNothing()) {
            abandonOutput();
        }
        print(summary, IngestLayout::ingested);
        return summary.refused().isEmpty() ? Kazami.DONE : Kazami.REFUSED;
    }
}
