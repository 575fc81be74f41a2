/**
 * Decides which columns are read and as what, then collects, checks and converts their values.
 *
 * <p>Start with {@link ColumnChoice}, then {@link RecordCollector}.
 */
package kazami.ingest.read.logger.columns;
