package kazami.server.map;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A picture being drawn. */
public final class MapImage {
    public static final int TRANSPARENT = 0;
    static final Color INK = new Color(28, 39, 51);

    private static final int HATCH = 0xffd9d9d9;
    private static final int MARK_SPACING = 256;
    private static final float JPEG_QUALITY = 0.9f;

    private final BufferedImage image;
    private final int[] argb;

    public MapImage(int width, int height, int background) {
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        argb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        if (background != TRANSPARENT) {
            Arrays.fill(argb, background);
        }
    }

    /** Paints values, and hatches the cells that have little data. The view must be of the image's size. */
    void paint(Viewport view, MapValues source, ColourScale scale, boolean smooth) throws IOException {
        source.sample(view, smooth, (y, values, sparse) -> {
            for (int x = 0, at = y * values.length; x < values.length; x++, at++) {
                if (!Float.isNaN(values[x])) {
                    argb[at] = sparse[x] && hatched(x, y) ? HATCH : scale.colour(values[x]);
                }
            }
        });
    }

    /** Fills what the other image has drawn with a thin wash of a colour, and gives it a solid edge. */
    void wash(MapImage mask, int margin, Color colour) {
        int width = mask.image.getWidth();
        BufferedImage tint = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_ARGB);
        int[] tinted = ((DataBufferInt) tint.getRaster().getDataBuffer()).getData();
        for (int i = 0; i < tinted.length; i++) {
            int at = (i / tint.getWidth() + margin) * width + i % tint.getWidth() + margin;
            int least = 255;
            for (int step = 1; step <= margin && mask.argb[at] != 0; step++) {
                least = Math.min(
                        Math.min(least, Math.min(mask.argb[at - step] >>> 24, mask.argb[at + step] >>> 24)),
                        Math.min(mask.argb[at - step * width] >>> 24, mask.argb[at + step * width] >>> 24));
            }
            tinted[i] = (((mask.argb[at] >>> 24) * (255 - least * (255 - colour.getAlpha()) / 255) / 255) << 24)
                    | (colour.getRGB() & 0xffffff);
        }
        draw(graphics -> graphics.drawImage(tint, 0, 0, null));
    }

    void outline(Shape lines, float width) {
        outline(lines, width, INK, new Color(255, 255, 255, 210));
    }

    static boolean hatched(int x, int y) {
        return (x + y) % 8 < 3;
    }

    /** A pale edge round a dark line shows on any colour. */
    void outline(Shape lines, float width, Color line, Color edge) {
        draw(graphics -> {
            graphics.setColor(edge);
            graphics.setStroke(new BasicStroke(width + 1.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            graphics.draw(lines);
            graphics.setColor(line);
            graphics.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            graphics.draw(lines);
        });
    }

    /** Writes "SYNTHETIC" over whatever has been painted, since a picture travels without its page's banner. */
    public void markSynthetic() {
        draw(graphics -> {
            graphics.setComposite(AlphaComposite.SrcAtop.derive(0.45f));
            graphics.setColor(Color.WHITE);
            for (int y = 24; y < image.getHeight(); y += MARK_SPACING) {
                for (int x = 24; x < image.getWidth(); x += MARK_SPACING) {
                    Lettering.draw(graphics, "SYNTHETIC", x, y, 1.3);
                }
            }
        });
    }

    /** Writes a message in capitals from the top left corner, wrapped between words. */
    public void write(String message) {
        int perLine = Math.max(1, (image.getWidth() - 8) / 9);
        Matcher lines = Pattern.compile("\\S.{0," + (perLine - 1) + "}(?=\\s|$)|\\S{" + perLine + "}")
                .matcher(message.toUpperCase(Locale.ROOT));
        draw(graphics -> {
            graphics.setColor(new Color(176, 0, 32));
            for (int y = 6; y < image.getHeight() && lines.find(); y += 16) {
                Lettering.draw(graphics, lines.group(), 4, y, 1.5);
            }
        });
    }

    void draw(Consumer<Graphics2D> drawing) {
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        drawing.accept(graphics);
        graphics.dispose();
    }

    public byte[] png() {
        return Png.of(argb, image.getWidth());
    }

    /** JPEG has no transparency, so the image must have an opaque background. */
    public byte[] jpeg() throws IOException {
        // The same pixels, seen without their alpha.
        DirectColorModel rgb = new DirectColorModel(24, 0xff0000, 0xff00, 0xff);
        BufferedImage opaque = new BufferedImage(
                rgb,
                Raster.createPackedRaster(
                        image.getRaster().getDataBuffer(),
                        image.getWidth(),
                        image.getHeight(),
                        image.getWidth(),
                        rgb.getMasks(),
                        null),
                false,
                null);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality(JPEG_QUALITY);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(opaque, null, null), settings);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
