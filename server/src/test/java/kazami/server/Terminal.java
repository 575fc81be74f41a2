package kazami.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A reader's terminal, in which the manual's commands run on the finished jar. It knows only {@code ./kazami},
 * {@code export NAME=value}, {@code echo $?}, and a {@code curl} of one address of the demo's server.
 */
final class Terminal {
    private static final String SHOWN_SERVER = "http://127.0.0.1:8080";
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");
    private static final Pattern PROGRESS = Pattern.compile("\\d+% \\[[= >]*\\] \\(");

    private final Path folder;
    private final Path userHome;
    private final Client demo;
    private final Map<String, String> variables = new HashMap<>(Map.of("LC_ALL", "C.UTF-8"));
    private int status;

    /** Commands run in {@code folder}. The demo is already made in {@code userHome}, and {@code demo} talks to it. */
    Terminal(Path folder, Path userHome, Client demo) {
        this.folder = folder;
        this.userHome = userHome;
        this.demo = demo;
    }

    /** The exit status of the last command. */
    int status() {
        return status;
    }

    /** Returns what the command printed on both streams, without progress bars and with the manual's paths and port. */
    List<String> run(String command) throws Exception {
        List<String> words = WORD.matcher(command)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
                .map(word -> word.replace("~/", userHome + "/"))
                .toList();
        int previous = status;
        status = 0;
        String output = "";
        if (words.get(0).equals("./kazami")) {
            output = kazami(words.subList(1, words.size()));
        } else if (command.matches("export \\w+=\\S+")) {
            String[] variable = words.get(1).split("=", 2);
            variables.put(variable[0], variable[1]);
        } else if (command.equals("echo $?")) {
            output = String.valueOf(previous);
        } else if (command.startsWith("curl \"" + SHOWN_SERVER + "/") && words.size() == 2) {
            output = demo.get(words.get(1).substring(SHOWN_SERVER.length())).text();
        } else {
            throw new AssertionError("The manual's test cannot run this command: " + command);
        }
        return output.replace(folder + "/", "")
                .replace(userHome + "/", "~/")
                .replaceAll("http://127\\.0\\.0\\.1:\\d+", SHOWN_SERVER)
                .replace("\uFEFF", "")
                .stripTrailing()
                .lines()
                .filter(line -> !PROGRESS.matcher(line).find())
                .map(String::stripTrailing)
                .dropWhile(String::isEmpty)
                .toList();
    }

    private String kazami(List<String> args) throws Exception {
        if (args.get(0).equals("demo") || args.get(0).equals("serve")) {
            return serveAndStop(args);
        }
        try (Program program = start(args)) {
            status = program.status();
            if (status == 0 && args.contains("-o")) {
                assertThat(folder.resolve(args.get(args.indexOf("-o") + 1))).isNotEmptyFile();
            }
            return program.output();
        }
    }

    /** Returns the line that gives the address, as the rest of a server's output depends on when it is stopped. */
    private String serveAndStop(List<String> args) throws Exception {
        if (args.get(0).equals("demo") && args.contains("--home")) {
            // Making the demo is slow, and it is the same every time.
            Path home = Files.createDirectories(folder.resolve(args.get(args.indexOf("--home") + 1)));
            Files.createSymbolicLink(home.resolve("demo"), userHome.resolve(".kazami/demo"));
        }
        List<String> onFreePort = new ArrayList<>(args);
        onFreePort.addAll(List.of("--port", "0"));
        try (Program server = start(onFreePort)) {
            Client http = server.serving();
            http.get("/").ok();
            return server.output()
                    .lines()
                    .filter(line -> line.contains(http.root()))
                    .findFirst()
                    .orElseThrow();
        }
    }

    private Program start(List<String> args) throws IOException {
        List<String> words = new ArrayList<>(Program.quickStart());
        words.addAll(
                List.of("-XX:+UseSerialGC", "-Xmx512m", "-Duser.home=" + userHome, "-jar", Program.JAR.toString()));
        words.addAll(args);
        // A file of arguments carries Japanese whatever the locale of this test is.
        Path arguments = Files.write(
                Files.createTempFile(userHome, "arguments", ".txt"),
                words.stream().map(word -> '"' + word + '"').toList());
        Path log = Files.createTempFile(userHome, "output", ".log");
        ProcessBuilder builder = new ProcessBuilder(Program.JAVA.toString(), "@" + arguments)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        // The developer's own home and language must not reach the examples, nor Java's notice of its options.
        builder.environment().keySet().removeIf(name -> name.matches("KAZAMI_.*|.*JAVA.*_OPTIONS"));
        builder.environment().putAll(variables);
        return new Program(builder.start(), log);
    }
}
