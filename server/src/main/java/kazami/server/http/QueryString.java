package kazami.server.http;

import io.javalin.http.Context;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kazami.analysis.Refusal;
import kazami.ingest.file.Decoding;

/** Query strings. Javalin's own reader drops a badly escaped parameter without a word, and reads by the body's charset. */
final class QueryString {
    private QueryString() {}

    static Map<String, List<String>> of(Context context) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        String query = context.queryString();
        for (String pair : (query == null ? "" : query).split("&", -1)) {
            if (!pair.isEmpty()) {
                String[] parts = pair.split("=", 2);
                values.computeIfAbsent(decode(parts[0]), name -> new ArrayList<>())
                        .add(parts.length == 2 ? decode(parts[1]) : "");
            }
        }
        return values;
    }

    private static String decode(String text) {
        String decoded;
        try {
            decoded = URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw Refusal.badParameter("'" + text + "' is not escaped for a URL; write % as %25.");
        }
        if (Decoding.failed(decoded)) {
            throw Refusal.badParameter("'" + text + "' in the URL is not UTF-8. Escape the text's UTF-8 bytes,"
                    + " not its Shift_JIS ones: 風 is %E9%A2%A8.");
        }
        return decoded;
    }
}
