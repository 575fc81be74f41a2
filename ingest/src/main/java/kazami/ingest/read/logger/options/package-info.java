/**
 * What the user says about how a logger's file is to be read.
 *
 * <p>Start with {@link ReadOptions}.
 */
package kazami.ingest.read.logger.options;
