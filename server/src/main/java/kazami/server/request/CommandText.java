package kazami.server.request;

import java.util.List;

/** Spells a command as a user would type it, quoted for a POSIX shell so that a name stays a name. */
public final class CommandText {
    private CommandText() {}

    /** {@code command} is Kazami's own words, and {@code arguments} may be the user's. */
    public static String of(String command, List<String> arguments, Request settings) {
        StringBuilder line = new StringBuilder("kazami " + command);
        arguments.forEach(argument -> line.append(' ').append(quoted(argument)));
        settings.given()
                .forEach((key, values) -> values.stream()
                        .filter(value -> !value.isBlank())
                        .forEach(value ->
                                line.append(" --").append(key).append(' ').append(quoted(value))));
        return line.toString();
    }

    private static String quoted(String value) {
        return value.matches("[\\p{L}\\p{N}@.,:/+_-]+") ? value : "'" + value.replace("'", "'\\''") + "'";
    }
}
