package kazami.server.question.mcp;

import static kazami.server.document.Note.SOURCE_DETAIL;

import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import kazami.server.document.Document;
import kazami.server.question.series.SeriesSource;

/** Where an MCP's series came from; the references are in order of priority. */
public record McpInputs(
        String site, boolean synthetic, ZoneId zone, SeriesSource target, List<SeriesSource> referenceSources) {

    /** Returns the warnings of open proposals on any of these series, and then an answer's own. */
    List<String> uncleaned(List<String> own) {
        return SeriesSource.uncleaned(
                Stream.concat(Stream.of(target), referenceSources.stream()).toList(), own);
    }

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
