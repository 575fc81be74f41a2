package kazami.server.answer;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.BiConsumer;
import kazami.analysis.Refusal;
import kazami.server.document.Document;

/** A result. Its JSON is its record's fields, and every other format is written from its document. */
public interface Answer {
    void layOut(Document doc);

    /** The zone of a page's times. A record's field of this name answers for it, as does one for the next. */
    default ZoneId zone() {
        return ZoneOffset.UTC;
    }

    default boolean synthetic() {
        return false;
    }

    default Document document() {
        Document doc = new Document().about(zone(), synthetic());
        layOut(doc);
        return doc;
    }

    /** The text of WAsP's frequency table, which only a climate has. */
    default String tab() {
        throw Refusal.badParameter("format: only a climate can be given as tab. Here it is json or csv.");
    }

    /** A result whose JSON is a list, or a record of another module. */
    record Of<T>(@JsonValue T json, BiConsumer<Document, T> layout) implements Answer {
        @Override
        public void layOut(Document doc) {
            if (List.of().equals(json)) {
                doc.note("None yet.");
            } else {
                layout.accept(doc, json);
            }
        }
    }
}
