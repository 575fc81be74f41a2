/**
 * Imports logger files and flag logs into a dataset, and reads a dataset's stored files again.
 *
 * <p>Start with {@link LoggerImport}. {@link ImportReader} reads the files, and {@link DatasetMerge} stores them.
 */
package kazami.ingest.load.logger;
