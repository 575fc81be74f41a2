/**
 * Sums and histograms of speed for each month and cell, so that a map of many years need not read every time step. They
 * can always be made again from the archive.
 *
 * <p>Start with {@link MonthlySums}.
 */
package kazami.ingest.store.sums;
