package kazami.ingest.query.site;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import kazami.analysis.Refusal;
import kazami.analysis.mcp.Campaign;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import org.jspecify.annotations.Nullable;

/**
 * Which series an MCP is of, and how they are paired.
 *
 * @param references in order of priority
 * @param step the step to work at, or null to keep the target's
 * @param options how the series are made; their period bounds only the target
 */
public record McpQuery(
        String target,
        List<String> references,
        int sectors,
        @Nullable Duration step,
        WindSource.Options options) {
    public static final int MOST_REFERENCES = 20;

    /**
     * @param target in the period, under the name that it was asked by; of a filled series, the measured part alone
     * @param found the target, then each reference, as resolved
     */
    public record Inputs(Series target, double height, List<Series> references, List<SiteSeries> found) {}

    public McpQuery {
        if (references.size() > MOST_REFERENCES) {
            throw Refusal.badParameter("reference: at most " + MOST_REFERENCES + " can be given.");
        }
    }

    /** Those of a site's remembered references that are not the target itself. */
    public static List<String> remembered(Home home, Site site, String target) throws IOException {
        WindSource.At own = WindSource.At.named(home, site, target);
        List<String> others = new ArrayList<>();
        for (String name : home.sites().references(site)) {
            try {
                if (!WindSource.At.named(home, site, name).sameAs(own)) {
                    others.add(name);
                }
            } catch (Refusal refusal) {
                throw refusal.about("The site's remembered reference " + name);
            }
        }
        return others;
    }

    /** With {@code whole} false, a model is read only around the target. */
    public Inputs read(Home home, Site site, boolean whole) throws IOException {
        WindSource.At own = WindSource.At.named(home, site, target);
        SiteSeries measured = own.series(options);
        Series series = measuredPart(measured, target, options.period());
        List<SiteSeries> found = new ArrayList<>(List.of(measured));
        List<Series> named = new ArrayList<>();
        for (String name : references) {
            WindSource.At at = WindSource.At.named(home, site, name);
            if (at.sameAs(own)) {
                throw Refusal.unusable("reference: " + name
                        + " is the target itself, which has the same gaps. Take another height, instrument or model.");
            }
            SiteSeries reference = at.series(options.over(whole ? Period.ALL : around(series)));
            FillOrigin fill = reference.fill();
            if (fill != null && own.isNamed(fill.site(), fill.recipe().target())) {
                throw Refusal.unusable("reference: " + name
                        + " is the target with its gaps filled, so it would match perfectly and prove nothing.");
            }
            found.add(reference);
            named.add(reference.series().named(name));
        }
        return new Inputs(series, own.height(), named, found);
    }

    /** Counting filled records as measured would overstate ζ. */
    static Series measuredPart(SiteSeries found, String name, Period period) {
        Series all =
                found.fill() == null ? found.series() : found.fill().marks().measuredPart();
        Series series = all.within(period).named(name);
        if (series.validSlots().findAny().isEmpty()) {
            throw Refusal.unusable("The target, " + name + ", has no valid speed in the period. Check from and to.");
        }
        return series;
    }

    /**
     * Returns the target's period, widened by as far as a pair or an interpolation of hourly or daily values reaches.
     */
    static Period around(Series target) {
        Timeline timeline = target.timeline();
        return new Period(timeline.start(), timeline.second(timeline.size()))
                .widenedBy(Math.max(86400, timeline.step()));
    }

    public Campaign campaign(Inputs inputs, Site site) {
        return Campaign.of(inputs.target(), inputs.references(), sectors, step, site.zone());
    }
}
