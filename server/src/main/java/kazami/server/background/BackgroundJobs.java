package kazami.server.background;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.Progress;
import kazami.ingest.file.FileReads;
import kazami.ingest.file.NamedFile;
import kazami.ingest.store.Home;
import kazami.ingest.store.disk.AtomicFiles;
import kazami.ingest.store.disk.Parallel;
import kazami.ingest.store.disk.ProcessLock;
import kazami.server.answer.Export;
import kazami.server.answer.Json;
import kazami.server.language.Lang;
import kazami.server.report.Report;
import kazami.server.request.Request;
import org.slf4j.LoggerFactory;

/** Runs a server's jobs one at a time, in the order of their arrival, and finds those of any server on the home. */
public final class BackgroundJobs implements AutoCloseable {
    static final String STOPPED =
            "The server stopped before this job ended. What it had stored is whole: start it again to store the rest.";
    public static final String SUMMARY = "summary";
    public static final String REPORT = "report";

    private static final int KEPT = 100;
    private static final Duration UPDATE = Duration.ofMillis(300);
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    public interface Work {
        /** {@code scratch} is the job's own, and is deleted with the files when it ends. */
        JobResult run(List<NamedFile> files, Path scratch, Progress progress) throws IOException;
    }

    private final Home home;
    private final Semaphore turn = new Semaphore(1, true);
    private final Set<Thread> threads = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;

    public BackgroundJobs(Home home) {
        this.home = home;
    }

    public boolean isFull() {
        return threads.size() >= Limit.JOBS.value();
    }

    /** Moves the files into a new job's folder, and returns once the job is recorded. */
    public JobState start(JobState.Kind kind, List<NamedFile> sent, Work work) throws IOException {
        for (JobState old : all().stream()
                .filter(job -> job.state() != JobState.State.RUNNING)
                .skip(KEPT - 1L)
                .toList()) {
            AtomicFiles.deleteTree(folder(old.id()).path());
        }
        JobState begun = JobState.begun(UUID.randomUUID().toString(), kind, sent.size());
        JobFolder folder = folder(begun.id());
        CompletableFuture<Boolean> recorded = new CompletableFuture<>();
        Thread thread = new Thread(
                () -> {
                    try {
                        ProcessLock.holding(folder.lock(), () -> {
                            folder.write(begun);
                            List<NamedFile> files = new ArrayList<>();
                            Path inputs = Files.createDirectories(folder.inputs());
                            for (NamedFile file : sent) {
                                files.add(new NamedFile(
                                        file.name(), Files.move(file.path(), inputs.resolve("file-" + files.size()))));
                            }
                            recorded.complete(true);
                            folder.end(new Run(folder, begun).toEnd(files, work));
                            return begun;
                        });
                    } catch (IOException | RuntimeException e) {
                        LoggerFactory.getLogger(BackgroundJobs.class)
                                .error("Job {} could not be recorded", begun.id(), e);
                        recorded.completeExceptionally(e);
                    } finally {
                        threads.remove(Thread.currentThread());
                    }
                },
                "job-" + begun.id());
        thread.setDaemon(true);
        threads.add(thread);
        thread.start();
        try {
            recorded.join();
        } catch (CompletionException e) {
            throw new IOException(String.valueOf(e.getMessage()), e);
        }
        return begun;
    }

    private JobFolder folder(String id) throws IOException {
        return new JobFolder(home.scratch("jobs").resolve(id));
    }

    /** Returns the jobs, the newest first. An assessment goes when its site does, since its report tells of the measurements. */
    public List<JobState> all() throws IOException {
        List<JobState> jobs = new ArrayList<>();
        for (Path path : FileReads.children(home.scratch("jobs"))) {
            find(String.valueOf(path.getFileName())).ifPresent(jobs::add);
        }
        jobs.sort(Comparator.comparing(JobState::started).reversed());
        return jobs;
    }

    public Optional<JobState> find(String id) throws IOException {
        Optional<JobState> job = id.matches("[0-9a-f-]{36}") ? folder(id).state() : Optional.empty();
        String site = job.map(JobState::site).orElse(null);
        if (site != null && home.sites().find(site).isEmpty()) {
            AtomicFiles.deleteTree(folder(id).path());
            return Optional.empty();
        }
        return job;
    }

    public JobState withSummary(JobState job, Lang lang) throws IOException {
        Optional<byte[]> json = result(job, SUMMARY, Request.Format.JSON, lang);
        return job.withSummary(json.isEmpty() ? null : Json.MAPPER.readTree(json.get()));
    }

