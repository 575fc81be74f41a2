package kazami.server.ogc.wcs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import kazami.analysis.Refusal;
import kazami.ingest.store.Home;
import kazami.server.map.GeoTiff;
import kazami.server.map.Layer;
import kazami.server.map.MapLayer;
import kazami.server.map.MapLayers;
import kazami.server.ogc.Caller;
import kazami.server.ogc.OgcParameters;
import kazami.server.ogc.Response;
import kazami.server.ogc.ServiceException;
import kazami.server.ogc.Xml;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import kazami.server.request.Values;

/** One request of WCS 2.0.1 or 1.0.0. A layer's settings are those of WMS, such as ELEVATION and TIME. */
public final class Wcs {
    static final String OWS = "http://www.opengis.net/ows/2.0";
    static final String TIFF = "image/tiff";

    private final Home home;
    private final Map<String, List<String>> given;
    private final OgcParameters query;
    private final Caller caller;
    private final boolean old;

    private Wcs(Home home, Map<String, List<String>> given, Caller caller) {
        this.home = home;
        this.given = given;
        this.caller = caller;
        query = new OgcParameters(given);
        String versions = query.optional("VERSION")
                .or(() -> query.optional("ACCEPTVERSIONS"))
                .orElse("2.0.1");
        old = Arrays.stream(versions.split(",", -1))
                .filter(version -> version.matches("[12]\\.0.*"))
                .findFirst()
                .orElse(versions)
                .startsWith("1.");
    }

    public static Response answer(Home home, Map<String, List<String>> given, Caller caller) {
        Wcs wcs = new Wcs(home, given, caller);
        try {
            return wcs.answer();
        } catch (ServiceException e) {
            return wcs.report(e);
        } catch (Refusal e) {
            return wcs.report(new ServiceException(ServiceException.INVALID, "", OgcParameters.reworded(e)));
        } catch (IOException e) {
            return wcs.report(new ServiceException(ServiceException.OWN_FAULT, "", caller.logged(e)));
        }
    }

    /** Returns the exception report for a query that cannot even be decoded. */
    public static Response unreadable(String message) {
        return new ServiceException(ServiceException.INVALID, "", message).asOwsReport(OWS, "2.0.0");
    }

    private Response report(ServiceException exception) {
        return old
                ? exception.asServiceReport(
                        new Xml()
                                .open(
                                        "ServiceExceptionReport",
                                        "version",
                                        "1.2.0",
                                        "xmlns",
                                        "http://www.opengis.net/ogc"),
                        "application/vnd.ogc.se_xml")
                : exception.asOwsReport(OWS, "2.0.0");
    }

    private Response answer() throws IOException {
        String request = query.optional("REQUEST").orElse("GetCapabilities");
        if (!query.optional("SERVICE").orElse("WCS").equalsIgnoreCase("WCS")) {
            throw Values.bad("SERVICE", query.required("SERVICE"), "WCS");
        } else if (!request.equalsIgnoreCase("GetCapabilities")
                && !query.optional("VERSION").orElse("2.0.1").matches("2\\.0(\\.[01])?|1\\.0(\\.0)?")) {
            throw Values.bad("VERSION", query.required("VERSION"), "2.0.1 or 1.0.0");
        }
        String url = caller.root() + "/wcs?" + query.carried();
        String mark = home.synthetic() ? " (synthetic demo data)" : "";
        return switch (request.toLowerCase(Locale.ROOT)) {
            case "getcapabilities" ->
                Response.ok(
                        Response.XML,
                        old
                                ? Wcs1Documents.capabilities(all(), url, mark)
                                : Wcs2Documents.capabilities(all(), url, mark));
            case "describecoverage" ->
                Response.ok(
                        Response.XML,
                        old
                                ? Wcs1Documents.description(
                                        query.optional("COVERAGE").isEmpty() ? all() : named(), mark)
                                : Wcs2Documents.description(named()));
            case "getcoverage" -> coverage();
            default ->
                throw new ServiceException(
                        ServiceException.NOT_SUPPORTED,
                        "REQUEST",
                        Values.bad("REQUEST", request, "GetCapabilities, DescribeCoverage or GetCoverage")
                                .getMessage());
        };
    }

    private List<CoverageGrid> all() throws IOException {
        return Layer.all(home).stream().map(CoverageGrid::of).toList();
    }

    private List<CoverageGrid> named() throws IOException {
        String parameter = old ? "COVERAGE" : "COVERAGEID";
        List<CoverageGrid> grids = new ArrayList<>();
        for (String name : new LinkedHashSet<>(List.of(query.required(parameter).split(",", -1)))) {
            try {
                grids.add(CoverageGrid.of(Layer.named(home, name)));
            } catch (Refusal unknown) {
                throw new ServiceException(
                        old ? "CoverageNotDefined" : "NoSuchCoverage", parameter, unknown.getMessage());
            }
        }
        return grids;
    }

    private Response coverage() throws IOException {
        List<CoverageGrid> grids = named();
        String format = query.optional("FORMAT").orElse(TIFF);
        if (grids.size() > 1) {
            throw Refusal.badParameter("GetCoverage takes one coverage.");
        } else if (!format.matches("(?i)(image/)?(geo|g)?tiff(;.*)?")) {
            throw new ServiceException(
                    old ? "InvalidFormat" : ServiceException.INVALID,
                    "FORMAT",
                    Values.bad("FORMAT", format, TIFF).getMessage());
        }
        CoverageWindow window = old
                ? CoverageWindow.ofVersion1(grids.get(0), query)
                : CoverageWindow.ofVersion2(grids.get(0), query, given);
        Request settings = query.settings("");
        for (Map.Entry<Parameter, String> slice : window.slices().entrySet()) {
            settings = settings.with(slice.getKey(), slice.getValue());
        }
        MapLayer layer = MapLayers.named(home, grids.get(0).layer().name(), settings, caller::showPrivate);
        return Response.ok(
                TIFF, GeoTiff.of(window.view(), window.code(), List.of(MapLayers.numeric(layer)), home.synthetic()));
    }
}
