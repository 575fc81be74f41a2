package kazami.server.http;

import static kazami.server.request.SharedParameters.FILENAME;

import io.javalin.http.Context;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.file.Clutter;
import kazami.ingest.file.Decoding;
import kazami.ingest.file.NamedFile;
import kazami.ingest.load.layer.AreaReader;
import kazami.ingest.store.Home;
import kazami.ingest.store.disk.Scratch;
import kazami.server.request.Parameter;
import kazami.server.request.Request;

/** The files of one request, as its body or as multipart, held in a scratch folder until it is closed. */
final class Upload implements Closeable {

    static final String UNNAMED = "the uploaded file";

    private static final int FIELD_BYTES = 1 << 16;
    private static final Pattern CHARSET = Pattern.compile("(?i)charset=\"?([a-z0-9][\\w.:-]*)");

    private final Scratch scratch;
    private final Path folder;
    private final List<String> parts = new ArrayList<>();
    private final List<Parameter> accepted;
    private final List<NamedFile> files = new ArrayList<>();
    private long bytes;

    Upload(Path parent, List<Parameter> options) throws IOException {
        accepted = Stream.concat(options.stream(), Stream.of(FILENAME)).toList();
        scratch = Scratch.in(parent);
        folder = scratch.folder();
    }

    /** Makes the upload of an area, and refuses one that says it is too large before any of it is read. */
    static Upload ofArea(Home home, Context context, List<Parameter> options) throws IOException {
        if (context.req().getContentLengthLong() > AreaReader.MOST_BYTES) {
            throw AreaReader.tooLarge();
        }
        return new Upload(home.scratch("uploads"), options);
    }

    /** The name of each file's part in the form; empty for a body. */
    List<String> parts() {
        return parts;
    }

    boolean isEmpty() {
        return bytes == 0;
    }

    /** Returns the one file of a request that takes no more. */
    NamedFile only() {
        if (files.size() != 1 || isEmpty()) {
            throw Refusal.badParameter("Send one file, as the body.");
        }
        return files.get(0);
    }

    Path folder() {
        return folder;
    }

    List<NamedFile> files() {
        return files;
    }

    /** Saves the files, and returns the options of the query string and of the form's other fields. */
    Request receive(Context context) throws IOException {
        Limit.UPLOAD_BYTES.check(context.req().getContentLengthLong());
        Map<String, List<String>> options = QueryString.of(context);
        Request request = Request.of(options, accepted);
        if (!context.isMultipartFormData()) {
            save(request.text(FILENAME).orElse(UNNAMED), context.req().getInputStream());
            parts.add("");
            return request;
        }
        for (Part part : withoutClutter(parts(context))) {
            try (InputStream in = part.getInputStream()) {
                if (!isFile(part)) {
                    options.computeIfAbsent(part.getName(), name -> new ArrayList<>())
                            .add(field(part, in));
                } else {
                    save(fileName(part), in);
                    parts.add(part.getName());
                }
            }
        }
        return Replies.request(context, options, accepted);
    }

    private static boolean isFile(Part part) {
        return part.getSubmittedFileName() != null || part.getName().matches("files?");
    }

    private static String fileName(Part part) {
        return Objects.requireNonNullElse(part.getSubmittedFileName(), part.getName());
    }

    /** Where the form has no other file, the clutter stays, to be read or refused by name. */
    private static Collection<Part> withoutClutter(Collection<Part> all) {
        List<Part> kept = all.stream()
                .filter(part -> !isFile(part) || !Clutter.isOnPath(fileName(part)))
                .toList();
        return kept.stream().anyMatch(Upload::isFile) ? kept : all;
    }

    /** A field's text, in the encoding that its part names, else in UTF-8. */
    private static String field(Part part, InputStream in) throws IOException {
        byte[] text = in.readNBytes(FIELD_BYTES + 1);
        if (text.length > FIELD_BYTES) {
            throw Refusal.tooLarge("The field " + part.getName() + " is past " + FIELD_BYTES + " bytes.");
        }
        Matcher named = CHARSET.matcher(Objects.requireNonNullElse(part.getContentType(), ""));
        Charset charset = named.find() && Charset.isSupported(named.group(1))
                ? Charset.forName(named.group(1))
                : StandardCharsets.UTF_8;
        return Decoding.strictly(text, charset)
                .orElseThrow(
                        () -> Refusal.badParameter(
                                "The field " + part.getName() + " is not " + charset
                                        + ". Send it as UTF-8, or name its encoding, as in Content-Type: text/plain; charset=windows-31j."));
    }

    private Collection<Part> parts(Context context) {
        long limit = Limit.UPLOAD_BYTES.value();
        context.req()
                .setAttribute(
                        "org.eclipse.jetty.multipartConfig",
                        new MultipartConfigElement(folder.toString(), limit, limit, 1 << 12));
        try {
            return context.req().getParts();
        } catch (ServletException | IOException | IllegalStateException e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            String message = String.valueOf(cause.getMessage());
            throw message.contains("exceed") || message.contains("too many")
                    ? Refusal.tooLarge(
                            "The upload is past the limit of " + limit + " bytes or " + Server.MOST_PARTS + " files.")
                    : Refusal.badParameter("The body is not valid multipart/form-data: " + message + ".");
        }
    }

    private void save(String name, InputStream in) throws IOException {
        if (Decoding.failed(name)) {
            throw Refusal.badParameter("The file name '" + name + "' is not UTF-8. Send the name as UTF-8, or give"
                    + " another, as in curl -F \"file=@FILE;filename=mast.csv\".");
        }
        Path file = folder.resolve("file-" + files.size());
        byte[] buffer = new byte[1 << 16];
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int count; (count = read(in, buffer)) >= 0; ) {
                bytes += count;
                Limit.UPLOAD_BYTES.check(bytes);
                out.write(buffer, 0, count);
            }
        }
        String label = name.replaceAll("\\p{Cntrl}", "?");
        files.add(new NamedFile(label.substring(Math.max(0, label.length() - 255)), file));
    }

    private static int read(InputStream in, byte[] buffer) {
        try {
            return in.read(buffer);
        } catch (IOException e) {
            throw Refusal.badParameter("The upload broke off before its end; nothing was stored.");
        }
    }

    @Override
    public void close() throws IOException {
        scratch.close();
    }
}
