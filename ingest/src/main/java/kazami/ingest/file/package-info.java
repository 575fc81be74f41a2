/**
 * Opening and naming files on any disk, which readers and the store both need. Nothing here knows a format.
 *
 * <p>{@link NamedFile} is a user's file with its name for messages. {@link Clutter} tells which files to pass over.
 */
package kazami.ingest.file;
