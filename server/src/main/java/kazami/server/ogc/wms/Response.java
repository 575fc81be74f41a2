package kazami.server.ogc.wms;

/** An answer of WMS or WMTS, an exception report included. */
public record Response(int status, String contentType, byte[] body) {
    static final String XML = "text/xml; charset=UTF-8";
    static final String PNG = "image/png";

    static Response ok(String contentType, byte[] body) {
        return new Response(200, contentType, body);
    }
}
