package kazami.server.map;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import kazami.ingest.link.Snapshot;

/** A map being drawn. */
public final class MapImage {
    public static final int TRANSPARENT = 0;
    // Pixels sampled at once, which bounds the memory of the largest image.
    private static final int STRIP_PIXELS = 1 << 20;

    private final Viewport view;
    private final BufferedImage image;
    private final int[] argb;

    public MapImage(Viewport view, int background) {
        this.view = view;
        image = new BufferedImage(view.width(), view.height(), BufferedImage.TYPE_INT_ARGB);
        argb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        Arrays.fill(argb, background);
    }

    /** Each pixel takes the colour of the grid point nearest to its centre. */
    public void paint(Snapshot snapshot, ColourScale scale) throws IOException {
        int rows = Math.max(1, STRIP_PIXELS / view.width());
        for (int first = 0; first < view.height(); first += rows) {
            Viewport.Pixels pixels = view.rows(first, Math.min(rows, view.height() - first));
            double[] speeds = snapshot.speeds(pixels.lats(), pixels.lons());
            for (int i = 0; i < speeds.length; i++) {
                if (!Double.isNaN(speeds[i])) {
                    argb[first * view.width() + i] = scale.colour(speeds[i]);
                }
            }
        }
    }

    /** Writes "SYNTHETIC" over whatever has been painted. */
    public void markSynthetic() {
        draw(graphics -> SyntheticMark.draw(graphics, view.width(), view.height()));
    }

    void draw(Consumer<Graphics2D> drawing) {
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        drawing.accept(graphics);
        graphics.dispose();
    }

    public byte[] png() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        }
        return bytes.toByteArray();
    }
}
