package kazami.ingest.read.grid.grib;

import org.jspecify.annotations.Nullable;

/**
 * The sections that describe one field of edition 2.
 *
 * @param bitmap the section that holds its bitmap, which may be an earlier field's; null when no point is masked
 */
record GribRecord(
        int discipline,
        Section identification,
        @Nullable Section local,
        Section grid,
        Section product,
        Section packing,
        @Nullable Section bitmap,
        Section data) {}
