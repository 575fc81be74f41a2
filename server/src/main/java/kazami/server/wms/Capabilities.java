package kazami.server.wms;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import kazami.analysis.Numbers;
import kazami.ingest.Limit;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Level;
import kazami.server.map.ColourScale;
import kazami.server.map.Crs;
import kazami.server.map.SpeedLayer;
import kazami.server.map.WebMercator;

/** The WMS 1.3.0 capabilities document. */
final class Capabilities {
    private static final String XLINK = "http://www.w3.org/1999/xlink";

    private final Xml xml = new Xml();
    private final String url;
    private final String mark;

    private Capabilities(String url, boolean synthetic) {
        this.url = url;
        mark = synthetic ? " (synthetic demo data)" : "";
    }

    static String of(List<SpeedLayer> layers, String url, boolean synthetic) {
        return new Capabilities(url, synthetic).write(layers);
    }

    private String write(List<SpeedLayer> layers) {
        xml.open(
                "WMS_Capabilities",
                "version",
                Wms.VERSION,
                "xmlns",
                "http://www.opengis.net/wms",
                "xmlns:xlink",
                XLINK);
        String side = String.valueOf(Limit.IMAGE_PIXELS.value());
        xml.open("Service")
                .leaf("Name", "WMS")
                .leaf("Title", "Kazami" + mark)
                .leaf("Abstract", "Wind from weather models, corrected to hub height" + mark + ".");
        link(url);
        xml.leaf("LayerLimit", String.valueOf(Limit.LAYERS.value()))
                .leaf("MaxWidth", side)
                .leaf("MaxHeight", side)
                .close();

        xml.open("Capability").open("Request");
        operation("GetCapabilities", "text/xml");
        operation("GetMap", Wms.PNG);
        xml.close().open("Exception").leaf("Format", "XML").close();
        xml.open("Layer").leaf("Title", "Kazami" + mark);
        Crs.CODES.forEach(code -> xml.leaf("CRS", code));
        if (!layers.isEmpty()) {
            extent(Box.around(layers.stream().map(Capabilities::cover).toList()));
        }
        layers.forEach(this::layer);
        return xml.finish();
    }

    private void link(String target) {
        xml.leaf("OnlineResource", "", "xlink:type", "simple", "xlink:href", target);
    }

    private void operation(String name, String format) {
        xml.open(name).leaf("Format", format).open("DCPType").open("HTTP").open("Get");
        link(url + "?");
        xml.close().close().close().close();
    }

    private void layer(SpeedLayer layer) {
        Level level = layer.defaultLevel();
        long[] seconds = layer.seconds();
        if (seconds.length == 0) {
            return;
        }
        String range = Numbers.plain(ColourScale.SPEED.min()) + " to " + Numbers.plain(ColourScale.SPEED.max());
        xml.open("Layer", "queryable", "0", "opaque", "0")
                .leaf("Name", layer.name())
                .leaf("Title", layer.model().id().toUpperCase(Locale.ROOT) + " wind speed" + mark)
                .leaf(
                        "Abstract",
                        "Wind speed at one time, by default at " + level
                                + ", from the nearest grid point. Colours run from dark to light over " + range
                                + " m/s, or over COLORSCALERANGE."
                                + (level.pressure() ? "" : " DIM_EXPONENT sets the power-law exponent."));
        extent(cover(layer));
        xml.leaf(
                "Dimension",
                times(seconds),
                "name",
                "time",
                "units",
                "ISO8601",
                "default",
                iso(seconds[seconds.length - 1]));
        if (level.pressure()) {
            String levels =
                    layer.model().levels(true).stream().map(Numbers::plain).collect(Collectors.joining(","));
            xml.leaf("Dimension", levels, "name", "level", "units", "hPa", "default", Numbers.plain(level.value()));
        } else {
            // Any height is served; a resolution of 0 says so.
            xml.leaf(
                    "Dimension",
                    "1/1000/0",
                    "name",
                    "elevation",
                    "units",
                    "metres above ground",
                    "unitSymbol",
                    "m",
                    "default",
                    Numbers.plain(level.value()));
        }
        xml.open("Style")
                .leaf("Name", Wms.DEFAULT_STYLE)
                .leaf("Title", "Speed, " + range + " m/s")
                .close()
                .close();
    }

    private static Box cover(SpeedLayer layer) {
        return Box.around(layer.model().windGrids().stream().map(Grid::cover).toList());
    }

    private void extent(Box box) {
        // Clients take a west edge that is east of the east edge for an error.
        double west = box.west() < box.east() ? box.west() : -180;
        double east = box.west() < box.east() ? box.east() : 180;
        xml.open("EX_GeographicBoundingBox")
                .leaf("westBoundLongitude", Numbers.plain(west))
                .leaf("eastBoundLongitude", Numbers.plain(east))
                .leaf("southBoundLatitude", Numbers.plain(box.south()))
                .leaf("northBoundLatitude", Numbers.plain(box.north()))
                .close();
        boundingBox("CRS:84", west, box.south(), east, box.north());
        boundingBox("EPSG:4326", box.south(), west, box.north(), east);
        boundingBox(
                "EPSG:3857",
                WebMercator.x(west),
                WebMercator.y(box.south()),
                WebMercator.x(east),
                WebMercator.y(box.north()));
    }

    private void boundingBox(String crs, double minX, double minY, double maxX, double maxY) {
        xml.leaf(
                "BoundingBox",
                "",
                "CRS",
                crs,
                "minx",
                Numbers.plain(minX),
                "miny",
                Numbers.plain(minY),
                "maxx",
                Numbers.plain(maxX),
                "maxy",
                Numbers.plain(maxY));
    }

    /** Each evenly spaced run as an interval, so that every advertised time is stored and years take one line. */
    private static String times(long[] seconds) {
        List<String> runs = new ArrayList<>();
        int first = 0;
        while (first < seconds.length) {
            int last = first;
            while (last + 1 < seconds.length
                    && seconds[last + 1] - seconds[last] == seconds[first + 1] - seconds[first]) {
                last++;
            }
            // Two times alone may be the two sides of a gap.
            last = last - first < 2 ? first : last;
            runs.add(
                    last == first
                            ? iso(seconds[first])
                            : iso(seconds[first]) + "/" + iso(seconds[last]) + "/"
                                    + Duration.ofSeconds(seconds[first + 1] - seconds[first]));
            first = last + 1;
        }
        return String.join(",", runs);
    }

    private static String iso(long second) {
        return Instant.ofEpochSecond(second).toString();
    }
}
