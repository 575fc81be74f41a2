package kazami.server.assess;

import static kazami.server.question.mcp.McpParameters.METHOD;
import static kazami.server.question.mcp.McpParameters.REFERENCES;
import static kazami.server.question.mcp.McpParameters.TARGET;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.comparison.TimeShift;
import kazami.analysis.mcp.Method;
import kazami.analysis.mcp.Ranking;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.question.catalogue.DatasetAnswer;
import kazami.server.question.catalogue.SiteAnswer;
import kazami.server.question.catalogue.SiteReferences;
import kazami.server.question.comparison.ComparisonAnswer;
import kazami.server.question.comparison.ComparisonParameters;
import kazami.server.question.mcp.CandidatesAnswer;
import kazami.server.question.mcp.McpAnswer;
import kazami.server.question.mcp.McpParameters;
import kazami.server.question.mcp.McpStudy;
import kazami.server.question.mcp.RankingAnswer;
import kazami.server.question.series.FillAnswer;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;
import kazami.server.request.Values;

/**
 * The references and the method that an assessment chose for its target. All the thresholds are Kazami's own.
 *
 * @param names in order of priority
 */
record References(List<String> names, Method method) {
    private static final double LEAST_CORRELATION = 0.5;
    private static final double LEAST_OVERLAP_DAYS = 14;
    private static final double LONG_YEARS = 9.95;
    // Without ten years, a reference must have this share of the longest one's length to compete with it.
    private static final double NEARLY_AS_LONG = 0.8;
    private static final int MOST_TRIED = 3;
    private static final int MOST_FILLING = 2;

    /** One reference's best method, and its RMS error of mean speed in percent, in blocks that the fit did not see. */
    private record Trial(CandidatesAnswer.Entry reference, Method method, double error) {}

    /** {@code years} is the length of the target's valid records. The result is empty where no series can serve. */
    static Optional<References> choose(
            Home home, Site site, String target, double years, String turbine, Journal journal) throws IOException {
        Request of = Request.NONE.with(TARGET, target);
        journal.step(true, CandidatesAnswer.QUESTION.command(), List.of(site.id()), of);
        // The best height of each source stands for it. The target's own other heights fail when it does.
        Set<String> sources = new HashSet<>(Set.of(sourceOf(target)));
        List<CandidatesAnswer.Entry> overlapping = CandidatesAnswer.of(home, site, of).candidates().stream()
                .filter(one -> one.suitability().overlapDays() >= LEAST_OVERLAP_DAYS
                        && !Double.isNaN(one.suitability().correlation())
                        && sources.add(sourceOf(one.name())))
                .toList();
        for (CandidatesAnswer.Entry one : overlapping.stream()
                .filter(one -> one.years() > years)
                .limit(2L * MOST_TRIED)
                .toList()) {
            checkAgainst(home, site, target, one, journal);
        }
        List<CandidatesAnswer.Entry> usable = overlapping.stream()
                .filter(one -> one.suitability().correlation() >= LEAST_CORRELATION)
                .toList();
        double longest =
                usable.stream().mapToDouble(CandidatesAnswer.Entry::years).max().orElse(0);
        List<CandidatesAnswer.Entry> longer = usable.stream()
                .filter(one -> one.years() > years
                        && one.years() >= (longest >= LONG_YEARS ? LONG_YEARS : NEARLY_AS_LONG * longest))
                .toList();
        List<CandidatesAnswer.Entry> filling = usable.stream()
                .filter(one -> one.suitability().gapsCovered() > 0)
                .toList();
        List<Trial> trials = new ArrayList<>();
        for (CandidatesAnswer.Entry one :
                (longer.isEmpty() ? filling : longer).stream().limit(MOST_TRIED).toList()) {
            crossValidate(home, site, of.with(SharedParameters.TURBINE, turbine), one, journal)
                    .ifPresent(trials::add);
        }
        Optional<Trial> best = trials.stream().min(Comparator.comparingDouble(Trial::error));
        if (best.isEmpty()) {
            return Optional.empty();
        }
        CandidatesAnswer.Entry chosen = best.get().reference;
        journal.assume(chosen.name() + " with the method " + Values.spelling(best.get().method)
                + " was chosen, since it missed the mean speed least in cross-validation: by "
                + Numbers.plain(best.get().error, 1) + " % in a block.");
        // The long term takes the longest reference, so only shorter ones may fill gaps before the chosen one.
        Stream<CandidatesAnswer.Entry> closer = filling.stream()
                .filter(one ->
                        one.suitability().correlation() > chosen.suitability().correlation()
                                && one.years() < NEARLY_AS_LONG * chosen.years())
                .limit(MOST_FILLING);
        return Optional.of(new References(
                Stream.concat(closer, Stream.of(chosen))
                        .map(CandidatesAnswer.Entry::name)
                        .toList(),
                best.get().method));
    }

