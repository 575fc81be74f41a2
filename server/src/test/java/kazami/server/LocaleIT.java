package kazami.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A Japanese argument under a locale that is not installed. */
@EnabledOnOs(OS.LINUX)
class LocaleIT {
    // The shell makes the UTF-8 of 男鹿, whatever this process's own locale is.
    private static final String ADD_SITE = "unset LC_ALL LC_CTYPE; LANG=xx_JP.UTF-8 exec \"$@\" site add s --lat 40"
            + " --lon 140 --name \"$(printf '\\347\\224\\267\\351\\271\\277')\"";

    @TempDir
    Path folder;

    @Test
    void theLauncherFindsALocaleAndPlainJavaRefuses() throws Exception {
        Path home = folder.resolve("home");
        Program plain =
                Program.start(folder, "sh", "-c", ADD_SITE, "sh", Program.JAVA, "-jar", Program.JAR, "--home", home);
        assertThat(plain.status()).isEqualTo(2);
        assertThat(plain.output()).contains("LC_ALL=C.UTF-8");
        assertThat(home).doesNotExist();

        assertThat(Program.start(folder, "sh", "-c", ADD_SITE, "sh", Program.ROOT.resolve("kazami"), "--home", home)
                        .ok())
                .contains("男鹿");
    }
}
