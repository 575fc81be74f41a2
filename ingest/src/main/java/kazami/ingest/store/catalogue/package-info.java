/**
 * The H2 database of sites, datasets, rules, power curves and ingested files. All SQL is here.
 *
 * <p>Start with {@link Sites} and {@link Datasets}. {@link Database} opens the file, and an import writes through a
 * {@link DatasetTransaction}.
 */
package kazami.ingest.store.catalogue;
