package kazami.server.document;

import static kazami.server.document.Html.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import kazami.server.language.Lang;
import kazami.server.request.Values;
import org.jspecify.annotations.Nullable;

/**
 * Writes a document as an HTML page with no script and nothing to fetch. Whatever it is given stays text. The key figures
 * lead with the warnings beside them, and the sources and the details follow the main tables and figures.
 */
public final class HtmlWriter implements DocumentWriter {
    private static final int MOST_ROWS = 500;

    private final Wording wording;
    // Null for a single answer, which is not laid out for paper.
    private final @Nullable ReportParts report;
    private final List<Value> appended = new ArrayList<>();
    // Where the first chapter starts in {@code closing}.
    private int frontPageEnd;
    // The last source, to which a detail belongs.
    private String source = "";
    private final StringBuilder lead = new StringBuilder();
    private final StringBuilder body = new StringBuilder();
    private final StringBuilder sources = new StringBuilder();
    private final StringBuilder details = new StringBuilder();
    private final StringBuilder closing = new StringBuilder();

    private HtmlWriter(Wording wording, @Nullable ReportParts report) {
        this.wording = wording;
        this.report = report;
    }

    /** With a {@code title} it is a report: a front page, a contents list, chapters, and the long tables in an appendix. */
    public static String page(Document document, Lang lang, @Nullable Value title) {
        HtmlWriter writer =
                new HtmlWriter(new Wording(lang, document.zone, true), title == null ? null : new ReportParts());
        String top = title == null ? "" : writer.element("h1", "", title);
        Value invented = Value.phrase("Synthetic demo: all wind and measurements here are invented.");
        top += document.synthetic ? writer.element("p", "synthetic", invented) : "";
        String name = title == null ? "Kazami" : writer.escaped(title);
        String style = styleSheet("theme") + styleSheet("sheet");
        return """
                <!doctype html>
                <html lang="%s" class="paper"><head><meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
                <link rel="icon" href="data:,"><title>%s</title><style>%s</style></head>
                <body><main class="sheet">%s</main></body></html>
                """.formatted(Values.spelling(lang), name, style, top + writer.whole(document));
    }

    private String whole(Document document) {
        String markup = markup(document);
        if (report == null) {
            return markup;
        }
        String appendix = report.appendix(escaped(Value.phrase("Appendix: tables")));
        int chapters = markup.length() - closing.length() + frontPageEnd;
        return markup.substring(0, chapters)
                + report.contents(escaped(Value.phrase("Contents")))
                + markup.substring(chapters)
                + appendix;
    }

