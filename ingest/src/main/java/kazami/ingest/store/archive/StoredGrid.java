package kazami.ingest.store.archive;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import kazami.ingest.file.FileReads;
import kazami.ingest.grid.AxisGrid;
import kazami.ingest.grid.CurvedGrid;
import kazami.ingest.grid.Field.Variable;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.ReducedGrid;
import kazami.ingest.grid.Sampling;
import kazami.ingest.store.disk.DamagedFileException;
import org.jspecify.annotations.Nullable;

/** One grid of a model in the archive: a Zarr group of coordinates, terrain and wind arrays. */
public final class StoredGrid {
    private record FixedField(@Nullable String version, double[] values) {}

    // The cell's height and width, on a grid of one row or column.
    private static final String CELL = "cell";

    private final Path folder;
    private final ChunkCodec codec;
    private final Grid grid;
    private final Map<String, WindArray> arrays = new ConcurrentHashMap<>();
    private final Map<Variable, FixedField> planes = new ConcurrentHashMap<>();

    private StoredGrid(Path folder, Grid grid, ChunkCodec codec) {
        this.codec = codec;
        this.folder = folder;
        this.grid = grid;
    }

    static boolean isIn(Path folder) {
        return String.valueOf(folder.getFileName()).matches("[1-9]\\d{0,8}x\\d+-[0-9a-f]{8}") && Zarr.exists(folder);
    }

    static StoredGrid open(Path folder, ChunkCodec codec) throws IOException {
        double[] lats = Zarr.readPlain(folder.resolve("lat"));
        double[] lons = Zarr.readPlain(folder.resolve("lon"));
        int rows = Integer.parseInt(folder.getFileName().toString().split("x", -1)[0]);
        Grid grid = gridOf(folder.getFileName().toString(), rows, lats, lons);
        if (!grid.id().equals(folder.getFileName().toString())) {
            throw new DamagedFileException(folder, "its coordinates are not those of its name");
        }
        if (grid instanceof AxisGrid axes && Zarr.exists(folder.resolve(CELL))) {
            double[] size = Zarr.readPlain(folder.resolve(CELL));
            grid = axes.withCell(new AxisGrid.Cell(size[0], size[1]));
        }
        return new StoredGrid(folder, grid, codec);
    }

    /**
     * Rebuilds a grid. A curved grid's id comes from all its coordinates, and a reduced grid's from one latitude for
     * each row.
     */
    private static Grid gridOf(String id, int rows, double[] lats, double[] lons) {
        if (id.startsWith(rows + "x" + lons.length + "-")) {
            return AxisGrid.ofLatitudesLongitudes(lats, lons);
        }
        int columns = lats.length / rows;
        double[] rowLats =
                IntStream.range(0, rows).mapToDouble(row -> lats[row * columns]).toArray();
        return id.equals(Grid.idOf(rows, columns, rowLats, lons))
                ? ReducedGrid.ofCells(rowLats, lons)
                : CurvedGrid.ofPoints(rows, columns, lats, lons);
    }

    static void create(Path folder, Grid grid) throws IOException {
        if (!(grid instanceof AxisGrid)) {
            long[] shape = {grid.rows(), grid.columns()};
            Zarr.writePlain(folder.resolve("lat"), grid.latitudes(), "degrees_north", shape, "y", "x");
            Zarr.writePlain(folder.resolve("lon"), grid.longitudes(), "degrees_east", shape, "y", "x");
        } else {
            Zarr.writePlain(folder.resolve("lat"), grid.latitudes(), "degrees_north", new long[] {grid.rows()}, "y");
            Zarr.writePlain(folder.resolve("lon"), grid.longitudes(), "degrees_east", new long[] {grid.columns()}, "x");
        }
        AxisGrid.Cell cell = grid instanceof AxisGrid axes ? axes.givenCell() : null;
        if (cell != null) {
            double[] size = {cell.height(), cell.width()};
            Zarr.writePlain(folder.resolve(CELL), size, "degrees", new long[] {2}, "axis");
        }
        Zarr.ensureGroup(folder);
    }

    public Grid grid() {
        return grid;
    }

    /**
     * Returns the wind arrays from the lowest level up. A level has several arrays where its times came at different
     * steps.
     */
    public List<WindArray> arrays() throws IOException {
        List<WindArray> found = new ArrayList<>();
        for (Path child : FileReads.children(folder)) {
            ArrayLayout layout = ArrayLayout.ofName(grid, child.getFileName().toString(), codec);
            if (layout != null && Zarr.exists(child)) {
                found.add(array(layout));
            }
        }
        found.sort(Comparator.comparing(WindArray::level).thenComparing(WindArray::step));
        return found;
    }

    /** An array with a slot every {@code step} seconds, made if need be. The caller is {@link Archive#arranging}. */
    public WindArray arrayFor(Level level, Sampling sampling, int step) throws IOException {
        for (WindArray array : arrays()) {
            if (array.level().equals(level) && array.sampling() == sampling && step % array.step() == 0) {
                array.prepareForWriting();
                return array;
            }
        }
        ArrayLayout layout = ArrayLayout.of(grid, level, sampling, step, codec);
        array(layout).prepareForWriting();
        return array(layout);
    }

    private WindArray array(ArrayLayout layout) {
        return arrays.computeIfAbsent(layout.name(), name -> new WindArray(folder.resolve(name), layout));
    }

    public boolean hasTerrain() {
        return Zarr.exists(folder.resolve(name(Variable.TERRAIN)));
    }

    /** The terrain or the land fraction, one value a cell; null when not stored. The array is shared. */
    public double @Nullable [] fixed(Variable variable) throws IOException {
        Path array = folder.resolve(name(variable));
        if (!Zarr.exists(array)) {
            return null;
        }
        String version = ShardIndex.version(Zarr.plainChunk(array));
        FixedField plane = planes.get(variable);
        if (plane == null || version == null || !version.equals(plane.version())) {
            plane = new FixedField(version, Zarr.readPlain(array));
            planes.put(variable, plane);
        }
        return plane.values();
    }

    /** Stores the terrain or the land fraction. The caller is {@link Archive#arranging}. */
    public void putFixed(Variable variable, float[] values) throws IOException {
        double[] wide = new double[values.length];
        Arrays.setAll(wide, i -> values[i]);
        long[] shape = {grid.rows(), grid.columns()};
        Zarr.writePlain(
                folder.resolve(name(variable)), wide, variable == Variable.TERRAIN ? "m" : "1", shape, "y", "x");
    }

    private static String name(Variable variable) {
        return variable == Variable.TERRAIN ? "terrain" : "land";
    }
}
