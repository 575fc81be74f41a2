package kazami.server.http;

import static kazami.server.request.SharedParameters.LANG;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import kazami.analysis.Message;
import kazami.analysis.Refusal;
import kazami.server.answer.Answer;
import kazami.server.answer.Export;
import kazami.server.answer.Json;
import kazami.server.language.Lang;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import org.slf4j.LoggerFactory;

/** JSON answers, and errors as RFC 9457 problems. */
final class Replies {
    /** {@code mends} names the parameters that would mend a refusal, where any would. */
    record Problem(
            String type,
            String title,
            int status,
            @Message String detail,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> mends) {}

    private static final String LANGUAGE = "kazami.lang";
    private static final Pattern JAPANESE = Pattern.compile("(^|&)lang=(?i:ja)(&|$)");

    private Replies() {}

    /** Reads a call's parameters, and has the reply follow their language, since a form may name it in its body. */
    static Request request(Context context, Map<String, List<String>> values, List<Parameter> accepted) {
        context.attribute(
                LANGUAGE,
                values.getOrDefault(LANG.key(), List.of()).stream().anyMatch("ja"::equalsIgnoreCase)
                        ? Lang.JA
                        : Lang.EN);
        return Request.of(values, accepted);
    }

    static Lang lang(Context context) {
        boolean inQuery =
                JAPANESE.matcher(String.valueOf(context.queryString())).find();
        return Objects.requireNonNullElse(context.attribute(LANGUAGE), inQuery ? Lang.JA : Lang.EN);
    }

    static void json(Context context, Object answer) throws IOException {
        context.contentType("application/json").result(Json.in(lang(context)).writeValueAsBytes(answer));
    }

    /** Sends an answer as JSON, unless another format is asked for. */
    static void answer(Context context, Answer answer, Request request) throws IOException {
        Request.Format format = request.format().orElse(Request.Format.JSON);
        if (format == Request.Format.JSON) {
            json(context, answer);
            return;
        }
        if (format == Request.Format.HTML) {
            request.requireKnownLang();
        }
        export(context, Export.of(answer, format, lang(context)));
    }

    static void export(Context context, Export export) throws IOException {
        if (export.contentType().equals(Export.XLSX)) {
            // The route's last word is one of ours, so it is safe in a header.
            String name = context.path()
                    .replaceFirst("/$", "")
                    .replaceFirst(".*/", "")
                    .replaceAll("[^a-z-]", "");
            context.header("Content-Disposition", "attachment; filename=\"" + name + ".xlsx\"");
        }
        export.writeTo(context.contentType(export.contentType()).outputStream());
    }

    static void failure(Exception failure, Context context) {
        if (failure instanceof Refusal refusal) {
            problem(context, status(refusal), refusal.getMessage(), refusal.mends());
        } else if (failure instanceof HttpResponseException refused) {
            if (refused.getStatus() == 503) {
                context.header("Retry-After", "2");
            }
            problem(context, refused.getStatus(), String.valueOf(refused.getMessage()), List.of());
        } else {
            problem(context, 500, logged(failure, context), List.of());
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

    private static void problem(Context context, int status, String detail, List<String> mends) {
        Problem problem =
                new Problem("about:blank", HttpStatus.forStatus(status).getMessage(), status, detail, mends);
        try {
            context.status(status)
                    .contentType("application/problem+json")
                    .result(Json.in(lang(context)).writeValueAsBytes(problem));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
