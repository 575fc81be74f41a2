package kazami.server.map;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Coastline;

/** The shipped coastline as a transparent tile, so that the page needs no map from the internet. */
public final class CoastTile {
    public static final String LAYER = "coastline";

    private CoastTile() {}

    public static MapImage draw(Viewport tile) {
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
