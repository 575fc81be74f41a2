/**
 * Gives the rows of a delimited text file or an xlsx sheet as cells of text. It knows nothing of wind.
 *
 * <p>Start with {@link Table}, then {@link TextTable} or {@link Workbook}.
 */
package kazami.ingest.read.logger.table;
