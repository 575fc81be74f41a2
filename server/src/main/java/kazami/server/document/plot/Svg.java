package kazami.server.document.plot;

import java.time.ZoneOffset;
import kazami.analysis.Numbers;
import kazami.server.document.Html;
import kazami.server.document.Value;
import kazami.server.document.Wording;
import kazami.server.language.Lang;

/** Inline SVG. Colours are classes of the style sheet, so that they follow light and dark. */
final class Svg {
    private final String size;
    private final StringBuilder key = new StringBuilder();
    private final StringBuilder body = new StringBuilder();

    Svg(int width, int height) {
        size = point(width, height);
    }

    /** Spells a number as a page's tables do. */
    static String number(double value, int decimals) {
        return Value.fixed(value, decimals).text(new Wording(Lang.EN, ZoneOffset.UTC, true));
    }

    static String point(double x, double y) {
        return Numbers.plain(x, 1) + " " + Numbers.plain(y, 1);
    }

    static String box(double x, double y, double across, double down) {
        return "M" + point(x, y) + "l" + point(across, 0) + " " + point(0, down) + " " + point(-across, 0) + "z";
    }

    static String circle(double x, double y, double radius) {
        String arc = "a" + point(radius, radius) + " 0 1 0 ";
        return "M" + point(x - radius, y) + arc + point(2 * radius, 0) + arc + point(-2 * radius, 0);
    }

    void path(String kind, String steps) {
        path(kind, steps, "");
    }

    /** The hint shows under the pointer. */
    void path(String kind, String steps, String hint) {
        if (!steps.isEmpty()) {
            body.append("<path class=\"%s\" d=\"%s\">%s</path>"
                    .formatted(kind, steps, hint.isEmpty() ? "" : "<title>" + Html.text(hint) + "</title>"));
        }
    }

    void line(String kind, double x1, double y1, double x2, double y2) {
        path(kind, "M" + point(x1, y1) + "L" + point(x2, y2));
    }

    /** {@code anchor} is start, middle or end. */
    void text(double x, double y, String anchor, String text) {
        body.append("<text transform=\"translate(%s)\" text-anchor=\"%s\">%s</text>"
                .formatted(point(x, y), anchor, Html.text(text)));
    }

    void upright(double x, double y, String text) {
        body.append("<text transform=\"translate(%s) rotate(-90)\" text-anchor=\"middle\">%s</text>"
                .formatted(point(x, y), Html.text(text)));
    }

    /** Adds an entry to the key. {@code colour} is a class of the style sheet. */
    void key(String colour, String name) {
        key.append("<li class=\"" + colour + "\">" + Html.text(name) + "</li>");
    }

    /** The whole figure. {@code kind} is its class in the style sheet. */
    String figure(String kind, String title) {
        return """
        <figure class="%1$s"><figcaption>%2$s</figcaption><svg viewBox="0 0 %3$s" role="img" aria-label="%2$s">%4$s</svg>\
        <ul class="key">%5$s</ul></figure>
        """.formatted(kind, Html.text(title), size, body, key);
    }
}
