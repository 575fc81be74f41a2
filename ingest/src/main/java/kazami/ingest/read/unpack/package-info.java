/**
 * Opens compressed files and archives, such as zip and tar, into scratch files that a reader can take.
 *
 * <p>Start with {@link FileExtractor}.
 */
package kazami.ingest.read.unpack;
