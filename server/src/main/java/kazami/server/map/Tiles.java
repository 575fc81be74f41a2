package kazami.server.map;

import java.io.IOException;
import kazami.ingest.store.Home;
import kazami.server.request.Request;

/** A layer's square of Web Mercator, for XYZ and for WMTS. */
public final class Tiles {
    private Tiles() {}

    public static byte[] png(Home home, String layer, Viewport view, Request request) throws IOException {
        if (layer.equals(CoastTile.LAYER)) {
            return CoastTile.draw(view).png();
        }
        MapImage image = new MapImage(view.width(), view.height(), MapImage.TRANSPARENT);
        if (layer.equals(SitesLayer.NAME)) {
            new SitesLayer(home.sites().all()).draw(image, view);
            return image.png();
        }
        image.paint(view, MapRequest.of(home, Layer.named(home, layer), request));
        if (home.synthetic()) {
            image.markSynthetic();
        }
        return image.png();
    }
}
