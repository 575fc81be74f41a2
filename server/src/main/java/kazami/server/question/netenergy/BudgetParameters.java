package kazami.server.question.netenergy;

import com.google.common.base.CaseFormat;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kazami.analysis.budget.Item;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import kazami.server.request.Values;
import org.jspecify.annotations.Nullable;

/** A parameter for each item of a budget, such as {@code wakeLoss}. */
public final class BudgetParameters {
    public static final List<Parameter> ITEMS =
            Arrays.stream(Item.values()).map(BudgetParameters::of).toList();
    static final Parameter SAVE = Parameter.single("save", "", "Have the site remember these values.");

    private BudgetParameters() {}

    static Parameter of(Item item) {
        String help =
                switch (item.kind) {
                    case LOSS -> "A loss, in percent of the energy; or default.";
                    case SPEED -> "A standard deviation, in percent of the wind speed; or default.";
                    case ENERGY -> "A standard deviation, in percent of the energy; or default.";
                };
        return Parameter.single(CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, item.name()), "PERCENT", help);
    }

    /** Returns the items that a request gives. One that it sets back to its default is NaN. */
    static Map<Item, Double> changes(Request request) {
        Map<Item, Double> changes = new EnumMap<>(Item.class);
        for (Item item : Item.values()) {
            request.read(
                            of(item),
                            (name, text) -> text.strip().equalsIgnoreCase("default")
                                    ? Double.NaN
                                    : Values.number(name, text, 0, 100))
                    .ifPresent(percent -> changes.put(item, percent));
        }
        return changes;
    }

    /** Returns what the site remembers, with the request's changes. */
    public static Map<Item, Double> given(Home home, @Nullable Site site, Request request) throws IOException {
        Map<Item, Double> given =
                new HashMap<>(site == null ? Map.of() : home.sites().budget(site));
        given.putAll(changes(request));
        given.values().removeIf(percent -> percent.isNaN());
        return given;
    }
}