    private static String styleSheet(String name) {
        try (InputStream in = HtmlWriter.class.getResourceAsStream("/kazami/web/style/" + name + ".css")) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String markup(Document document) {
        for (Document.KeyFigure key : document.keyFigures) {
            String unit = key.unit().equals("°") ? "°" : " <small>" + text(key.unit()) + "</small>";
            lead.append("<div>" + element("dt", "", Value.title(key.label())) + "<dd>" + cell(key.value()) + unit
                    + "</dd></div>");
        }
        if (!lead.isEmpty()) {
            lead.insert(0, "<dl class=\"tiles\">").append("</dl>\n");
        }
        document.write(this);
        if (!appended.isEmpty()) {
            details.append(element("p", "quiet", Value.phrase("In the appendix: {0}.", Value.joined("; ", appended))));
        }
        return String.join("", lead, body, sources, folded(Value.phrase("Tables"), details), closing);
    }

    private CharSequence folded(Value summary, CharSequence content) {
        boolean open = report != null || content.isEmpty();
        return open ? content : "<details>" + element("summary", "", summary) + content + "</details>\n";
    }

    private String escaped(Value value) {
        return text(value.text(wording));
    }

    private String element(String tag, String kind, Value content) {
        return "<%s class=\"%s\">%s</%s>\n".formatted(tag, kind, escaped(content), tag);
    }

    private String cell(Value value) {
        if (value instanceof Value.Place place) {
            return "<data class=\"%s\" value=\"%s,%s\">%s</data>"
                    .formatted(place.used() ? "used" : "", place.lat(), place.lon(), escaped(place));
        }
        return value instanceof Value.Constant constant && constant.graded()
                ? "<span class=\"grade " + text(constant.spelling()) + "\">" + escaped(value) + "</span>"
                : escaped(value);
    }

    @Override
    public void note(Note kind, Value text) {
        switch (kind) {
            case HINT -> sources.append(element("p", "quiet", text));
            case TEXT -> body.append(element("p", "quiet", text));
            case CAUTION -> lead.append(element("p", "notice", text));
            case SOURCE, SOURCE_DETAIL -> {
                String line = element("p", "quiet source", text);
                source = kind == Note.SOURCE ? line : source;
                sources.append(report == null || report.isNew(source + line) ? line : "");
            }
            case METHOD -> lead.insert(0, element("p", "quiet", text));
            case HEADING -> {}
            case COMMAND -> closing.append(element("pre", "", text));
        }
    }

    @Override
    public void notice(Notice kind, Value text) {
        String line = element("p", "notice", text);
        lead.append(report == null || report.isNew(line) ? line : "");
    }

    @Override
    public void section(int level, Value heading, Role role, Document content) {
        if (role == Role.MAIN) {
            boolean chapter = report != null && level == 2;
            frontPageEnd = report != null && !report.hasChapters() ? closing.length() : frontPageEnd;
            closing.append(
                    report != null && chapter
                            ? report.beginChapter(escaped(heading))
                            : element("h" + level, "", heading));
            closing.append(new HtmlWriter(wording, report).markup(content));
        } else if (report == null) {
            closing.append(folded(heading, new HtmlWriter(wording, null).markup(content)));
        }
    }

    @Override
    public void table(Table<?> table) {
        if (table.role == Role.FILE_ONLY || (report != null && table.role == Role.LISTING)) {
            return;
        }
        if (report != null && ReportParts.belongsInAppendix(table)) {
            Value caption = Value.joined(" ", List.of(report.nextTable(), table.caption));
            appended.add(caption);
            report.append(markup(table.captioned(caption)));
        } else {
            (table.role == Role.MAIN ? body : details).append(markup(table));
        }
    }

    private String markup(Table<?> table) {
        StringBuilder rows = new StringBuilder();
        // A column aligns as its first cell does.
        List<String> kinds = new ArrayList<>();
        table.forEachRow(1, cells -> cells.forEach(one -> kinds.add(one instanceof Value.Decimal ? "number" : "text")));
        long shown = table.role == Role.LISTING ? Math.min(MOST_ROWS, table.size) : table.size;
        table.forEachRow(shown, cells -> {
            rows.append("<tr>");
            for (int i = 0; i < cells.size(); i++) {
                Value one = cells.get(i);
                String kind = table.shaded && one instanceof Value.Decimal share ? shade(share.value()) : kinds.get(i);
                rows.append("<td class=\"" + kind + "\">" + cell(one) + "</td>");
            }
            rows.append("</tr>\n");
        });

        StringBuilder html = new StringBuilder();
        html.append("<div class=\"scroll%s\"><table class=\"%s\"><caption>%s</caption><thead><tr>"
                .formatted(
                        ReportParts.isLong(table) ? " long" : "",
                        table.shaded ? "shares" : "",
                        escaped(table.caption)));
        for (int i = 0; i < kinds.size(); i++) {
            Table.Column<?> column = table.columns.get(i);
            html.append("<th class=\"%s\">%s <small>%s</small></th>"
                    .formatted(kinds.get(i), escaped(column.title()), escaped(column.unit())));
        }
        html.append("</tr></thead><tbody>\n").append(rows).append("</tbody></table></div>\n");

        if (shown < table.size) {
            String cut = "These are the first {0} of {1} rows. CSV and Excel have them all.";
            html.append(element("p", "quiet", Value.phrase(cut, shown, table.size)));
        }
        return html.toString();
    }

    private static String shade(double percent) {
        return percent >= 90 ? "commercial" : percent >= 80 ? "minimum" : percent >= 0 ? "fail" : "";
    }

    @Override
    public void figures(List<Figure> figures) {
        body.append("<div class=\"figures\">");
        figures.forEach(figure -> body.append(figure.html(wording)));
        body.append("</div>\n");
    }
}
