package kazami.server.background;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import kazami.ingest.store.disk.AtomicFiles;
import kazami.ingest.store.disk.ProcessLock;
import kazami.server.language.Lang;
import kazami.server.request.Request;
import kazami.server.request.Values;

/** One job's files: its state, what was sent for it, and its results in each language. */
record JobFolder(Path path) {
    // Java's own spelling of constants and times, so that the file reads back as it was written.
    private static final ObjectMapper STORED =
            JsonMapper.builder().addModule(new JavaTimeModule()).build();

    /** The job's thread holds this lock, and the system frees it if the server is killed. */
    Path lock() {
        return path.resolve("lock");
    }

    /** The job stops once this file exists. */
    Path cancelMark() {
        return path.resolve("cancel");
    }

    /** Holds what was sent and what was unpacked, until the job ends. */
    Path inputs() {
        return path.resolve("inputs");
    }

    Path result(String name, Request.Format format, Lang lang) {
        return path.resolve(name + "." + Values.spelling(lang) + "." + Values.spelling(format));
    }

    void write(JobState state) throws IOException {
        AtomicFiles.write(path.resolve("state.json"), STORED.writeValueAsBytes(state));
    }

    /** Returns nothing for a folder that holds no readable state. A job whose server is gone is marked as failed. */
    Optional<JobState> state() throws IOException {
        if (read().filter(state -> state.state() == JobState.State.RUNNING).isPresent()) {
            ProcessLock.ifFree(lock(), () -> {
                Optional<JobState> orphan = read().filter(state -> state.state() == JobState.State.RUNNING);
                if (orphan.isPresent()) {
                    end(orphan.get().endedAs(JobState.State.FAILED, null, BackgroundJobs.STOPPED, List.of()));
                }
                return orphan;
            });
        }
        return read();
    }

    void end(JobState last) throws IOException {
        // Deleting first makes room for the state on a full disk.
        AtomicFiles.deleteTree(inputs());
        write(last);
    }

    private Optional<JobState> read() throws IOException {
        try {
            return Optional.of(STORED.readValue(Files.readAllBytes(path.resolve("state.json")), JobState.class));
        } catch (NoSuchFileException | JacksonException none) {
            return Optional.empty();
        }
    }
}
