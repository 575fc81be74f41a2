package kazami.server.cli;

import kazami.ingest.Names;
import kazami.ingest.load.batch.IngestOptions;
import kazami.ingest.read.grid.ReadHints;
import kazami.server.question.upkeep.IngestParameters;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that narrow what is stored of grid files. */
final class IngestFlags {
    @Option(names = "--bbox", paramLabel = "W,S,E,N", description = "Keep only the cells that reach into this box.")
    @Nullable
    String bbox;

    @Option(names = "--leads", paramLabel = "HOURS", description = "Keep only these leads, such as 0-2 or 3.")
    @Nullable
    String leads;

    IngestOptions options(@Nullable String model, boolean again) {
        return options(ReadHints.ofModel(model == null ? null : Names.model(model)), again, /* dryRun= */ false);
    }

    IngestOptions options(ReadHints hints, boolean again, boolean dryRun) {
        return new IngestOptions(hints, IngestParameters.box(bbox), IngestParameters.leads(leads), again, dryRun);
    }
}
