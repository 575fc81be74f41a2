package kazami.server.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;

/** Lines, bars, dots and clouds of points over two axes. */
final class Plot implements Figure {
    private static final int HEIGHT = 250;
    private static final int LEFT = 60;
    private static final int TOP = 8;
    private static final int BOTTOM = HEIGHT - 38;
    private static final int COLOURS = 6;
    // A line of no more points shows each of them, and its value under the pointer.
    private static final int FEW = 32;
    private static final int CLOUD_PIXELS = 3;

    private enum Kind {
        LINE,
        CURVE,
        GUIDE,
        BARS,
        CLOUD
    }

    private record Mark(Kind kind, String name, String colour, double[] x, double[] y) {}

    private final String title;
    private final List<Mark> marks = new ArrayList<>();
    private final String[] titles = {"", "", "", ""};
    private List<String> names = List.of();
    private boolean times;
    private boolean log;
    private boolean fromZero = true;
    private int width = 420;

    Plot(String title) {
        this.title = title;
    }

    Plot x(String label, String unit) {
        titles[0] = label;
        titles[1] = unit;
        return this;
    }

    Plot y(String label, String unit) {
        titles[2] = label;
        titles[3] = unit;
        return this;
    }

    /** The x of a value is then its place in its array. */
    Plot over(List<String> categories) {
        names = categories;
        return this;
    }

    /** The x of a value is then seconds since 1970. */
    Plot overTime() {
        times = true;
        return wide();
    }

    Plot wide() {
        width = 900;
        return this;
    }

    Plot logarithmic() {
        log = true;
        return close();
    }

    /** The y axis need not reach 0. */
    Plot close() {
        fromZero = false;
        return this;
    }

    private Plot add(Kind kind, String name, double[] x, double[] y) {
        long used = marks.stream().filter(mark -> mark.kind != Kind.GUIDE).count();
        long guides = marks.size() - used;
        marks.add(new Mark(kind, name, kind == Kind.GUIDE ? "guide g" + guides % 4 : "c" + used % COLOURS, x, y));
        return this;
    }

    private static double[] places(double[] values) {
        return IntStream.range(0, values.length).asDoubleStream().toArray();
    }

    Plot line(String name, double[] x, double[] y) {
        return add(Kind.LINE, name, x, y);
    }

    Plot line(String name, double[] y) {
        return line(name, places(y), y);
    }

    /** A line through time, broken in gaps and where it leaps by more than {@code leap}. A point alone stays a dot. */
    Plot track(String name, double[] seconds, double[] values, double leap) {
        double step = IntStream.range(1, seconds.length)
                .mapToDouble(i -> seconds[i] - seconds[i - 1])
                .min()
                .orElse(0);
        int[] rows = IntStream.range(0, seconds.length)
                .flatMap(i ->
                        i > 0 && (seconds[i] - seconds[i - 1] > 2 * step || Math.abs(values[i] - values[i - 1]) > leap)
                                ? IntStream.of(-1, i)
                                : IntStream.of(i))
                .toArray();
        Function<double[], double[]> broken = all -> Arrays.stream(rows)
                .mapToDouble(row -> row < 0 ? Double.NaN : all[row])
                .toArray();
        return line(name, broken.apply(seconds), broken.apply(values));
    }

    /** A line whose points mean nothing by themselves. */
    Plot curve(String name, double[] x, double[] y) {
        return add(Kind.CURVE, name, x, y);
    }

    /** A dashed line to judge the others by. */
    Plot guide(String name, double[] x, double[] y) {
        return add(Kind.GUIDE, name, x, y);
    }

    Plot level(String name, double y) {
        return guide(name, new double[] {-0.5, names.size() - 0.5}, new double[] {y, y});
    }

    /** Each is one unit of x wide. */
    Plot bars(String name, double[] x, double[] y) {
        return add(Kind.BARS, name, x, y);
    }

    Plot bars(String name, double[] y) {
        return bars(name, places(y), y);
    }

