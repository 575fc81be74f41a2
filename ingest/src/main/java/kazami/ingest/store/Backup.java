package kazami.ingest.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import kazami.analysis.Refusal;
import kazami.ingest.Progress;
import kazami.ingest.file.Clutter;
import kazami.ingest.file.FileReads;
import kazami.ingest.store.disk.AtomicFiles;

/**
 * A copy of a home, which may be made while the home is in use. The copy gets its name only when it is complete.
 *
 * @param checked the result of checking the copy
 */
public record Backup(String folder, Upkeep.Checked checked) {
    public static Backup of(Home home, Path given, Progress progress) throws IOException {
        Path target = given.toAbsolutePath().normalize();
        Path parent = target.getParent();
        if (parent == null
                || (Files.exists(target)
                        && (!Files.isDirectory(target)
                                || !FileReads.children(target).isEmpty()))) {
            throw Refusal.badParameter(
                    given + " exists and is not an empty folder. A backup overwrites nothing: name a new one.");
        }
        if (target.startsWith(home.folder())
                || Files.createDirectories(parent)
                        .toRealPath()
                        .startsWith(home.folder().toRealPath())) {
            throw Refusal.badParameter(given + " is inside the home. Name a folder outside it.");
        }
        Path partial = Files.createTempDirectory(parent, target.getFileName() + ".partial-");
        try {
            fill(home, partial, progress);
            Upkeep.Checked checked = new Upkeep(Home.open(partial), progress).check(false);
            Files.deleteIfExists(target);
            AtomicFiles.rename(partial, target);
            return new Backup(target.toString(), checked);
        } finally {
            AtomicFiles.deleteTree(partial);
        }
    }

    /**
     * Ingests go on meanwhile. The catalogue is copied before the grids, and nothing is removed, so the copy's ledger names no
     * file whose wind the copy lacks. Uploads wait only for the catalogue's own copy.
     */
    private static void fill(Home home, Path to, Progress progress) throws IOException {
        Path from = home.folder();
        home.withoutOtherRemovals(progress::waiting, () -> {
            copy(from.resolve(Home.UPLOADS), to.resolve(Home.UPLOADS));
            home.datasets().whileStill(catalogue -> {
                copy(from.resolve(Home.UPLOADS), to.resolve(Home.UPLOADS));
                copy(catalogue, to.resolve(catalogue.getFileName()));
            });
            for (String part : List.of(Home.MARKER, Home.LAYERS, Home.GRIDS, Home.SUMS)) {
                copy(from.resolve(part), to.resolve(part));
            }
            return to;
        });
    }

    /** Passes over what is already there. Times are kept, since monthly sums know their shards by them. */
    private static void copy(Path from, Path to) throws IOException {
        if (Files.isDirectory(from)) {
            Files.createDirectories(to);
            for (Path child : FileReads.children(from)) {
                // Explorer may hold its Thumbs.db locked.
                if (!Clutter.is(child)) {
                    copy(child, to.resolve(child.getFileName()));
                }
            }
        } else if (!Files.exists(to) && !from.toString().endsWith(AtomicFiles.UNFINISHED)) {
            try {
                Files.copy(from, to, StandardCopyOption.COPY_ATTRIBUTES);
            } catch (NoSuchFileException removedMeanwhile) {
                // The check of the copy finds anything that is needed and absent.
                return;
            }
            try (FileChannel file = FileChannel.open(to, StandardOpenOption.WRITE)) {
                file.force(true);
            }
        }
    }
}
