/**
 * Collects what the reading of one file has to tell the user: warnings, and what became of each column.
 *
 * <p>Start with {@link Findings}.
 */
package kazami.ingest.read.logger.findings;
