package kazami.server.cli;

import java.io.IOException;
import java.util.Optional;
import java.util.function.BiConsumer;
import kazami.server.answer.Answer;
import kazami.server.answer.Export;
import kazami.server.document.Document;
import kazami.server.document.TextWriter;
import kazami.server.request.Request;
import kazami.server.request.Request.Format;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** A command whose result is text for a terminal, or a file: JSON with --json, or the format that --format or -o names. */
abstract class ResultCommand extends HomeCommand {
    @Option(names = "--json", description = "Print JSON, as the HTTP API gives it.")
    boolean json;

    private @Nullable Format ofOutputFile;

    /** Whether the result can be written as WAsP's .tab. */
    boolean hasTab() {
        return false;
    }

    @Override
    boolean takeFormat(Format format) {
        OptionSpec flag = spec.findOption("--format");
        if (json || (flag != null && flag.getValue() != null)) {
            return true;
        }
        ofOutputFile = format != Format.TAB || hasTab() ? format : null;
        return ofOutputFile != null;
    }

    /** The format that was asked for, if any. Ask before the work, which may store something. */
    final Optional<Format> format(Request request) {
        Optional<Format> format = request.format().or(this::format);
        if (format.equals(Optional.of(Format.XLSX))) {
            requireNoTerminal();
        } else if (format.equals(Optional.of(Format.HTML))) {
            request.requireKnownLang();
        }
        return format;
    }

    private Optional<Format> format() {
        return json ? Optional.of(Format.JSON) : Optional.ofNullable(ofOutputFile);
    }

    final <T> void print(T result, BiConsumer<Document, T> layout) throws IOException {
        print(new Answer.Of<>(result, layout));
    }

    final void print(Answer answer) throws IOException {
        print(answer, format());
    }

    /** Whatever the format, the warnings go to standard error. */
    final void print(Answer answer, Optional<Format> format) throws IOException {
        // A result that left its output file alone is printed, which a workbook cannot be.
        boolean asText =
                format.isEmpty() || (format.get() == ofOutputFile && ofOutputFile == Format.XLSX && !hasOutputFile());
        if (!asText) {
            export(answer, format.orElseThrow());
        }
        new TextWriter(asText ? out() : null, err(), lang()).write(answer.document());
    }

    final void export(Answer answer, Format format) throws IOException {
        // Programs read these two, so a language that the environment sets for the terminal leaves them in English.
        boolean forPrograms = format == Format.JSON || format == Format.CSV;
        write(Export.of(answer, format, forPrograms ? root().langOfFlag : lang()));
        if (format == Format.JSON) {
            out().println();
        }
        out().flush();
    }
}
