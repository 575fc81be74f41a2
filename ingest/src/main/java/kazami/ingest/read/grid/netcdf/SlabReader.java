package kazami.ingest.read.grid.netcdf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Reads boxes of variables, and remembers each thread's last few, so that a file is not opened for every time step. */
final class SlabReader {
    // WRF's wind at one height takes this many variables.
    private static final int KEPT = 8;
    /** How many values to read at once, so that all that are kept take about an eighth of the heap. */
    static final long VALUES = Math.min(
            1 << 22,
            Runtime.getRuntime().maxMemory()
                    / 8
                    / Float.BYTES
                    / KEPT
                    / Runtime.getRuntime().availableProcessors());

    private record Slab(List<Object> key, float[] values) {}

    @SuppressWarnings("ThreadLocalUsage") // What is remembered must end with the ingest, as files may change.
    private final ThreadLocal<Deque<Slab>> recent = ThreadLocal.withInitial(ArrayDeque::new);

    private final InflatedChunks inflatedChunks;

    SlabReader(Path scratch) {
        inflatedChunks = new InflatedChunks(scratch);
    }

    InflatedChunks inflatedChunks() {
        return inflatedChunks;
    }

    /**
     * Reads a box of values, unpacked, with the last dimension varying fastest. The array is shared and must not be
     * changed.
     */
    float[] read(Path file, String variable, int[] origin, int[] size) throws IOException {
        List<Object> key = List.of(file, variable, Arrays.toString(origin), Arrays.toString(size));
        Deque<Slab> slabs = recent.get();
        for (Slab slab : slabs) {
            if (slab.key().equals(key)) {
                return slab.values();
            }
        }
        if (slabs.size() == KEPT) {
            slabs.removeLast();
        }
        float[] values = NetcdfFiles.read(
                file, open -> NetcdfVariable.named(open, variable).read(origin, size));
        if (values.length <= 2 * VALUES) {
            slabs.addFirst(new Slab(key, values));
        }
        return values;
    }
}
