package kazami.server.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import kazami.analysis.climate.Shear;
import kazami.ingest.Home;
import kazami.ingest.catalogue.Site;
import kazami.ingest.link.WindSource;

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
        @JsonUnwrapped Shear shear) {
    static ShearAnswer of(Home home, Site site, Request request) throws IOException {
        String name = request.required(Parameter.SOURCE);
        WindSource source = WindSource.named(home, site, name);
        List<Double> heights = request.read(Parameter.HEIGHTS, (key, text) -> Values.list(key, text, 0.01, 10_000))
                .orElse(List.of());
        List<Double> own = source.heights();
        return new ShearAnswer(
                site.id(),
                name,
                home.synthetic(),
                source.site().zone(),
                heights.stream().filter(height -> !own.contains(height)).toList(),
                source.shear(
                        heights,
                        request.number(Parameter.HUB_HEIGHT, 1, 10_000).orElse(null),
                        request.sectors(),
                        request.seriesOptions(request.period())));
    }
}
