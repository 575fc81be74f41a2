package kazami.server.map;

import java.io.IOException;
import kazami.ingest.store.Home;
import kazami.server.request.Request;

/** A layer's square of Web Mercator, for XYZ and for WMTS. */
public final class Tiles {
    private Tiles() {}

    public static byte[] png(Home home, String layer, Viewport view, Request request, Runnable guard)
            throws IOException {
        if (CoastTile.isOne(layer)) {
            return CoastTile.draw(layer, view).png();
        }
        MapImage image = new MapImage(view.width(), view.height(), MapImage.TRANSPARENT);
        MapLayer found = MapLayers.named(home, layer, request, guard);
        found.paint(image, view);
        // The word needs colours under it, which arrows and dots do not give.
        if (home.synthetic()
                && found instanceof MapRequest wind
                && wind.wind().layer().kind() != LayerKind.DIRECTION) {
            image.markSynthetic();
        }
        return image.png();
    }
}
