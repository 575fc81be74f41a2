/**
 * Measurements as plain records: what a logger's reader returns and the catalogue stores.
 *
 * <p>Start with {@link LoggerRecords} and its {@link Channel}s. {@link ReadingAccount} tells the user how a file was
 * read.
 */
package kazami.ingest.records;
