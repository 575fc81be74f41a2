package kazami.server;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kazami.ingest.store.Home;
import kazami.server.answer.Answer;
import kazami.server.answer.Export;
import kazami.server.answer.Json;
import kazami.server.answer.Question;
import kazami.server.language.Lang;
import kazami.server.ogc.Caller;
import kazami.server.ogc.edr.EdrQuery;
import kazami.server.ogc.wcs.Wcs;
import kazami.server.ogc.wms.Wms;
import kazami.server.ogc.wms.Wmts;
import kazami.server.question.Questions;
import kazami.server.question.farm.FarmParameters;
import kazami.server.question.farm.FlowAnswer;
import kazami.server.question.farm.YieldAnswer;
import kazami.server.question.quality.RuleForm;
import kazami.server.request.Request;

/** Asks what a query string would, in the form {@code compare&test=a@10&reference=b@10}, of a home that has the site "s" and the farm "f". */
final class QueryFuzz implements Caller {
    private QueryFuzz() {}

    static Object ask(Home home, String text) throws IOException {
        String[] words = text.split("&", -1);
        Map<String, List<String>> given = new LinkedHashMap<>();
        for (int i = 1; i < words.length; i++) {
            String[] pair = words[i].split("=", 2);
            given.computeIfAbsent(pair[0], key -> new ArrayList<>()).add(pair.length > 1 ? pair[1] : "");
        }
        for (Question query : Questions.ALL) {
            if (query.command().equals(words[0])) {
                Request request = Request.of(given, query.parameters());
                Answer answer = query.handler().answer(home, "s", request);
                Export.of(answer, request.format().orElse(Request.Format.JSON), Lang.JA)
                        .writeTo(OutputStream.nullOutputStream());
                return Json.MAPPER.writeValueAsBytes(answer);
            }
        }
        return switch (words[0]) {
            case "wms" -> Wms.answer(home, given, new QueryFuzz());
            case "wmts" -> Wmts.answer(home, given, new QueryFuzz());
            case "wcs" -> Wcs.answer(home, given, new QueryFuzz());
            case "rule" -> RuleForm.read(Request.of(given, RuleForm.PARAMETERS));
            case "yield" -> YieldAnswer.of(home, "f", null, Request.of(given, FarmParameters.OF_YIELD));
            case "flow" -> FlowAnswer.of(home, "f", Request.of(given, FarmParameters.OF_FLOW));
            case "position" -> new EdrQuery(home, "m", Request.of(given, EdrQuery.PARAMETERS)).position();
            default -> {
                EdrQuery query = new EdrQuery(home, "m", Request.of(given, EdrQuery.PARAMETERS));
                yield query.coverages(List.of(query.cube(query.subsets(
                        given.containsKey("bbox")
                                ? EdrQuery.Shape.CUBE
                                : given.containsKey("within") ? EdrQuery.Shape.RADIUS : EdrQuery.Shape.AREA))));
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
    public boolean mayListLayers() {
        return true;
    }

    @Override
    public void showPrivate() {}

    @Override
    public String logged(IOException failure) {
        throw new UncheckedIOException(failure);
    }
}
