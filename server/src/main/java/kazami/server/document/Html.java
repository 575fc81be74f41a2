package kazami.server.document;

/** Keeps text as text in HTML. */
public final class Html {
    private Html() {}

    /** Safe between tags and in a quoted attribute. */
    public static String text(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
