package kazami.server.sheet;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;

/** A climate's wind rose: each sector's frequency, split by speed. */
record RoseFigure(Data climate) implements Figure {
    private static final double MIDDLE_X = 210;
    private static final double MIDDLE_Y = 125;
    private static final double RADIUS = 106;
    private static final int BAND_SPEED = 4;
    private static final int BANDS = 5;

    @Override
    public String title() {
        return "Wind rose";
    }

    @Override
    public String kind() {
        return "rose";
    }

    @Override
    public Map<String, String> key() {
        Map<String, String> key = new LinkedHashMap<>();
        for (int band = 0; band < BANDS; band++) {
            key.put(band * BAND_SPEED + (band < BANDS - 1 ? "–" + (band + 1) * BAND_SPEED : "+ m/s"), "band" + band);
        }
        return key;
    }

    private static String at(double degrees, double radius) {
        return Svg.point(
                MIDDLE_X + radius * Math.sin(Math.toRadians(degrees)),
                MIDDLE_Y - radius * Math.cos(Math.toRadians(degrees)));
    }

    @Override
    public Svg draw(Sheet sheet) {
        Svg svg = new Svg(420, 250);
        List<Data> sectors = climate.list("sectors");
        double most = Arrays.stream(climate.numbers("sectors", "frequency"))
                .filter(Double::isFinite)
                .reduce(1, Math::max);
        double step = Axis.step(most / 6);
        int rings = (int) Math.ceil(most / step);
        IntStream.rangeClosed(1, rings)
                .forEach(ring -> svg.path("grid", Svg.circle(MIDDLE_X, MIDDLE_Y, RADIUS * ring / rings)));
        IntStream.range(0, 4)
                .forEach(spoke -> svg.path("grid", "M" + at(45 * spoke, RADIUS) + "L" + at(45 * spoke + 180, RADIUS)));
        double half = Math.min(40, 0.9 * 180 / sectors.size());
        for (int place = 0; place < sectors.size(); place++) {
            Data sector = sectors.get(place);
            double[] counts = climate.numbers("histogram", "sectors." + place);
            double direction = sector.number("direction");
            // The fastest first: each slower band is drawn over it.
            for (int band = BANDS - 1; band >= 0 && sector.number("count") > 0; band--) {
                double below = Arrays.stream(counts)
                        .limit(band == BANDS - 1 ? counts.length : (band + 1L) * BAND_SPEED)
                        .sum();
                double radius = RADIUS * sector.number("frequency") * below / sector.number("count") / (rings * step);
                svg.path(
                        "area band" + band,
                        "M" + at(0, 0) + "L" + at(direction - half, radius) + "A" + Svg.point(radius, radius)
                                + " 0 0 1 " + at(direction + half, radius) + "z",
                        sector.text("name") + ": " + Column.fixed(sector.number("frequency"), 1) + " %");
            }
        }
        for (int ring = rings; ring > 0; ring -= 2) {
            double reach = RADIUS * ring / rings * Math.sqrt(0.5);
            svg.text(MIDDLE_X + reach + 2, MIDDLE_Y + reach + 6, "start", Numbers.plain(ring * step) + " %");
        }
        svg.text(MIDDLE_X, MIDDLE_Y - RADIUS - 5, "middle", "N");
        svg.text(MIDDLE_X + RADIUS + 6, MIDDLE_Y + 4, "start", "E");
        svg.text(MIDDLE_X, MIDDLE_Y + RADIUS + 14, "middle", "S");
        svg.text(MIDDLE_X - RADIUS - 6, MIDDLE_Y + 4, "end", "W");
        svg.text(4, 244, "start", sheet.lang.label("Calm {0} %", Column.fixed(climate.number("calm"), 1)));
        return svg;
    }
}
