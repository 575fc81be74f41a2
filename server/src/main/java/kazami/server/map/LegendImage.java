package kazami.server.map;

import java.awt.Color;
import kazami.analysis.Numbers;

/** A layer's legend as a picture. */
public final class LegendImage {
    public static final int WIDTH = 120;
    public static final int HEIGHT = 220;
    public static final int SYMBOL_SIDE = 20;

    private static final int LEFT = 8;
    private static final int BAR_WIDTH = 18;
    private static final int TOP = 30;
    private static final int BOTTOM = 190;
    private static final double TEXT = 1.6;

    private LegendImage() {}

    static MapImage of(String unit, ColourScale scale, boolean hatching, int background) {
        MapImage image = new MapImage(WIDTH, HEIGHT, background);
        image.draw(graphics -> {
            for (int y = TOP; y < BOTTOM; y++) {
                graphics.setColor(new Color(
                        scale.colour(scale.max() - (scale.max() - scale.min()) * (y + 0.5 - TOP) / (BOTTOM - TOP))));
                graphics.fillRect(LEFT, y, BAR_WIDTH, 1);
            }
            graphics.setColor(MapImage.INK);
            Lettering.draw(graphics, unit.isEmpty() ? "k" : unit, LEFT, 6, TEXT);
            for (double tick : scale.ticks()) {
                double y = BOTTOM - (BOTTOM - TOP) * (tick - scale.min()) / (scale.max() - scale.min());
                graphics.fillRect(LEFT + BAR_WIDTH, (int) Math.min(y, BOTTOM - 1), 4, 1);
                Lettering.draw(graphics, Numbers.plain(tick), LEFT + BAR_WIDTH + 9, y - 3 * TEXT, TEXT);
            }
            if (hatching) {
                Lettering.draw(graphics, "LITTLE DATA", LEFT + BAR_WIDTH + 6, BOTTOM + 16, 1.25);
                for (int i = 0; i < BAR_WIDTH * 12; i++) {
                    graphics.setColor(
                            MapImage.hatched(i % BAR_WIDTH, i / BAR_WIDTH)
                                    ? Color.LIGHT_GRAY
                                    : new Color(scale.colour(scale.min())));
                    graphics.fillRect(LEFT + i % BAR_WIDTH, BOTTOM + 14 + i / BAR_WIDTH, 1, 1);
                }
            }
        });
        return image;
    }

    static MapImage ofDirection(int background) {
        MapImage image = new MapImage(WIDTH, HEIGHT, background);
        image.outline(WindSymbols.sample(LEFT + 6, TOP), 1.2f);
        image.outline(Lettering.strokes("FROM NORTH", LEFT + BAR_WIDTH, TOP - 4, 1.4), 1.2f);
        return image;
    }
}
