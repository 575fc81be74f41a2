package kazami.server.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Text on its way from and to a terminal. */
class ConsoleTextTest {
    private static Properties properties(String words) throws IOException {
        Properties system = new Properties();
        system.load(new StringReader(words.replace(' ', '\n')));
        return system;
    }

    /** The properties are those that the JDK's java_props_md.c and SystemProps set in each case. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        Windows 17, console         | native.encoding=MS932 sun.stdout.encoding=ms932 sun.stderr.encoding=ms932 | false | MS932 | MS932
        Windows 17, > file          | native.encoding=MS932 sun.stderr.encoding=ms932                           | false | UTF-8 | MS932
        Windows 17, unknown page    | native.encoding=MS932 sun.stdout.encoding=cp0                             | false | UTF-8 | UTF-8
        Windows 19 on, console      | native.encoding=MS932 stdout.encoding=ms932 stderr.encoding=ms932         | false | MS932 | MS932
        Windows 19 on, > file       | native.encoding=MS932 stdout.encoding=MS932 stderr.encoding=ms932         | false | UTF-8 | MS932
        Windows 19 on, 2> file      | native.encoding=Cp1252 stdout.encoding=cp437 stderr.encoding=Cp1252       | false | cp437 | UTF-8
        Windows 19 on, chcp 65001   | native.encoding=MS932 stdout.encoding=UTF-8 stderr.encoding=UTF-8         | false | UTF-8 | UTF-8
        Unix 17, terminal           | native.encoding=EUC-JP sun.stdout.encoding=EUC-JP sun.stderr.encoding=EUC-JP | true | EUC-JP | EUC-JP
        Unix 17, pipes              | native.encoding=EUC-JP                                                    | false | UTF-8 | UTF-8
        Unix 19 on, terminal        | native.encoding=EUC-JP stdout.encoding=EUC-JP stderr.encoding=EUC-JP      | true  | EUC-JP | EUC-JP
        Unix 19 on, pipes           | native.encoding=EUC-JP stdout.encoding=EUC-JP stderr.encoding=EUC-JP      | false | UTF-8 | UTF-8
        Unix, no locale             | native.encoding=ANSI_X3.4-1968 stdout.encoding=ANSI_X3.4-1968             | true  | UTF-8 | UTF-8
        """)
    void eachStreamHasItsOwnEncoding(String setting, String words, boolean device, Charset out, Charset err)
            throws IOException {
        assertThat(StandardStream.OUT.charset(properties(words), device)).isEqualTo(out);
        assertThat(StandardStream.ERR.charset(properties(words), device)).isEqualTo(err);
    }

    /** What each code page lacks is from Python's codecs. */
    @ParameterizedTest
    @CsvSource({
        "MS932, 男鹿 270° 410 W/m² 1.2 kg/m³, 男鹿 270° 410 W/m2 1.2 kg/m3",
        "MS932, 10² (m/s)² 3–5, 10^2 (m/s)^2 3-5",
        "MS932, \ufeffé¥, \\u00e9\\u00a5",
        "cp437, ζ W/m² 男, zeta W/m² \\u7537"
    })
    void whatACodePageLacksIsSpelledOut(Charset charset, String text, String shown) throws IOException {
        StringWriter out = new StringWriter();
        try (Writer writer = new CodePageWriter(out, charset)) {
            writer.write(text);
        }
        assertThat(out).hasToString(shown);
    }

    @Test
    void argumentsThatLostCharactersAreRefused() throws IOException {
        Properties unix = properties("os.name=Linux sun.jnu.encoding=ANSI_X3.4-1968");
        Properties windows = properties("os.name=Windows sun.jnu.encoding=Cp1252");
        assertThatThrownBy(() -> Arguments.requireDecoded(unix, "--name", "\ufffd", "--json"))
                .hasMessageContainingAll("ANSI_X3.4-1968", "LC_ALL");
        assertThatThrownBy(() -> Arguments.requireDecoded(windows, "--name", "??"))
                .hasMessageContaining("Cp1252");
        Arguments.requireDecoded(unix, "--reason", "icing??");
        Arguments.requireDecoded(windows, "--columns", "Spd??m", "--reason", "icing?");
    }
}
