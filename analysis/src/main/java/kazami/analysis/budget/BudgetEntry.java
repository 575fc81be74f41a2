package kazami.analysis.budget;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** An item's value in percent, and where that came from. */
public record BudgetEntry(Item item, double percent, Source source) {
    public enum Source {
        GIVEN,
        COMPUTED,
        DEFAULT
    }

    /** Lists every item: as the user gave it, else as it was estimated for this case, else at its default. */
    public static List<BudgetEntry> all(Map<Item, Double> given, List<BudgetEntry> estimated) {
        return Arrays.stream(Item.values())
                .map(item -> given.containsKey(item)
                        ? new BudgetEntry(item, given.get(item), Source.GIVEN)
                        : estimated.stream()
                                .filter(one -> one.item == item)
                                .findFirst()
                                .orElse(new BudgetEntry(item, item.standard, Source.DEFAULT)))
                .toList();
    }
}
