package kazami.server.report;

import java.util.EnumSet;
import kazami.server.answer.Export;
import kazami.server.document.Document;
import kazami.server.document.HtmlWriter;
import kazami.server.document.ReportTables;
import kazami.server.document.Value;
import kazami.server.language.Lang;
import kazami.server.request.Request;
import kazami.server.request.Values;

/** A finished report, which can be written in either language. */
public record Report(Document document, Value title) {
    /** Refuses a format that a report does not have. Ask before the work. */
    public static Request.Format formatOf(Request request) {
        request.requireKnownLang();
        return request.read(
                        ReportParameters.REPORT_FORMAT,
                        (name, text) -> Values.choice(name, text, EnumSet.of(Request.Format.HTML, Request.Format.XLSX)))
                .orElse(Request.Format.HTML);
    }

    public Export export(Request.Format format, Lang lang) {
        return format == Request.Format.XLSX
                ? Export.workbook(ReportTables.of(document), lang)
                : Export.whole(Export.HTML, HtmlWriter.page(document, lang, title));
    }
}
