package kazami.ingest.read.xml;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.MissingResourceException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import kazami.ingest.Limit;

/**
 * Streams the elements of an XML file by their local names, whatever their namespace. A document type is refused, so
 * no entity is expanded and nothing outside the file is opened.
 */
public final class XmlReader implements Closeable {
    /** The text is not XML that may be read. The message is a clause that says where or why. */
    public static final class MalformedException extends IOException {
        private static final long serialVersionUID = 1;

        MalformedException(String message) {
            super(message);
        }
    }

    private static final String JAXP = "http://www.oracle.com/xml/jaxp/properties/";
    private static final int DEEPEST = 100;
    private static final int HEAD_BYTES = 200;
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

    private final long longest = Limit.LINE_BYTES.value();
    private final long largest = Limit.UPLOAD_BYTES.value();
    private final Reader text;
    private final XMLStreamReader xml;
    private long characters;
    private long eventStart;
    private int depth;

    /** Starts at the root element, which has depth 1. */
    public XmlReader(InputStream in) throws IOException {
        this(in, true);
    }

    /** Takes a prefix that was never declared, as Google Earth does. */
    public static XmlReader lenient(InputStream in) throws IOException {
        return new XmlReader(in, false);
    }

    private XmlReader(InputStream in, boolean namespaces) throws IOException {
        text = new FilterReader(decoded(in)) {
            @Override
            public int read(char[] buffer, int offset, int count) throws IOException {
                int read = super.read(buffer, offset, count);
                characters += Math.max(0, read);
                if (characters > largest) {
                    Limit.UPLOAD_BYTES.check(characters);
                }
                // The parser holds a whole tag or comment in memory.
                requireShort(characters - eventStart - read);
                return read;
            }
        };
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, namespaces);
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(JAXP + "maxElementDepth", DEEPEST);
        // The JDK counts each &amp; of an ordinary text against these two limits.
        factory.setProperty(JAXP + "totalEntitySizeLimit", 0);
        factory.setProperty(JAXP + "maxGeneralEntitySizeLimit", 0);
        try {
            xml = factory.createXMLStreamReader(text);
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
        nextChild(0);
    }

    /** Whether a file's first bytes open with a tag. */
    public static boolean isXml(byte[] head) {
        return new String(head, charset(head)).replace('\ufeff', ' ').strip().startsWith("<");
    }

    /** Decodes the bytes here, because the parser's own decoder prints to standard error when it meets a bad one. */
    private static Reader decoded(InputStream in) throws IOException {
        InputStream bytes = new BufferedInputStream(in);
        bytes.mark(HEAD_BYTES);
        Charset charset = charset(bytes.readNBytes(HEAD_BYTES));
        bytes.reset();
        PushbackReader reader = new PushbackReader(new InputStreamReader(bytes, charset));
        for (int skipped = 0, c; (c = reader.read()) >= 0; skipped++) {
            if (skipped == HEAD_BYTES || (c != '\ufeff' && !Character.isWhitespace(c))) {
                reader.unread(c);
                break;
            }
        }
        return reader;
    }

    /** The bytes count for more than the declaration, which an editor leaves as it was when it saves in another encoding. */
    private static Charset charset(byte[] head) {
        String raw = new String(head, StandardCharsets.ISO_8859_1);
        if (raw.startsWith("\u00ff\u00fe\0\0") || raw.startsWith("\0\0\u00fe\u00ff")) {
            return Charset.forName("UTF-32");
        }
        if (raw.startsWith("\u00ff\u00fe") || raw.startsWith("<\0")) {
            return StandardCharsets.UTF_16LE;
        }
        if (raw.startsWith("\u00fe\u00ff") || raw.startsWith("\0<")) {
            return StandardCharsets.UTF_16BE;
        }
        Matcher declared = DECLARED.matcher(raw);
        return declared.lookingAt() && !declared.group(1).matches("(?i)utf.*") && Charset.isSupported(declared.group(1))
                ? Charset.forName(declared.group(1))
                : StandardCharsets.UTF_8;
    }

    /** Moves to the next child of the open element at this depth. False once that element has ended. */
    public boolean nextChild(int parentDepth) throws IOException {
        while (depth >= parentDepth) {
            if (next() == XMLStreamConstants.START_ELEMENT && depth == parentDepth + 1) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next element at any depth within the open element at this depth. False once that has ended. */
    public boolean nextWithin(int parentDepth) throws IOException {
        while (depth >= parentDepth) {
            if (next() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next child that has this name. */
    public boolean nextChild(int parentDepth, String name) throws IOException {
        while (nextChild(parentDepth)) {
            if (name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    public int depth() {
        return depth;
    }

    public String name() {
        String name = xml.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    public long line() {
        return xml.getLocation().getLineNumber();
    }

    /** Returns an attribute's text, which is empty when the element lacks it. */
    public String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    /** All the text within the element, which is read to its end. */
    public String text() throws IOException {
        return text(Limit.LINE_BYTES);
    }

    /** As {@link #text()}, for a text that may be as long as the limit allows. */
    public String text(Limit limit) throws IOException {
        long most = limit.value();
        StringBuilder all = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            int event = next();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                all.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                if (all.length() > most) {
                    limit.check(all.length());
                }
            }
        }
        return all.toString();
    }

    private int next() throws IOException {
        eventStart = characters;
        int event;
        try {
            event = xml.next();
        } catch (XMLStreamException e) {
            throw malformed(e);
        } catch (MissingResourceException e) {
            // The JDK lacks the text of one of its own messages about a document type.
            event = XMLStreamConstants.DTD;
        }
        switch (event) {
            case XMLStreamConstants.START_ELEMENT -> depth++;
            case XMLStreamConstants.END_ELEMENT -> depth--;
            case XMLStreamConstants.DTD -> throw new MalformedException("it has a DOCTYPE, which is not taken");
            default -> {}
        }
        return event;
    }

    /** Holds a tag or a text to the limit of a line of a text file. */
    public void requireShort(long length) {
        if (length > longest) {
            Limit.LINE_BYTES.check(length);
        }
    }

    private static MalformedException malformed(XMLStreamException e) {
        return new MalformedException("it is broken or cut short"
                + (e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNumber()));
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
