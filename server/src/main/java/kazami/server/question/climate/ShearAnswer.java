package kazami.server.question.climate;

import static kazami.server.document.Role.DETAIL;
import static kazami.server.document.Role.LISTING;
import static kazami.server.document.Value.fixed;
import static kazami.server.question.climate.ClimateParameters.HEIGHTS;
import static kazami.server.question.climate.ClimateParameters.HUB_HEIGHT;
import static kazami.server.request.SharedParameters.SECTORS;
import static kazami.server.request.SharedParameters.SOURCE;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;
import kazami.analysis.climate.Profiles;
import kazami.analysis.climate.Shear;
import kazami.analysis.climate.Shear.Part;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;
import kazami.ingest.query.site.SiteSeries;
import kazami.ingest.query.site.WindSource;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.answer.Answer;
import kazami.server.answer.Question;
import kazami.server.document.Document;
import kazami.server.document.Notice;
import kazami.server.document.Role;
import kazami.server.document.Value;
import kazami.server.document.plot.Plot;
import kazami.server.question.series.SeriesSource;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;
import kazami.server.request.Values;
import org.jspecify.annotations.Nullable;

/**
 * {@code /shear}.
 *
 * @param derivedHeights those that were neither measured nor stored, so that their speeds rest on a height correction
 */
public record ShearAnswer(
        String site,
        String name,
        boolean synthetic,
        ZoneId zone,
        List<Double> derivedHeights,
        List<SeriesSource> sources,
        @JsonUnwrapped Shear shear,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Profiles beside)
        implements Answer {
    public static final Question QUESTION = Question.ofSite(
            "shear",
            "/shear",
            "The shear exponent, and profiles by sector, month and hour.",
            ShearAnswer.class,
            SharedParameters.overSeries(SOURCE, HEIGHTS, HUB_HEIGHT, SECTORS, ClimateParameters.BESIDE),
            ShearAnswer::of);

    static ShearAnswer of(Home home, Site site, Request request) throws IOException {
        String name = request.required(SOURCE);
        WindSource source = WindSource.named(home, site, name);
        List<Double> heights = request.read(HEIGHTS, (key, text) -> Values.list(key, text, 0.01, 10_000))
                .orElse(List.of());
        List<Double> own = source.heights();
        NavigableMap<Double, SiteSeries> column = source.column(heights, request.seriesOptions(request.period()));
        List<SeriesSource> sources = new ArrayList<>();
        for (Map.Entry<Double, SiteSeries> one : column.entrySet()) {
            sources.add(SeriesSource.of(home, name + "@" + Numbers.plain(one.getKey()), one.getValue()));
        }
        Shear shear = source.shear(
                column, request.period(), request.number(HUB_HEIGHT, 1, 10_000).orElse(null), request.sectors());
        return new ShearAnswer(
                site.id(),
                name,
                home.synthetic(),
                source.site().zone(),
                heights.stream().filter(height -> !own.contains(height)).toList(),
                sources,
                shear.warning(SeriesSource.uncleaned(sources, List.of())),
                beside(source, column, request));
    }

    /** A model is taken at the heights of the first source, and a dataset at its own. */
    private static @Nullable Profiles beside(WindSource first, NavigableMap<Double, SiteSeries> column, Request request)
            throws IOException {
        List<String> names = request.all(ClimateParameters.BESIDE).stream()
                .filter(name -> !name.isBlank())
                .distinct()
                .toList();
        if (names.isEmpty()) {
            return null;
        }
        Timeline span =
                column.lastEntry().getValue().series().within(request.period()).timeline();
        Period period = new Period(span.start(), span.second(span.size()));
        Map<String, NavigableMap<Double, Series>> all = new LinkedHashMap<>();
        all.put(first.name(), Maps.transformValues(column, one -> one.series().within(period)));
        for (String name : names) {
            WindSource other = WindSource.named(first.home(), first.site(), name);
            List<Double> heights = other.dataset() == null ? List.copyOf(column.keySet()) : List.of();
            all.put(
                    name,
                    Maps.transformValues(
                            other.column(heights, request.seriesOptions(period)),
                            one -> one.series().within(period)));
        }
        return Profiles.of(all);
    }

    @Override
    public void layOut(Document doc) {
        doc.key("Shear exponent", "", shear.exponent(), 3)
                .key("Records", shear.coverage().count())
                .source(
                        "{0}: shear exponent {1}, of the records above 3 m/s at every height. Profiles are 1 at {2} m.",
                        name, fixed(shear.exponent(), 4), shear.hubHeight());
        Subject.period(doc, zone, shear.coverage());
        if (!derivedHeights.isEmpty()) {
            String doubt = "The speeds at {0} m come from a height correction, whose shear this repeats.";
            doc.notice(Notice.WARNING, doubt, derivedHeights);
        }
        double[] heights = shear.heights();
        Plot<Void> profiles = Plot.of(doc, "Profiles, with the commonest sectors", "Mean speed (m/s)", "Height (m)")
                .zoomed()
                .line("All", shear.means(), heights);
        shear.sectors().stream()
                .filter(sector -> sector.count() > 0)
                .sorted(Comparator.comparingInt(sector -> -sector.count()))
                .limit(4)
                .forEach(sector -> profiles.line(sector.name(), sector.means(), heights));

        if (beside != null) {
            addProfiles(doc, beside);
        }
        doc.table(DETAIL, "Profile", heights.length)
                .column("Height", "m", i -> heights[i])
                .number("Mean", "m/s", 3, i -> shear.means()[i])
                .number("Profile", "", 3, i -> shear.profile()[i]);
        addParts(doc, DETAIL, "Shear by sector", "Sector", shear.sectors());
        addParts(doc, LISTING, "Shear by month", "Month", shear.monthly());
        addParts(doc, LISTING, "Shear by hour", "Hour", shear.hourly());
        doc.gap();
        sources.forEach(source -> source.addTo(doc));
    }

    private static void addProfiles(Document doc, Profiles profiles) {
        doc.hint(
                "The profiles side by side are of all speeds, on the {0} time{s} that every source has. A model's shape is that of its height correction.",
                profiles.count());
        Plot<Void> plot = Plot.of(doc, "Profiles side by side", "Mean speed (m/s)", "Height (m)")
                .zoomed();
        profiles.sources().forEach(one -> plot.line(Value.of(one.name()), one.means(), one.heights()));
        List<Map.Entry<Profiles.Profile, Integer>> rows = profiles.sources().stream()
                .flatMap(one -> IntStream.range(0, one.heights().length).mapToObj(i -> Map.entry(one, i)))
                .toList();
        doc.table(LISTING, "Profiles side by side", rows)
                .column("Series", row -> row.getKey().name())
                .column("Height", "m", row -> row.getKey().heights()[row.getValue()])
                .number("Mean", "m/s", 3, row -> row.getKey().means()[row.getValue()])
                .appended();
    }

    private void addParts(Document doc, Role role, String caption, String title, List<Part> parts) {
        Plot.byName(doc, caption, title, "Exponent", parts, Part::name).bars("", Part::exponent);
        List<String> heights = DoubleStream.of(shear.heights())
                .mapToObj(height -> Numbers.plain(height) + " m")
                .toList();
        doc.table(role, caption, parts)
                .column(title, Part::name)
                .column("Records", Part::count)
                .number("Exponent", "", 3, Part::exponent)
                .across(heights, 3, Part::profile);
    }
}
