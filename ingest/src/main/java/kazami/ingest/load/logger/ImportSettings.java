package kazami.ingest.load.logger;

import kazami.ingest.read.logger.options.ReadOptions;
import kazami.ingest.store.catalogue.Dataset;
import org.jspecify.annotations.Nullable;

/**
 * How to import.
 *
 * @param kind the kind of instrument; null keeps the dataset's, or takes it from the format
 * @param sheet the one sheet to read of a workbook; null reads all
 * @param asGiven the options as the user wrote them, kept with the upload
 */
public record ImportSettings(
        ReadOptions options,
        Dataset.@Nullable Kind kind,
        @Nullable String sheet,
        boolean dryRun,
        String asGiven) {}