    /** Returns a finished job's {@link #SUMMARY} or {@link #REPORT}, if it has that. */
    public Optional<byte[]> result(JobState job, String name, Request.Format format, Lang lang) throws IOException {
        Path file = folder(job.id()).result(name, format, lang);
        return job.state() != JobState.State.RUNNING && Files.exists(file)
                ? Optional.of(Files.readAllBytes(file))
                : Optional.empty();
    }

    /** Asks a job to stop, and gives it a few seconds to. What it has stored stays. One that has ended stays as it is. */
    public JobState cancel(JobState job) throws IOException, InterruptedException {
        JobFolder folder = folder(job.id());
        JobState now = job;
        if (job.state() == JobState.State.RUNNING) {
            Files.write(folder.cancelMark(), new byte[0]);
        }
        for (long waited = 0; now.state() == JobState.State.RUNNING && waited < PATIENCE.toMillis(); waited += 20) {
            Thread.sleep(20);
            now = folder.state().orElse(now);
        }
        return now;
    }

    /** Stops this server's jobs at their next step, and waits a few seconds for that. */
    @Override
    public void close() {
        closed = true;
        threads.forEach(thread -> Uninterruptibles.joinUninterruptibly(thread, PATIENCE));
    }

    /** One job on its thread. */
    private final class Run implements Progress {
        private final JobFolder folder;
        private JobState state;
        private long written = System.nanoTime();

        Run(JobFolder folder, JobState begun) {
            this.folder = folder;
            state = begun;
        }

        JobState toEnd(List<NamedFile> files, Work work) {
            boolean mine = false;
            try {
                while (!mine) {
                    requireWanted();
                    mine = turn.tryAcquire(UPDATE.toMillis(), TimeUnit.MILLISECONDS);
                }
                advanced(0);
                return keep(
                        work.run(files, Files.createDirectories(folder.inputs().resolve("unpacked")), this));
            } catch (CancellationException | InterruptedException e) {
                return closed
                        ? failed(STOPPED, List.of())
                        : state.endedAs(JobState.State.CANCELLED, null, null, List.of());
            } catch (Refusal refusal) {
                return failed(refusal.getMessage(), refusal.mends());
            } catch (OutOfMemoryError e) {
                return failed(
                        "The server ran out of memory. Ask for less, or give Java more, as with JAVA_OPTS=-Xmx4g.",
                        List.of());
            } catch (IOException | RuntimeException e) {
                LoggerFactory.getLogger(BackgroundJobs.class).error("Job {} failed", state.id(), e);
                return failed(
                        e instanceof IOException
                                ? String.valueOf(e.getMessage())
                                : "Kazami failed; its log has the details.",
                        List.of());
            } finally {
                turn.release(mine ? 1 : 0);
            }
        }

        private JobState failed(String cause, List<String> mends) {
            return state.endedAs(JobState.State.FAILED, null, cause, mends);
        }

        private JobState keep(JobResult result) throws IOException {
            Report report = result.report();
            for (Lang lang : Lang.values()) {
                for (Request.Format format : List.of(Request.Format.JSON, Request.Format.HTML)) {
                    save(Export.of(result.summary(), format, lang), folder.result(SUMMARY, format, lang));
                }
                for (Request.Format format : List.of(Request.Format.HTML, Request.Format.XLSX)) {
                    if (report != null) {
                        save(report.export(format, lang), folder.result(REPORT, format, lang));
                    }
                }
            }
            return state.endedAs(
                    result.failure() == null ? JobState.State.DONE : JobState.State.FAILED,
                    result.site(),
                    result.failure(),
                    List.of());
        }

        private static void save(Export export, Path file) throws IOException {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            export.writeTo(bytes);
            AtomicFiles.write(file, bytes.toByteArray());
        }

        private void requireWanted() {
            if (closed || Files.exists(folder.cancelMark())) {
                throw new CancellationException();
            }
        }

        @Override
        public synchronized void waiting() {
            note(state.progress(), true);
        }

        @Override
        public synchronized void advanced(double share) {
            requireWanted();
            if (state.waiting() || System.nanoTime() - written > UPDATE.toNanos()) {
                note(Math.max(state.progress(), Math.floor(100 * share)), false);
            }
        }

        private void note(double percent, boolean waiting) {
            state = state.at(percent, waiting);
            written = System.nanoTime();
            Parallel.unchecked(() -> {
                folder.write(state);
                return state;
            });
        }
    }
}
