package kazami.server.ogc;

/** A request that cannot be served, with its code from the standard's table. */
public final class ServiceException extends RuntimeException {
    public static final String INVALID = "InvalidParameterValue";
    public static final String NOT_SUPPORTED = "OperationNotSupported";
    public static final String OWN_FAULT = "NoApplicableCode";
    private static final long serialVersionUID = 1;

    private final String code;
    private final String locator;

    /** {@code locator} is the parameter at fault; it may be empty. */
    public ServiceException(String code, String locator, String message) {
        super(message);
        this.code = code;
        this.locator = locator;
    }

    public boolean ownFault() {
        return code.equals(OWN_FAULT);
    }

    /** Writes the report of WMS and of WCS 1.0 into a document whose root is open. */
    public Response asServiceReport(Xml report, String type) {
        return new Response(
                ownFault() ? 500 : 400,
                type,
                report.leaf("ServiceException", String.valueOf(getMessage()), "code", code)
                        .finish());
    }

    /** Writes the report of OWS Common, whose namespace and version differ between WMTS and WCS. */
    public Response asOwsReport(String namespace, String version) {
        return new Response(
                ownFault()
                        ? 500
                        : code.equals(NOT_SUPPORTED)
                                ? 501
                                : code.matches("NoSuchCoverage|InvalidAxisLabel|InvalidSubsetting") ? 404 : 400,
                Response.XML,
                new Xml()
                        .open("ExceptionReport", "version", version, "xmlns", namespace)
                        .open("Exception", "exceptionCode", code, "locator", locator)
                        .leaf("ExceptionText", String.valueOf(getMessage()))
                        .finish());
    }
}
