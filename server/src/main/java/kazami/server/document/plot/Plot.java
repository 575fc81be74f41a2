package kazami.server.document.plot;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;
import kazami.server.document.Document;
import kazami.server.document.Figure;
import kazami.server.document.Value;
import kazami.server.document.Wording;

/** Lines, bars and clouds of points over two axes. Most take their values from the rows that the plot was made on. */
public final class Plot<T> implements Figure {
    enum Kind {
        LINE,
        CURVE,
        GUIDE,
        BARS,
        CLOUD,
        SHADING
    }

    /** {@code colour} is its class in the style sheet. */
    record Mark(Kind kind, Object name, String colour, double[] x, double[] y) {}

    private static final int COLOURS = 6;

    final List<Mark> marks = new ArrayList<>();
    final List<String> categories;
    final Value across;
    final Value up;
    boolean times;
    boolean log;
    boolean logAcross;
    boolean fromZero = true;
    boolean wide;
    final String title;
    private final List<T> rows;
    private final double[] xs;

    private Plot(String title, Object x, Object y, List<T> rows, double[] xs, List<String> categories) {
        this.title = title;
        across = Value.title(x);
        up = Value.title(y);
        this.rows = rows;
        this.xs = xs;
        this.categories = categories;
    }

    /** Adds a plot whose marks each bring their own x. {@code x} and {@code y} title its axes, with their units. */
    public static Plot<Void> of(Document doc, String title, Object x, Object y) {
        return against(doc, title, x, y, List.of(), row -> 0);
    }

    public static <T> Plot<T> against(
            Document doc, String title, Object x, Object y, List<T> rows, ToDoubleFunction<T> at) {
        return doc.figure(
                new Plot<>(title, x, y, rows, rows.stream().mapToDouble(at).toArray(), List.of()));
    }

    /** The rows stand evenly spaced, each over its name. */
    public static <T> Plot<T> byName(
            Document doc, String title, Object x, Object y, List<T> rows, Function<T, ?> name) {
        double[] places = IntStream.range(0, rows.size()).asDoubleStream().toArray();
        List<String> names = rows.stream().map(name).map(Plot::nameOf).toList();
        return doc.figure(new Plot<>(title, x, y, rows, places, names));
    }

    private static String nameOf(Object name) {
        return name instanceof Double number ? Numbers.plain(number) : name.toString();
    }

    public Plot<T> wide() {
        wide = true;
        return this;
    }

    public Plot<T> logarithmic() {
        log = true;
        return logarithmicAcross().zoomed();
    }

    /** The x axis alone is logarithmic, so its values must be above 0. */
    public Plot<T> logarithmicAcross() {
        logAcross = true;
        return this;
    }

    /** The y axis need not reach 0. */
    public Plot<T> zoomed() {
        fromZero = false;
        return this;
    }

    /** A mark's name is a label, or any value. With an empty one it is not in the key. */
    private Plot<T> add(Kind kind, Object name, double[] x, double[] y) {
        // A guide with no name is drawn as the one before it.
        long guides = marks.stream()
                        .filter(mark -> mark.kind == Kind.GUIDE && !mark.name.equals(""))
                        .count()
                + (name.equals("") ? 0 : 1);
        long used = marks.stream()
                .filter(mark -> mark.kind != Kind.SHADING && mark.kind != Kind.GUIDE)
                .count();
        marks.add(new Mark(
                kind, name, kind == Kind.GUIDE ? "guide g" + Math.max(0, guides - 1) % 4 : "c" + used % COLOURS, x, y));
        return this;
    }

    public Plot<T> line(Object name, ToDoubleFunction<T> y) {
        return line(name, xs, rows.stream().mapToDouble(y).toArray());
    }

    public Plot<T> line(Object name, double[] x, double[] y) {
        return add(Kind.LINE, name, x, y);
    }

    /** Adds bars, each one unit of x wide. */
    public Plot<T> bars(Object name, ToDoubleFunction<T> y) {
        return add(Kind.BARS, name, xs, rows.stream().mapToDouble(y).toArray());
    }

