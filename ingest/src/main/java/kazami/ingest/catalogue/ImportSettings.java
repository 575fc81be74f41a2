package kazami.ingest.catalogue;

import kazami.ingest.logger.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * How to import.
 *
 * @param kind null keeps the dataset's, or takes it from the format
 * @param sheet the one sheet to read of a workbook; null reads all
 * @param asGiven the options as the user wrote them, kept with the upload
 */
public record ImportSettings(
        ReadOptions options,
        Dataset.@Nullable Kind kind,
        @Nullable String sheet,
        boolean dryRun,
        String asGiven) {}
