/**
 * Reads a logger's table of records, in any maker's format. Start with {@link LoggerReader}, which calls the
 * sub-packages in turn.
 *
 * <p>{@code table} gives rows, {@code header} finds the titles, {@code formats} adds what the maker's lines say,
 * {@code columns} chooses and collects the values, and {@code times} puts the records on even slots in UTC.
 */
package kazami.ingest.read.logger;
