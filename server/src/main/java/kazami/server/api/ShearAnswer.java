package kazami.server.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import kazami.analysis.Numbers;
import kazami.analysis.climate.Shear;
import kazami.ingest.query.site.SiteSeries;
import kazami.ingest.query.site.WindSource;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;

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
        @JsonUnwrapped Shear shear) {
    static ShearAnswer of(Home home, Site site, Request request) throws IOException {
        String name = request.required(Parameter.SOURCE);
        WindSource source = WindSource.named(home, site, name);
        List<Double> heights = request.read(Parameter.HEIGHTS, (key, text) -> Values.list(key, text, 0.01, 10_000))
                .orElse(List.of());
        List<Double> own = source.heights();
        NavigableMap<Double, SiteSeries> column = source.column(heights, request.seriesOptions(request.period()));
        List<SeriesSource> sources = new ArrayList<>();
        for (Map.Entry<Double, SiteSeries> one : column.entrySet()) {
            sources.add(SeriesSource.of(home, name + "@" + Numbers.plain(one.getKey()), one.getValue()));
        }
        return new ShearAnswer(
                site.id(),
                name,
                home.synthetic(),
                source.site().zone(),
                heights.stream().filter(height -> !own.contains(height)).toList(),
                sources,
                source.shear(
                        column,
                        request.period(),
                        request.number(Parameter.HUB_HEIGHT, 1, 10_000).orElse(null),
                        request.sectors()));
    }
}
