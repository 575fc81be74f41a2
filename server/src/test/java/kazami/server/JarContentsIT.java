package kazami.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the filters in the server's pom.xml must leave out of the jar, and what they must keep. */
class JarContentsIT {
    private static List<String> files;

    @BeforeAll
    static void listTheJar() throws IOException {
        try (ZipFile jar = new ZipFile(Program.JAR.toFile())) {
            files = jar.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();
        }
    }

    private static List<String> matching(String pattern) {
        return files.stream().filter(name -> name.matches(pattern)).toList();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            manuals;                    (?!kazami/).*(\\.pdf|\\.docx?|\\.htm|/package\\.html|/(README|CHANGELOG)\\.md)
            Shapefiles;                 .*\\.(shp|shx|dbf|prj)
            sources and source maps;    .*\\.(java|kt|ts|map)
            files for build tools;      .*/package\\.json|META-INF/(maven|native-image|proguard)/.*
            archives of other archives; .*\\.(jar|tgz)
            unused mathematics;         org/(hipparchus|apache/commons/math3)/.*(Sobol|Lebedev|/ode/).*
            """)
    void leavesOut(String what, String pattern) {
        assertThat(matching(pattern)).as(what).isEmpty();
    }

    /** No class refers to these, and most are needed only on another platform or for a rare file. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            zstd for Windows, macOS and Linux; 6; (win|darwin|linux)/(amd64|x86_64|aarch64)/libzstd-jni-.*
            SQLite for the same systems;       6; org/sqlite/native/(Windows|Mac|Linux)/(x86_64|aarch64)/.*
            the EPSG database;                 1; org/geotools/.*/EPSG\\.zip
            Caffeine's generated caches;     400; com/github/benmanes/caffeine/cache/[A-Z]+\\.class
            the licences of the page's libraries; 5; META-INF/resources/.*LICENSE.*
            the other licences and notices;    7; META-INF/(kazami/)?((LICENSE|NOTICE)(\\.txt)?|\\w+_lic\\.txt)
            """)
    void keeps(String what, int atLeast, String pattern) {
        assertThat(matching(pattern)).as(what).hasSizeGreaterThanOrEqualTo(atLeast);
    }

    /** The bounds leave room for Kazami to grow, and none for a large library to come in unnoticed. */
    @Test
    void staysSmall() throws IOException {
        assertThat(files.size()).isLessThan(22_000);
        assertThat(Files.size(Program.JAR)).isLessThan(58_000_000);
    }
}
