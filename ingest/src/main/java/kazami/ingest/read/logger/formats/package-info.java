/**
 * A class for each maker's format. A format recognises its files and says what their header means; it reads no records.
 *
 * <p>Start with {@link LoggerFormat}, which returns a {@link Dialect}. A new format is listed in {@link LoggerFormats}.
 */
package kazami.ingest.read.logger.formats;
