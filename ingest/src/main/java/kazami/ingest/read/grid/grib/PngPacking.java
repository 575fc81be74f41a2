package kazami.ingest.read.grid.grib;

import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes packing 5.41: a grey pixel is one value, and the channels of a colour pixel are the octets of one. */
final class PngPacking {
    private PngPacking() {}

    static long[] decode(byte[] data, int offset, int count) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream in =
                new MemoryCacheImageInputStream(new ByteArrayInputStream(data, offset, data.length - offset))) {
            reader.setInput(in, true, true);
            if ((long) reader.getWidth(0) * reader.getHeight(0) != count) {
                throw new IOException("the picture's size is not the field's");
            }
            Raster raster = reader.read(0).getRaster();
            int width = raster.getWidth();
            int channels = raster.getNumBands();
            int[] row = new int[width * channels];
            long[] samples = new long[count];
            for (int y = 0; y < raster.getHeight(); y++) {
                raster.getPixels(0, y, width, 1, row);
                for (int i = 0; i < row.length; i++) {
                    int at = y * width + i / channels;
                    samples[at] = (samples[at] << 8) | row[i];
                }
            }
            return samples;
        } finally {
            reader.dispose();
        }
    }
}
