/**
 * What keeps stored files whole and quick to read: atomic writes, checksums, locks, scratch folders and a cache.
 *
 * <p>Start with {@link AtomicFiles} and {@link ProcessLock}.
 */
package kazami.ingest.store.disk;
