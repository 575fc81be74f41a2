package kazami.ingest;

import java.util.List;
import java.util.regex.Pattern;
import kazami.analysis.Refusal;

/** The names that users give. They stand in URLs and series names, and a model's is also a folder and a map layer. */
public final class Names {
    private static final Pattern MODEL =
            Pattern.compile("(?!(con|prn|aux|nul|com\\d|lpt\\d)$)[a-z0-9][a-z0-9_-]{0,39}");
    private static final Pattern OTHER = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}._-]{0,63}");

    private Names() {}

    public static boolean isModel(String name) {
        return MODEL.matcher(name).matches();
    }

    public static String model(String name) {
        if (!isModel(name)) {
            throw Refusal.badParameter("model: '" + name + "' is not a name; use up to 40 of a-z, 0-9, - and _.");
        }
        return name;
    }

    /** Returns a site's or a dataset's name, which may be in any script, or refuses one that is not allowed. */
    public static String checked(String what, String name) {
        if (!OTHER.matcher(name).matches()) {
            throw Refusal.badParameter(what + ": '" + name + "' is not a name; use up to 64 letters, digits, '-', '_'"
                    + " and '.', starting with a letter or a digit.");
        }
        return name;
    }

    /** Joins the first few names into a list that is short enough for a message. */
    public static String some(List<String> names) {
        return some(names, 20);
    }

    public static String some(List<String> names, int most) {
        int shown = Math.min(names.size(), most);
        return String.join(", ", names.subList(0, shown))
                + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
    }
}