    /** Says why a long series is of no use, and whether a wrong zone is to blame. The report checks the models' times itself. */
    private static void checkAgainst(Home home, Site site, String target, CandidatesAnswer.Entry one, Journal journal)
            throws IOException {
        if (one.suitability().correlation() < LEAST_CORRELATION) {
            journal.missing.add(one.name() + " was not used as a reference, since it correlates by only "
                    + Numbers.plain(one.suitability().correlation(), 2) + ".");
        }
        TimeShift shift = one.kind().equals("model")
                ? null
                : ComparisonAnswer.of(
                                home,
                                site,
                                Request.NONE
                                        .with(ComparisonParameters.TEST, target)
                                        .with(ComparisonParameters.REFERENCE, one.name()))
                        .comparison()
                        .timeShift();
        // Weather takes an hour or two to pass between two places.
        if (shift != null && Math.abs(shift.hours()) > 2 && shift.correlation() >= LEAST_CORRELATION) {
            journal.doubt(
                    25,
                    one.name() + " agrees best with " + target + " when moved by " + Math.abs(shift.hours())
                            + " hours, so one of them is probably in the wrong time zone. Correct it with kazami dataset reread, and assess again.");
        }
    }

    private static String sourceOf(String series) {
        return series.substring(0, series.indexOf('@'));
    }

    /** Methods are judged on the mean alone, since the long term restores the spread of whichever is taken. */
    private static Optional<Trial> crossValidate(
            Home home, Site site, Request of, CandidatesAnswer.Entry reference, Journal journal) throws IOException {
        Request pair = of.with(REFERENCES, reference.name());
        try {
            Ranking ranking = RankingAnswer.of(new McpStudy(home, site, pair)).ranking();
            journal.step(true, RankingAnswer.QUESTION.command(), List.of(site.id()), pair);
            return ranking.methods().stream()
                    .map(entry -> new Trial(
                            reference, entry.method(), entry.meanSpeed().rms()))
                    .min(Comparator.comparingDouble(Trial::error));
        } catch (Refusal refusal) {
            journal.missing.add(reference.name() + ": " + refusal.getMessage());
            return Optional.empty();
        }
    }

    /** Saves the filled series and has the site remember these references. References that the user chose stay. */
    void fill(Home home, Site site, String target, Journal journal) throws IOException {
        String name = sourceOf(target) + "-filled";
        Optional<FillAnswer> before =
                SiteAnswer.of(home, site.id()).datasetOf(name + "@").map(DatasetAnswer::filled);
        Request request = Request.NONE
                .with(TARGET, target)
                .with(REFERENCES, names.toArray(String[]::new))
                .with(METHOD, Values.spelling(method))
                .with(McpParameters.SAVE_AS, name);
        List<String> remembered = home.sites().references(site);
        boolean current = before.filter(fill -> !fill.stale()
                        && fill.target().equals(target)
                        && fill.references().equals(names)
                        && fill.method() == method)
                .isPresent();
        if (journal.step(!current, McpAnswer.QUESTION.command(), List.of(site.id()), request)) {
            McpAnswer.of(new McpStudy(home, site, request));
        }
        if (!remembered.equals(names)
                && before.filter(fill -> fill.references().equals(remembered)).isPresent()) {
            journal.step(
                    true,
                    "site references",
                    Stream.concat(Stream.of(site.id()), names.stream()).toList(),
                    Request.NONE);
            SiteReferences.save(home, site.id(), names);
        }
    }
}
