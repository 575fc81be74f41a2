package kazami.ingest.load.fetch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import kazami.analysis.Message;
import kazami.ingest.Progress;
import kazami.ingest.load.batch.IngestOptions;
import kazami.ingest.load.batch.IngestSummary;
import kazami.ingest.load.batch.Ingestion;
import kazami.ingest.load.batch.LedgerSnapshot;
import kazami.ingest.store.Home;
import kazami.ingest.store.disk.ProcessLock;
import org.jspecify.annotations.Nullable;

/** Downloads days from the RISH archive and ingests each as it comes, so that the disk holds one day's files at most. */
public final class Fetch {
    public static final String ARCHIVE = "http://database.rish.kyoto-u.ac.jp/arch/jmadata/data/gpv/";
    private static final int FAILURES_IN_A_ROW = 2;

    /**
     * What became of each day.
     *
     * @param fetched days downloaded and stored, the incomplete ones included
     * @param alreadyIn days that an earlier fetch had stored
     * @param incomplete days of which the archive lacks some files
     * @param lacking days of which it has none
     * @param failed a message for each day that could not be downloaded or read
     */
    public record Outcome(
            List<LocalDate> fetched,
            List<LocalDate> alreadyIn,
            List<LocalDate> incomplete,
            List<LocalDate> lacking,
            @Message List<String> failed) {
        public boolean gotAny() {
            return !fetched.isEmpty() || !alreadyIn.isEmpty();
        }
    }

    private final Home home;
    private final Downloader downloader;
    private final IngestOptions options;
    private final Path folder;
    private final boolean keep;
    private final Consumer<String> log;
    private final Outcome outcome =
            new Outcome(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

    /** Downloads stay in {@code keepIn}, laid out as in the archive; without it they are deleted once stored. */
    public Fetch(Home home, Downloader downloader, IngestOptions options, @Nullable Path keepIn, Consumer<String> log)
            throws IOException {
        this.home = home;
        this.downloader = downloader;
        this.options = options;
        this.log = log;
        keep = keepIn != null;
        folder = keepIn != null ? keepIn : home.scratch("fetch");
    }

    /**
     * Fetches the UTC days from {@code from} up to but not including {@code to}. Only one fetch runs on a home at a
     * time.
     */
    public Outcome run(RishProduct product, LocalDate from, LocalDate to, Progress progress) throws IOException {
        return ProcessLock.holding(
                home.scratch("fetch").resolve("lock"),
                () -> log.accept("Waiting for another fetch on this home."),
                () -> {
                    LedgerSnapshot ingested = new LedgerSnapshot(home, options);
                    int failures = 0;
                    for (LocalDate day = from; day.isBefore(to); day = day.plusDays(1)) {
                        try {
                            double days = (double) ChronoUnit.DAYS.between(from, to);
                            double done = ChronoUnit.DAYS.between(from, day) / days;
                            progress.advanced(done);
                            log.accept(day + ": "
                                    + day(day, product.ways(day), ingested, progress.part(done, done + 1 / days)));
                            failures = 0;
                        } catch (Downloader.Unavailable e) {
                            outcome.failed().add(day + ": " + e.getMessage() + ".");
                            if (++failures == FAILURES_IN_A_ROW
                                    && day.plusDays(1).isBefore(to)) {
                                outcome.failed()
                                        .add("The days from " + day.plusDays(1)
                                                + " on were not tried. Run the command again later.");
                                break;
                            }
                        }
                    }
                    return outcome;
                });
    }

    private String day(LocalDate day, List<List<String>> ways, LedgerSnapshot ingested, Progress progress)
            throws IOException {
        for (List<String> way : ways) {
            if (stillWanted(way, ingested).isEmpty()) {
                outcome.alreadyIn().add(day);
                return "already in";
            }
        }
        for (List<String> way : ways) {
            List<String> wanted = stillWanted(way, ingested);
            List<Path> files = new ArrayList<>();
            for (String path : wanted) {
                progress.advanced((double) files.size() / wanted.size());
                Path file = folder.resolve(path);
                if (Files.exists(file) || downloader.download(path, file)) {
                    files.add(file);
                }
            }
            int lacking = wanted.size() - files.size();
            if (lacking < way.size()) {
                if (lacking > 0) {
                    outcome.incomplete().add(day);
                }
                return store(day, files)
                        + (lacking > 0 ? "; the archive lacks " + lacking + " of its " + way.size() + " files" : "");
            }
        }
        outcome.lacking().add(day);
        return "not in the archive";
    }

    private List<String> stillWanted(List<String> way, LedgerSnapshot ingested) throws IOException {
        List<String> wanted = new ArrayList<>();
        for (String path : way) {
            Path file = folder.resolve(path);
            if (!ingested.holds(file) || (keep && !Files.exists(file))) {
                wanted.add(path);
            }
        }
        return wanted;
    }

    private String store(LocalDate day, List<Path> files) throws IOException {
        if (files.isEmpty()) {
            outcome.alreadyIn().add(day);
            return "already in";
        }
        IngestSummary summary = Ingestion.run(home, files, options, Progress.NONE);
        for (Path file : files) {
            // A refused file that stayed would never be downloaded again.
            if (!keep
                    || summary.refused().stream()
                            .anyMatch(problem -> problem.file().equals(file.toString()))) {
                Files.delete(file);
            }
        }
        summary.refused()
                .forEach(problem -> outcome.failed()
                        .add(day + ": " + problem.file().replace(folder.toString(), "") + ": " + problem.reason()));
        if (summary.refused().size() >= files.size()) {
            return "refused";
        }
        outcome.fetched().add(day);
        return "stored "
                + summary.stored().stream()
                        .mapToInt(part -> part.added() + part.replaced())
                        .max()
                        .orElse(0) + " steps";
    }
}
