package kazami.server.ogc;

import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes an indented XML document. All text is escaped. Attributes come as name, value, name, value. */
public final class Xml {
    private interface HomeCommand {
        void run() throws XMLStreamException;
    }

    private final StringWriter text = new StringWriter();
    private final XMLStreamWriter out;
    private int depth;

    public Xml() {
        this("");
    }

    /** Starts a document, with this document type declaration unless it is empty. */
    public Xml(String doctype) {
        try {
            out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            out.writeStartDocument("UTF-8", "1.0");
            if (!doctype.isEmpty()) {
                out.writeDTD("\n" + doctype);
            }
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    public Xml open(String name, String... attributes) {
        return write(() -> {
            out.writeCharacters("\n" + "  ".repeat(depth++));
            out.writeStartElement(name);
            for (int i = 0; i < attributes.length; i += 2) {
                out.writeAttribute(attributes[i], legal(attributes[i + 1]));
            }
        });
    }

    public Xml close() {
        return write(() -> {
            out.writeCharacters("\n" + "  ".repeat(--depth));
            out.writeEndElement();
        });
    }

    public Xml leaf(String name, String content, String... attributes) {
        return open(name, attributes).write(() -> {
            out.writeCharacters(legal(content));
            out.writeEndElement();
            depth--;
        });
    }

    public byte[] finish() {
        while (depth > 0) {
            close();
        }
        write(out::flush);
        return (text + "\n").getBytes(StandardCharsets.UTF_8);
    }

    /** XML has no way to write most control characters. */
    private static String legal(String value) {
        return value.replaceAll("[\\p{Cntrl}\\p{Cs}\\x{fffe}\\x{ffff}]", " ");
    }

    private Xml write(HomeCommand action) {
        try {
            action.run();
            return this;
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }
}