    /** Any number of points, shaded by how many fall together, with the line y = x. */
    Plot cloud(double[] x, double[] y) {
        double[] ends = {0, Arrays.stream(x).filter(Double::isFinite).max().orElse(1)};
        return add(Kind.CLOUD, "", x, y).guide("1:1", ends, ends);
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public String kind() {
        return width > 420 ? "wide" : "plot";
    }

    @Override
    public Map<String, String> key() {
        Map<String, String> key = new LinkedHashMap<>();
        marks.stream().filter(mark -> !mark.name.isEmpty()).forEach(mark -> key.put(mark.name, mark.colour));
        return key;
    }

    private boolean drawable(double value) {
        return Double.isFinite(value) && (!log || value > 0);
    }

    private DoubleSummaryStatistics range(Function<Mark, double[]> side) {
        return marks.stream()
                .map(side)
                .flatMapToDouble(Arrays::stream)
                .filter(this::drawable)
                .summaryStatistics();
    }

    @Override
    public Svg draw(Sheet sheet) {
        DoubleSummaryStatistics xs = range(Mark::x);
        DoubleSummaryStatistics ys = range(Mark::y);
        if (fromZero) {
            ys.accept(0);
        }
        Axis across = !names.isEmpty()
                ? Axis.named(names, width / 7)
                : times ? Axis.times(xs, sheet.zone) : log ? Axis.logarithmic(xs) : Axis.linear(xs);
        Axis up = log ? Axis.logarithmic(ys) : Axis.linear(ys);
        int right = width - 16;
        Frame frame = new Frame(
                new Svg(width, HEIGHT),
                x -> LEFT + (right - LEFT) * across.share(x),
                y -> BOTTOM - (BOTTOM - TOP) * up.share(y));
        up.ticks().forEach((value, label) -> {
            frame.svg.line(value == 0 ? "zero" : "grid", LEFT, frame.y(value), right, frame.y(value));
            frame.svg.text(LEFT - 6, frame.y(value) + 4, "end", label);
        });
        across.ticks().forEach((value, label) -> {
            frame.svg.line("grid", frame.x(value), names.isEmpty() ? TOP : BOTTOM, frame.x(value), BOTTOM + 4);
            frame.svg.text(frame.x(value), BOTTOM + 17, "middle", label);
        });
        frame.svg.text(
                (LEFT + right) / 2.0,
                HEIGHT - 4,
                "middle",
                times ? sheet.zoneName() : sheet.titled(titles[0], titles[1]));
        frame.svg.upright(12, (TOP + BOTTOM) / 2.0, sheet.titled(titles[2], titles[3]));
        for (Mark mark : marks) {
            switch (mark.kind) {
                case CLOUD -> drawCloud(frame, mark);
                case BARS -> drawBars(frame, mark);
                default -> drawLine(frame, mark);
            }
        }
        return frame.svg;
    }

    private record Frame(Svg svg, DoubleUnaryOperator across, DoubleUnaryOperator up) {
        double x(double value) {
            return across.applyAsDouble(value);
        }

        double y(double value) {
            return up.applyAsDouble(value);
        }
    }

    private IntStream shown(Mark mark) {
        return IntStream.range(0, mark.x.length).filter(i -> drawable(mark.x[i]) && drawable(mark.y[i]));
    }

    private String hint(Mark mark, int i) {
        return (times ? "" : (names.isEmpty() ? Numbers.plain(mark.x[i], 3) : names.get(i)) + ": ")
                + Numbers.plain(mark.y[i], 3) + " " + titles[3];
    }

    private void drawBars(Frame frame, Mark mark) {
        double wide = Math.min(48, 0.82 * (frame.x(1) - frame.x(0)));
        shown(mark)
                .forEach(i -> frame.svg.path(
                        "area " + mark.colour,
                        Svg.box(frame.x(mark.x[i]) - wide / 2, frame.y(0), wide, frame.y(mark.y[i]) - frame.y(0)),
                        hint(mark, i)));
    }

    private void drawLine(Frame frame, Mark mark) {
        frame.svg.path(
                "line " + mark.colour,
                shown(mark)
                        .mapToObj(i -> (i > 0 && drawable(mark.x[i - 1]) && drawable(mark.y[i - 1]) ? "L%s" : "M%sh0")
                                .formatted(Svg.point(frame.x(mark.x[i]), frame.y(mark.y[i]))))
                        .collect(Collectors.joining()));
        if (mark.kind == Kind.LINE && mark.x.length <= FEW) {
            shown(mark)
                    .forEach(i -> frame.svg.path(
                            "area " + mark.colour,
                            Svg.circle(frame.x(mark.x[i]), frame.y(mark.y[i]), 2.6),
                            hint(mark, i)));
        }
    }

    private void drawCloud(Frame frame, Mark mark) {
        Map<Integer, Integer> counts = new TreeMap<>();
        shown(mark)
                .forEach(i -> counts.merge(
                        HEIGHT * (int) (frame.x(mark.x[i]) / CLOUD_PIXELS) + (int) (frame.y(mark.y[i]) / CLOUD_PIXELS),
                        1,
                        Integer::sum));
        double most = Math.log1p(counts.values().stream().reduce(1, Math::max));
        Map<Integer, StringBuilder> shades = new TreeMap<>();
        counts.forEach((cell, count) -> shades.computeIfAbsent(
                        (int) (3.99 * Math.log1p(count) / most), shade -> new StringBuilder())
                .append("M" + cell / HEIGHT * CLOUD_PIXELS + " " + cell % HEIGHT * CLOUD_PIXELS + "h3v3h-3z"));
        shades.forEach((shade, steps) -> frame.svg.path("area c0 shade" + shade, steps.toString()));
    }

    @Override
    public boolean showsAnything() {
        return marks.stream().anyMatch(mark -> shown(mark).findAny().isPresent());
    }
}
