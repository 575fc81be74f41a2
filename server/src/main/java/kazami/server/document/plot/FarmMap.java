package kazami.server.document.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import kazami.analysis.Numbers;
import kazami.server.document.Figure;
import kazami.server.document.Value;
import kazami.server.document.Wording;
import org.jspecify.annotations.Nullable;

/** A farm from above, with north up: its turbines, coloured by a loss where they have one, over a waked flow where there is one. */
public record FarmMap(
        Value title, List<Mark> marks, @Nullable Flow flow) implements Figure {
    private static final int WIDTH = 420;
    private static final int HEIGHT = 300;
    private static final int MARGIN = 24;
    private static final int BANDS = 5;
    private static final int MOST_LABELLED = 40;
    private static final int[] DEFICITS = {2, 5, 10, 20};

    /** The place is in metres east and north. {@code loss} is in percent, or NaN. */
    public record Mark(String id, double x, double y, double loss) {}

    /**
     * A grid of squares on the farm's plane, in metres.
     *
     * @param deficits the percent of the free speed that each square lacks, by rows from the north
     */
    public record Flow(double west, double north, double step, int columns, int rows, int[] deficits) {}

    @Override
    public String html(Wording wording) {
        DoubleSummaryStatistics xs = (flow == null
                        ? marks.stream().mapToDouble(Mark::x)
                        : DoubleStream.of(flow.west, flow.west + flow.columns * flow.step))
                .summaryStatistics();
        DoubleSummaryStatistics ys = (flow == null
                        ? marks.stream().mapToDouble(Mark::y)
                        : DoubleStream.of(flow.north, flow.north - flow.rows * flow.step))
                .summaryStatistics();
        int margin = flow == null ? MARGIN : 0;
        double scale = Math.min(
                (WIDTH - 2 * margin) / Math.max(500, xs.getMax() - xs.getMin()),
                (HEIGHT - 2 * margin) / Math.max(500, ys.getMax() - ys.getMin()));
        DoubleUnaryOperator across = x -> WIDTH / 2.0 + (x - (xs.getMin() + xs.getMax()) / 2) * scale;
        DoubleUnaryOperator down = y -> HEIGHT / 2.0 - (y - (ys.getMin() + ys.getMax()) / 2) * scale;
        Svg svg = new Svg(WIDTH, HEIGHT);
        if (flow != null) {
            for (int deficit : DEFICITS) {
                svg.path("area c0 shade0", squares(flow, deficit, across, down, flow.step * scale));
            }
            // The wakes go on beyond the field's edge, which is drawn so that they do not seem to end.
            svg.path(
                    "graticule",
                    Svg.box(
                            across.applyAsDouble(flow.west),
                            down.applyAsDouble(flow.north),
                            flow.columns * flow.step * scale,
                            flow.rows * flow.step * scale));
            svg.key("c0", Value.phrase("Slower by 2, 5, 10 and 20 %").text(wording));
        }
        DoubleSummaryStatistics losses = marks.stream().mapToDouble(Mark::loss).summaryStatistics();
        double band = Math.max(0.1, (losses.getMax() - losses.getMin()) / BANDS);
        double radius = flow != null ? 1.8 : Math.max(2, Math.min(7, 45 / Math.sqrt(marks.size())));
        for (Mark mark : marks) {
            boolean plain = Double.isNaN(mark.loss);
            double x = across.applyAsDouble(mark.x);
            double y = down.applyAsDouble(mark.y);
            svg.path(
                    "area "
                            + (plain
                                    ? "c1"
                                    : "band" + Math.min(BANDS - 1, (int) ((mark.loss - losses.getMin()) / band))),
                    Svg.circle(x, y, radius),
                    plain ? mark.id : mark.id + ": " + Svg.number(mark.loss, 1) + " %");
            if (flow == null && marks.size() <= MOST_LABELLED) {
                svg.text(x, y + radius + 11, "middle", plain ? mark.id : Svg.number(mark.loss, 1));
            }
        }
        for (int i = 0; i < BANDS && losses.getMin() + i * band <= losses.getMax(); i++) {
            svg.key(
                    "band" + i,
                    Svg.number(losses.getMin() + i * band, 1) + "–" + Svg.number(losses.getMin() + (i + 1) * band, 1));
        }
        double metres = CoastPlane.round(WIDTH / 5.0 / scale);
        svg.line("scale", WIDTH - 8 - metres * scale, 6, WIDTH - 8, 6);
        svg.text(WIDTH - 8, 19, "end", Numbers.plain(metres / 1000) + " km");
        return svg.figure("location", title.text(wording));
    }

    private static String squares(
            Flow flow, int least, DoubleUnaryOperator across, DoubleUnaryOperator down, double side) {
        StringBuilder runs = new StringBuilder();
        for (int row = 0; row < flow.rows; row++) {
            // Rounded edges keep the rows from showing seams.
            double top = Math.rint(10 * down.applyAsDouble(flow.north - row * flow.step)) / 10;
            double bottom = Math.rint(10 * down.applyAsDouble(flow.north - (row + 1) * flow.step)) / 10;
            for (int column = 0, start = -1; column <= flow.columns; column++) {
                boolean slow = column < flow.columns && flow.deficits[row * flow.columns + column] >= least;
                if (!slow && start >= 0) {
                    runs.append(Svg.box(
                            across.applyAsDouble(flow.west + start * flow.step),
                            top,
                            (column - start) * side,
                            bottom - top));
                }
                start = !slow ? -1 : start < 0 ? column : start;
            }
        }
        return runs.toString();
    }
}
