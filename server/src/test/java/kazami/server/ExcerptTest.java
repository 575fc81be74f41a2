package kazami.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case is a shown excerpt, the real output, and what the excerpt should become. A slash parts the lines. */
class ExcerptTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
                    still true             | .../b/...          | a/b/c/b/d                     | .../b/...
                    a number changes       | .../mean  8.4/...  | a/mean  8.5/calm  0.1         | .../mean  8.5/...
                    a new first line       | a//b/...           | key/a//b/c                    | key/a//b/...
                    a new line in a gap    | .../b              | key/a/b                       | .../b
                    a new line within      | .../a/b/...        | x/a/note/b/y                  | .../a/note/b/...
                    a new last line        | .../b              | a/b/warning                   | .../b/warning
                    a line is gone         | a/b/c              | a/c                           | a/c
                    lines change places    | a/.../b            | b/x/a                         | b/.../a
                    a table is translated  | .../to  m/N  8/... | 要点//方位  値/N  8/S  7/月  値/1  9 | .../方位  値/N  8/...
                    """)
    void anExcerptKeepsItsExtent(String name, String shown, String real, String expected) {
        assertThat(Excerpt.renewed(lines(shown), lines(real))).isEqualTo(lines(expected));
    }

    private static List<String> lines(String text) {
        return List.of(text.split("/", -1));
    }
}