    /** A dashed line to judge the others by. */
    public Plot<T> guide(Object name, ToDoubleFunction<T> y) {
        return add(Kind.GUIDE, name, xs, rows.stream().mapToDouble(y).toArray());
    }

    /** A dashed line across all the categories. */
    public Plot<T> level(String name, double y) {
        return add(Kind.GUIDE, name, new double[] {-0.5, categories.size() - 0.5}, new double[] {y, y});
    }

    /** A line whose points mean nothing by themselves. */
    public Plot<T> curve(Object name, double[] x, double[] y) {
        return add(Kind.CURVE, name, x, y);
    }

    /** A function, drawn at a hundred points from {@code first} to {@code last}. */
    public Plot<T> curve(Object name, double first, double last, DoubleUnaryOperator y) {
        double[] x = IntStream.rangeClosed(0, 100)
                .mapToDouble(i -> first + (last - first) * i / 100)
                .toArray();
        return curve(name, x, Arrays.stream(x).map(y).toArray());
    }

    /** A line through time, broken in gaps and where it leaps by more than {@code leap}. A point alone stays a dot. */
    public Plot<T> track(Object name, List<Instant> time, double[] values, double leap) {
        double step = IntStream.range(1, time.size())
                .mapToDouble(i -> ChronoUnit.SECONDS.between(time.get(i - 1), time.get(i)))
                .min()
                .orElse(0);
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        for (int i = 0; i < time.size(); i++) {
            long second = time.get(i).getEpochSecond();
            if (i > 0
                    && (second - time.get(i - 1).getEpochSecond() > 2 * step
                            || Math.abs(values[i] - values[i - 1]) > leap)) {
                x.add(Double.NaN);
                y.add(Double.NaN);
            }
            x.add((double) second);
            y.add(values[i]);
        }
        times = true;
        return wide().line(name, x.build().toArray(), y.build().toArray());
    }

    /** Shades the whole height from each time to the next, more darkly as its share goes from 0 to 1. */
    public Plot<T> shading(String name, List<Instant> time, double[] shares) {
        if (Arrays.stream(shares).anyMatch(share -> share > 0)) {
            marks.add(new Mark(
                    Kind.SHADING,
                    name,
                    "flagged",
                    time.stream().mapToDouble(Instant::getEpochSecond).toArray(),
                    shares));
        }
        return this;
    }

    /** Points, shaded by how many fall together. */
    public Plot<T> points(ToDoubleFunction<T> y) {
        return add(Kind.CLOUD, "", xs, rows.stream().mapToDouble(y).toArray());
    }

    /** A few points, each a dot of its own. */
    public Plot<T> dots(Object name, ToDoubleFunction<T> y) {
        double[] values = rows.stream().mapToDouble(y).toArray();
        // A line draws a point that stands between two gaps as a dot.
        return line(
                name,
                IntStream.range(0, 2 * xs.length)
                        .mapToDouble(i -> i % 2 == 0 ? xs[i / 2] : Double.NaN)
                        .toArray(),
                IntStream.range(0, 2 * xs.length)
                        .mapToDouble(i -> i % 2 == 0 ? values[i / 2] : Double.NaN)
                        .toArray());
    }

    /** Any number of points, shaded by how many fall together, with the line y = x. */
    public Plot<T> cloud(double[] x, double[] y) {
        double[] ends = {0, Arrays.stream(x).filter(Double::isFinite).max().orElse(Double.NaN)};
        return add(Kind.CLOUD, "", x, y).add(Kind.GUIDE, "1:1", ends, ends);
    }

    boolean drawable(double value) {
        return Double.isFinite(value) && (!log || value > 0);
    }

    /** The indices of a mark's points that can be drawn. */
    IntStream shown(Mark mark) {
        return IntStream.range(0, Math.min(mark.x.length, mark.y.length))
                .filter(i -> drawable(mark.x[i]) && drawable(mark.y[i]));
    }

    @Override
    public String html(Wording wording) {
        boolean shows = marks.stream()
                .anyMatch(mark ->
                        mark.kind != Kind.SHADING && shown(mark).findAny().isPresent());
        return shows ? new PlotDrawing(this, wording).draw() : "";
    }
}
