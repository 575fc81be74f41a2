package kazami.ingest.query.validation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import kazami.analysis.Message;
import kazami.analysis.Refusal;
import kazami.analysis.series.Period;
import kazami.analysis.series.Timeline;
import kazami.ingest.query.site.SiteSeries;
import kazami.ingest.query.site.WindSource;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Site;
import org.jspecify.annotations.Nullable;

/** The top height of every measured dataset at every site. */
public record Instruments(List<Instrument> all, List<LeftOut> leftOut) {
    /** Something that takes no part, and why. */
    public record LeftOut(String name, @Message String reason) {}

    public record Instrument(Home home, Site site, Dataset dataset, double height) {
        public String name() {
            return site.id() + "/" + dataset.name();
        }

        public SiteSeries measured(WindSource.Options options) throws IOException {
            return new WindSource.At(new WindSource(home, site, dataset.name(), dataset), height, null).series(options);
        }

        /** Returns a model at this height over the dataset's own time, or null where the model has nothing there. */
        @Nullable
        SiteSeries modelled(String model, WindSource.Options options) throws IOException {
            Timeline own = dataset.timeline();
            Period period = new Period(
                    Math.max(options.period().from(), own.start() - own.step()),
                    Math.min(options.period().to(), own.second(own.size() + 1)));
            try {
                return period.from() >= period.to()
                        ? null
                        : new WindSource.At(new WindSource(home, site, model, null), height, null)
                                .series(options.over(period));
            } catch (Refusal refusal) {
                if (refusal.kind() != Refusal.Kind.UNUSABLE) {
                    throw refusal;
                }
                return null;
            }
        }
    }

    public static Instruments of(Home home) throws IOException {
        List<Instrument> all = new ArrayList<>();
        List<LeftOut> leftOut = new ArrayList<>();
        for (Site site : home.sites().all()) {
            for (Dataset dataset : home.datasets().of(site)) {
                String name = site.id() + "/" + dataset.name();
                if (dataset.recipe() != null) {
                    leftOut.add(new LeftOut(
                            name, "Its gaps were filled from other series, so it is no independent measurement."));
                } else if (dataset.heights().isEmpty()) {
                    leftOut.add(new LeftOut(name, "It has no speed at a known height."));
                } else {
                    all.add(new Instrument(home, site, dataset, Collections.max(dataset.heights())));
                }
            }
        }
        return new Instruments(all, leftOut);
    }
}
