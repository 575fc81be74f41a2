package kazami.ingest.store.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What must be found is what the test was told had been stored. */
class CatalogueFileTest {
    // H2's file opens with two copies of its header, a page each. A kill cuts a write short at a page.
    private static final int PAGE = 4096;
    private static final int HEADERS = 2 * PAGE;

    @TempDir
    Path folder;

    private final Random random = new Random(1);
    private final Map<String, byte[]> acknowledged = new HashMap<>();

    private Path file() {
        return folder.resolve("catalogue.mv.db");
    }

    private Documents<byte[]> open() {
        return new Documents<>(new Database(folder, folder, false), "noise", byte[].class);
    }

    private byte[] put(String name, int bytes) throws IOException {
        byte[] noise = new byte[bytes];
        random.nextBytes(noise);
        open().put(name, noise);
        return noise;
    }

    private void assertAllKept() throws IOException {
        Documents<byte[]> reopened = open();
        for (Map.Entry<String, byte[]> one : acknowledged.entrySet()) {
            assertThat(reopened.find(one.getKey())).as(one.getKey()).contains(one.getValue());
        }
    }

    @Test
    void aWriteOnlyAppendsSoThatNoKillCanUndoAnEarlierOne() throws IOException {
        acknowledged.put("first", put("first", 100));
        byte[] before = Files.readAllBytes(file());
        for (int i = 0; i < 24; i++) {
            String name = i % 3 == 0 ? "torn" : "kept-" + i % 4;
            byte[] noise = put(name, random.nextInt(30_000));
            byte[] after = Files.readAllBytes(file());
            assertThat(Arrays.mismatch(before, HEADERS, before.length, after, HEADERS, after.length))
                    .isEqualTo(before.length - HEADERS);
            if (name.equals("torn")) {
                byte[] torn = Arrays.copyOf(
                        after, before.length + PAGE * random.nextInt(1 + (after.length - before.length) / PAGE));
                System.arraycopy(before, 0, torn, 0, HEADERS);
                Files.write(file(), torn);
                assertAllKept();
            } else {
                acknowledged.put(name, noise);
                before = after;
            }
        }
        assertAllKept();
    }

    @Test
    void whatIsOutdatedDoesNotPileUp() throws IOException {
        acknowledged.put("first", put("first", 100));
        for (int i = 0; i < 30; i++) {
            acknowledged.put("replaced", put("replaced", 1 << 20));
            // Twice the one megabyte that is current, and eight of slack.
            assertThat(Files.size(file())).isLessThan(11 << 20);
        }
        assertAllKept();
        assertThat(folder).isDirectoryNotContaining("glob:**-next*");
    }
}
