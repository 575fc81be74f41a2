package kazami.server.document.plot;

import java.util.Arrays;
import java.util.List;
import kazami.analysis.climate.Climate;
import kazami.server.document.Figure;
import kazami.server.document.Wording;

/** A small wind rose for each calendar month, all on one scale, as Uchida and Kawashima draw them. */
public record MonthlyRoses(List<Climate.Daily> months) implements Figure {
    private static final int ACROSS = 4;
    private static final double CELL_WIDTH = 105;
    private static final double CELL_HEIGHT = 78;
    private static final double RADIUS = 36;

    @Override
    public String html(Wording wording) {
        List<Climate.Daily> known =
                months.stream().filter(month -> Double.isFinite(month.calm())).toList();
        if (known.size() < 2) {
            return "";
        }
        double most = known.stream()
                .flatMapToDouble(month -> Arrays.stream(month.sectors()))
                .reduce(1, Math::max);
        double outer = 10 * Math.ceil(most / 10);
        Svg svg = new Svg(420, 250);
        for (Climate.Daily month : known) {
            double x = (0.5 + (month.month() - 1) % ACROSS) * CELL_WIDTH;
            double y = (0.5 + Math.floorDiv(month.month() - 1, ACROSS)) * CELL_HEIGHT;
            svg.path("grid", Svg.circle(x, y, RADIUS) + Svg.circle(x, y, RADIUS / 2));
            double[] sectors = month.sectors();
            double half = Math.min(40, 180.0 / sectors.length);
            StringBuilder steps = new StringBuilder();
            for (int sector = 0; sector < sectors.length; sector++) {
                double reach = RADIUS * sectors[sector] / outer;
                double direction = 360.0 * sector / sectors.length;
                steps.append("M" + Svg.point(x, y) + "L" + at(x, y, direction - half, reach) + "L"
                        + at(x, y, direction + half, reach) + "z");
            }
            svg.path("area c0", steps.toString());
            svg.text(x - RADIUS, y - RADIUS + 12, "end", String.valueOf(month.month()));
        }
        svg.text(
                210,
                247,
                "middle",
                wording.lang().fill("North is up; the outer ring is {0} %.", List.of(Svg.number(outer, 0))));
        return svg.figure("plot", wording.lang().label("Wind rose by month"));
    }

    private static String at(double x, double y, double degrees, double radius) {
        return Svg.point(
                x + radius * Math.sin(Math.toRadians(degrees)), y - radius * Math.cos(Math.toRadians(degrees)));
    }
}
