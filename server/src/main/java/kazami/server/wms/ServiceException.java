package kazami.server.wms;

import org.jspecify.annotations.Nullable;

/** A WMS request that cannot be served, with its code from table E.1 of WMS 1.3.0 where one fits. */
public final class ServiceException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final @Nullable String code;

    public ServiceException(@Nullable String code, String message) {
        super(message);
        this.code = code;
    }

    public String report() {
        String[] attributes = code == null ? new String[0] : new String[] {"code", code};
        return new Xml()
                .open("ServiceExceptionReport", "version", Wms.VERSION, "xmlns", "http://www.opengis.net/ogc")
                .leaf("ServiceException", String.valueOf(getMessage()), attributes)
                .finish();
    }
}
