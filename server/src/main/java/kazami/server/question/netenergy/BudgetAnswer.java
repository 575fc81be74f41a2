package kazami.server.question.netenergy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kazami.analysis.Refusal;
import kazami.analysis.budget.BudgetEntry;
import kazami.analysis.budget.Item;
import kazami.analysis.budget.NetEnergy;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.answer.Answer;
import kazami.server.answer.Question;
import kazami.server.document.Document;
import kazami.server.document.Role;
import kazami.server.document.Table;
import kazami.server.request.Request;

/** {@code /budget}. {@code /net-energy} replaces some of the defaults by what it can work out. */
public record BudgetAnswer(String site, boolean synthetic, List<BudgetEntry> budget) implements Answer {
    public static final Question QUESTION = Question.ofSite(
                    "budget",
                    "/budget",
                    "The losses and uncertainties that a site remembers for its net energy.",
                    BudgetAnswer.class,
                    BudgetParameters.ITEMS,
                    BudgetAnswer::of)
            .savingBy(BudgetParameters.SAVE);

    static BudgetAnswer of(Home home, Site site, Request request) throws IOException {
        Map<Item, Double> changes = BudgetParameters.changes(request);
        if (request.flag(BudgetParameters.SAVE)) {
            home.sites().changeBudget(site, changes);
        } else if (!changes.isEmpty()) {
            throw Refusal.badParameter("To change the budget, give save too; over HTTP, in a POST.");
        }
        return new BudgetAnswer(
                site.id(), home.synthetic(), BudgetEntry.all(home.sites().budget(site), List.of()));
    }

    @Override
    public void layOut(Document doc) {
        table(doc, "Losses and uncertainties", budget);
    }

    static Table<BudgetEntry> table(Document doc, String caption, List<BudgetEntry> entries) {
        return doc.table(Role.MAIN, caption, entries)
                .column("Item", BudgetEntry::item)
                .number("Value", "%", 1, BudgetEntry::percent)
                .column("Source", BudgetEntry::source);
    }

    /** Returns a warning where any entry is a default. */
    public static List<String> ofDefaults(List<BudgetEntry> budget) {
        long defaults = budget.stream()
                .filter(entry -> entry.source() == BudgetEntry.Source.DEFAULT)
                .count();
        return defaults == 0
                ? List.of()
                : List.of(
                        defaults + " of the budget's " + budget.size()
                                + " entries are Kazami's defaults, and not this project's. Replace them before you rely on any P value.");
    }

    /** Adds the P values, and the budget behind them. */
    public static void addTo(Document doc, NetEnergy net) {
        doc.table(Role.MAIN, "Net energy a year", net.horizons())
                .column("Years", NetEnergy.Horizon::years)
                .number("Uncertainty", "%", 1, NetEnergy.Horizon::uncertainty)
                .number("P50", "MWh", 0, NetEnergy.Horizon::p50Mwh)
                .number("P75", "MWh", 0, NetEnergy.Horizon::p75Mwh)
                .number("P90", "MWh", 0, NetEnergy.Horizon::p90Mwh)
                .number("P99", "MWh", 0, NetEnergy.Horizon::p99Mwh);
        Map<Boolean, List<BudgetEntry>> losses =
                net.budget().stream().collect(Collectors.partitioningBy(entry -> entry.item().kind == Item.Kind.LOSS));
        table(doc, "Losses", losses.getOrDefault(true, List.of()));
        table(doc, "Uncertainties", losses.getOrDefault(false, List.of()))
                .column("Quantity", entry -> entry.item().kind)
                .number(
                        "In energy over 20 years",
                        "%",
                        1,
                        entry -> NetEnergy.inEnergy(
                                entry, net.sensitivity(), net.life().years()));
        doc.hint(
                "Losses multiply. Uncertainties are standard deviations, taken as independent and normal. The mean of so many years has a 90 % chance of reaching its P90.");
    }
}
