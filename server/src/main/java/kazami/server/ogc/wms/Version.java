package kazami.server.ogc.wms;

import java.util.List;
import java.util.Optional;
import kazami.server.ogc.OgcParameters;
import kazami.server.ogc.Response;
import kazami.server.ogc.ServiceException;
import kazami.server.ogc.Xml;

/** The two versions of WMS, and the words in which they differ. */
enum Version {
    V1_1_1("1.1.1", "SRS", "X", "Y", "application/vnd.ogc.wms_xml", "application/vnd.ogc.se_xml"),
    V1_3_0("1.3.0", "CRS", "I", "J", Response.XML, Response.XML);

    final String number;
    final String crs;
    final String column;
    final String row;
    final String capabilitiesType;
    final String exceptionType;

    Version(String number, String crs, String column, String row, String capabilitiesType, String exceptionType) {
        this.number = number;
        this.crs = crs;
        this.column = column;
        this.row = row;
        this.capabilitiesType = capabilitiesType;
        this.exceptionType = exceptionType;
    }

    /** As section 6.2.4 of WMS 1.3.0 negotiates: the highest that is not above the one asked for, else the lowest. */
    static Version of(OgcParameters query) {
        Optional<String> asked = query.optional("VERSION").or(() -> query.optional("WMTVER"));
        boolean old = asked.map(text -> text.matches("(0|1\\.[012])(\\..*)?|1"))
                .orElse(query.optional("SRS").isPresent()
                        && query.optional("CRS").isEmpty());
        return old ? V1_1_1 : V1_3_0;
    }

    List<String> exceptionFormats() {
        return this == V1_3_0
                ? List.of("XML", "INIMAGE", "BLANK")
                : List.of(exceptionType, "application/vnd.ogc.se_inimage", "application/vnd.ogc.se_blank");
    }

    Response report(ServiceException exception) {
        return exception.asServiceReport(
                this == V1_3_0
                        ? new Xml()
                                .open(
                                        "ServiceExceptionReport",
                                        "version",
                                        number,
                                        "xmlns",
                                        "http://www.opengis.net/ogc")
                        : new Xml(
                                        "<!DOCTYPE ServiceExceptionReport SYSTEM \"http://schemas.opengis.net/wms/1.1.1/exception_1_1_1.dtd\">")
                                .open("ServiceExceptionReport", "version", number),
                exceptionType);
    }
}
