package kazami.ingest.read.grid.grib;

/** Decodes packing 5.42: the adaptive Rice coding of CCSDS 121.0-B, "Lossless Data Compression", for unsigned samples. */
final class Ccsds {
    // The options mask, octet 22 of section 5.
    private static final int SIGNED = 1;
    private static final int PREPROCESSED = 8;
    private static final int RESTRICTED = 16;
    private static final int PADDED = 32;
    private static final int SEGMENT_BLOCKS = 64;
    private static final int REST_OF_SEGMENT = 5;

    private final byte[] data;
    private final int bits;
    private final int blockSize;
    private final int intervalBlocks;
    private final int options;
    private final int idBits;
    private final long[] samples;
    private long position;
    private int filled;

    private Ccsds(Section packing, byte[] data, int offset, int count) {
        this.data = data;
        position = 8L * offset;
        bits = packing.octet(20);
        options = packing.octet(22);
        blockSize = packing.octet(23);
        intervalBlocks = (int) packing.unsigned(24, 2);
        if (bits < 1
                || bits > 32
                || blockSize < 2
                || blockSize % 2 != 0
                || intervalBlocks < 1
                || (options & SIGNED) != 0) {
            throw new IllegalArgumentException("impossible CCSDS settings");
        }
        idBits = bits > 16 ? 5 : bits > 8 ? 4 : (options & RESTRICTED) == 0 || bits > 4 ? 3 : bits > 2 ? 2 : 1;
        samples = new long[count];
    }

    /** Throws a runtime exception where the data is damaged or ends early. */
    static long[] decode(Section packing, byte[] data, int offset, int count) {
        Ccsds decoder = new Ccsds(packing, data, offset, count);
        while (decoder.filled < count) {
            decoder.interval();
        }
        return decoder.samples;
    }

    /** Decodes one reference sample interval, which is coded independently of all others. */
    private void interval() {
        int start = filled;
        boolean preprocessed = (options & PREPROCESSED) != 0;
        int block = 0;
        while (block < intervalBlocks && filled < samples.length) {
            block += block(block, preprocessed && block == 0 ? 1 : 0);
        }
        for (int i = start + 1; preprocessed && i < Math.min(filled, samples.length); i++) {
            samples[i] = unmap(samples[i - 1], samples[i]);
        }
        if ((options & PADDED) != 0) {
            position = (position + 7) & ~7L;
        }
    }

    /** Returns how many blocks were read. {@code references} is 1 where the block opens with a plain sample. */
    private int block(int index, int references) {
        int id = (int) read(idBits);
        boolean paired = id == 0 && read(1) == 1;
        if (references == 1) {
            put(read(bits));
        }
        int count = blockSize - references;
        if (paired) {
            pairs(references);
        } else if (id == 0) {
            int run = zeroRun(index);
            filled += run * blockSize - references;
            return run;
        } else if (id == (1 << idBits) - 1) {
            for (int i = 0; i < count; i++) {
                put(read(bits));
            }
        } else {
            split(id - 1, count);
        }
        return 1;
    }

    private int zeroRun(int index) {
        long run = unary() + 1;
        if (run == REST_OF_SEGMENT) {
            return Math.min(intervalBlocks - index, SEGMENT_BLOCKS - index % SEGMENT_BLOCKS);
        }
        run -= run > REST_OF_SEGMENT ? 1 : 0;
        if (run > intervalBlocks - index) {
            throw new IllegalArgumentException("a run of zeros passes its interval");
        }
        return (int) run;
    }

    /**
     * Decodes the second extension option, which has one code for each two samples. The reference stands in for the
     * first.
     */
    private void pairs(int references) {
        for (int i = 0; i < blockSize; i += 2) {
            long code = unary();
            long sum = (long) ((Math.sqrt(8.0 * code + 1) - 1) / 2);
            long second = code - sum * (sum + 1) / 2;
            if (i >= references) {
                put(sum - second);
            }
            put(second);
        }
    }

    /** Decodes a split-sample block: the high part of every sample in unary, and then the low bits of every sample. */
    private void split(int lowBits, int count) {
        int first = filled;
        for (int i = 0; i < count; i++) {
            put(unary() << lowBits);
        }
        for (int i = first; i < Math.min(filled, samples.length); i++) {
            samples[i] += read(lowBits);
        }
    }

    /** Undoes the mapping of a prediction's error onto the whole numbers. */
    private long unmap(long previous, long mapped) {
        long most = (1L << bits) - 1;
        long room = Math.min(previous, most - previous);
        if (mapped > most) {
            throw new IllegalArgumentException("a sample is out of range");
        }
        if (mapped <= 2 * room) {
            return mapped % 2 == 0 ? previous + mapped / 2 : previous - (mapped + 1) / 2;
        }
        return room == previous ? mapped : most - mapped;
    }

    /** Adds a sample, unless it is padding of the last block. */
    private void put(long sample) {
        if (filled < samples.length) {
            samples[filled] = sample;
        }
        filled++;
    }

    private long unary() {
        long zeros = 0;
        while (read(1) == 0) {
            zeros++;
        }
        return zeros;
    }

    private long read(int count) {
        long value = 0;
        int left = count;
        while (left > 0) {
            int inByte = 8 - (int) (position & 7);
            int taken = Math.min(inByte, left);
            value = (value << taken) | ((data[(int) (position >> 3)] >> (inByte - taken)) & ((1 << taken) - 1));
            position += taken;
            left -= taken;
        }
        return value;
    }
}
