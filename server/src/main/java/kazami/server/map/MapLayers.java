package kazami.server.map;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import kazami.analysis.Refusal;
import kazami.ingest.gis.GroundScale;
import kazami.ingest.grid.Box;
import kazami.ingest.store.Home;
import kazami.ingest.store.layers.LayerInfo;
import kazami.ingest.store.layers.StoredLayer;
import kazami.server.request.Request;

/** Finds a layer by its name: a model's, the sites', or a user's own. */
public final class MapLayers {
    private static final String OWN = "layer_";

    private MapLayers() {}

    public static String nameOf(LayerInfo layer) {
        return OWN + layer.id();
    }

    public static Box cover(LayerInfo layer) {
        List<Double> box = layer.bbox();
        // A single point needs an extent too.
        double north = Math.max(
                1e-4,
                Objects.requireNonNullElse(layer.buffer(), 0.0)
                        / GroundScale.at(0).north());
        double east = north / Math.cos(Math.toRadians(Math.min(85, Math.max(-box.get(1), box.get(3)))));
        boolean within = box.get(0) - east >= -180 && box.get(2) + east <= 180;
        return new Box(
                within ? box.get(0) - east : -180,
                Math.max(-90, box.get(1) - north),
                within ? box.get(2) + east : 180,
                Math.min(90, box.get(3) + north));
    }

    public static List<Style> styles(LayerInfo layer) {
        return layer.role().isRaster() ? List.of(Style.DEFAULT, Style.CONTOURS) : List.of(Style.DEFAULT);
    }

    /** A model that is itself named layer keeps its layers. */
    private static boolean isOwn(Home home, String name) throws IOException {
        return name.startsWith(OWN)
                && Layer.all(home).stream().noneMatch(layer -> layer.name().equals(name));
    }

    /** Returns the styles of a layer, and refuses an unknown one. {@code guard} is as for {@link #named}. */
    public static List<Style> styles(Home home, String name, Runnable guard) throws IOException {
        if (isOwn(home, name)) {
            guard.run();
            return styles(home.layers().get(name.substring(OWN.length())).info());
        }
        return name.equals(SitesLayer.NAME)
                ? List.of(Style.DEFAULT)
                : Layer.named(home, name).kind().styles();
    }

    /** Runs {@code guard} before anything private is looked at, so that even a refusal tells nothing of it. */
    public static MapLayer named(Home home, String name, Request request, Runnable guard) throws IOException {
        boolean own = isOwn(home, name);
        if (own || name.equals(SitesLayer.NAME) || request.isRefined()) {
            guard.run();
        }
        if (own) {
            StoredLayer layer = home.layers().get(name.substring(OWN.length()));
            return layer.info().role().isRaster() ? new HeightsLayer(layer, request) : new ShapesLayer(layer);
        }
        return name.equals(SitesLayer.NAME)
                ? new SitesLayer(home.sites().all())
                : MapRequest.of(home, Layer.named(home, name), request);
    }

    /** As {@link #named}, for a legend. A model's plain one needs no time or height, and the sites' shows no site. */
    public static MapLayer forLegend(Home home, String name, Request request, Runnable guard) throws IOException {
        if (name.equals(SitesLayer.NAME)) {
            return new SitesLayer(List.of());
        }
        boolean plain = !MapRequest.isFitted(request) && !request.isRefined() && !MapRequest.isDifference(request);
        return named(home, name, plain ? request.only(List.of(MapParameters.RANGE)) : request, guard);
    }

    public static MapLayer.Numeric numeric(MapLayer layer) {
        if (layer instanceof MapLayer.Numeric numeric) {
            return numeric;
        }
        throw Refusal.unknownName("This takes a layer of numbers, which sites and shapes are not.");
    }
}
