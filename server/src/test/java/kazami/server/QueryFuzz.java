package kazami.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kazami.ingest.store.Home;
import kazami.server.api.Json;
import kazami.server.api.Query;
import kazami.server.api.Request;
import kazami.server.api.RuleForm;
import kazami.server.edr.EdrQuery;
import kazami.server.report.Export;
import kazami.server.wms.Caller;
import kazami.server.wms.Wms;
import kazami.server.wms.Wmts;

/** Asks what a query string would, in the form {@code compare&test=a@10&reference=b@10}, of a home that has the site "s". */
final class QueryFuzz implements Caller {
    private QueryFuzz() {}

    static Object ask(Home home, String text) throws IOException {
        String[] words = text.split("&", -1);
        Map<String, List<String>> given = new LinkedHashMap<>();
        for (int i = 1; i < words.length; i++) {
            String[] pair = words[i].split("=", 2);
            given.computeIfAbsent(pair[0], key -> new ArrayList<>()).add(pair.length > 1 ? pair[1] : "");
        }
        for (Query query : Query.ALL) {
            if (query.command().equals(words[0])) {
                Request request = Request.of(given, query.parameters());
                Object answer = query.handler().answer(home, "s", request);
                Optional<Export> export = Export.of(answer, request);
                if (export.isPresent()) {
                    export.get().content().writeTo(Writer.nullWriter());
                }
                return Json.MAPPER.writeValueAsBytes(answer);
            }
        }
        return switch (words[0]) {
            case "wms" -> Wms.answer(home, given, new QueryFuzz());
            case "wmts" -> Wmts.answer(home, given, new QueryFuzz());
            case "rule" -> RuleForm.read(Request.of(given, RuleForm.PARAMETERS));
            case "position" -> new EdrQuery(home, "m", Request.of(given, EdrQuery.PARAMETERS)).position();
            default -> {
                EdrQuery query = new EdrQuery(home, "m", Request.of(given, EdrQuery.PARAMETERS));
                yield query.coverage(query.subset(given.containsKey("bbox")));
            }
        };
    }

    @Override
    public String root() {
        return "http://localhost";
    }

    @Override
    public boolean maySeeSites() {
        return true;
    }

    @Override
    public void showSites() {}

    @Override
    public String logged(IOException failure) {
        throw new UncheckedIOException(failure);
    }
}
