package kazami.ingest.read.logger.titles;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kazami.ingest.UserText;

/**
 * Matches titles against patterns with "*" and "?", as in file names, in any letter case. Commas separate alternatives.
 */
public final class Glob {
    private Glob() {}

    public static Predicate<String> of(String globs) {
        String plain = UserText.plain(globs);
        List<Pattern> patterns = Stream.concat(Stream.of(plain), Arrays.stream(plain.split(",", -1)))
                .map(Glob::pattern)
                .toList();
        return title -> patterns.stream()
                .anyMatch(pattern -> pattern.matcher(UserText.plain(title)).matches());
    }

    private static Pattern pattern(String glob) {
        // Each piece between stars takes its first match for good, so that no glob can backtrack for long.
        String[] pieces = glob.strip().split("\\*", -1);
        StringBuilder regex = new StringBuilder();
        for (int i = 0; i < pieces.length; i++) {
            String piece = Pattern.quote(pieces[i]).replace("?", "\\E.\\Q");
            regex.append(i == 0 ? piece : i == pieces.length - 1 ? ".*" + piece : "(?>.*?" + piece + ")");
        }
        return Pattern.compile(regex.toString(), Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    }
}
