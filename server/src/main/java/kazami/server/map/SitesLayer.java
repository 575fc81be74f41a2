package kazami.server.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import kazami.ingest.store.catalogue.Site;
import kazami.server.answer.Feature;

/** The sites as dots. Where they are is a trade secret, as their measurements are. */
public record SitesLayer(List<Site> sites) implements MapLayer {
    public static final String NAME = "sites";

    private static final double RADIUS = 5;
    private static final double REACH_PIXELS = 9;

    @Override
    public MapImage legend(int background) {
        MapImage image = new MapImage(LegendImage.SYMBOL_SIDE, LegendImage.SYMBOL_SIDE, background);
        image.draw(graphics -> dot(graphics, LegendImage.SYMBOL_SIDE / 2.0, LegendImage.SYMBOL_SIDE / 2.0));
        return image;
    }

    @Override
    public void paint(MapImage image, Viewport view) {
        image.draw(graphics -> sites.stream()
                .map(site -> view.place(site.position()))
                .filter(at -> at[0] > -REACH_PIXELS
                        && at[1] > -REACH_PIXELS
                        && at[0] < view.width() + REACH_PIXELS
                        && at[1] < view.height() + REACH_PIXELS)
                .forEach(at -> dot(graphics, at[0], at[1])));
    }

    private static void dot(Graphics2D graphics, double x, double y) {
        Ellipse2D dot = new Ellipse2D.Double(x - RADIUS, y - RADIUS, 2 * RADIUS, 2 * RADIUS);
        graphics.setColor(new Color(230, 85, 13));
        graphics.fill(dot);
        graphics.setColor(Color.WHITE);
        graphics.setStroke(new BasicStroke(1.8f));
        graphics.draw(dot);
    }

    @Override
    public List<Feature> at(Viewport view, int column, int row, int most) {
        ToDoubleFunction<Site> distance = site -> {
            double[] at = view.place(site.position());
            return Math.hypot(at[0] - column - 0.5, at[1] - row - 0.5);
        };
        return sites.stream()
                .filter(site -> distance.applyAsDouble(site) <= REACH_PIXELS)
                .sorted(Comparator.comparingDouble(distance))
                .limit(most)
                .map(site -> {
                    Map<String, Object> properties = new LinkedHashMap<>();
                    properties.put("layer", NAME);
                    properties.put("value", site.id());
                    properties.put("id", site.id());
                    properties.put("name", site.name());
                    Optional.ofNullable(site.elevation()).ifPresent(metres -> properties.put("elevation", metres));
                    return Feature.at(site.position().lat(), site.position().lon(), properties);
                })
                .toList();
    }
}
