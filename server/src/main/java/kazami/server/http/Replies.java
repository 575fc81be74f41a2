package kazami.server.http;

import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import kazami.analysis.Refusal;
import kazami.server.api.Json;
import kazami.server.api.Request;
import kazami.server.report.Export;
import org.slf4j.LoggerFactory;

/** JSON answers, and errors as RFC 9457 problems. */
final class Replies {
    record Problem(String type, String title, int status, String detail) {}

    private Replies() {}

    static void json(Context context, Object answer) throws IOException {
        context.contentType("application/json").result(Json.MAPPER.writeValueAsBytes(answer));
    }

    /** As JSON, unless another format is asked for. */
    static void answer(Context context, Object answer, Request request) throws IOException {
        Optional<Export> export = Export.of(answer, request);
        if (export.isEmpty()) {
            json(context, answer);
            return;
        }
        context.contentType(export.get().contentType());
        Writer out = new BufferedWriter(new OutputStreamWriter(context.outputStream(), StandardCharsets.UTF_8));
        export.get().content().writeTo(out);
        out.flush();
    }

    static void failure(Exception failure, Context context) {
        if (failure instanceof Refusal refusal) {
            problem(context, status(refusal), refusal.getMessage());
        } else if (failure instanceof HttpResponseException refused) {
            if (refused.getStatus() == 503) {
                context.header("Retry-After", "2");
            }
            problem(context, refused.getStatus(), String.valueOf(refused.getMessage()));
        } else {
            problem(context, 500, logged(failure, context));
        }
    }

    /** Logs a failure of the server's own, and returns what the user may be told. */
    static String logged(Exception failure, Context context) {
        LoggerFactory.getLogger(Replies.class).error("{} {} failed", context.method(), context.path(), failure);
        return failure instanceof IOException
                ? String.valueOf(failure.getMessage())
                : "Kazami failed; its log has the details.";
    }

    private static int status(Refusal refusal) {
        return switch (refusal.kind()) {
            case BAD_PARAMETER -> 400;
            case UNKNOWN_NAME -> 404;
            case TOO_LARGE -> 413;
            case UNUSABLE -> 422;
        };
    }

    private static void problem(Context context, int status, String detail) {
        Problem problem =
                new Problem("about:blank", HttpStatus.forStatus(status).getMessage(), status, detail);
        try {
            context.status(status)
                    .contentType("application/problem+json")
                    .result(Json.MAPPER.writeValueAsBytes(problem));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
