/**
 * Finds the column titles among a table's first rows, and reads the remarks above them.
 *
 * <p>Start with {@link HeaderSearch}, which returns a {@link Header}.
 */
package kazami.ingest.read.logger.header;
