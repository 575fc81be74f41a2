package kazami.ingest.store.archive;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import kazami.ingest.grid.Sampling;

/** A wind array's {@code zarr.json}. Kazami knows the layout from the array's name, but other Zarr readers have only this. */
final class WindMetadata {
    private WindMetadata() {}

    /** Describes the array, unless it is described already. Its time coordinate comes first, so that no crash leaves it without. */
    static void ensure(Path array, ArrayLayout layout) throws IOException {
        layout.time().ensureIn(Objects.requireNonNull(array.getParent()));
        if (!isCurrent(array, layout)) {
            Zarr.describe(array, json(layout, true));
        }
    }

    static boolean isCurrent(Path array, ArrayLayout layout) throws IOException {
        return Zarr.metadata(array).equals(Zarr.parse(json(layout, true)));
    }

    /** Whether it is as earlier releases wrote it, which is no damage. */
    static boolean isEarlier(Path array, ArrayLayout layout) throws IOException {
        return Zarr.metadata(array).equals(Zarr.parse(json(layout, false)));
    }

    /**
     * Returns the CF attributes. In Zarr v3 xarray masks by the attribute alone and ignores {@code fill_value}. For
     * integers the attribute is a plain number.
     */
    private static String cfAttributes(ArrayLayout layout) {
        return ",\n    \"_FillValue\": " + ArrayLayout.MISSING + ", \"coordinates\": \"lat lon\""
                + (layout.level().pressure() ? "" : ", \"units\": \"m s-1\"")
                + (layout.sampling() == Sampling.INSTANT
                        ? ""
                        : ", \"cell_methods\": \"" + layout.time().name() + ": mean\"");
    }

    private static String json(ArrayLayout layout, boolean forXarray) {
        boolean levels = layout.level().pressure();
        String sharding = String.format(
                Locale.ROOT,
                """
                [{"name": "sharding_indexed", "configuration": {
                    "chunk_shape": [%d, %d, %d, %d],
                    "codecs": %s,
                    "index_codecs": [%s, %s],
                    "index_location": "end"}}]\
                """,
                layout.slots(),
                layout.components(),
                layout.chunkRows(),
                layout.chunkColumns(),
                Zarr.codecs(layout.codec().metadata()),
                Zarr.BYTES,
                Zarr.CRC);
        String attributes = String.format(
                Locale.ROOT,
                """
                {"components": ["u", "v"%s], "component_units": ["m s-1", "m s-1"%s],
                    "scale_factor": %s, "level": "%s", "time_origin": "%s", "time_step_seconds": %d%s}\
                """,
                levels ? ", \"geopotential_height\"" : "",
                levels ? ", \"dam\"" : "",
                1.0 / ArrayLayout.PER_UNIT,
                layout.level(),
                ArrayLayout.ORIGIN,
                layout.step(),
                forXarray ? cfAttributes(layout) : "");
        long[] shard = {
            layout.slots(),
            layout.components(),
            (long) layout.chunksDown() * layout.chunkRows(),
            (long) layout.chunksAcross() * layout.chunkColumns()
        };
        long[] shape = {layout.time().length(), layout.components(), layout.rows(), layout.columns()};
        return Zarr.array(
                shape,
                shard,
                "int16",
                String.valueOf(ArrayLayout.MISSING),
                sharding,
                attributes,
                forXarray ? layout.time().name() : "time",
                forXarray && levels ? "pressure_component" : "component",
                "y",
                "x");
    }
}
