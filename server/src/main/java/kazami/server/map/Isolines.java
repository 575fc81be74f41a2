package kazami.server.map;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import kazami.analysis.Numbers;

/** Labelled lines at the ticks of a colour scale, found by marching squares at every second pixel. */
final class Isolines {
    private static final int STEP = 2;

    private static final double LETTER = 1.35;
    private static final int LABEL_SPACING = 90;
    // A label stays this far within the picture, so that no tile's edge cuts it.
    private static final int LABEL_MARGIN = 18;

    private record Crossing(double x, double y, double level) {}

    private final Path2D lines = new Path2D.Float();
    private final List<Crossing> crossings = new ArrayList<>();

    private Isolines() {}

    static void draw(MapImage image, Viewport view, MapValues source, ColourScale scale) throws IOException {
        int columns = view.width() / STEP + 2;
        int rows = view.height() / STEP + 2;
        // The first node lies on the picture's corner, so that neighbouring tiles share their edge's nodes.
        double west = view.west() - view.pixelWidth() * STEP / 2;
        double north = view.north() + view.pixelHeight() * STEP / 2;
        float[] nodes = PixelValues.of(
                        source,
                        new Viewport(
                                view.crs(),
                                west,
                                north - rows * STEP * view.pixelHeight(),
                                west + columns * STEP * view.pixelWidth(),
                                north,
                                columns,
                                rows),
                        true)
                .values();
        double interval = scale.step();
        double lowest = Math.ceil(scale.min() / interval - 1e-9);
        double highest = Math.floor(scale.max() / interval + 1e-9);
        Isolines found = new Isolines();
        for (int at = 0; at < (rows - 1) * columns - 1; at++) {
            float[] around = {nodes[at], nodes[at + 1], nodes[at + columns + 1], nodes[at + columns]};
            double low = Math.min(Math.min(around[0], around[1]), Math.min(around[2], around[3]));
            double high = Math.max(Math.max(around[0], around[1]), Math.max(around[2], around[3]));
            double first = Math.max(lowest, Math.ceil(low / interval));
            for (int line = 0;
                    at % columns < columns - 1
                            && line <= Math.min(highest, high / interval) - first
                            && line <= highest - lowest;
                    line++) {
                found.cross(at % columns, at / columns, around, (first + line) * interval);
            }
        }
        image.outline(found.lines, 0.7f, MapImage.INK, new Color(255, 255, 255, 60));
        found.label(image, view);
    }

    /** Joins, in pairs, the places where the level crosses a square's sides. The corners run clockwise from the top left. */
    private void cross(int column, int row, float[] corners, double level) {
        boolean started = false;
        for (int side = 0; side < 4; side++) {
            double from = corners[side];
            double to = corners[(side + 1) % 4];
            if ((from > level) != (to > level)) {
                double share = (level - from) / (to - from);
                double x = STEP * (column + (side == 0 ? share : side == 1 ? 1 : side == 2 ? 1 - share : 0));
                double y = STEP * (row + (side == 0 ? 0 : side == 1 ? share : side == 2 ? 1 : 1 - share));
                if (started) {
                    lines.lineTo(x, y);
                } else {
                    lines.moveTo(x, y);
                }
                if (started && (column + row) % 8 == 0) {
                    crossings.add(new Crossing(x, y, level));
                }
                started = !started;
            }
        }
    }

    /** The levels take turns to choose a place, the shortest first, so that a crowded slope does not take all the labels. */
    private void label(MapImage image, Viewport view) {
        Map<Double, List<Crossing>> byLevel = crossings.stream()
                .filter(at -> Math.min(at.x, at.y) > LABEL_MARGIN
                        && at.x < view.width() - LABEL_MARGIN
                        && at.y < view.height() - LABEL_MARGIN)
                .collect(Collectors.groupingBy(Crossing::level, TreeMap::new, Collectors.toList()));
        List<Iterator<Crossing>> turns = new ArrayList<>();
        byLevel.values().stream().sorted(Comparator.comparingInt(List::size)).forEach(level -> {
            Collections.shuffle(level, new Random(1));
            turns.add(level.iterator());
        });
        List<Crossing> placed = new ArrayList<>();
        Path2D text = new Path2D.Float();
        Path2D gaps = new Path2D.Float();
        while (!turns.isEmpty()) {
            for (Iterator<Crossing> level : turns) {
                Crossing at = level.next();
                if (placed.stream()
                        .allMatch(other -> Point2D.distance(at.x, at.y, other.x, other.y)
                                > (other.level == at.level ? 2 * LABEL_SPACING : LABEL_SPACING / 2.0))) {
                    placed.add(at);
                    String number = Numbers.plain(at.level);
                    // A line that showed between the digits would read as a minus sign.
                    gaps.moveTo(at.x - Lettering.width(number, LETTER) / 2 + 2, at.y);
                    gaps.lineTo(at.x + Lettering.width(number, LETTER) / 2 - 2, at.y);
                    text.append(
                            Lettering.strokes(
                                    number, at.x - Lettering.width(number, LETTER) / 2, at.y - 3 * LETTER, LETTER),
                            false);
                }
            }
            turns.removeIf(level -> !level.hasNext());
        }
        image.outline(gaps, 13, Color.WHITE, new Color(0, 0, 0, 0));
        image.outline(text, 1.15f);
    }
}
