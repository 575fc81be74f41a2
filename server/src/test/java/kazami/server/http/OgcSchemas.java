package kazami.server.http;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URI;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.w3c.dom.Document;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.InputSource;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** OGC's own schemas and document types, from the class path; nothing is fetched. */
final class OgcSchemas {
    private static final String OGC = "http://schemas.opengis.net/";

    private OgcSchemas() {}

    private static InputStream resource(String address) {
        return Objects.requireNonNull(
                OgcSchemas.class.getResourceAsStream(
                        address.replace("http://www.w3.org", "/w3c").replace(OGC, "/ogc/")),
                address);
    }

    /** Throws unless the document is valid. {@code schema} is a path under schemas.opengis.net. */
    static Document validate(byte[] xml, String schema) throws Exception {
        Document document =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(new ByteArrayInputStream(xml));
        SchemaFactory factory = SchemaFactory.newDefaultInstance();
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
        // The schemas of OWS 2.0 fail the strictest test of a schema itself.
        factory.setFeature("http://apache.org/xml/features/validation/schema-full-checking", false);
        factory.setResourceResolver((type, namespace, publicId, systemId, base) -> {
            LSInput input = ((DOMImplementationLS) document.getImplementation()).createLSInput();
            input.setSystemId(URI.create(base).resolve(systemId).toString());
            input.setByteStream(resource(input.getSystemId()));
            return input;
        });
        factory.newSchema(new StreamSource(resource(OGC + schema), OGC + schema))
                .newValidator()
                .validate(new StreamSource(new ByteArrayInputStream(xml)));
        return document;
    }

    /** Against the document type that it declares, as those of WMS 1.1.1 do. */
    static Document validate(byte[] xml) throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
        factory.setValidating(true);
        DocumentBuilder builder = factory.newDocumentBuilder();
        builder.setEntityResolver((publicId, systemId) -> new InputSource(resource(systemId)));
        builder.setErrorHandler(new DefaultHandler() {
            @Override
            public void error(SAXParseException e) throws SAXParseException {
                throw e;
            }
        });
        return builder.parse(new ByteArrayInputStream(xml));
    }
}
