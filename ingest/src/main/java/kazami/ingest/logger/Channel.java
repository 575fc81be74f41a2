package kazami.ingest.logger;

import org.jspecify.annotations.Nullable;

/**
 * The meaning of one column.
 *
 * @param column its title in the file
 * @param height m above ground or sea; never null for speed, std or availability
 */
public record Channel(
        String column, Quantity quantity, @Nullable Double height) {}
