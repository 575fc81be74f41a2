package kazami.server.ogc;

/**
 * An answer of an OGC service, an exception report included.
 *
 * @param warning the text of a Warning header; empty for none
 */
public record Response(int status, String contentType, byte[] body, String warning) {
    public Response(int status, String contentType, byte[] body) {
        this(status, contentType, body, "");
    }

    public static final String XML = "text/xml; charset=UTF-8";
    public static final String PNG = "image/png";

    public static Response ok(String contentType, byte[] body) {
        return new Response(200, contentType, body);
    }
}
