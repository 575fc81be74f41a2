package kazami.server.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import kazami.analysis.Numbers;
import kazami.analysis.budget.BudgetEntry;
import kazami.analysis.budget.Item;
import kazami.analysis.budget.NetEnergy;
import kazami.analysis.climate.PowerCurve;
import kazami.analysis.comparison.TimeShift;
import kazami.analysis.kpi.Grade;
import kazami.analysis.mcp.ReferenceFit;
import kazami.ingest.query.site.Extrapolation;
import kazami.ingest.query.site.IfCleaned;
import kazami.server.question.catalogue.DatasetAnswer;
import kazami.server.question.catalogue.SiteAnswer;
import kazami.server.question.comparison.KpiAnswer;
import kazami.server.question.mcp.McpAnswer;
import kazami.server.question.netenergy.NetEnergyAnswer;
import org.jspecify.annotations.Nullable;

/**
 * Finds what should make a reader doubt a report. A doubt that the budget prices weighs its share of the energy. The weights of
 * the others are Kazami's own judgement.
 */
final class Doubts {
    private static final double WEAK_CORRELATION = 0.7;
    private static final int DAYS_OF_ALL_SEASONS = 330;
    // A mean profile outside these exponents is rare, and more often comes of a faulty cup.
    private static final double LEAST_EXPONENT = 0.05;
    private static final double MOST_EXPONENT = 0.4;

    private final Results results;
    private final List<Doubt> found = new ArrayList<>();

    private Doubts(Results results) {
        this.results = results;
    }

    /** Returns these and the report's own, the weightiest first. */
    static List<Doubt> of(SiteAnswer site, Results results, List<Doubt> more) {
        Doubts doubts = new Doubts(results);
        doubts.found.addAll(more);
        NetEnergyAnswer energy = results.energy;
        if (energy != null) {
            doubts.ofWind(energy);
            doubts.ofHeight(energy);
            doubts.ofReference(energy);
            doubts.ofBudget(energy);
            site.datasetOf(energy.target().name()).ifPresent(doubts::ofReading);
        }
        doubts.ofComparisons();
        return doubts.found.stream()
                .sorted(Comparator.comparingDouble(doubt -> -doubt.weight()))
                .toList();
    }

    private void add(double weight, String text) {
        found.add(new Doubt(weight, text));
    }

    private static double share(NetEnergyAnswer energy, Item item) {
        return energy.net().budget().stream()
                .filter(entry -> entry.item() == item)
                .mapToDouble(entry -> NetEnergy.inEnergy(
                        entry, energy.net().sensitivity(), energy.life().years()))
                .sum();
    }

    private void ofWind(NetEnergyAnswer energy) {
        if (energy.target().model() != null) {
            double share = share(energy, Item.MEASUREMENT_UNCERTAINTY);
            add(
                    share,
                    "The wind is a model's, and no measurement corrects it. The budget allows "
                            + Numbers.plain(share, 0) + " % of the energy for that.");
        }
        double elsewhere = share(energy, Item.HORIZONTAL_UNCERTAINTY);
        add(
                elsewhere,
                "The wind is of this one place, and a turbine will stand at another. The budget allows "
                        + Numbers.plain(elsewhere, 0) + " % of the energy for that.");
        double share = share(energy, Item.LONG_TERM_UNCERTAINTY);
        if (energy.years() * 365 < DAYS_OF_ALL_SEASONS) {
            add(
                    Math.max(share, 25),
                    "The wind rests on "
                            + String.format(Locale.ROOT, energy.years() < 0.02 ? "%.1f" : "%.0f", energy.years() * 365)
                            + " days of data, so it lacks seasons. A whole year may be far from it.");
        } else if (!FrontPage.isLongTerm(energy)) {
            add(
                    share,
                    "The wind rests on " + String.format(Locale.ROOT, "%.1f", energy.years())
                            + " years of data, where the long term wants 10. That leaves the energy uncertain by "
                            + Numbers.plain(share, 0) + " %.");
        } else {
            add(share, "The long-term mean itself leaves the energy uncertain by " + Numbers.plain(share, 0) + " %.");
        }
        IfCleaned cleaned = energy.target().ifCleaned();
        if (cleaned != null) {
            add(20, cleaned.warning());
        }
        if (energy.icedPercent() > NetEnergyAnswer.NOTABLE_ICING) {
            add(
                    energy.icedPercent(),
                    "The cup looks iced in " + Numbers.plain(energy.icedPercent(), 0)
                            + " % of its records. That wind is not known, and blades ice too: check the loss for it.");
        }
    }

