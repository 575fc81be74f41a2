package kazami.server.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import kazami.ingest.load.batch.BackfillTask;
import kazami.ingest.store.Home;
import kazami.ingest.store.disk.Parallel;
import kazami.server.request.Values;

/**
 * What the Spark module calls. It loads this jar apart from Spark's own libraries, so only the JDK's types pass between the two, and
 * a task and its report are JSON.
 */
public final class ClusterIngest {
    private static final ObjectMapper JSON = new ObjectMapper().registerModule(new JavaTimeModule());
    // An executor keeps its home open, and with it what it knows of the shards.
    private static final Map<URI, Home> HOMES = new ConcurrentHashMap<>();

    private ClusterIngest() {}

    /** Runs {@code kazami ingest} with these arguments, and returns its exit status. The cluster is given a stage's name and tasks. */
    public static int drive(String[] args, BiFunction<String, List<String>, List<String>> cluster) {
        return drive(StandardStream.OUT.open(), StandardStream.ERR.open(), args, cluster);
    }

    static int drive(
            PrintWriter out, PrintWriter err, String[] args, BiFunction<String, List<String>, List<String>> cluster) {
        Kazami root = new Kazami();
        root.cluster = tasks -> {
            List<String> sent = new ArrayList<>();
            for (BackfillTask task : tasks) {
                sent.add(JSON.writeValueAsString(task));
            }
            List<BackfillTask.Report> reports = new ArrayList<>();
            for (String report : cluster.apply(Values.spelling(tasks.get(0).stage()), sent)) {
                reports.add(JSON.readValue(report, BackfillTask.Report.class));
            }
            return reports;
        };
        return root.runLine(
                out, err, Stream.concat(Stream.of("ingest"), Stream.of(args)).toArray(String[]::new));
    }

    /** Does one task, and returns its report. */
    public static String work(String json) throws IOException {
        BackfillTask task = JSON.readValue(json, BackfillTask.class);
        Path folder = Path.of(task.home());
        if (!Home.isAt(folder)) {
            throw new IOException(
                    "This machine has no home at " + folder + ". Every machine must mount it at that path.");
        }
        return JSON.writeValueAsString(
                task.run(HOMES.computeIfAbsent(task.home(), key -> Parallel.unchecked(() -> Home.open(folder)))));
    }
}
