package kazami.ingest.read.grid.grib;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import kazami.analysis.Refusal;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Field;
import kazami.ingest.read.grid.FieldScan;
import kazami.ingest.read.grid.ReadHints;

/**
 * Picks the wind, level heights and terrain out of GRIB files, from their headers alone. Each thread needs its own
 * instance.
 */
public final class GribReader {
    private final ReadHints hints;
    private final Map<Object, GribGrid> grids = new HashMap<>();

    public GribReader(ReadHints hints) {
        this.hints = hints;
    }

    public static boolean recognises(byte[] head) {
        return GribWalker.messageOffset(head) >= 0;
    }

    public FieldScan scan(Path file, String fileName) throws IOException {
        FieldScan scan = new FieldScan();
        try (FileChannel channel = FileChannel.open(file)) {
            for (FieldChoice.Chosen chosen : FieldChoice.of(GribWalker.fields(channel, scan), hints.height(), scan)) {
                scan.add(field(file, fileName, chosen, scan));
            }
        }
        return scan;
    }

    private Field field(Path file, String fileName, FieldChoice.Chosen chosen, FieldScan scan) {
        GribField source = chosen.field();
        GribGrid grid = grids.computeIfAbsent(source.gridKey(), key -> source.grid());
        String model = hints.model() != null ? hints.model() : model(source.origin(), grid, fileName, scan);
        if (grid.doubt() != null) {
            scan.warn(grid.doubt());
        }
        Field.Values values = () -> grid.arrangement().apply(chosen.parameter().convert(source.values(file, grid)));
        if (chosen.variable().fixed()) {
            return Field.fixed(model, grid.grid(), chosen.variable(), values);
        }
        // WMO defines the flag for components alone, and a direction in "degrees true".
        boolean component = chosen.variable().component();
        boolean alongGrid = chosen.variable().wind()
                && (hints.axes() == null ? grid.alongGrid() && component : hints.axes() == ReadHints.Axes.GRID);
        if (grid.alongGrid()
                && grid.turn() != null
                && hints.axes() == null
                && chosen.variable() == Field.Variable.DIRECTION) {
            scan.warn(
                    "its grid says that U and V run along it. Its directions were taken to be from true north, as WMO defines"
                            + " them. If they too are along the grid, give --relative-to grid.");
        }
        if (alongGrid && mayHaveLostItsProjection(source, grid)) {
            scan.warn(
                    "it says that its wind runs along its grid, which is one of latitude and longitude, so the wind was"
                            + " not turned. If the file was regridded from a projection, as by CDO, its directions are wrong:"
                            + " ingest the original instead.");
        }
        GribTime time = chosen.time();
        return new Field(
                model,
                grid.grid(),
                chosen.variable(),
                chosen.level(),
                time.sampling(),
                time.valid(),
                time.leadMinutes(),
                values,
                alongGrid ? grid.turn() : null);
    }

    private static String model(Origin origin, GribGrid grid, String fileName, FieldScan scan) {
        GribModels.Name name = GribModels.recognise(origin, grid, fileName)
                .orElseThrow(() -> Refusal.unusable(
                        "its model is not one that Kazami knows (" + origin.describe() + "); name it with --model."));
        if (name.doubt() != null) {
            scan.warn(name.doubt());
        }
        return name.id();
    }

    /** Regridding keeps the flag and leaves the wind as it was. Wind that covers the globe came from no projection. */
    private static boolean mayHaveLostItsProjection(GribField source, GribGrid grid) {
        if (grid.kind() != GribGrid.Kind.LATITUDE_LONGITUDE && grid.kind() != GribGrid.Kind.GAUSSIAN) {
            return false;
        }
        Box box = grid.grid().bounds();
        return source.hasBitmap() || box.width() < 360 || box.south() * box.north() >= 0;
    }
}
