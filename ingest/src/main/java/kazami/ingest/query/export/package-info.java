/**
 * Writes what is stored in formats that other programs read.
 *
 * <p>{@link NetcdfWindWriter} writes gridded wind, and {@link Task43Export} a site's metadata.
 */
package kazami.ingest.query.export;
