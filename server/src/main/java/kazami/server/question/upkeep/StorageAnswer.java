package kazami.server.question.upkeep;

import static kazami.server.document.Role.MAIN;
import static kazami.server.document.Value.label;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kazami.ingest.file.FileReads;
import kazami.ingest.store.Home;
import kazami.ingest.store.archive.StoredModel;
import kazami.server.answer.Answer;
import kazami.server.answer.Question;
import kazami.server.document.Document;
import kazami.server.document.Value;

/**
 * {@code /storage}: what the home takes on disk, in bytes.
 *
 * @param models each one's grids
 * @param sums the monthly sums of all
 * @param uploads the original files
 * @param free on the home's disk
 */
public record StorageAnswer(Map<String, Long> models, long sums, long catalogue, long uploads, long layers, long free)
        implements Answer {
    public static final Question QUESTION = Question.of(
            "storage",
            "/storage",
            "What the home takes on disk.",
            StorageAnswer.class,
            List.of(),
            (home, request) -> of(home));

    static StorageAnswer of(Home home) throws IOException {
        Path folder = home.folder();
        Map<String, Long> models = new TreeMap<>();
        for (StoredModel model : home.archive().models()) {
            models.put(model.id(), bytes(folder.resolve(Home.GRIDS).resolve(model.id())));
        }
        return new StorageAnswer(
                models,
                bytes(folder.resolve(Home.SUMS)),
                bytes(folder.resolve(Home.CATALOGUE)),
                bytes(folder.resolve(Home.UPLOADS)),
                bytes(folder.resolve(Home.LAYERS)),
                Files.getFileStore(folder).getUsableSpace());
    }

    /** A file may be renamed away under it, by an ingest. */
    private static long bytes(Path path) throws IOException {
        try {
            long sum = Files.isDirectory(path) ? 0 : Files.size(path);
            for (Path child : Files.isDirectory(path) ? FileReads.children(path) : List.<Path>of()) {
                sum += bytes(child);
            }
            return sum;
        } catch (NoSuchFileException gone) {
            return 0;
        }
    }

    @Override
    public void layOut(Document doc) {
        Map<Value, Long> parts = new LinkedHashMap<>();
        models.forEach((model, bytes) -> parts.put(label("Model {0}", model), bytes));
        parts.put(label("Monthly sums"), sums);
        parts.put(label("Catalogue"), catalogue);
        parts.put(label("Original files"), uploads);
        if (layers > 0) {
            parts.put(label("Layers"), layers);
        }
        parts.put(label("Free"), free);

        doc.table(MAIN, "Storage", parts.entrySet())
                .column("", Map.Entry::getKey)
                .number("", "MB", 1, part -> part.getValue() / 1e6);
    }
}
