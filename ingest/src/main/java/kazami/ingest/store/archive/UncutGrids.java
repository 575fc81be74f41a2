package kazami.ingest.store.archive;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kazami.analysis.Refusal;
import kazami.ingest.grid.AxisGrid;
import kazami.ingest.grid.Grid;

/**
 * The evenly spaced grids that a model's wind was cut from, kept in the attributes of its group. A terrain file that comes later has
 * the size of one of these, and not of the cut.
 */
public final class UncutGrids {
    private static final String KEY = "cut_from";

    private UncutGrids() {}

    /**
     * Returns a model's uncut grids. There are none if the metadata is damaged, so that a terrain file is refused and
     * never misplaced.
     */
    public static List<Grid> of(Archive archive, String model) throws IOException {
        List<Grid> grids = new ArrayList<>();
        for (JsonNode entry : Zarr.metadata(archive.root().resolve(model)).at("/attributes/" + KEY)) {
            rebuild(entry).ifPresent(grids::add);
        }
        return grids;
    }

    /** Does nothing for a model that is not stored. The caller is {@link Archive#arranging}. */
    public static void add(Archive archive, String model, Grid grid) throws IOException {
        Path folder = archive.root().resolve(model);
        if (!(grid instanceof AxisGrid)
                || !(Zarr.metadata(folder) instanceof ObjectNode group)
                || of(archive, model).contains(grid)) {
            return;
        }
        ObjectNode entry = group.objectNode()
                .put("id", grid.id())
                .put("north", grid.latitudes()[0])
                .put("south", grid.latitudes()[grid.rows() - 1])
                .put("west", grid.longitudes()[0])
                .put("east", grid.longitudes()[grid.columns() - 1]);
        if (rebuild(entry).isPresent()) {
            group.withObjectProperty("attributes").withArrayProperty(KEY).add(entry);
            Zarr.describe(folder, group + "\n");
        }
    }

    /** The id holds the size and a checksum of the coordinates, which uneven spacing or damage fails. */
    private static Optional<Grid> rebuild(JsonNode entry) {
        String id = entry.path("id").asText();
        if (!id.matches("[1-9]\\d{0,5}x[1-9]\\d{0,5}-.*")) {
            return Optional.empty();
        }
        String[] size = id.split("[x-]", -1);
        try {
            return Optional.<Grid>of(AxisGrid.ofLatitudesLongitudes(
                            axis(entry, "north", "south", size[0]), axis(entry, "west", "east", size[1])))
                    .filter(grid -> grid.id().equals(id));
        } catch (Refusal noGrid) {
            return Optional.empty();
        }
    }

    private static double[] axis(JsonNode entry, String first, String last, String count) {
        return AxisGrid.evenAxis(entry.path(first).asDouble(), entry.path(last).asDouble(), Integer.parseInt(count));
    }
}
