package kazami.server.ogc.wms;

/** A request that cannot be served, with its code from the standard's table. */
final class ServiceException extends RuntimeException {
    static final String INVALID = "InvalidParameterValue";
    static final String NOT_SUPPORTED = "OperationNotSupported";
    static final String OWN_FAULT = "NoApplicableCode";
    private static final long serialVersionUID = 1;

    private final String code;
    private final String locator;

    /** {@code locator} is the parameter at fault; it may be empty. */
    ServiceException(String code, String locator, String message) {
        super(message);
        this.code = code;
        this.locator = locator;
    }

    boolean ownFault() {
        return code.equals(OWN_FAULT);
    }

    Response ofWms(Version version) {
        Xml xml = version == Version.V1_3_0
                ? new Xml()
                        .open(
                                "ServiceExceptionReport",
                                "version",
                                version.number,
                                "xmlns",
                                "http://www.opengis.net/ogc")
                : new Xml(
                                "<!DOCTYPE ServiceExceptionReport SYSTEM \"http://schemas.opengis.net/wms/1.1.1/exception_1_1_1.dtd\">")
                        .open("ServiceExceptionReport", "version", version.number);
        return new Response(
                ownFault() ? 500 : 400,
                version.exceptionType,
                xml.leaf("ServiceException", String.valueOf(getMessage()), "code", code)
                        .finish());
    }

    Response ofWmts() {
        return new Response(
                ownFault() ? 500 : code.equals(NOT_SUPPORTED) ? 501 : 400,
                Response.XML,
                new Xml()
                        .open("ExceptionReport", "version", "1.0.0", "xmlns", WmtsCapabilities.OWS)
                        .open("Exception", "exceptionCode", code, "locator", locator)
                        .leaf("ExceptionText", String.valueOf(getMessage()))
                        .finish());
    }
}