    private void ofHeight(NetEnergyAnswer energy) {
        double share = share(energy, Item.VERTICAL_UNCERTAINTY);
        Extrapolation carried = energy.target().extrapolation();
        if (carried == null) {
            if (share > 0) {
                add(
                        share,
                        "The model has no wind at the hub's height. Carrying it there leaves the energy uncertain by "
                                + Numbers.plain(share, 0) + " %.");
            }
            return;
        }
        String how = "The wind was carried from " + Numbers.plain(carried.base()) + " m to "
                + Numbers.plain(energy.hubHeight()) + " m with exponent " + Numbers.plain(carried.exponent(), 2)
                + ", which leaves the energy uncertain by " + Numbers.plain(share, 0) + " %.";
        if (results.exponentAssumed) {
            add(1.5 * share, how + " " + "Only one height was measured, so the exponent is assumed.");
        } else if (carried.exponent() < LEAST_EXPONENT || carried.exponent() > MOST_EXPONENT) {
            add(2 * share, how + " " + "So unusual an exponent may come of a faulty cup.");
        } else {
            add(share, how);
        }
    }

    private void ofReference(NetEnergyAnswer energy) {
        McpAnswer filling = results.filling;
        String reference = energy.reference();
        if (filling == null
                || reference == null
                || !reference.equals(filling.longTerm().reference())) {
            return;
        }
        if (!filling.longTerm().homogeneity().warnings(reference).isEmpty()) {
            add(
                    12,
                    "The long-term reference, " + reference
                            + ", has a step or a trend, which may be its instrument's and not the climate's.");
        }
        for (ReferenceFit fit : filling.filling().references()) {
            long days = fit.count() * fit.step().toSeconds() / 86_400;
            if (fit.name().equals(reference) && fit.correlation() < WEAK_CORRELATION) {
                add(
                        9,
                        "The long-term reference, " + reference + ", follows the site poorly: their correlation is "
                                + Numbers.plain(fit.correlation(), 2) + ".");
            }
            if (fit.name().equals(reference) && days < 0.75 * DAYS_OF_ALL_SEASONS) {
                add(
                        days < 100 ? 15 : 8,
                        "The long term is fitted on " + days
                                + " days of measurements, and may not hold in other seasons.");
            }
        }
    }

    private void ofBudget(NetEnergyAnswer energy) {
        if (energy.net().budget().stream()
                .anyMatch(
                        entry -> entry.item().kind == Item.Kind.LOSS && entry.source() == BudgetEntry.Source.DEFAULT)) {
            add(
                    5,
                    "The losses of " + Numbers.plain(energy.net().totalLoss(), 0)
                            + " % rest on Kazami's defaults, and not on this project's layout and contracts.");
        }
        if (PowerCurve.GENERIC.stream().anyMatch(curve -> curve.name().equals(energy.turbine()))) {
            add(6, "The power curve is a generic one, and no real turbine's.");
        }
    }

    private void ofReading(DatasetAnswer dataset) {
        List<String> assumed =
                dataset.reading() == null ? List.of() : dataset.reading().assumed();
        if (assumed.contains("height")) {
            add(15, "The files of " + dataset.id() + " do not state the anemometer's height, and it was assumed.");
        }
        if (assumed.contains("unit")) {
            add(4, "The files of " + dataset.id() + " do not state the unit of speed, and it was assumed.");
        }
    }

    private void ofComparisons() {
        results.ofModels().stream()
                .filter(one -> isFarShifted(one.comparison().timeShift()))
                .findFirst()
                .ifPresent(one -> add(
                        25,
                        one.reference().name() + " and " + one.test().name()
                                + " do not agree in time. The time zone or the position may be wrong."));
        for (KpiAnswer lidar : results.lidars) {
            if (lidar.verdict().strictGrade() == Grade.FAIL) {
                add(
                        10,
                        lidar.test().name() + " fails its KPIs against "
                                + lidar.reference().name() + ", so at least one of the two is wrong.");
            }
        }
    }

    /** A model is often an hour early or late by itself. */
    private static boolean isFarShifted(@Nullable TimeShift shift) {
        return shift != null && Math.abs(shift.hours()) > 1;
    }
}
