package kazami.server.map;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Coastline;

/** The shipped coastline, or the land within it, as a transparent tile, so that the page needs no map from the internet. */
public final class CoastTile {
    private static final String LINE = "coastline";
    private static final String LAND = "land";
    private static final Color GROUND = new Color(239, 232, 214);

    private CoastTile() {}

    public static boolean isOne(String layer) {
        return layer.equals(LINE) || layer.equals(LAND);
    }

    static MapImage draw(String layer, Viewport tile) {
        return layer.equals(LAND) ? land(tile) : line(tile);
    }

    /** Each column of pixels is filled between the coasts that its meridian crosses. */
    private static MapImage land(Viewport tile) {
        MapImage image = new MapImage(tile.width(), tile.height(), MapImage.TRANSPARENT);
        double[] lons = tile.lons();
        image.draw(graphics -> {
            graphics.setColor(GROUND);
            for (int x = 0; x < lons.length; x++) {
                int[] rows = Arrays.stream(Coastline.shipped().crossings(lons[x]))
                        .mapToInt(lat -> (int) Math.max(
                                0,
                                Math.min(
                                        tile.height(),
                                        Math.rint((tile.north() - WebMercator.y(lat)) / tile.pixelHeight()))))
                        .sorted()
                        .toArray();
                for (int i = 0; i < rows.length; i += 2) {
                    graphics.fillRect(x, rows[i], 1, (i + 1 < rows.length ? rows[i + 1] : tile.height()) - rows[i]);
                }
            }
        });
        return image;
    }

    private static MapImage line(Viewport tile) {
        double scale = tile.width() / (tile.east() - tile.west());
        double margin = 2 / scale;
        Box box = new Box(
                WebMercator.lon(tile.west() - margin),
                WebMercator.lat(tile.south() - margin),
                WebMercator.lon(tile.east() + margin),
                WebMercator.lat(tile.north() + margin));
        Path2D coast = new Path2D.Float();
        Set<List<Integer>> drawn = new HashSet<>();
        Coastline.shipped().forSegments(box, (lon1, lat1, lon2, lat2) -> {
            double x1 = (WebMercator.x(lon1) - tile.west()) * scale;
            double y1 = (tile.north() - WebMercator.y(lat1)) * scale;
            double x2 = (WebMercator.x(lon2) - tile.west()) * scale;
            double y2 = (tile.north() - WebMercator.y(lat2)) * scale;
            // Zoomed out, hundreds of segments share a pixel.
            if (drawn.add(List.of((int) (2 * x1), (int) (2 * y1), (int) (2 * x2), (int) (2 * y2)))) {
                coast.moveTo(x1, y1);
                coast.lineTo(x2, y2);
            }
        });
        MapImage image = new MapImage(tile.width(), tile.height(), MapImage.TRANSPARENT);
        image.outline(coast, 0.9f, MapImage.INK, new Color(255, 255, 255, 150));
        return image;
    }
}
