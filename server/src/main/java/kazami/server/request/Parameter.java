package kazami.server.request;

import java.util.List;
import java.util.stream.Stream;

/**
 * A parameter of the HTTP API, which is also a flag of the command line, with the same help.
 *
 * @param label stands for its value in the help; it is empty for a parameter that is true or false
 */
public record Parameter(String key, String label, String help, boolean repeatable) {
    public static Parameter single(String key, String label, String help) {
        return new Parameter(key, label, help, false);
    }

    public static Parameter repeated(String key, String label, String help) {
        return new Parameter(key, label, help, true);
    }

    public static List<Parameter> join(List<Parameter> first, Parameter... more) {
        return Stream.concat(first.stream(), Stream.of(more)).toList();
    }
}
