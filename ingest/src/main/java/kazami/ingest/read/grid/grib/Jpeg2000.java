package kazami.ingest.read.grid.grib;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.CancellationException;
import jj2000.j2k.codestream.HeaderInfo;
import jj2000.j2k.codestream.reader.BitstreamReaderAgent;
import jj2000.j2k.codestream.reader.HeaderDecoder;
import jj2000.j2k.decoder.DecoderSpecs;
import jj2000.j2k.fileformat.reader.FileFormatReader;
import jj2000.j2k.image.BlkImgDataSrc;
import jj2000.j2k.image.Coord;
import jj2000.j2k.image.DataBlkInt;
import jj2000.j2k.image.ImgDataConverter;
import jj2000.j2k.util.ISRandomAccessIO;
import jj2000.j2k.util.ParameterList;
import jj2000.j2k.wavelet.synthesis.InverseWT;
import ucar.nc2.grib.grib2.Grib2JpegDecoder;

/**
 * Decodes GRIB's JPEG 2000 packing with JJ2000, through streams that keep the library from looping for ever. Once its
 * reader of packet headers has met two bytes of 255, or the end of the packed headers, it returns ones endlessly and
 * reads no more. No sound header holds either.
 */
final class Jpeg2000 {
    private static final int ALL_ONES = 0xff;

    private Jpeg2000() {}

    /** The packed integers. It throws when the data is damaged, or soon after its thread is interrupted. */
    static long[] decode(byte[] data, int from, int count) throws IOException {
        Codestream in = new Codestream(data, from);
        FileFormatReader wrapper = new FileFormatReader(in);
        wrapper.readFileFormat();
        if (wrapper.JP2FFUsed) {
            in.seek(wrapper.getFirstCodeStreamPos());
        }
        requireSize(ByteBuffer.wrap(data), from + in.getPos(), count);
        ParameterList settings = defaults();
        HeaderInfo info = new HeaderInfo();
        HeaderDecoder header = new HeaderDecoder(in, settings, info) {
            @Override
            public ByteArrayInputStream getPackedPktHead(int tile) throws IOException {
                return new PackedHeaders(super.getPackedPktHead(tile).readAllBytes());
            }
        };
        int bits = header.getOriginalBitDepth(0);
        if (bits >= Integer.SIZE) {
            throw new IOException("the image has " + bits + " bits a value");
        }
        DecoderSpecs specs = header.getDecoderSpecs();
        BitstreamReaderAgent packets = BitstreamReaderAgent.createInstance(in, header, settings, specs, false, info);
        InverseWT wavelets = InverseWT.createInstance(
                header.createDequantizer(
                        header.createROIDeScaler(header.createEntropyDecoder(packets, settings), settings, specs),
                        new int[] {bits},
                        specs),
                specs);
        wavelets.setImgResLevel(packets.getImgRes());
        return samples(new ImgDataConverter(wavelets, 0), count, bits, header.isOriginalSigned(0));
    }

    /**
     * Checks the image's size in the SIZ segment, which opens a codestream. The library would first make tables for all
     * the tiles that the segment claims.
     */
    private static void requireSize(ByteBuffer data, int start, int count) throws IOException {
        long width = (long) data.getInt(start + 8) - data.getInt(start + 16);
        long height = (long) data.getInt(start + 12) - data.getInt(start + 20);
        if (width < 1 || width * height != count || data.getShort(start + 40) != 1) {
            throw new IOException("the image is not one of " + count + " values");
        }
    }

    /**
     * Returns the library's default parameters, which set no rate. Its own decoder sets one, and so cuts short an image
     * that is larger than its plain bits.
     */
    private static ParameterList defaults() {
        ParameterList defaults = new ParameterList();
        for (String[] parameter : Grib2JpegDecoder.getAllParameters()) {
            if (parameter[3] != null) {
                defaults.put(parameter[0], parameter[3]);
            }
        }
        return new ParameterList(defaults);
    }

    private static long[] samples(BlkImgDataSrc image, int count, int bits, boolean signed) throws IOException {
        int width = image.getCompImgWidth(0);
        if ((long) width * image.getCompImgHeight(0) != count) {
            throw new IOException("the image is subsampled");
        }
        long[] codes = new long[count];
        long half = 1L << (bits - 1);
        Coord tiles = image.getNumTiles(null);
        for (int tile = 0; tile < tiles.x * tiles.y; tile++) {
            stopIfInterrupted();
            image.setTile(tile % tiles.x, tile / tiles.x);
            DataBlkInt block = (DataBlkInt) image.getInternCompData(
                    new DataBlkInt(0, 0, image.getTileCompWidth(tile, 0), image.getTileCompHeight(tile, 0)), 0);
            int corner = (image.getCompULY(0) - image.getImgULY()) * width + image.getCompULX(0) - image.getImgULX();
            for (int y = 0; y < block.h; y++) {
                for (int x = 0; x < block.w; x++) {
                    // Lossy packing may overshoot the range of its bits.
                    long value = Math.max(-half, Math.min(half - 1, block.data[block.offset + y * block.scanw + x]));
                    codes[corner + y * width + x] = signed ? value : value + half;
                }
            }
        }
        return codes;
    }

    private static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    /** The library asks for its position at each packet and box, and reads single bytes in packet headers. */
    private static final class Codestream extends ISRandomAccessIO {
        private int afterOnes = -1;

        Codestream(byte[] data, int from) throws IOException {
            super(new ByteArrayInputStream(data, from, data.length - from), data.length, 1, data.length);
            // This buffers it all, so that no longer number is put together from single bytes.
            length();
        }

        @Override
        public int getPos() throws IOException {
            stopIfInterrupted();
            return super.getPos();
        }

        @Override
        public int read() throws IOException {
            int at = getPos();
            int value = super.read();
            if (value == ALL_ONES) {
                if (at == afterOnes) {
                    throw new IllegalStateException("a packet's header holds a marker");
                }
                afterOnes = at + 1;
            }
            return value;
        }
    }

    /** Packet headers that are kept apart from their packets, in PPM or PPT segments. */
    @SuppressWarnings("InputStreamSlowMultibyteRead") // The library reads it a byte at a time.
    private static final class PackedHeaders extends ByteArrayInputStream {
        private int last;

        PackedHeaders(byte[] bytes) {
            super(bytes);
        }

        @Override
        public synchronized int read() {
            int value = super.read();
            if (value < 0 || (value == ALL_ONES && last == ALL_ONES)) {
                throw new IllegalStateException("the packed headers are cut short or hold a marker");
            }
            last = value;
            return value;
        }
    }
}
