package kazami.server.ogc.wms;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.ingest.Limit;
import kazami.ingest.grid.Box;
import kazami.ingest.store.Home;
import kazami.ingest.store.layers.LayerInfo;
import kazami.server.map.Crs;
import kazami.server.map.Layer;
import kazami.server.map.LegendImage;
import kazami.server.map.MapLayers;
import kazami.server.map.SitesLayer;
import kazami.server.map.Style;
import kazami.server.ogc.Caller;
import kazami.server.ogc.OgcParameters;
import kazami.server.ogc.Response;
import kazami.server.ogc.Xml;
import kazami.server.request.Values;

/** The capabilities of WMS. */
final class Capabilities {
    private static final String XLINK = "http://www.w3.org/1999/xlink";
    // The sites' own box would tell any web page where they are.
    private static final Box WORLD = new Box(-180, -85, 180, 85);

    private final Xml xml;
    private final Version version;
    private final boolean old;
    private final OgcParameters query;
    private final String url;
    private final String mark;

    private Capabilities(Version version, OgcParameters query, String root, boolean synthetic) {
        this.version = version;
        this.query = query;
        old = version == Version.V1_1_1;
        xml = new Xml(
                old
                        ? "<!DOCTYPE WMT_MS_Capabilities SYSTEM \"http://schemas.opengis.net/wms/1.1.1/WMS_MS_Capabilities.dtd\">"
                        : "");
        url = root + "/wms?" + query.carried();
        mark = synthetic ? " (synthetic demo data)" : "";
    }

    static byte[] of(Home home, Version version, OgcParameters query, Caller caller) throws IOException {
        return new Capabilities(version, query, caller.root(), home.synthetic())
                .write(Layer.all(home), caller.mayListLayers() ? home.layers().all() : List.of(), caller.maySeeSites());
    }

    private byte[] write(List<Layer> layers, List<LayerInfo> own, boolean sites) {
        if (old) {
            xml.open("WMT_MS_Capabilities", "version", version.number);
        } else {
            xml.open(
                    "WMS_Capabilities",
                    "version",
                    version.number,
                    "xmlns",
                    "http://www.opengis.net/wms",
                    "xmlns:xlink",
                    XLINK);
        }
        service();
        xml.open("Capability").open("Request");
        operation("GetCapabilities", Stream.of(old ? version.capabilitiesType : "text/xml"));
        operation("GetMap", Arrays.stream(MapFormat.values()).map(format -> format.type));
        operation("GetFeatureInfo", Arrays.stream(InfoFormat.values()).map(format -> format.type));
        // The schema of 1.3.0 has no place for it; each style's LegendURL serves.
        if (old) {
            operation("GetLegendGraphic", Stream.of(MapFormat.PNG.type, MapFormat.JPEG.type));
        }
        xml.close().open("Exception");
        version.exceptionFormats().forEach(format -> xml.leaf("Format", format));
        xml.close().open("Layer").leaf("Title", "Kazami" + mark);
        Crs.CODES.forEach(code -> xml.leaf(version.crs, code));
        Box all = layers.isEmpty()
                ? WORLD
                : Box.around(layers.stream().map(Layer::cover).toList());
        extent(all.west() < all.east() ? all : new Box(-180, all.south(), 180, all.north()));
        layers.forEach(this::layer);
        own.forEach(this::layer);
        if (sites) {
            xml.open("Layer", "queryable", "1", "opaque", "0")
                    .leaf("Name", SitesLayer.NAME)
                    .leaf("Title", "Sites" + mark);
            extent(WORLD);
            style(SitesLayer.NAME, Style.DEFAULT, LegendImage.SYMBOL_SIDE, LegendImage.SYMBOL_SIDE);
        }
        return xml.finish();
    }

    private void service() {
        xml.open("Service")
                .leaf("Name", old ? "OGC:WMS" : "WMS")
                .leaf("Title", "Kazami" + mark)
                .leaf("Abstract", "Wind from weather models, corrected to hub height" + mark + ".");
        link(url.replaceFirst("\\?$", ""));
        if (!old) {
            String side = String.valueOf(Limit.IMAGE_PIXELS.value());
            xml.leaf("LayerLimit", String.valueOf(Limit.LAYERS.value()))
                    .leaf("MaxWidth", side)
                    .leaf("MaxHeight", side);
        }
        xml.close();
    }

    private void link(String target) {
        xml.leaf("OnlineResource", "", "xmlns:xlink", XLINK, "xlink:type", "simple", "xlink:href", target);
    }

