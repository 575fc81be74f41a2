package kazami.server.http;

import java.io.ByteArrayInputStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.w3c.dom.Document;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;

/** OGC's own schemas, from the class path; nothing is fetched. */
final class OgcSchemas {
    private OgcSchemas() {}

    /** Throws unless the document is valid. {@code schema} is a file of WMS 1.3.0. */
    static Document validate(byte[] xml, String schema) throws Exception {
        Document document =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(new ByteArrayInputStream(xml));
        SchemaFactory factory = SchemaFactory.newDefaultInstance();
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
        factory.setResourceResolver((type, namespace, publicId, systemId, base) -> {
            LSInput input = ((DOMImplementationLS) document.getImplementation()).createLSInput();
            input.setByteStream(OgcSchemas.class.getResourceAsStream(systemId.replace("http://www.w3.org", "/w3c")));
            return input;
        });
        factory.newSchema(new StreamSource(OgcSchemas.class.getResourceAsStream("/ogc/wms/1.3.0/" + schema)))
                .newValidator()
                .validate(new StreamSource(new ByteArrayInputStream(xml)));
        return document;
    }
}
