package kazami.ingest.query.quality;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import kazami.analysis.climate.AirDensity;
import kazami.ingest.records.Quantity;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Datasets;
import kazami.ingest.store.catalogue.Site;
import org.jspecify.annotations.Nullable;

/** Reads what a dataset measured, with its rules applied. Results are remembered until the catalogue changes. */
public final class Measurements {
    private final Datasets datasets;

    private Measurements(Datasets datasets) {
        this.datasets = datasets;
    }

    public static Measurements of(Home home) {
        return new Measurements(home.datasets());
    }

    /**
     * Returns the wind at one anemometer. {@code which} is its position or its title at that height, or null for the
     * first.
     */
    public MeasuredSeries measured(Site site, String name, double height, @Nullable String which, AppliedRules applied)
            throws IOException {
        return datasets.read(site, name, Arrays.asList(height, which, applied), (dataset, logged, rules) -> {
            Dataset.Cup cup = dataset.cup(height, which);
            return new Cleaning(logged, rules, applied)
                    .measured(name + "@" + cup.suffix(), cup.channel(), dataset::doubts);
        });
    }

    /** The air at any height, from the dataset's thermometer and barometer. */
    public AirDensity density(Site site, String name, double height, AppliedRules applied) throws IOException {
        return datasets.read(
                site,
                name,
                List.of("density", height, applied),
                (dataset, logged, rules) -> new Cleaning(logged, rules, applied).density(height));
    }

    /** Returns the valid value in each slot of a dataset's first channel of a quantity, with no rule applied. */
    public double[] logged(Site site, String name, Quantity quantity) throws IOException {
        return datasets.read(
                site,
                name,
                quantity,
                (dataset, logged, rules) -> logged.values(dataset.channels().stream()
                        .filter(channel -> channel.quantity() == quantity)
                        .findFirst()
                        .orElseThrow()));
    }

    public Quality quality(Site site, String name) throws IOException {
        return datasets.read(site, name, "quality", (dataset, logged, rules) -> Quality.of(logged, rules));
    }
}