    private void operation(String name, Stream<String> formats) {
        xml.open(name);
        formats.forEach(format -> xml.leaf("Format", format));
        xml.open("DCPType").open("HTTP").open("Get");
        link(url);
        xml.close().close().close().close();
    }

    private void layer(Layer layer) {
        xml.open("Layer", "queryable", "1", "opaque", "0")
                .leaf("Name", layer.name())
                .leaf("Title", layer.title() + mark)
                .leaf("Abstract", Dimension.about(layer));
        extent(layer.cover());
        List<Dimension> dimensions = Dimension.of(layer, query);
        for (Dimension dimension : dimensions) {
            List<String> attributes = new ArrayList<>(List.of("name", dimension.name(), "units", dimension.units()));
            attributes.addAll(dimension.symbol().isEmpty() ? List.of() : List.of("unitSymbol", dimension.symbol()));
            attributes.addAll(old ? List.of() : List.of("default", dimension.standard()));
            attributes.addAll(
                    !old && dimension.name().equals("time") && query.takesNearest()
                            ? List.of("nearestValue", "1")
                            : List.of());
            xml.leaf("Dimension", old ? "" : String.join(",", dimension.values()), attributes.toArray(String[]::new));
        }
        for (Dimension dimension : old ? dimensions : List.<Dimension>of()) {
            xml.leaf(
                    "Extent",
                    String.join(",", dimension.values()),
                    "name",
                    dimension.name(),
                    "default",
                    dimension.standard());
        }
        layer.kind().styles().forEach(style -> style(layer.name(), style, LegendImage.WIDTH, LegendImage.HEIGHT));
        xml.close();
    }

    private void layer(LayerInfo layer) {
        String name = MapLayers.nameOf(layer);
        xml.open("Layer", "queryable", "1", "opaque", "0")
                .leaf("Name", name)
                .leaf("Title", layer.id() + " (" + Values.spelling(layer.role()) + ")" + mark);
        extent(MapLayers.cover(layer));
        boolean raster = layer.role().isRaster();
        MapLayers.styles(layer)
                .forEach(style -> style(
                        name,
                        style,
                        raster ? LegendImage.WIDTH : LegendImage.SYMBOL_SIDE,
                        raster ? LegendImage.HEIGHT : LegendImage.SYMBOL_SIDE));
        xml.close();
    }

    private void style(String layer, Style style, int width, int height) {
        String name = Values.spelling(style);
        xml.open("Style")
                .leaf("Name", name)
                .leaf("Title", name)
                .open("LegendURL", "width", String.valueOf(width), "height", String.valueOf(height))
                .leaf("Format", Response.PNG);
        link(url + "SERVICE=WMS&VERSION=" + version.number + "&REQUEST=GetLegendGraphic&FORMAT=image%2Fpng&LAYER="
                + URLEncoder.encode(layer, StandardCharsets.UTF_8) + "&STYLE=" + name);
        xml.close().close();
    }

    private void extent(Box box) {
        if (old) {
            xml.leaf(
                    "LatLonBoundingBox",
                    "",
                    corners(box.west(), box.south(), box.east(), box.north()).toArray(String[]::new));
        } else {
            xml.open("EX_GeographicBoundingBox")
                    .leaf("westBoundLongitude", Numbers.plain(box.west()))
                    .leaf("eastBoundLongitude", Numbers.plain(box.east()))
                    .leaf("southBoundLatitude", Numbers.plain(box.south()))
                    .leaf("northBoundLatitude", Numbers.plain(box.north()))
                    .close();
        }
        for (String code : List.of("CRS:84", "EPSG:4326", "EPSG:3857", "EPSG:6668")) {
            Crs crs = Crs.of(code);
            double[] low = crs.fromLonLat(box.west(), box.south());
            double[] high = crs.fromLonLat(box.east(), box.north());
            int x = !old && crs.northFirst() ? 1 : 0;
            xml.leaf(
                    "BoundingBox",
                    "",
                    Stream.concat(Stream.of(version.crs, code), corners(low[x], low[1 - x], high[x], high[1 - x]))
                            .toArray(String[]::new));
        }
    }

    private static Stream<String> corners(double minX, double minY, double maxX, double maxY) {
        return Stream.of(
                "minx",
                Numbers.plain(minX),
                "miny",
                Numbers.plain(minY),
                "maxx",
                Numbers.plain(maxX),
                "maxy",
                Numbers.plain(maxY));
    }
}
