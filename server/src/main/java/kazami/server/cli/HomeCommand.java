package kazami.server.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.ingest.store.Home;
import kazami.server.answer.Export;
import kazami.server.document.Document;
import kazami.server.document.Notice;
import kazami.server.document.TextWriter;
import kazami.server.language.Lang;
import kazami.server.request.Request;
import kazami.server.request.Values;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has: the home, results on standard output or in the file of -o, and warnings on standard error. */
abstract class HomeCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    private @Nullable OutputFile output;

    /** Runs the command with its result going to a file, which a command that throws leaves as it was. */
    final int callInto(String file) throws Exception {
        try (OutputFile opened = OutputFile.open(file, inputs(), homeFolder())) {
            output = opened;
            Optional<Request.Format> format = formatOf(file);
            if (format.isPresent() && !takeFormat(format.get())) {
                warn("this command has no " + Values.spelling(format.get()) + " format, so " + file
                        + " gets what it would print.");
            }
            int status = call();
            opened.commit();
            return status;
        }
    }

    private static Optional<Request.Format> formatOf(String file) {
        return switch (file.substring(Math.max(0, file.lastIndexOf('.'))).toLowerCase(Locale.ROOT)) {
            case ".json", ".geojson" -> Optional.of(Request.Format.JSON);
            case ".csv" -> Optional.of(Request.Format.CSV);
            case ".html", ".htm" -> Optional.of(Request.Format.HTML);
            case ".xlsx" -> Optional.of(Request.Format.XLSX);
            case ".tab" -> Optional.of(Request.Format.TAB);
            default -> Optional.empty();
        };
    }

    /** Takes the format that the output file's ending names, unless a flag chose one. False when the command lacks it. */
    boolean takeFormat(Request.Format format) {
        return false;
    }

    /** Every path among the arguments. */
    private List<Path> inputs() {
        return spec.args().stream()
                .flatMap(argument -> {
                    Object value = argument.getValue();
                    return value instanceof List<?> several ? several.stream() : Stream.ofNullable(value);
                })
                .filter(Path.class::isInstance)
                .map(Path.class::cast)
                .toList();
    }

    /** Writes the output file now, for a command that goes on until it is stopped. */
    final void commitOutput() throws IOException {
        if (output != null) {
            output.commit();
        }
    }

    /** Leaves the output file as it was, for a command whose every input was refused. Its summary is printed instead. */
    final void abandonOutput() throws IOException {
        if (output != null) {
            output.close();
            output = null;
        }
    }

    final Path homeFolder() {
        String given = root().home;
        String chosen = given.isEmpty() ? Objects.requireNonNullElse(System.getenv("KAZAMI_HOME"), "") : given;
        String text = chosen.isEmpty() ? System.getProperty("user.home") + File.separator + ".kazami" : chosen;
        Arguments.requireDecodedText(System.getProperties(), "The home", text);
        try {
            Path folder = Path.of(text);
            if (!folder.isAbsolute()) {
                Arguments.requireDecodedText(
                        System.getProperties(), "The current folder", System.getProperty("user.dir"));
            }
            return folder;
        } catch (InvalidPathException e) {
            throw Refusal.badParameter("home: " + e.getMessage());
        }
    }

    final Home home() throws IOException {
        return Home.open(homeFolder());
    }

    /** Refuses a home that does not exist, where the work would look like a success on a new, empty one. */
    final Home existingHome() throws IOException {
        if (!Home.isAt(homeFolder())) {
            throw Refusal.unusable("There is no home at " + homeFolder() + ". Name it with --home.");
        }
        return home();
    }

    final PrintWriter out() {
        return output == null ? spec.commandLine().getOut() : output.writer();
    }

    /** Writes a result that is a file. A terminal takes text in its own encoding. */
    final void write(Export export) throws IOException {
        if (export instanceof Export.Text text) {
            text.content().writeTo(out());
        } else {
            export.writeTo(bytesOut());
        }
    }

    final boolean hasOutputFile() {
        return output != null;
    }

    final OutputStream bytesOut() {
        return output == null ? new FileOutputStream(FileDescriptor.out) : output.bytes();
    }

    final void requireNoTerminal() {
        if (output == null && StandardStream.OUT.isTerminal()) {
            throw Refusal.badParameter(
                    "format: a workbook cannot be shown in a terminal. Name a file for it, as with -o result.xlsx.");
        }
    }

    final Kazami root() {
        return (Kazami) spec.root().userObject();
    }

    final Lang lang() {
        return root().lang;
    }

    /** Prints a result that is one sentence. */
    final void say(String english) {
        out().println(lang().message(english));
    }

    /** Prints a remark on standard error. */
    final void tell(String english) {
        err().println(lang().message(english));
    }

    final void warn(String english) {
        notice(Notice.WARNING, english);
    }

    final void notice(Notice kind, String english) {
        new TextWriter(null, err(), lang()).write(new Document().notices(kind, List.of(english)));
    }

    final ProgressLine progress(String task) {
        return new ProgressLine(task, err(), lang());
    }

    final PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
