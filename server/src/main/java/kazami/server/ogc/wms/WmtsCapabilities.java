package kazami.server.ogc.wms;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.ingest.grid.Box;
import kazami.ingest.store.Home;
import kazami.server.map.Layer;
import kazami.server.map.LayerKind;
import kazami.server.map.Style;
import kazami.server.map.WebMercator;
import kazami.server.ogc.Caller;
import kazami.server.ogc.OgcParameters;
import kazami.server.ogc.Response;
import kazami.server.ogc.Xml;
import kazami.server.request.Values;

/** The capabilities of WMTS. */
final class WmtsCapabilities {
    static final String OWS = "http://www.opengis.net/ows/1.1";

    // OGC's pixel, in metres.
    private static final double PIXEL = 0.00028;
    private static final List<String> HEIGHTS = List.of("10", "50", "80", "100", "120", "150", "200");

    private final Xml xml = new Xml();
    private final OgcParameters query;
    private final String root;
    private final String mark;

    private WmtsCapabilities(OgcParameters query, String root, boolean synthetic) {
        this.query = query;
        this.root = root;
        mark = synthetic ? " (synthetic demo data)" : "";
    }

    static byte[] of(Home home, OgcParameters query, Caller caller) throws IOException {
        return new WmtsCapabilities(query, caller.root(), home.synthetic()).write(Layer.all(home));
    }

    private byte[] write(List<Layer> layers) {
        xml.open(
                        "Capabilities",
                        "version",
                        "1.0.0",
                        "xmlns",
                        "http://www.opengis.net/wmts/1.0",
                        "xmlns:ows",
                        OWS,
                        "xmlns:xlink",
                        "http://www.w3.org/1999/xlink")
                .open("ows:ServiceIdentification")
                .leaf("ows:Title", "Kazami" + mark)
                .leaf("ows:ServiceType", "OGC WMTS")
                .leaf("ows:ServiceTypeVersion", "1.0.0")
                .close()
                .open("ows:OperationsMetadata");
        for (String operation : List.of("GetCapabilities", "GetTile")) {
            xml.open("ows:Operation", "name", operation)
                    .open("ows:DCP")
                    .open("ows:HTTP")
                    .open("ows:Get", "xlink:href", root + "/wmts?" + query.carried())
                    .open("ows:Constraint", "name", "GetEncoding")
                    .open("ows:AllowedValues")
                    .leaf("ows:Value", "KVP")
                    .close()
                    .close()
                    .close()
                    .close()
                    .close()
                    .close();
        }
        xml.close().open("Contents");
        layers.forEach(this::layer);
        matrixSet();
        return xml.close()
                .leaf("ServiceMetadataURL", "", "xlink:href", root + "/wmts/1.0.0/WMTSCapabilities.xml")
                .finish();
    }

    private void layer(Layer layer) {
        Box box = layer.cover();
        xml.open("Layer")
                .leaf("ows:Title", layer.title() + mark)
                .leaf("ows:Abstract", Dimension.about(layer))
                .open("ows:WGS84BoundingBox")
                .leaf("ows:LowerCorner", Numbers.plain(box.west()) + " " + Numbers.plain(Math.max(-85.05, box.south())))
                .leaf("ows:UpperCorner", Numbers.plain(box.east()) + " " + Numbers.plain(Math.min(85.05, box.north())))
                .close()
                .leaf("ows:Identifier", layer.name());
        for (Style style : layer.kind().styles()) {
            xml.open("Style", "isDefault", String.valueOf(style == Style.DEFAULT))
                    .leaf("ows:Identifier", Values.spelling(style))
                    .leaf(
                            "LegendURL",
                            "",
                            "format",
                            Response.PNG,
                            "xlink:href",
                            root + "/wms?" + query.carried() + "SERVICE=WMS&REQUEST=GetLegendGraphic&LAYER="
                                    + layer.name())
                    .close();
        }
        xml.leaf("Format", Response.PNG);
        StringBuilder settings = new StringBuilder("?style={Style}");
        for (Dimension dimension : Dimension.of(layer, query)) {
            dimension(dimension, layer.kind() == LayerKind.SPEED ? "current" : "all");
            settings.append("&" + dimension.name().replace("elevation", "height") + "={" + dimension.name() + "}");
        }
        for (String name : List.of(
                "DIM_EXPONENT",
                "N",
                "BASE",
                "COLORSCALERANGE",
                "SMOOTH",
                "NEAREST",
                "DIM_DEM",
                "DIM_CORRECTED",
                "DIM_MINUS",
                "DIM_MINUS_TIME")) {
            query.setting(name)
                    .ifPresent(value -> settings.append("&"
                            + Objects.requireNonNull(OgcParameters.SETTINGS.get(name))
                                    .key() + "=" + URLEncoder.encode(value, StandardCharsets.UTF_8)));
        }
        xml.open("TileMatrixSetLink")
                .leaf("TileMatrixSet", Wmts.MATRIX_SET)
                .close()
                .leaf(
                        "ResourceURL",
                        "",
                        "format",
                        Response.PNG,
                        "resourceType",
                        "tile",
                        "template",
                        root + "/tiles/" + layer.name() + "/{TileMatrix}/{TileCol}/{TileRow}.png" + settings)
                .close();
    }

    /** A client keeps the default in its project, so that of time is a word which follows new data. */
    private void dimension(Dimension dimension, String anyTime) {
        boolean time = dimension.name().equals("time");
        String standard = time ? query.setting("TIME").orElse(anyTime) : dimension.standard();
        xml.open("Dimension").leaf("ows:Identifier", dimension.name());
        if (!dimension.units().isEmpty()) {
            xml.leaf("ows:UOM", time ? dimension.units() : dimension.symbol());
        }
        xml.leaf("Default", standard);
        Stream.concat(
                        (dimension.name().equals("elevation") ? HEIGHTS : dimension.values()).stream(),
                        Stream.of(standard))
                .distinct()
                .forEach(value -> xml.leaf("Value", value));
        xml.close();
    }

    private void matrixSet() {
        xml.open("TileMatrixSet")
                .leaf("ows:Identifier", Wmts.MATRIX_SET)
                .leaf("ows:SupportedCRS", "urn:ogc:def:crs:EPSG::3857")
                .leaf("WellKnownScaleSet", "urn:ogc:def:wkss:OGC:1.0:GoogleMapsCompatible");
        String edge = Numbers.plain(WebMercator.HALF_WORLD, 8);
        for (int zoom = 0; zoom <= Wmts.DEEPEST; zoom++) {
            xml.open("TileMatrix")
                    .leaf("ows:Identifier", String.valueOf(zoom))
                    .leaf("ScaleDenominator", Numbers.plain(2 * WebMercator.HALF_WORLD / 256 / (1 << zoom) / PIXEL, 10))
                    .leaf("TopLeftCorner", "-" + edge + " " + edge)
                    .leaf("TileWidth", "256")
                    .leaf("TileHeight", "256")
                    .leaf("MatrixWidth", String.valueOf(1 << zoom))
                    .leaf("MatrixHeight", String.valueOf(1 << zoom))
                    .close();
        }
        xml.close();
    }
}
