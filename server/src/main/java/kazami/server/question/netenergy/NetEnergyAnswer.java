package kazami.server.question.netenergy;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Message;
import kazami.analysis.Numbers;
import kazami.analysis.budget.BudgetEntry;
import kazami.analysis.budget.Item;
import kazami.analysis.budget.NetEnergy;
import kazami.analysis.climate.PowerCurve;
import kazami.ingest.query.quality.Measurements;
import kazami.ingest.query.quality.Quality;
import kazami.ingest.query.site.WindSource;
import kazami.ingest.records.Channel;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Rule;
import kazami.ingest.store.catalogue.Site;
import kazami.server.answer.Answer;
import kazami.server.answer.Question;
import kazami.server.document.Document;
import kazami.server.document.Value;
import kazami.server.question.mcp.LongTermAnswer;
import kazami.server.question.mcp.McpStudy;
import kazami.server.question.series.SeriesSource;
import kazami.server.request.Request;
import org.jspecify.annotations.Nullable;

/**
 * {@code /net-energy}: one turbine at the site.
 *
 * @param reference the long-term reference; null where the target is taken as it is
 * @param years the length of the reference, or else of the target
 * @param icedPercent the share of the records in which the target's cup looks iced, or for a lidar the top cup of a mast beside it
 */
public record NetEnergyAnswer(
        String site,
        boolean synthetic,
        ZoneId zone,
        SeriesSource target,
        @Nullable String reference,
        double years,
        double hubHeight,
        double meanSpeed,
        String turbine,
        double density,
        double icedPercent,
        @JsonUnwrapped NetEnergy net,
        @Message List<String> warnings)
        implements Answer {
    public static final Question QUESTION = Question.ofSite(
            "net-energy",
            "/net-energy",
            "A turbine's net energy after losses, with its P50, P75, P90 and P99.",
            NetEnergyAnswer.class,
            Stream.concat(LongTermAnswer.PARAMETERS.stream(), BudgetParameters.ITEMS.stream())
                    .toList(),
            NetEnergyAnswer::of);

    public static final double NOTABLE_ICING = 3;

    public static NetEnergyAnswer of(Home home, Site site, Request request) throws IOException {
        return of(home, site, GrossWind.study(home, site, request), request);
    }

    /** Takes a study that another answer may have fitted already. */
    public static NetEnergyAnswer of(Home home, Site site, @Nullable McpStudy study, Request request)
            throws IOException {
        Map<Item, Double> given = BudgetParameters.given(home, site, request);
        PowerCurve turbine = request.turbine(home);
        return of(home, site, turbine, GrossWind.of(home, site, study, request, turbine), given);
    }

    private static NetEnergyAnswer of(Home home, Site site, PowerCurve turbine, GrossWind wind, Map<Item, Double> given)
            throws IOException {
        SeriesSource source = wind.source();
        double hub = WindSource.At.named(home, site, source.name()).height();
        List<BudgetEntry> budget = BudgetEntry.all(given, wind.estimatesAt(hub));
        List<String> warnings = new ArrayList<>(wind.warnings());
        double iced = icedPercent(home, site, source);
        if (iced > NOTABLE_ICING && !given.containsKey(Item.ENVIRONMENT_LOSS)) {
            warnings.add("The cup looks iced in " + Numbers.plain(iced, 0)
                    + " % of its records. Blades ice too, so the default environmentLoss is probably far too low.");
        }
        warnings.addAll(BudgetAnswer.ofDefaults(budget));
        return new NetEnergyAnswer(
                site.id(),
                home.synthetic(),
                site.zone(),
                source,
                wind.reference(),
                wind.years(),
                hub,
                wind.meanSpeed(),
                turbine.name(),
                wind.density(),
                iced,
                NetEnergy.of(
                        wind.energyAtFactor().applyAsDouble(1), NetEnergy.sensitivity(wind.energyAtFactor()), budget),
                warnings);
    }

    /** A lidar does not ice as blades do, so the masts at its site speak for it. */
    private static double icedPercent(Home home, Site site, SeriesSource source) throws IOException {
        List<Channel> channels = source.channels();
        WindSource target = WindSource.At.named(home, site, source.name()).source();
        if (channels == null || source.filled() != null) {
            return 0;
        }
        double most = icedPercent(home, target.site(), target.name(), channels.get(0));
        List<Dataset> masts = home.datasets().of(target.site()).stream()
                .filter(one -> one.kind() == Dataset.Kind.MAST && !one.cups().isEmpty())
                .toList();
        for (Dataset mast :
                masts.stream().anyMatch(one -> one.name().equals(target.name())) ? List.<Dataset>of() : masts) {
            most = Math.max(
                    most,
                    icedPercent(
                            home,
                            target.site(),
                            mast.name(),
                            mast.cup(Collections.max(mast.heights()), null).channel()));
        }
        return most;
    }

    /** Returns the largest share of a cup's records that one icing rule leaves out, or one proposal would. */
    private static double icedPercent(Home home, Site site, String dataset, Channel channel) throws IOException {
        Quality quality = Measurements.of(home).quality(site, dataset);
        Set<Rule.Type> icing = Set.of(Rule.Type.ICING, Rule.Type.PARTIAL_ICING);
        List<Long> rules = home.rules().of(site, dataset).stream()
                .filter(rule -> icing.contains(rule.type()))
                .map(Rule::id)
                .toList();
        Quality.Column cup = quality.columns().stream()
                .filter(one -> one.column().equals(channel.column()))
                .findFirst()
                .orElseThrow();
        return 100.0
                / cup.records()
                * IntStream.concat(
                                cup.flags().stream()
                                        .filter(flag -> flag.rule() != null && rules.contains(flag.rule()))
                                        .mapToInt(Quality.Flag::count),
                                quality.proposals().stream()
                                        .filter(one -> icing.contains(one.type())
                                                && one.column().equals(cup.column()))
                                        .mapToInt(Quality.Proposal::count))
                        .max()
                        .orElse(0);
    }

    /** Returns the figures for a project's life. */
    public NetEnergy.Horizon life() {
        return net.life();
    }

    @Override
    public void layOut(Document doc) {
        target.addTo(doc)
                .warn(warnings)
                .key("Net P90, 20 years", "MWh", life().p90Mwh(), 0)
                .key("Net P50", "MWh", net.netMwh(), 0)
                .key("Gross yield a year", "MWh", net.grossMwh(), 0)
                .key("Losses", "%", net.totalLoss(), 1)
                .key("Mean speed", "m/s", meanSpeed, 2);
        doc.source(
                "One {0} at {1} m, in air of {2} kg/m³. One percent of speed makes {3} % of energy.",
                turbine, hubHeight, Value.fixed(density, 3), Value.fixed(net.sensitivity(), 2));
        if (reference != null) {
            doc.source("The long term is from {0} years of {1}.", Value.fixed(years, 1), reference);
        }
        BudgetAnswer.addTo(doc, net);
    }
}
