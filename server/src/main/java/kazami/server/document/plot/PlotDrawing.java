package kazami.server.document.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import kazami.analysis.Numbers;
import kazami.server.document.Value;
import kazami.server.document.Wording;
import kazami.server.document.plot.Plot.Mark;

/** Draws a {@link Plot}. All lengths are pixels from the top left corner. */
final class PlotDrawing {
    private static final int HEIGHT = 250;
    private static final int LEFT = 60;
    private static final int TOP = 8;
    private static final int BOTTOM = HEIGHT - 38;
    // A line of no more points shows each of them, and its value under the pointer.
    private static final int FEW = 32;
    private static final int CLOUD_PIXELS = 3;

    private final Plot<?> plot;
    private final Wording wording;
    private final Svg svg;
    private final int right;
    private final Axis across;
    private final Axis up;

    PlotDrawing(Plot<?> plot, Wording wording) {
        this.plot = plot;
        this.wording = wording;
        int width = plot.wide ? 900 : 420;
        svg = new Svg(width, HEIGHT);
        right = width - 16;
        DoubleSummaryStatistics xs = range(plot, Mark::x);
        DoubleSummaryStatistics ys = range(plot, Mark::y);
        if (plot.fromZero) {
            ys.accept(0);
        }
        across = !plot.categories.isEmpty()
                ? Axis.named(plot.categories, width / 7)
                : plot.times ? Axis.times(xs, wording.zone()) : plot.logAcross ? Axis.logarithmic(xs) : Axis.linear(xs);
        up = plot.log ? Axis.logarithmic(ys) : Axis.linear(ys);
    }

    private static DoubleSummaryStatistics range(Plot<?> plot, Function<Mark, double[]> side) {
        return plot.marks.stream()
                .filter(mark -> mark.kind() != Plot.Kind.SHADING)
                .map(side)
                .flatMapToDouble(Arrays::stream)
                .filter(plot::drawable)
                .summaryStatistics();
    }

    private double x(double value) {
        return LEFT + (right - LEFT) * across.share(value);
    }

    private double y(double value) {
        return BOTTOM - (BOTTOM - TOP) * up.share(value);
    }

    String draw() {
        up.ticks().forEach((value, label) -> {
            svg.line(value == 0 ? "zero" : "grid", LEFT, y(value), right, y(value));
            svg.text(LEFT - 6, y(value) + 4, "end", label);
        });
        across.ticks().forEach((value, label) -> {
            svg.line("grid", x(value), plot.categories.isEmpty() ? TOP : BOTTOM, x(value), BOTTOM + 4);
            svg.text(x(value), BOTTOM + 17, "middle", label);
        });
        String under = plot.times ? Wording.nameOf(wording.zone()) : plot.across.text(wording);
        svg.text((LEFT + right) / 2.0, HEIGHT - 4, "middle", under);
        svg.upright(12, (TOP + BOTTOM) / 2.0, plot.up.text(wording));
        for (Mark mark : plot.marks) {
            if (!mark.name().equals("")) {
                svg.key(mark.colour(), Value.title(mark.name()).text(wording));
            }
            switch (mark.kind()) {
                case CLOUD -> cloud(mark, mark.x(), mark.y());
                case SHADING -> shading(mark.x(), mark.y());
                case BARS -> bars(mark, mark.x(), mark.y());
                default -> line(mark, mark.x(), mark.y());
            }
        }
        return svg.figure(plot.wide ? "wide" : "plot", wording.lang().label(plot.title));
    }

    private void shape(Mark mark, int i, String steps) {
        String place = plot.categories.isEmpty() ? Numbers.plain(mark.x()[i], 3) : plot.categories.get(i);
        svg.path("area " + mark.colour(), steps, (plot.times ? "" : place + ": ") + Numbers.plain(mark.y()[i], 3));
    }

    private void bars(Mark mark, double[] xs, double[] ys) {
        double width = Math.min(48, 0.82 * (x(1) - x(0)));
        plot.shown(mark).forEach(i -> shape(mark, i, Svg.box(x(xs[i]) - width / 2, y(0), width, y(ys[i]) - y(0))));
    }

    private void line(Mark mark, double[] xs, double[] ys) {
        StringBuilder steps = new StringBuilder();
        plot.shown(mark).forEach(i -> {
            boolean joined = i > 0 && plot.drawable(xs[i - 1]) && plot.drawable(ys[i - 1]);
            steps.append(joined ? "L" : "M")
                    .append(Svg.point(x(xs[i]), y(ys[i])))
                    .append(joined ? "" : "h0");
        });
        svg.path("line " + mark.colour(), steps.toString());
        if (mark.kind() == Plot.Kind.LINE && xs.length <= FEW) {
            plot.shown(mark).forEach(i -> shape(mark, i, Svg.circle(x(xs[i]), y(ys[i]), 2.6)));
        }
    }

    private void shading(double[] xs, double[] shares) {
        Map<Integer, StringBuilder> shades = new TreeMap<>();
        for (int i = 0; i < xs.length; i++) {
            double left = x(xs[i]);
            double width = i + 1 < xs.length ? x(xs[i + 1]) - left : 1;
            if (shares[i] > 0 && left >= LEFT && left <= right) {
                shades.computeIfAbsent((int) (3.99 * shares[i]), shade -> new StringBuilder())
                        .append(Svg.box(left, TOP, width, BOTTOM - TOP));
            }
        }
        shades.forEach((shade, steps) -> svg.path("area flagged shade" + shade, steps.toString()));
    }

    private void cloud(Mark mark, double[] xs, double[] ys) {
        Map<Integer, Integer> counts = new TreeMap<>();
        plot.shown(mark)
                .map(i -> HEIGHT * (int) (x(xs[i]) / CLOUD_PIXELS) + (int) (y(ys[i]) / CLOUD_PIXELS))
                .forEach(cell -> counts.merge(cell, 1, Integer::sum));
        double most = Math.log1p(counts.values().stream().reduce(1, Math::max));
        Map<Integer, StringBuilder> shades = new TreeMap<>();
        counts.forEach((cell, count) -> {
            String box = "M" + cell / HEIGHT * CLOUD_PIXELS + " " + cell % HEIGHT * CLOUD_PIXELS + "h3v3h-3z";
            shades.computeIfAbsent((int) (3.99 * Math.log1p(count) / most), shade -> new StringBuilder())
                    .append(box);
        });
        shades.forEach((shade, steps) -> svg.path("area c0 shade" + shade, steps.toString()));
    }
}
