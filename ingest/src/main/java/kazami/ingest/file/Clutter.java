package kazami.ingest.file;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The files and folders that Windows, Office, macOS and file servers leave among a user's own. None is data. */
public final class Clutter {
    /** The page's folder drop, web/src/import/file-drop.js, holds the same expression. */
    static final Pattern SYSTEM_NAME = Pattern.compile(
            "^(~\\$.*|~.*\\.tmp|desktop\\.ini|(eh)?thumbs(_vista)?\\.db(.encryptable)?|.*.zone\\.identifier"
                    + "|\\$recycle\\.bin|recycler|system volume information|__macosx|icon\\r|lost\\+found|@eadir"
                    + "|[#@]recycle)$",
            Pattern.CASE_INSENSITIVE);

    private Clutter() {}

    /** Whether a walk passes over this file, or this folder with all that is in it. */
    public static boolean is(Path found) {
        return isName(String.valueOf(found.getFileName()));
    }

    /** Whether any part of a path in an archive or an upload is clutter. Either slash divides it. */
    public static boolean isOnPath(String path) {
        return Arrays.stream(path.split("[/\\\\]", -1)).anyMatch(Clutter::isName);
    }

    /**
     * Removes from a command line's paths the clutter that a wildcard swept up. A hidden path stays, because the user
     * must have typed it. If nothing else was given, all stay, so that they are refused by name.
     */
    public static List<Path> without(List<Path> given) {
        List<Path> kept = given.stream()
                .filter(path ->
                        !SYSTEM_NAME.matcher(String.valueOf(path.getFileName())).matches())
                .toList();
        return kept.isEmpty() ? given : kept;
    }

    private static boolean isName(String name) {
        boolean hidden = name.startsWith(".") && !name.equals(".") && !name.equals("..");
        return hidden || SYSTEM_NAME.matcher(name).matches();
    }
}
