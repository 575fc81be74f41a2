package kazami.server.sheet;

import static kazami.server.api.Html.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import kazami.ingest.Zones;
import kazami.server.api.Values;

/** An HTML page of results, with no script and nothing to fetch. Whatever it is given stays text. */
final class Sheet {
    static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm");

    final Lang lang;
    final ZoneId zone;
    /** In a report nothing is folded away, since paper cannot be clicked. */
    final boolean report;

    private final StringBuilder html = new StringBuilder();

    Sheet(Lang lang, ZoneId zone, boolean report) {
        this.lang = lang;
        this.zone = zone;
        this.report = report;
    }

    /** A file of the browser application. */
    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Sheet.class.getResourceAsStream("/kazami/web/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String zoneName() {
        return Zones.name(zone).replaceFirst("^(Asia/Tokyo|\\+09:00)$", "JST");
    }

    String time(String iso) {
        return iso.isEmpty() ? "–" : CLOCK.format(Instant.parse(iso).atZone(zone));
    }

    /** As 2024-01-01 00:00 – 2024-12-31 23:50 JST. */
    String span(Data data) {
        return time(data.text("first")) + " – " + time(data.text("last")) + " " + zoneName();
    }

    String titled(String title, String unit) {
        return lang.label(title) + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    private void element(String tag, String kind, String content) {
        html.append("<%s class=\"%s\">%s</%s>\n".formatted(tag, kind, text(content), tag));
    }

    void heading(int level, String label, Object... values) {
        element("h" + level, "", lang.label(label, values));
    }

    void note(String label, Object... values) {
        element("p", "quiet", lang.label(label, values));
    }

    void command(String line) {
        element("pre", "", line);
    }

    void notice(String message) {
        element("p", "notice", lang.message(message));
    }

    void warnings(Data data) {
        if (data.has("warnings")) {
            data.texts("warnings", "").forEach(this::notice);
        }
    }

    void tiles(Data data, Column... columns) {
        html.append("<dl class=\"tiles\">");
        for (Column column : columns) {
            html.append("<div><dt>%s</dt><dd>%s%s</dd></div>"
                    .formatted(
                            text(lang.label(column.title())),
                            cell(column, data),
                            column.unit().equals("°") ? "°" : " <small>" + text(column.unit()) + "</small>"));
        }
        html.append("</dl>\n");
    }

    private String cell(Column column, Data row) {
        String content = text(column.cell().apply(this, row));
        String badge = column.badge().apply(row);
        return badge.isEmpty() ? content : "<span class=\"grade " + text(badge) + "\">" + content + "</span>";
    }

    void table(String caption, List<Data> rows, Column... columns) {
        table(caption, rows, List.of(columns));
    }

    /** Nothing is written for no rows. The first column names a row. */
    void table(String caption, List<Data> rows, List<Column> columns) {
        if (rows.isEmpty()) {
            return;
        }
        html.append("<div class=\"scroll\"><table><caption>")
                .append(text(lang.label(caption)))
                .append("</caption><thead><tr>");
        columns.forEach(column -> html.append("<th class=\"%s\">%s <small>%s</small></th>"
                .formatted(column.kind(), text(lang.label(column.title())), text(column.unit()))));
        html.append("</tr></thead><tbody>\n");
        for (Data row : rows) {
            html.append("<tr>");
            columns.forEach(
                    column -> html.append("<td class=\"%s\">%s</td>".formatted(column.kind(), cell(column, row))));
            html.append("</tr>\n");
        }
        html.append("</tbody></table></div>\n");
    }

    /** A row for each name, a column for each month, and in each cell a percentage, shaded by it. */
    void shares(String caption, List<String> months, Map<String, Map<String, Double>> rows) {
        element("h4", "", lang.label(caption));
        for (List<String> year : months.stream()
                .collect(Collectors.groupingBy(
                        month -> months.size() <= 14 ? "" : month.substring(0, 4), TreeMap::new, Collectors.toList()))
                .values()) {
            html.append("<div class=\"scroll\"><table class=\"shares\"><thead><tr><td></td>");
            year.forEach(month -> element("th", "", month));
            html.append("</tr></thead><tbody>");
            rows.forEach((name, shares) -> {
                if (year.stream().anyMatch(shares::containsKey)) {
                    html.append("<tr>");
                    element("th", "text", name);
                    year.stream()
                            .map(month -> shares.getOrDefault(month, Double.NaN))
                            .forEach(share -> element(
                                    "td",
                                    share >= 90 ? "commercial" : share >= 80 ? "minimum" : share >= 0 ? "fail" : "",
                                    Column.fixed(share, 1)));
                    html.append("</tr>");
                }
            });
            html.append("</tbody></table></div>\n");
        }
    }

    void folded(String label, Runnable content) {
        html.append(report ? "" : "<details><summary>" + text(lang.label(label)) + "</summary>");
        content.run();
        html.append(report ? "" : "</details>\n");
    }

    /** Side by side, as far as they fit. */
    void figures(List<? extends Figure> figures) {
        html.append("<div class=\"figures\">");
        for (Figure figure : figures.stream().filter(Figure::showsAnything).toList()) {
            String title = text(lang.label(figure.title()));
            html.append("<figure class=\"%s\"><figcaption>%s</figcaption>".formatted(figure.kind(), title));
            html.append(figure.draw(this).finish(title)).append("<ul class=\"key\">");
            figure.key().forEach((name, colour) -> element("li", colour, lang.label(name)));
            html.append("</ul></figure>\n");
        }
        html.append("</div>\n");
    }

    void figures(Figure... figures) {
        figures(List.of(figures));
    }

    String page(String title) {
        return """
            <!doctype html>
            <html lang="%s" class="paper"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <link rel="icon" href="data:,"><title>%s</title><style>%s</style></head>
            <body><main class="sheet">%s</main></body></html>
            """.formatted(
                Values.spelling(lang), text(title), resource("style/theme.css") + resource("style/sheet.css"), html);
    }

    void markSynthetic(boolean synthetic) {
        if (synthetic) {
            element("p", "synthetic", lang.label("Synthetic demo: all wind and measurements here are invented."));
        }
    }
}
