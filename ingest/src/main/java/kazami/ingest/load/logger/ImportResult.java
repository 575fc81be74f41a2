package kazami.ingest.load.logger;

import java.util.List;
import kazami.analysis.Message;
import kazami.ingest.records.LoggerRecords;
import kazami.ingest.records.ReadingAccount;
import kazami.ingest.store.catalogue.Dataset;
import org.jspecify.annotations.Nullable;

/**
 * What an import did, or in a dry run would do.
 *
 * @param added records at times that the dataset lacked
 * @param firstRecords the records of the first table, as they were read
 * @param account how this import's tables were read
 * @param refused a message for each file that was left out
 */
public record ImportResult(
        Dataset dataset,
        boolean created,
        int added,
        @Nullable LoggerRecords firstRecords,
        @Nullable ReadingAccount account,
        @Message List<String> warnings,
        @Message List<String> refused) {}
