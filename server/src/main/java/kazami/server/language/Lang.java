package kazami.server.language;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A language of results and messages. English text is its own key into the Japanese tables. */
public enum Lang {
    EN,
    JA;

    private static final Pattern SLOT = Pattern.compile("\\{(\\d|s)}");

    /** Text that the tables have word for word. */
    public String label(String english) {
        return this == EN ? english : Japanese.label(english);
    }

    /** A message that was put together in English, such as a refusal. */
    public String message(String english) {
        return this == EN ? english : Japanese.message(english);
    }

    /** A constant of the API, such as {@code best-practice}, as a word with a capital. */
    public String word(String constant) {
        return label(Character.toUpperCase(constant.charAt(0))
                + constant.substring(1).replace('-', ' '));
    }

    /** A label with {0}, {1} and so on filled in. {s} is the English plural of the slot before it. */
    public String fill(String template, List<String> values) {
        StringBuilder text = new StringBuilder();
        Matcher slot = SLOT.matcher(label(template));
        String last = "";
        while (slot.find()) {
            boolean plural = slot.group(1).equals("s");
            last = plural ? last : values.get(Integer.parseInt(slot.group(1)));
            slot.appendReplacement(text, Matcher.quoteReplacement(!plural ? last : last.equals("1") ? "" : "s"));
        }
        return slot.appendTail(text).toString();
    }
}
