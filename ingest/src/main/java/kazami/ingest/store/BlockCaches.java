package kazami.ingest.store;

import kazami.ingest.store.disk.ResultCache;

/**
 * What has been worked out for blocks of grid cells, kept in memory while a home is open. There are two caches because
 * the work for the first reads the second, and a cache's work must not use that same cache.
 *
 * @param values the finished values of maps
 * @param inputs the sums and land masks that several maps share
 */
public record BlockCaches(ResultCache values, ResultCache inputs) {
    // This is roughly what one block of cells takes.
    private static final long BLOCK_BYTES = 1 << 16;

    public BlockCaches() {
        this(ResultCache.ofSmall(BLOCK_BYTES), ResultCache.ofSmall(BLOCK_BYTES));
    }
}
