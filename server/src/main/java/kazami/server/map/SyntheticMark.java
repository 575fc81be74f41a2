package kazami.server.map;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;

/** The word SYNTHETIC, in strokes, because a server may have no fonts. A picture travels without its page's banner. */
final class SyntheticMark {
    // A letter is strokes between commas; a stroke is points of one digit each for x (0 to 4) and y (0 to 6, downward).
    private static final String[] LETTERS = {
        "41 30 10 01 02 13 33 44 45 36 16 05",
        "00 23 40,23 26",
        "06 00 46 40",
        "00 40,20 26",
        "00 06,40 46,03 43",
        "40 00 06 46,03 33",
        "00 40,20 26",
        "10 30,20 26,16 36",
        "41 30 10 01 05 16 36 45"
    };
    private static final int ADVANCE = 6;
    private static final double SCALE = 1.3;
    private static final int SPACING = 256;

    private SyntheticMark() {}

    static void draw(Graphics2D graphics, int width, int height) {
        Path2D word = word();
        // Only where there is data.
        graphics.setComposite(AlphaComposite.SrcAtop.derive(0.45f));
        graphics.setColor(Color.WHITE);
        graphics.setStroke(new BasicStroke(1.1f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        for (int y = 24; y < height; y += SPACING) {
            for (int x = 24; x < width; x += SPACING) {
                graphics.draw(word.createTransformedShape(new AffineTransform(SCALE, 0, 0, SCALE, x, y)));
            }
        }
    }

    private static Path2D word() {
        Path2D path = new Path2D.Double();
        for (int letter = 0; letter < LETTERS.length; letter++) {
            for (String stroke : LETTERS[letter].split(",", -1)) {
                for (int at = 0; at < stroke.length(); at += 3) {
                    int x = letter * ADVANCE + stroke.charAt(at) - '0';
                    int y = stroke.charAt(at + 1) - '0';
                    if (at == 0) {
                        path.moveTo(x, y);
                    } else {
                        path.lineTo(x, y);
                    }
                }
            }
        }
        return path;
    }
}
