package kazami.ingest.read.grid.netcdf;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kazami.ingest.file.FileReads;

/**
 * Compressed chunks, inflated once into scratch files. ERA5's chunks span months, and more of them than memory holds
 * would otherwise be inflated again for every few time steps.
 */
final class InflatedChunks {
    private static final long KEPT_BYTES = 2L << 30;
    private static final int ALWAYS_KEPT = 8;

    /**
     * One chunk's span of time, over the whole grid. It is stored tile by tile, as the chunks lie.
     *
     * @param time the axis of time; every axis before it has size 1
     * @param y an axis after it, and {@code x} the last, with size 1 on any between
     * @param tileRows a chunk's extent along y
     */
    record Block(Path file, String variable, int[] origin, int[] size, int time, int y, int tileRows, int tileColumns) {
        int x() {
            return size.length - 1;
        }

        /** Each tile's first row, first column, rows and columns. */
        List<int[]> tiles() {
            List<int[]> tiles = new ArrayList<>();
            for (int row = 0; row < size[y]; row += tileRows) {
                for (int column = 0; column < size[x()]; column += tileColumns) {
                    tiles.add(new int[] {
                        row, column, Math.min(tileRows, size[y] - row), Math.min(tileColumns, size[x()] - column)
                    });
                }
            }
            return tiles;
        }

        long bytes() {
            return (long) Float.BYTES * size[time] * size[y] * size[x()];
        }
    }

    private static final class Spill {
        final Path path;
        final long bytes;
        boolean written;
        int readers;

        Spill(Path path, long bytes) {
            this.path = path;
            this.bytes = bytes;
        }
    }

    private final Path scratch;
    // The least recently used block comes first.
    private final Map<List<Object>, Spill> inflatedChunks = new LinkedHashMap<>(16, 0.75f, true);

    InflatedChunks(Path scratch) {
        this.scratch = scratch;
    }

    /** One time of the block, counted from its start, row by row. */
    float[] plane(Block block, int time) throws IOException {
        Spill spill = take(block);
        try {
            synchronized (spill) {
                if (!spill.written) {
                    write(block, spill.path);
                    spill.written = true;
                }
            }
            return read(block, spill.path, time);
        } finally {
            synchronized (this) {
                spill.readers--;
            }
        }
    }

    private synchronized Spill take(Block block) throws IOException {
        List<Object> key = List.of(block.file(), block.variable(), Arrays.toString(block.origin()));
        Spill spill = inflatedChunks.get(key);
        if (spill == null) {
            long total = block.bytes()
                    + inflatedChunks.values().stream()
                            .mapToLong(kept -> kept.bytes)
                            .sum();
            for (Iterator<Spill> oldest = inflatedChunks.values().iterator();
                    total > KEPT_BYTES && inflatedChunks.size() > ALWAYS_KEPT && oldest.hasNext(); ) {
                Spill old = oldest.next();
                if (old.readers == 0) {
                    oldest.remove();
                    Files.delete(old.path);
                    total -= old.bytes;
                }
            }
            spill = new Spill(Files.createTempFile(scratch, "inflated", null), block.bytes());
            inflatedChunks.put(key, spill);
        }
        spill.readers++;
        return spill;
    }

    private static void write(Block block, Path path) throws IOException {
        try (OutputStream out = Files.newOutputStream(path)) {
            NetcdfFiles.read(block.file(), file -> {
                NetcdfVariable var = NetcdfVariable.named(file, block.variable());
                for (int[] tile : block.tiles()) {
                    int[] origin = block.origin().clone();
                    int[] size = block.size().clone();
                    origin[block.y()] = tile[0];
                    origin[block.x()] = tile[1];
                    size[block.y()] = tile[2];
                    size[block.x()] = tile[3];
                    append(out, var.read(origin, size));
                }
                return path;
            });
        }
    }

    /**
     * Writes to the scratch file. A full disk is not the fault of the user's file, so that error must get past the
     * catch around the library.
     */
    private static void append(OutputStream out, float[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.length);
        bytes.asFloatBuffer().put(values);
        try {
            out.write(bytes.array());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static float[] read(Block block, Path path, int time) throws IOException {
        int columns = block.size()[block.x()];
        float[] plane = new float[block.size()[block.y()] * columns];
        try (FileChannel file = FileChannel.open(path)) {
            long start = 0;
            for (int[] tile : block.tiles()) {
                int bytes = Float.BYTES * tile[2] * tile[3];
                FloatBuffer values =
                        FileReads.read(file, start + (long) time * bytes, bytes).asFloatBuffer();
                for (int row = 0; row < tile[2]; row++) {
                    values.get(plane, (tile[0] + row) * columns + tile[1], tile[3]);
                }
                start += (long) block.size()[block.time()] * bytes;
            }
        }
        return plane;
    }
}
