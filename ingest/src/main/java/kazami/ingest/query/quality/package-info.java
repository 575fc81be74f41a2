/**
 * Applies a dataset's rules to its logged values as they are read, and reports what the rules left out.
 *
 * <p>Start with {@link Measurements}, then {@link Cleaning}.
 */
package kazami.ingest.query.quality;
