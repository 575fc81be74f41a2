package kazami.server.answer;

import static kazami.server.request.SharedParameters.FORMAT;
import static kazami.server.request.SharedParameters.LANG;

import java.io.IOException;
import java.util.List;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import org.jspecify.annotations.Nullable;

/**
 * A question is both a GET route and a command, so the two cannot disagree.
 *
 * @param route is under /api/v1
 * @param answer is the class of its JSON, in an array for a list
 * @param saving is a further parameter that stores the answer, which the command and a POST take but a GET does not
 * @param hasTab says whether the answer can be written as WAsP's .tab
 */
public record Question(
        String command,
        String route,
        String help,
        Class<?> answer,
        List<Parameter> parameters,
        Handler handler,
        @Nullable Parameter saving,
        boolean hasTab) {
    private static final String OF_SITE = "/sites/{site}";

    public interface Handler {
        /** {@code site} is empty for a question that is not about a site. */
        Answer answer(Home home, String site, Request request) throws IOException;
    }

    public interface HomeHandler {
        Answer answer(Home home, Request request) throws IOException;
    }

    public interface SiteHandler<A extends Answer> {
        A answer(Home home, Site site, Request request) throws IOException;
    }

    /** Every question takes {@code format} and {@code lang} besides the parameters that it names. */
    public static Question of(
            String command, String route, String help, Class<?> answer, List<Parameter> own, HomeHandler handler) {
        return new Question(
                command,
                route,
                help,
                answer,
                withFormat(own),
                (home, site, request) -> handler.answer(home, request),
                null,
                false);
    }

    /** Makes a question about one site, whose route is under /sites/{site}. */
    public static Question ofSite(
            String command, String route, String help, Class<?> answer, List<Parameter> own, SiteHandler<?> handler) {
        Handler bySite =
                (home, site, request) -> handler.answer(home, home.sites().get(site), request);
        return new Question(command, OF_SITE + route, help, answer, withFormat(own), bySite, null, false);
    }

    private static List<Parameter> withFormat(List<Parameter> own) {
        return Parameter.join(own, FORMAT, LANG);
    }

    public Question savingBy(Parameter name) {
        return new Question(command, route, help, answer, parameters, handler, name, hasTab);
    }

    public Question withTab() {
        return new Question(command, route, help, answer, parameters, handler, saving, true);
    }

    /** The parameters that the command and the POST route take. */
    public List<Parameter> withSaving() {
        return saving == null ? parameters : Parameter.join(parameters, saving);
    }

    public boolean needsSite() {
        return route.startsWith(OF_SITE);
    }
}
