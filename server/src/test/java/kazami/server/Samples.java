package kazami.server;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The outside sample files, which lie beside the checkout and are no part of it. */
public final class Samples {
    private Samples() {}

    public static Path get(String name) {
        Path folder = Path.of(System.getProperty("kazami.root"), "..", "shared", "samples")
                .normalize();
        require(Files.isDirectory(folder), "the sample folder " + folder);
        return folder.resolve(name);
    }

    /** Skips the test with a notice, or fails it in CI, when something from outside is absent. */
    public static void require(boolean present, String what) {
        if (!present && System.getenv("CI") != null) {
            throw new AssertionError("CI needs " + what);
        }
        if (!present) {
            System.err.println("Skipped: this test needs " + what);
        }
        assumeTrue(present, "needs " + what);
    }
}
