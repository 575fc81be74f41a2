package kazami.ingest.store.archive;

import java.time.Instant;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazami.analysis.Numbers;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.Sampling;
import org.jspecify.annotations.Nullable;

/**
 * The shape of one wind array, (time, component, y, x), and how it divides into shards and inner chunks. It follows
 * from the grid, the array's name and the home's format alone; any change here is a new format version.
 *
 * @param step seconds between slots of the time axis, which divides a day
 */
public record ArrayLayout(int rows, int columns, Level level, Sampling sampling, int step, ChunkCodec codec) {
    public static final Instant ORIGIN = Instant.parse("1800-01-01T00:00:00Z");
    public static final Instant END = Instant.parse("2200-01-01T00:00:00Z");
    /** Stored integers count this many to a unit. U and V are in m/s, and a level's height is in decametres. */
    static final int PER_UNIT = 100;

    static final short MISSING = Short.MIN_VALUE;
    private static final int DAY = 86400;
    private static final int CHUNK_SIDE = 8;
    private static final Pattern NAME =
            Pattern.compile("(\\d+(?:\\.\\d+)?)(m|hPa)_([1-9]\\d{0,4})s(?:_(daily_mean|monthly_mean))?");

    static ArrayLayout of(Grid grid, Level level, Sampling sampling, int step, ChunkCodec codec) {
        return new ArrayLayout(grid.rows(), grid.columns(), level, sampling, step, codec);
    }

    static boolean isName(String name) {
        return NAME.matcher(name).matches();
    }

    /** Returns null when the name is not a wind array's. */
    static @Nullable ArrayLayout ofName(Grid grid, String name, ChunkCodec codec) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            return null;
        }
        Level level = new Level(parts.group(2).equals("hPa"), Double.parseDouble(parts.group(1)));
        Sampling sampling = parts.group(4) == null
                ? Sampling.INSTANT
                : Sampling.valueOf(parts.group(4).toUpperCase(Locale.ROOT));
        return of(grid, level, sampling, Integer.parseInt(parts.group(3)), codec);
    }

    String name() {
        return Numbers.plain(level.value()) + (level.pressure() ? "hPa_" : "m_") + step + "s"
                + (sampling == Sampling.INSTANT ? "" : "_" + sampling.name().toLowerCase(Locale.ROOT));
    }

    int components() {
        return level.pressure() ? 3 : 2;
    }

    /**
     * Returns the time slots in a shard: one UTC day, or many days on a small grid, which would otherwise make too many
     * tiny files.
     */
    int slots() {
        int cells = rows * columns;
        int days = step < 1800 || cells > 1024 ? 1 : cells > 64 ? 16 : 128;
        return days * (DAY / step);
    }

    int chunkRows() {
        return Math.min(CHUNK_SIDE, rows);
    }

    int chunkColumns() {
        return Math.min(CHUNK_SIDE, columns);
    }

    int chunksDown() {
        return (rows + chunkRows() - 1) / chunkRows();
    }

    int chunksAcross() {
        return (columns + chunkColumns() - 1) / chunkColumns();
    }

    int chunks() {
        return chunksDown() * chunksAcross();
    }

    int chunkCells() {
        return chunkRows() * chunkColumns();
    }

    int chunkValues() {
        return slots() * components() * chunkCells();
    }

    int chunkOf(int cell) {
        return cell / columns / chunkRows() * chunksAcross() + cell % columns / chunkColumns();
    }

    int placeInChunk(int cell) {
        return cell / columns % chunkRows() * chunkColumns() + cell % columns % chunkColumns();
    }

    TimeAxis time() {
        return new TimeAxis(step);
    }

    long shardOf(long second) {
        return Math.floorDiv(second - ORIGIN.getEpochSecond(), (long) step * slots());
    }

    int slotOf(long second) {
        return Math.floorMod(Math.floorDiv(second - ORIGIN.getEpochSecond(), step), slots());
    }

    long second(long shard, int slot) {
        return ORIGIN.getEpochSecond() + (shard * slots() + slot) * step;
    }
}
