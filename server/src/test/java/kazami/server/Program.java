package kazami.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A process that a test started, with its output in a file. Closing it ends it. */
public record Program(Process process, Path log) implements AutoCloseable {
    public static final Path ROOT = Path.of(System.getProperty("kazami.root")).normalize();
    public static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
    public static final Path JAR = ROOT.resolve("server/target/kazami.jar");
    /** A short run starts sooner without the optimising compiler. */
    public static final String BRIEF = "-XX:TieredStopAtLevel=1";

    private static final int PATIENCE_SECONDS = 240;

    private static Path classes;

    /** Returns Java's options for a quick start. The first call archives the jar's classes, as the launcher does. */
    static synchronized List<String> quickStart() throws IOException {
        if (classes == null) {
            Path folder = Files.createTempDirectory(JAR.getParent(), "classes-of-tests");
            classes = folder.resolve("jsa");
            classes.toFile().deleteOnExit();
            // A Java that cannot make the archive runs the commands without it.
            start(
                            folder,
                            JAVA,
                            BRIEF,
                            "-XX:+UseSerialGC",
                            "-XX:ArchiveClassesAtExit=" + classes,
                            "-cp",
                            JAR,
                            "kazami.server.cli.ClassArchiveRun",
                            folder.resolve("home"))
                    .process()
                    .onExit()
                    .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                    .join();
        }
        return List.of(BRIEF, "-XX:SharedArchiveFile=" + classes, "-Xlog:cds*=off");
    }

    public static Program start(Path scratch, Object... command) throws IOException {
        Path log = Files.createTempFile(scratch, "output", ".log");
        ProcessBuilder builder =
                new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList());
        return new Program(
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start(), log);
    }

    /** The finished jar, with a heap such as "512m". */
    public static Program kazami(Path scratch, String heap, Object... args) throws IOException {
        List<Object> command = new ArrayList<>(List.of(JAVA, "-Xmx" + heap));
        command.addAll(quickStart());
        command.addAll(List.of("-jar", JAR));
        command.addAll(List.of(args));
        return start(scratch, command.toArray());
    }

    /** An outside program on the PATH, which CI must have. */
    public static String tool(String name) {
        Samples.require(
                Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))),
                name);
        return name;
    }

    /** Debian's Python, where it has the module. */
    public static String python(Path scratch, String module) throws Exception {
        String python = "/usr/bin/python3";
        Samples.require(
                Files.isExecutable(Path.of(python))
                        && start(scratch, python, "-c", "import " + module).status() == 0,
                "Python's " + module);
        return python;
    }

    /** A script of web/test, where Node and its packages are installed. */
    public static Program node(Path scratch, String script, Object... args) throws IOException {
        Samples.require(Files.isDirectory(ROOT.resolve("web/node_modules")), "npm install in web/");
        List<Object> command =
                new ArrayList<>(List.of(tool("node"), ROOT.resolve("web/test").resolve(script)));
        command.addAll(List.of(args));
        return start(scratch, command.toArray());
    }

    public int status() throws InterruptedException {
        boolean ended = process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
        close();
        assertThat(ended).as("the process ended").isTrue();
        return process.exitValue();
    }

    /** Waits for success, and returns the output. */
    public String ok() throws Exception {
        int status = status();
        assertThat(status).as(output()).isZero();
        return output();
    }

    public String output() throws IOException {
        return Files.readString(log);
    }

    /** Waits until a server prints its URL. */
    public Client serving() throws Exception {
        for (int i = 0; i < 10 * PATIENCE_SECONDS && process.isAlive(); i++) {
            Matcher url = Pattern.compile("(http://127\\.0\\.0\\.1:\\d+)/").matcher(output());
            if (url.find()) {
                return new Client(url.group(1));
            }
            Thread.sleep(100);
        }
        throw new AssertionError("No URL was printed: " + output());
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
