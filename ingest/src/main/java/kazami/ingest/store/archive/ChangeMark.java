package kazami.ingest.store.archive;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A file in an array's folder that is rewritten around each change to its shards, so that a reader need not list them for each
 * request. The folder's own time cannot serve: on exFAT under Windows it stays as it is. The mark has one byte while a change is
 * under way, and is empty otherwise.
 */
public final class ChangeMark {
    private static final String NAME = "changed";
    // How many threads are changing each array. Another process may empty the mark early, but each change still
    // rewrites it when it ends.
    private static final Map<Path, Integer> WRITERS = new HashMap<>();

    interface Change {
        void run() throws IOException;
    }

    private ChangeMark() {}

    /**
     * Returns a text that differs after any marked change. It is null while that cannot be promised, as after a writer
     * was killed.
     */
    static @Nullable String version(Path array) throws IOException {
        Path mark = array.resolve(NAME);
        try {
            // Asking first spares each request an exception for each array of an earlier release.
            if (Files.exists(mark)) {
                BasicFileAttributes facts = Files.readAttributes(mark, BasicFileAttributes.class);
                return facts.size() > 0 ? null : ShardIndex.version(facts);
            }
            return "unmarked";
        } catch (NoSuchFileException removedMeanwhile) {
            return null;
        }
    }

    /** Marks the array before and after a change. */
    static void around(Path array, Change change) throws IOException {
        try {
            count(array, 1);
            change.run();
        } finally {
            count(array, -1);
        }
    }

    private static synchronized void count(Path array, int step) throws IOException {
        Integer writers = WRITERS.merge(array, step, (before, more) -> before + more == 0 ? null : before + more);
        Files.write(array.resolve(NAME), new byte[writers == null ? 0 : 1]);
    }

    /** Ends the change of a writer that was killed. */
    static void settle(Path array) throws IOException {
        if (Files.exists(array.resolve(NAME)) && Files.size(array.resolve(NAME)) > 0) {
            around(array, () -> {});
        }
    }

    /** Tells readers that a file has been taken out of this folder, if that is a wind array. */
    public static void afterRemovalFrom(Path folder) throws IOException {
        if (Files.isDirectory(folder) && ArrayLayout.isName(String.valueOf(folder.getFileName()))) {
            around(folder, () -> {});
        }
    }
}
