package kazami.server.ogc.wms;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import kazami.analysis.Refusal;
import kazami.ingest.store.Home;
import kazami.server.map.Tiles;
import kazami.server.map.Viewport;
import kazami.server.ogc.Caller;
import kazami.server.ogc.OgcParameters;
import kazami.server.ogc.Response;
import kazami.server.ogc.ServiceException;
import kazami.server.request.Values;

/** One request of WMTS 1.0.0 in key-value form. Its RESTful tiles are those of {@code /tiles}. */
public final class Wmts {
    static final String MATRIX_SET = "WebMercatorQuad";
    static final int DEEPEST = 18;

    private Wmts() {}

    public static Response answer(Home home, Map<String, List<String>> given, Caller caller) {
        OgcParameters query = new OgcParameters(given);
        try {
            String request = query.optional("REQUEST").orElse("GetCapabilities");
            // QGIS asks an address that it does not know for SERVICE=WMS, and takes either kind of answer.
            if (!request.equalsIgnoreCase("GetCapabilities")
                    || query.optional("SERVICE").filter("WMS"::equalsIgnoreCase).isEmpty()) {
                require(query, "SERVICE", "WMTS");
            }
            return switch (request.toLowerCase(Locale.ROOT)) {
                case "getcapabilities" -> Response.ok(Response.XML, WmtsCapabilities.of(home, query, caller));
                case "gettile" -> tile(home, query, caller);
                default ->
                    throw new ServiceException(
                            ServiceException.NOT_SUPPORTED,
                            "REQUEST",
                            Values.bad("REQUEST", request, "GetCapabilities or GetTile")
                                    .getMessage());
            };
        } catch (ServiceException e) {
            return e.asOwsReport(WmtsCapabilities.OWS, "1.0.0");
        } catch (Refusal e) {
            String message = OgcParameters.reworded(e);
            return new ServiceException(
                            ServiceException.INVALID,
                            message.startsWith("There is no layer")
                                    ? "LAYER"
                                    : message.replaceFirst("(?s)^(\\w+):.*|.*", "$1")
                                            .toUpperCase(Locale.ROOT),
                            message)
                    .asOwsReport(WmtsCapabilities.OWS, "1.0.0");
        } catch (IOException e) {
            return new ServiceException(ServiceException.OWN_FAULT, "", caller.logged(e))
                    .asOwsReport(WmtsCapabilities.OWS, "1.0.0");
        }
    }

    /** Returns the exception report for a query that cannot even be decoded. */
    public static Response unreadable(String message) {
        return new ServiceException(ServiceException.INVALID, "", message).asOwsReport(WmtsCapabilities.OWS, "1.0.0");
    }

    private static void require(OgcParameters query, String name, String only) {
        if (!query.optional(name).orElse(only).equalsIgnoreCase(only)) {
            throw Values.bad(name, query.required(name), only);
        }
    }

    private static Response tile(Home home, OgcParameters query, Caller caller) throws IOException {
        require(query, "VERSION", "1.0.0");
        require(query, "FORMAT", Response.PNG);
        require(query, "TILEMATRIXSET", MATRIX_SET);
        String layer = query.required("LAYER");
        int zoom = query.whole("TILEMATRIX", ServiceException.INVALID, DEEPEST);
        Viewport view = Viewport.ofTile(
                zoom,
                query.whole("TILECOL", "TileOutOfRange", (1L << zoom) - 1),
                query.whole("TILEROW", "TileOutOfRange", (1L << zoom) - 1));

        return Response.ok(
                Response.PNG,
                Tiles.png(
                        home,
                        layer,
                        view,
                        query.settings(query.optional("STYLE").orElse("")),
                        caller::showPrivate));
    }
}
