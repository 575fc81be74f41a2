package kazami.ingest.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import kazami.analysis.Message;
import kazami.analysis.Refusal;
import kazami.analysis.series.Period;
import kazami.ingest.Names;
import kazami.ingest.Progress;
import kazami.ingest.store.archive.ArchiveCheck;
import kazami.ingest.store.archive.ChangeMark;
import kazami.ingest.store.archive.StoredModel;
import kazami.ingest.store.catalogue.CatalogueCheck;
import kazami.ingest.store.disk.AtomicFiles;
import kazami.ingest.store.disk.OwnedFolders;

/** Checking a home, and taking grids out of it. The ledger forgets them, so that an ingest can always refill. */
public record Upkeep(Home home, Progress progress) {
    /**
     * @param damaged a message for each damaged file
     * @param removed how many of those were removed
     */
    public record Checked(
            int gridFiles, int uploads, int layers, @Message List<String> damaged, int removed) {}

    /** {@code steps} counts the times that had wind at any level. */
    public record Removed(String model, int steps) {}

    public Checked check(boolean removeDamaged) throws IOException {
        ArchiveCheck grids = new ArchiveCheck(home.archive());
        List<ArchiveCheck.Damage> damage = removeDamaged
                ? removing(scratch -> discard(grids.run(progress::advanced), scratch))
                : grids.run(progress::advanced);
        CatalogueCheck catalogue = home.datasets().check();
        List<String> messages = new ArrayList<>(
                damage.stream().map(ArchiveCheck.Damage::message).toList());
        messages.addAll(catalogue.damage());
        int layers = home.layers().check(messages);
        progress.advanced(1);
        return new Checked(grids.size(), catalogue.uploads(), layers, messages, removeDamaged ? damage.size() : 0);
    }

    private List<ArchiveCheck.Damage> discard(List<ArchiveCheck.Damage> damage, Path scratch) throws IOException {
        for (String model :
                damage.stream().map(ArchiveCheck.Damage::model).distinct().toList()) {
            home.ledger().forget(model, Period.ALL);
        }
        for (ArchiveCheck.Damage part : damage) {
            discard(part.remove(), scratch);
            ChangeMark.afterRemovalFrom(Objects.requireNonNull(part.remove().getParent()));
        }
        return damage;
    }

    /** Removes a model's wind in a period; with {@link Period#ALL}, the whole model with its terrain. */
    public Removed remove(String model, Period period) throws IOException {
        return removing(scratch -> {
            List<String> known = home.archive().modelIds();
            if (!known.contains(model)) {
                throw Refusal.unknownName("There is no model '" + model + "'."
                        + (known.isEmpty() ? "" : " Stored: " + Names.some(known) + "."));
            }
            StoredModel stored = home.archive().find(model);
            int steps = (int)
                    Arrays.stream(stored.seconds()).filter(period::contains).count();
            if (period.equals(Period.ALL)) {
                // On a full disk the ledger can be written only after the removal. That is safe, because it is never
                // trusted for a model that is gone.
                discard(home.archive().root().resolve(model), scratch);
                home.sums().delete(model);
                home.ledger().forget(model, period);
            } else {
                home.ledger().forget(model, period);
                for (StoredModel.Part part : stored.parts()) {
                    part.array().remove(period, scratch);
                }
            }
            return new Removed(model, steps);
        });
    }

    /**
     * Hides the path with one rename, and then deletes it. If the deleting is cut short, the next ingest clears the
     * scratch folder.
     */
    private static void discard(Path path, Path scratch) throws IOException {
        Path away = scratch.resolve(UUID.randomUUID().toString());
        if (Files.exists(path)) {
            AtomicFiles.rename(path, away);
            AtomicFiles.deleteTree(away);
        }
    }

    /** A removal waits for a backup before it stops the writers, so that they do not wait for that backup too. */
    private <T> T removing(OwnedFolders.Use<T> use) throws IOException {
        return home.withoutOtherRemovals(
                progress::waiting,
                () -> home.archive().alone(progress::waiting, () -> OwnedFolders.within(home.scratch("ingest"), use)));
    }
}
