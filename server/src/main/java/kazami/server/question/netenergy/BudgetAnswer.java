package kazami.server.question.netenergy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import kazami.analysis.Refusal;
import kazami.analysis.budget.BudgetEntry;
import kazami.analysis.budget.Item;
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
}
