package kazami.server.map;

import static kazami.server.map.MapParameters.MINUS;
import static kazami.server.map.MapParameters.MINUS_TIME;
import static kazami.server.map.MapParameters.NEAREST;
import static kazami.server.map.MapParameters.RANGE;
import static kazami.server.map.MapParameters.SMOOTH;
import static kazami.server.map.MapParameters.STYLE;
import static kazami.server.map.MapParameters.TIME;
import static kazami.server.request.SharedParameters.BASE;
import static kazami.server.request.SharedParameters.CORRECTED;
import static kazami.server.request.SharedParameters.DEM;
import static kazami.server.request.SharedParameters.EXPONENT;
import static kazami.server.request.SharedParameters.FROM;
import static kazami.server.request.SharedParameters.LEVEL;
import static kazami.server.request.SharedParameters.MAP_HEIGHT;
import static kazami.server.request.SharedParameters.N;
import static kazami.server.request.SharedParameters.OPTIONAL_TURBINE;
import static kazami.server.request.SharedParameters.TO;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import kazami.analysis.series.Period;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Position;
import kazami.ingest.query.area.Areas;
import kazami.ingest.store.Home;
import kazami.server.answer.Feature;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import kazami.server.request.Values;
import org.jspecify.annotations.Nullable;

/**
 * A model's layer with all its settings.
 *
 * @param less the wind that is taken from it, where it is a difference
 */
public record MapRequest(
        LayerWind wind, @Nullable LayerWind less, Style style, ColourScale givenScale, boolean fitted, boolean smooth)
        implements MapLayer.Numeric {
    public static final List<Parameter> PARAMETERS = List.of(
            TIME,
            FROM,
            TO,
            MAP_HEIGHT,
            LEVEL,
            EXPONENT,
            N,
            BASE,
            OPTIONAL_TURBINE,
            RANGE,
            STYLE,
            SMOOTH,
            NEAREST,
            DEM,
            CORRECTED,
            MINUS,
            MINUS_TIME);

    static MapRequest of(Home home, Layer layer, Request request) throws IOException {
        LayerKind kind = layer.kind();
        Style style = style(request, kind.styles());
        boolean smooth = request.read(SMOOTH, Values::flag).orElse(true);
        // A layer passes over the dimensions that it lacks, so that it can share a request with others.
        Request own = kind == LayerKind.TERRAIN
                ? request.only(List.of(MINUS))
                : kind == LayerKind.DIRECTION
                        ? request.only(List.of(TIME, FROM, TO, NEAREST, MAP_HEIGHT, LEVEL, BASE))
                        : request;
        Period asked = MapTimes.asked(layer, own, TIME);
        LayerWind less = null;
        if (isDifference(own)) {
            Layer other = Layer.named(home, own.text(MINUS).orElse(layer.model().id()) + kind.suffix());
            boolean otherTime = own.text(MINUS_TIME).isPresent();
            asked = otherTime || kind == LayerKind.TERRAIN ? asked : MapTimes.shared(layer, other, asked);
            less = LayerWind.of(
                    home,
                    other,
                    own,
                    otherTime ? MINUS_TIME : TIME,
                    otherTime ? MapTimes.asked(other, own, MINUS_TIME) : asked);
        }
        return new MapRequest(
                LayerWind.of(home, layer, own, TIME, asked),
                less,
                style,
                over(less == null ? kind.scale() : kind.scaleOfDifference(), request),
                isFitted(request),
                smooth);
    }

    static Style style(Request request, List<Style> styles) {
        return request.read(STYLE, (name, text) -> Values.choice(name, text, styles))
                .orElse(Style.DEFAULT);
    }

    static boolean isDifference(Request request) {
        return request.text(MINUS).or(() -> request.text(MINUS_TIME)).isPresent();
    }

    static boolean isFitted(Request request) {
        return request.text(RANGE)
                .filter(text -> text.strip().matches("(?i)auto(,auto)?"))
                .isPresent();
    }

    /** Spreads a scale over the range that a request gives, if it gives one. */
    static ColourScale over(ColourScale scale, Request request) {
        return isFitted(request) ? scale : request.read(RANGE, scale::over).orElse(scale);
    }

    private LayerKind kind() {
        return wind.layer().kind();
    }

    @Override
    public String name() {
        return wind.layer().name();
    }

    @Override
    public String unit() {
        return kind().unit();
    }

    @Override
    public Box cover() {
        return wind.layer().cover();
    }

    @Override
    public MapValues values() throws IOException {
        return less == null ? wind.values() : wind.values().minus(less.values());
    }

    @Override
    public List<String> notes() throws IOException {
        Set<String> notes = new LinkedHashSet<>(wind.notes());
        if (less != null) {
            notes.addAll(less.notes());
            notes.add(
                    kind() == LayerKind.TERRAIN
                            ? "This is " + name() + " less " + less.layer().name() + "."
                            : "This is " + wind.describe() + ", less " + less.describe() + ".");
        }
        return List.copyOf(notes);
    }

    @Override
    public void paint(MapImage image, Viewport view) throws IOException {
        if (kind() != LayerKind.DIRECTION) {
            ColourScale scale = scale();
            image.paint(view, values(), scale, smooth);
            if (style == Style.CONTOURS) {
                Isolines.draw(image, view, values(), scale);
            }
        }
        if (kind() == LayerKind.DIRECTION || style == Style.ARROWS || style == Style.BARBS) {
            image.outline(
                    WindSymbols.of(view, Areas.of(wind.home()).planes(wind.surface(wind.view(), true)), style), 1.2f);
        }
    }

    @Override
    public List<Feature> at(Viewport view, int column, int row, int most) throws IOException {
        Position position = view.position(column, row);
        return position == null
                ? List.of()
                : PointInfo.of(this, position).stream().toList();
    }

    @Override
    public MapImage legend(int background) throws IOException {
        return kind() == LayerKind.DIRECTION
                ? LegendImage.ofDirection(background)
                : LegendImage.of(unit(), scale(), kind().statistic() != null, background);
    }
}
