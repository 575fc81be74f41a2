package kazami.ingest;

import java.text.Normalizer;

/** Text from users' files and options, made fit to compare or to quote in a message. */
public final class UserText {
    private static final int EXCERPT = 60;

    private UserText() {}

    /** Trims the text, makes full-width letters and digits plain, and drops characters that cannot be seen. */
    public static String plain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~') {
                // A circled sensor number would otherwise run into the height after it.
                return Normalizer.normalize(text.replaceAll("[①-⑳]", "#$0 "), Normalizer.Form.NFKC)
                        .replaceAll("[\\ufeff\\u200b]", "")
                        .replace('\u2212', '-')
                        .trim();
            }
        }
        return text.trim();
    }

    /** The start of the text, short enough to quote in a message. */
    public static String excerpt(String text) {
        return shortened(text, EXCERPT);
    }

    /** Quotes a line of a header, whole unless it is very long. */
    public static String quote(String line) {
        return shortened(line.replaceAll("\\s+", " "), 2 * EXCERPT);
    }

    private static String shortened(String text, int most) {
        String printable = text.substring(0, Math.min(text.length(), most)).replaceAll("\\p{Cntrl}", " ");
        return text.length() > most ? printable + "…" : printable;
    }
}
