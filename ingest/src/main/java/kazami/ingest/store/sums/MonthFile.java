package kazami.ingest.store.sums;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import kazami.ingest.file.FileReads;
import kazami.ingest.store.disk.AtomicFiles;
import kazami.ingest.store.disk.Checksummed;
import kazami.ingest.store.disk.DamagedFileException;
import kazami.ingest.store.disk.Parallel;

/**
 * The sums of one grid's {@link ScaledLevels} over one UTC month, for every cell. It is derived data: a file that is
 * absent, outdated or damaged is made again.
 *
 * @param stamp the stamp of the shards that it must have been made from, as 64 characters
 * @param times all the times of the month that those shards hold
 * @param removable whether a damaged file may be deleted, so that it is made again
 */
public record MonthFile(Path path, ScaledLevels scaledLevels, String stamp, long[] times, boolean removable) {
    // After the stamp come two pieces for each block, its sums and its histogram, and last where each piece ends.
    private static final int STAMP_BYTES = 64;
    private static final int SUM_BYTES = Integer.BYTES + 2 * Float.BYTES;
    private static final int BLOCKS_AT_ONCE = 16;

    boolean isCurrent() throws IOException {
        try {
            return stamp.equals(new String(FileReads.head(path, STAMP_BYTES), StandardCharsets.ISO_8859_1));
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    /** Makes the file from the archive. The caller holds the lock of the sums. */
    void write() throws IOException {
        int blocks = CellBlocks.count(scaledLevels.grid());
        AtomicFiles.write(path, out -> {
            out.write(stamp.getBytes(StandardCharsets.ISO_8859_1));
            ByteBuffer ends = Checksummed.littleEndian(new byte[2 * blocks * Long.BYTES]);
            long end = STAMP_BYTES;
            for (int from = 0; from < blocks; from += BLOCKS_AT_ONCE) {
                int first = from;
                byte[][][] made = new byte[Math.min(BLOCKS_AT_ONCE, blocks - from)][][];
                Parallel.forEach(IntStream.range(0, made.length), i -> made[i] = pieces(first + i));
                for (byte[] piece : Arrays.stream(made).flatMap(Arrays::stream).toList()) {
                    out.write(piece);
                    end += piece.length;
                    ends.putLong(end);
                }
            }
            out.write(ends.array());
        });
    }

    private byte[][] pieces(int block) throws IOException {
        int[] cells = CellBlocks.cells(scaledLevels.grid(), block);
        CellSums sums = new CellSums(cells.length);
        char[] counts = new char[cells.length * Histogram.BINS];
        scaledLevels.scan(times, cells, (speeds, base) -> {
            sums.add(speeds);
            for (int i = 0; i < speeds.length; i++) {
                if (!Double.isNaN(speeds[i])) {
                    counts[Histogram.bin(speeds[i]) * speeds.length + i]++;
                }
            }
        });
        ByteBuffer plain = Checksummed.littleEndian(new byte[cells.length * SUM_BYTES]);
        for (int i = 0; i < cells.length; i++) {
            plain.putInt(sums.count()[i]).putFloat((float) sums.sum()[i]).putFloat((float) sums.cube()[i]);
        }
        ByteBuffer histogram = Checksummed.littleEndian(new byte[Character.BYTES * counts.length]);
        histogram.asCharBuffer().put(counts);
        return new byte[][] {Checksummed.seal(plain.array()), Checksummed.compress(histogram.array())};
    }

    /** Adds the month to the cells' sums. Returns false when the file cannot serve, and then nothing was added. */
    public boolean addSums(int[] cells, CellSums to) throws IOException {
        return read(cells, false, (i, place, piece) -> {
            to.count()[i] += piece.getInt(place * SUM_BYTES);
            to.sum()[i] += piece.getFloat(place * SUM_BYTES + Integer.BYTES);
            to.cube()[i] += piece.getFloat(place * SUM_BYTES + Integer.BYTES + Float.BYTES);
        });
    }

    /**
     * Adds the month to the cells' histograms as {@link #addSums} does. They are laid out by cell, and within that by
     * bin.
     */
    public boolean addHistograms(int[] cells, int[] to) throws IOException {
        return read(cells, true, (i, place, piece) -> {
            int size = piece.limit() / Histogram.BINS;
            for (int bin = 0; bin < Histogram.BINS; bin++) {
                to[i * Histogram.BINS + bin] += piece.getChar(bin * size + place * Character.BYTES);
            }
        });
    }

    private interface Adder {
        void add(int cell, int placeInBlock, ByteBuffer piece);
    }

    private boolean read(int[] cells, boolean histogram, Adder adder) throws IOException {
        int columns = scaledLevels.grid().columns();
        int[] blockOf = Arrays.stream(cells)
                .map(cell -> CellBlocks.blockOf(cell / columns, cell % columns, columns))
                .toArray();
        ByteBuffer[] pieces = new ByteBuffer[CellBlocks.count(scaledLevels.grid())];
        try (FileChannel file = FileChannel.open(path)) {
            if (!stamp.equals(new String(bytes(file, 0, STAMP_BYTES), StandardCharsets.ISO_8859_1))) {
                return false;
            }
            for (int block : blockOf) {
                if (pieces[block] == null) {
                    byte[] piece = piece(file, 2 * block + (histogram ? 1 : 0), 2 * pieces.length);
                    pieces[block] = histogram
                            ? Checksummed.decompress(piece, path, "a block")
                            : Checksummed.open(piece, path, "a block");
                }
            }
        } catch (NoSuchFileException e) {
            return false;
        } catch (DamagedFileException e) {
            if (removable) {
                Files.deleteIfExists(path);
            }
            return false;
        }
        for (int i = 0; i < cells.length; i++) {
            adder.add(i, CellBlocks.placeInBlock(cells[i] / columns, cells[i] % columns, columns), pieces[blockOf[i]]);
        }
        return true;
    }

    private byte[] piece(FileChannel file, int number, int pieces) throws IOException {
        ByteBuffer ends = Checksummed.littleEndian(
                bytes(file, file.size() - (pieces - number + 1L) * Long.BYTES, 2 * Long.BYTES));
        long start = number == 0 ? STAMP_BYTES : ends.getLong(0);
        return bytes(file, start, ends.getLong(Long.BYTES) - start);
    }

    private byte[] bytes(FileChannel file, long position, long count) throws IOException {
        if (position < 0
                || count < 0
                || count > CellBlocks.SIDE * CellBlocks.SIDE * Histogram.BINS * 4
                || position > file.size() - count) {
            throw new DamagedFileException(path, "it is cut short");
        }
        return FileReads.read(file, position, (int) count).array();
    }
}
