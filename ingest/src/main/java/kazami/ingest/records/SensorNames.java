package kazami.ingest.records;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kazami.ingest.UserText;

/** Tells from a statistic's title which of several sensors it speaks of, as "SD 80m S" does of "WS 80m S". */
public final class SensorNames {
    private static final Pattern SAYS_NOTHING = Pattern.compile("(?i)m ?/ ?s|\\[\\d+]|average|avg|mean|平均");
    private static final Pattern TOKEN = Pattern.compile("[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\\d+|\\p{IsHan}");

    private SensorNames() {}

    /** The sensor whose own marks, such as a boom's letter or a channel's number, the title repeats. */
    public static <T> Optional<T> owner(String title, List<T> sensors, Function<T, String> name) {
        Set<String> said = tokens(title);
        List<Set<String>> names =
                sensors.stream().map(name).map(SensorNames::tokens).toList();
        Set<String> shared = new HashSet<>(names.isEmpty() ? Set.of() : names.get(0));
        names.forEach(shared::retainAll);
        T best = null;
        int most = -1;
        for (int i = 0; i < names.size(); i++) {
            Set<String> own = new HashSet<>(names.get(i));
            own.removeAll(shared);
            // A sensor with no mark of its own must be named in full.
            if (said.containsAll(own.isEmpty() ? shared : own) && own.size() >= most) {
                best = own.size() > most ? sensors.get(i) : null;
                most = own.size();
            }
        }
        return Optional.ofNullable(best);
    }

    private static Set<String> tokens(String title) {
        return TOKEN.matcher(SAYS_NOTHING.matcher(UserText.plain(title)).replaceAll(" "))
                .results()
                .map(token -> token.group().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }
}
