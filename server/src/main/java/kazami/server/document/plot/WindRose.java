package kazami.server.document.plot;

import java.util.List;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;
import kazami.analysis.climate.Distribution;
import kazami.server.document.Figure;
import kazami.server.document.Wording;

/** A climate's wind rose: each sector's frequency, split by speed. */
public record WindRose(Distribution climate) implements Figure {
    private static final double MIDDLE_X = 210;
    private static final double MIDDLE_Y = 125;
    private static final double RADIUS = 106;
    private static final int BAND_SPEED = 4;
    private static final int BANDS = 5;

    /** Whether the climate has directions to draw. */
    public boolean exists() {
        return !Double.isNaN(climate.sectors().get(0).frequency());
    }

    private static String at(double degrees, double radius) {
        double angle = Math.toRadians(degrees);
        return Svg.point(MIDDLE_X + radius * Math.sin(angle), MIDDLE_Y - radius * Math.cos(angle));
    }

    @Override
    public String html(Wording wording) {
        if (!exists()) {
            return "";
        }
        Svg svg = new Svg(420, 250);
        List<Distribution.Sector> sectors = climate.sectors();
        double most = sectors.stream()
                .mapToDouble(Distribution.Sector::frequency)
                .filter(Double::isFinite)
                .reduce(1, Math::max);
        List<Distribution.Bin> histogram = climate.histogram();
        double step = Axis.step(most / 6);
        int rings = (int) Math.ceil(most / step);
        IntStream.rangeClosed(1, rings)
                .forEach(ring -> svg.path("grid", Svg.circle(MIDDLE_X, MIDDLE_Y, RADIUS * ring / rings)));
        IntStream.range(0, 4)
                .forEach(spoke -> svg.path("grid", "M" + at(45 * spoke, RADIUS) + "L" + at(45 * spoke + 180, RADIUS)));
        double half = Math.min(40, 0.9 * 180 / sectors.size());
        for (int place = 0; place < sectors.size(); place++) {
            Distribution.Sector sector = sectors.get(place);
            int column = place;

            double direction = sector.direction();
            // The fastest first: each slower band is drawn over it.
            for (int band = BANDS - 1; band >= 0 && sector.weight() > 0; band--) {
                long bins = band == BANDS - 1 ? Long.MAX_VALUE : (band + 1L) * BAND_SPEED;
                double below = histogram.stream()
                        .limit(bins)
                        .mapToDouble(bin -> bin.weights()[column])
                        .sum();
                double radius = RADIUS * sector.frequency() * below / sector.weight() / (rings * step);
                String arc = "A" + Svg.point(radius, radius) + " 0 0 1 " + at(direction + half, radius);
                String hint = sector.name() + ": " + Svg.number(sector.frequency(), 1) + " %";
                svg.path("area band" + band, "M" + at(0, 0) + "L" + at(direction - half, radius) + arc + "z", hint);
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
        svg.text(4, 244, "start", wording.lang().fill("Calm {0} %", List.of(Svg.number(climate.calm(), 1))));
        for (int band = 0; band < BANDS; band++) {
            svg.key("band" + band, band * BAND_SPEED + (band < BANDS - 1 ? "–" + (band + 1) * BAND_SPEED : "+ m/s"));
        }
        return svg.figure("rose", wording.lang().label("Wind rose"));
    }
}
