package kazami.ingest.store.archive;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import kazami.analysis.series.Period;
import kazami.ingest.file.FileReads;
import kazami.ingest.store.archive.ChunkCodec.Chunk;
import kazami.ingest.store.disk.AtomicFiles;
import kazami.ingest.store.disk.Checksummed;
import org.jspecify.annotations.Nullable;

/**
 * The next version of one shard. New time steps wait in a scratch file, because they arrive as whole planes and leave
 * as columns through time: memory holds one plane or one band of chunks, never a day.
 */
public final class ShardUpdate implements Closeable {
    private static final int METRES_PER_DECAMETRE = 10;

    private final Path array;
    private final long number;
    private final ArrayLayout layout;
    private final Path scratch;
    private final @Nullable Shard old;
    private final ShardLeads leads;
    // The slots whose planes are in the scratch file, in its order.
    private final List<Integer> staged = new ArrayList<>();
    private @Nullable FileChannel planes;
    private final List<Integer> cleared = new ArrayList<>();

    ShardUpdate(Path array, long number, ArrayLayout layout, Path scratch) throws IOException {
        this.array = array;
        this.number = number;
        this.layout = layout;
        this.scratch = scratch;
        old = Shard.open(array, number, layout);
        try {
            leads = old == null ? ShardLeads.empty(layout.slots()) : old.leads();
        } catch (IOException e) {
            if (old != null) {
                old.close();
            }
            throw e;
        }
    }

    public boolean has(long second) {
        return leads.has(layout.slotOf(second));
    }

    /** Below 0 when such a step beats the stored one, 0 when they are alike. The shorter lead wins, then the fuller step. */
    public int compareToStored(long second, int leadMinutes, int components) {
        int slot = layout.slotOf(second);
        if (!leads.has(slot)) {
            return -1;
        }
        int byLead = Integer.compare(leadMinutes, leads.minutes()[slot]);
        return byLead != 0 ? byLead : Integer.compare(leads.components()[slot], components);
    }

    /** Replaces one time step with its U and V in m/s and, for a pressure level, its height in m, all within int16's reach. */
    public void put(long second, int leadMinutes, List<float[]> components) throws IOException {
        if (planes == null) {
            planes = FileChannel.open(
                    scratch.resolve(UUID.randomUUID().toString()), CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE);
        }
        int cells = layout.rows() * layout.columns();
        ByteBuffer bytes = Checksummed.littleEndian(new byte[Short.BYTES * cells]);
        short[] plane = new short[cells];
        for (int component = 0; component < layout.components(); component++) {
            if (component < components.size()) {
                quantise(
                        components.get(component),
                        component < 2 ? ArrayLayout.PER_UNIT : ArrayLayout.PER_UNIT / METRES_PER_DECAMETRE,
                        plane);
            } else {
                Arrays.fill(plane, ArrayLayout.MISSING);
            }
            bytes.clear().asShortBuffer().put(plane);
            long position = planeOffset(staged.size(), component);
            while (bytes.hasRemaining()) {
                planes.write(bytes, position + bytes.position());
            }
        }
        int slot = layout.slotOf(second);
        staged.add(slot);
        leads.minutes()[slot] = leadMinutes;
        leads.components()[slot] = (byte) components.size();
    }

    private static void quantise(float[] values, int perUnit, short[] plane) {
        for (int i = 0; i < plane.length; i++) {
            // Adding 1.5 · 2^52 rounds to even, as rint does, and leaves the integer in the low bits.
            plane[i] = Float.isNaN(values[i])
                    ? ArrayLayout.MISSING
                    : (short) Double.doubleToRawLongBits((double) values[i] * perUnit + 0x1.8p52);
        }
    }

    void clear(Period period) {
        for (int slot = 0; slot < layout.slots(); slot++) {
            if (leads.has(slot) && period.contains(layout.second(number, slot))) {
                leads.minutes()[slot] = 0;
                leads.components()[slot] = 0;
                cleared.add(slot);
            }
        }
    }

    /** Writes the shard under a temporary name, syncs it and renames it; or deletes it, if it has become empty. */
    public void commit() throws IOException {
        if (IntStream.range(0, layout.slots()).noneMatch(leads::has)) {
            close();
            ChangeMark.around(array, () -> Files.deleteIfExists(Shard.path(array, number)));
        } else if (!staged.isEmpty() || !cleared.isEmpty()) {
            ChangeMark.around(array, () -> AtomicFiles.write(Shard.path(array, number), this::writeTo));
        }
    }

    private void writeTo(OutputStream out) throws IOException {
        byte[] head = leads.encode(number);
        out.write(head);
        long offset = head.length;
        ByteBuffer index = Checksummed.littleEndian(new byte[layout.chunks() * Shard.INDEX_ENTRY_BYTES]);
        short[] values = new short[layout.chunkValues()];

        for (int down = 0; down < layout.chunksDown(); down++) {
            short[][] band = band(down);
            for (int across = 0; across < layout.chunksAcross(); across++) {
                fill(values, down * layout.chunksAcross() + across, across, band);
                if (allMissing(values)) {
                    index.putLong(Shard.ABSENT).putLong(Shard.ABSENT);
                    continue;
                }
                byte[] chunk = layout.codec().encode(values);
                out.write(chunk);
                index.putLong(offset).putLong(chunk.length);
                offset += chunk.length;
            }
        }
        out.write(Checksummed.seal(index.array()));
        // Windows cannot replace a file that is still open.
        if (old != null) {
            old.close();
        }
    }

    private static boolean allMissing(short[] values) {
        for (short value : values) {
            if (value != ArrayLayout.MISSING) {
                return false;
            }
        }
        return true;
    }

    /** The rows of one band of chunks, from each staged plane. */
    private short[][] band(int down) throws IOException {
        int firstRow = down * layout.chunkRows();
        int cells = Math.min(layout.chunkRows(), layout.rows() - firstRow) * layout.columns();
        short[][] band = new short[staged.size() * layout.components()][cells];
        for (int plane = 0; plane < band.length && planes != null; plane++) {
            long position = planeOffset(0, plane) + (long) Short.BYTES * firstRow * layout.columns();
            FileReads.read(planes, position, Short.BYTES * cells)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asShortBuffer()
                    .get(band[plane]);
        }
        return band;
    }

    private void fill(short[] values, int chunk, int across, short[][] band) throws IOException {
        Chunk stored = old == null ? null : old.chunk(chunk);
        if (stored == null) {
            Arrays.fill(values, ArrayLayout.MISSING);
        } else {
            for (int i = 0; i < values.length; i++) {
                values[i] = stored.get(i);
            }
        }
        int components = layout.components();
        for (int slot : cleared) {
            Arrays.fill(
                    values,
                    slot * components * layout.chunkCells(),
                    (slot + 1) * components * layout.chunkCells(),
                    ArrayLayout.MISSING);
        }
        int side = layout.chunkColumns();
        int firstColumn = across * side;
        int width = Math.min(side, layout.columns() - firstColumn);
        for (int plane = 0; plane < band.length; plane++) {
            int to = (staged.get(plane / components) * components + plane % components) * layout.chunkCells();
            for (int from = firstColumn; from < band[plane].length; from += layout.columns(), to += side) {
                System.arraycopy(band[plane], from, values, to, width);
            }
        }
    }

    private long planeOffset(int step, int component) {
        return ((long) step * layout.components() + component) * Short.BYTES * layout.rows() * layout.columns();
    }

    @Override
    public void close() throws IOException {
        if (old != null) {
            old.close();
        }
        if (planes != null) {
            planes.close();
        }
    }
}
