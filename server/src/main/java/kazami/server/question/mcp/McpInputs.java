package kazami.server.question.mcp;

import static kazami.server.document.Note.SOURCE_DETAIL;

import java.time.ZoneId;
import java.util.List;
import kazami.server.document.Document;
import kazami.server.question.series.SeriesSource;

/** Where an MCP's series came from; the references are in order of priority. */
public record McpInputs(
        String site, boolean synthetic, ZoneId zone, SeriesSource target, List<SeriesSource> referenceSources) {

    /** Opens a document with these sources. */
    Document addTo(Document doc) {
        target.addTo(doc.about(zone, synthetic));
        if (target.filled() != null) {
            doc.note(SOURCE_DETAIL, "As a target, only its measured records count.");
        }
        referenceSources.forEach(source -> source.addTo(doc));
        return doc;
    }
}
