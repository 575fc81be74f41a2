/**
 * Reads a site's IEA Wind Task 43 document, which tells how its loggers' files are to be read.
 *
 * <p>Start with {@link Task43}. The readers take what it says as {@link SiteDefaults}.
 */
package kazami.ingest.read.logger.metadata;
