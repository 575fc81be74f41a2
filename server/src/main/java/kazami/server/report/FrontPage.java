package kazami.server.report;

import static kazami.server.document.Role.MAIN;
import static kazami.server.document.Value.fixed;
import static kazami.server.document.Value.phrase;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import kazami.analysis.climate.Climate;
import kazami.analysis.kpi.Grade;
import kazami.ingest.grid.Position;
import kazami.ingest.store.catalogue.Site;
import kazami.server.document.Document;
import kazami.server.document.Note;
import kazami.server.document.Value;
import kazami.server.document.plot.LocationMap;
import kazami.server.document.plot.Plot;
import kazami.server.document.plot.WindRose;
import kazami.server.question.catalogue.SiteAnswer;
import kazami.server.question.climate.ClimateAnswer;
import kazami.server.question.comparison.ComparisonAnswer;
import kazami.server.question.comparison.KpiAnswer;
import kazami.server.question.netenergy.NetEnergyAnswer;

/** A report's first page, for a reader who will read no other. Its parts are placed first, and filled when the chapters are known. */
final class FrontPage {
    private static final int DOUBTS = 3;
    // Ten years less a few days of gaps.
    private static final double LONG_YEARS = 9.95;
    private static final double REGION_KM = 400;
    private static final double LEAST_REACH_KM = 25;

    private final SiteAnswer site;
    private final Document top;
    private final Document doubtful;
    private final Document place;

    FrontPage(SiteAnswer site, Document report) {
        this.site = site;
        top = report;
        doubtful = report.section(MAIN, 3, "The doubts that matter most");
        place = report.section(MAIN, 3, "The site and its wind");
    }

    static boolean isLongTerm(NetEnergyAnswer energy) {
        return energy.years() >= LONG_YEARS;
    }

    /** {@code others} are the other sites whose series the report uses. */
    void fill(Results results, List<Doubt> doubts, List<Site> others) {
        NetEnergyAnswer energy = results.energy;
        if (energy == null) {
            top.note("The data gives no mean speed or energy for this site. The chapters say why.");
        } else {
            addEnergy(energy);
        }
        addChecks(results);
        doubts.stream().limit(DOUBTS).forEach(doubt -> doubtful.note(Note.CAUTION, "{0}", Value.prose(doubt.text())));
        doubtful.note("Each chapter has its own warnings. This is no bankable yield assessment.");
        addMaps(others);
        ClimateAnswer climate = results.climate;
        if (climate != null) {
            place.figure(new WindRose(climate.climate().plain()));
            Plot.byName(
                            place,
                            "Mean speed by month",
                            "Month",
                            "Mean speed (m/s)",
                            climate.climate().monthByHour(),
                            Climate.Daily::month)
                    .bars("", Climate.Daily::mean);
            place.source(
                    "The rose and the months are of {0}, with no long-term correction.",
                    climate.subject().source().name());
        }
        place.source(
                "{0} is at {1}. The coast is Natural Earth's.",
                site.id(), new Position(site.lat(), site.lon()).toString());
    }

    private void addEnergy(NetEnergyAnswer energy) {
        top.key(
                        isLongTerm(energy) ? "Long-term mean at the hub" : "Mean at the hub, not long-term",
                        "m/s",
                        energy.meanSpeed(),
                        1)
                .key("Net P90, 20 years", "MWh", rounded(energy.life().p90Mwh()), 0)
                .key("Net P50", "MWh", rounded(energy.net().netMwh()), 0);
        top.note(
                "These are a year's energy from one {0} with its hub at {1} m, after losses of {2} %. P50 is as likely to be missed as passed. P90 is reached nine times in ten, if the uncertainty of {3} % is right.",
                energy.turbine(),
                energy.hubHeight(),
                fixed(energy.net().totalLoss(), 0),
                fixed(energy.life().uncertainty(), 0));
        String source = energy.target().name();
        if (energy.reference() != null) {
            top.note(
                    "The wind is that of {0}, corrected by {1} years of {2}.",
                    source, fixed(energy.years(), 1), energy.reference());
        } else {
            top.note(
                    "The wind is that of {0} over {1} years, with no correction by a reference.",
                    source, fixed(energy.years(), energy.years() < 1 ? 2 : 1));
        }
    }

    /** Three digits are more than any budget's uncertainty supports. They are rounded down, so as not to flatter. */
    private static double rounded(double mwh) {
        return Double.isFinite(mwh)
                ? new BigDecimal(mwh)
                        .round(new MathContext(3, RoundingMode.DOWN))
                        .doubleValue()
                : mwh;
    }

    private void addChecks(Results results) {
        List<ComparisonAnswer> models = results.ofModels();
        if (models.isEmpty()) {
            top.key("Model's error", phrase("Not checked"));
        } else {
            top.key("Model's error", "%", models.get(0).comparison().scores().relativeMe(), 1);
            Function<ComparisonAnswer, Value> errors = one -> phrase(
                    "{0} by {1} % (RMSE {2} m/s)",
                    one.test().name(),
                    fixed(one.comparison().scores().relativeMe(), 1),
                    fixed(one.comparison().scores().rmse(), 2));
            top.note(
                    "The models miss the mean of {0} as follows, the least RMSE first: {1}.",
                    models.get(0).reference().name(),
                    Value.joined("; ", models.stream().map(errors).toList()));
        }
        // Of several lidars the worst leads: a failure, then a grade that is not conclusive, then the lowest grade.
        Comparator<KpiAnswer> worstFirst = Comparator.comparing(
                        (KpiAnswer one) -> one.verdict().strictGrade() != Grade.FAIL)
                .thenComparing(one -> one.verdict().conclusive())
                .thenComparing(one -> one.verdict().strictGrade() == Grade.BEST_PRACTICE);
        top.key(
                "Lidar's grade",
                results.lidars.stream().min(worstFirst).map(KpiAnswer::overall).orElse(phrase("Not checked")));
    }

    private void addMaps(List<Site> others) {
        Position centre = new Position(site.lat(), site.lon());
        List<LocationMap.Mark> marks = new ArrayList<>();
        site.gridPoints()
                .forEach((model, point) ->
                        marks.add(new LocationMap.Mark(model, new Position(point.lat(), point.lon()))));
        others.forEach(other -> marks.add(new LocationMap.Mark(other.name(), other.position())));
        double farthest = marks.stream()
                .mapToDouble(mark -> centre.kmTo(mark.position()))
                .max()
                .orElse(0);
        place.figure(new LocationMap("Location", centre, REGION_KM, List.of()));
        place.figure(new LocationMap(
                "Grid points and references", centre, Math.max(LEAST_REACH_KM, 1.15 * farthest), marks));
    }
}
