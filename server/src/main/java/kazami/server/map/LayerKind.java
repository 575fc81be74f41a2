package kazami.server.map;

import java.util.List;
import java.util.Locale;
import kazami.ingest.query.area.Statistic;
import org.jspecify.annotations.Nullable;

/** What a model's layer shows. A new layer is a new row; its name is the model's, an underscore, and the row's. */
public enum LayerKind {
    SPEED("wind speed", "m/s", Palette.WIND, 0, 25, null),
    MEAN_SPEED("mean wind speed", "m/s", Palette.WIND, 2, 12, Statistic.MEAN_SPEED),
    POWER_DENSITY("power density", "W/m²", Palette.HEAT, 0, 1500, Statistic.POWER_DENSITY),
    WEIBULL_A("Weibull A", "m/s", Palette.WIND, 2, 14, Statistic.WEIBULL_A),
    WEIBULL_K("Weibull k", "", Palette.HEAT, 1, 3.5, Statistic.WEIBULL_K),
    CAPACITY_FACTOR("gross capacity factor", "%", Palette.HEAT, 0, 70, Statistic.CAPACITY_FACTOR),
    TERRAIN("terrain", "m", Palette.EARTH, 0, 2000, null),
    /** It is drawn as arrows alone, so that it can lie over any other layer. */
    DIRECTION("prevailing wind direction", "°", Palette.WIND, 0, 360, null);

    private final String title;
    private final String unit;
    private final Palette palette;
    private final double min;
    private final double max;
    private final @Nullable Statistic statistic;

    LayerKind(String title, String unit, Palette palette, double min, double max, @Nullable Statistic statistic) {
        this.title = title;
        this.unit = unit;
        this.palette = palette;
        this.min = min;
        this.max = max;
        this.statistic = statistic;
    }

    String suffix() {
        return "_" + name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    public String unit() {
        return unit;
    }

    public ColourScale scale() {
        return new ColourScale(palette, min, max);
    }

    ColourScale scaleOfDifference() {
        return new ColourScale(Palette.BALANCE, (min - max) / 5, (max - min) / 5);
    }

    /** Returns null for a layer that is not a statistic of a period. */
    @Nullable
    Statistic statistic() {
        return statistic;
    }

    public List<Style> styles() {
        return this == SPEED
                ? List.of(Style.values())
                : this == DIRECTION ? List.of(Style.DEFAULT) : List.of(Style.DEFAULT, Style.CONTOURS);
    }
}
