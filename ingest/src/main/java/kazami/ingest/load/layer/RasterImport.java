package kazami.ingest.load.layer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.gis.LayerRole;
import kazami.ingest.gis.Positive;
import kazami.ingest.gis.RasterGrid;
import kazami.ingest.gis.RasterSink;
import kazami.ingest.grid.Coastline;
import kazami.ingest.read.gis.GisAccount;
import kazami.ingest.store.layers.BlockWriter;
import kazami.ingest.store.layers.LayerInfo;
import kazami.ingest.store.layers.RasterWriter;
import kazami.ingest.store.layers.Sheet;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Checks a raster layer's values on their way to the store, and settles which way they count. */
final class RasterImport implements RasterSink {
    // The deepest trench is 10,935 m, so a value past this is a mark for no data.
    private static final float FURTHEST_METRES = 11_100;
    private static final float USUAL_MARK = 9999;
    private static final int MOST_SAMPLES = 4000;
    // This share of the values at sea must have one sign to settle it, since the coastline is good only to a kilometre.
    private static final double CLEAR_SHARE = 0.75;
    private static final int LEAST_AT_SEA = 3;

    private record Sample(RasterGrid grid, int row, int column, float value) {
        boolean atSea() {
            double[] point = grid.lonLat(row + 0.5, column + 0.5);
            return !Coastline.shipped().isLand(point[1], point[0]);
        }

        /** The coastline lacks islets, so a place near it may well be land. */
        boolean offshore() {
            double[] point = grid.lonLat(row + 0.5, column + 0.5);
            return Double.isInfinite(Coastline.shipped().distanceKm(point[1], point[0], 10));
        }
    }

    private final LayerOptions options;
    private final GisAccount account;
    private final RasterWriter writer;
    private final Set<Positive> stated = EnumSet.noneOf(Positive.class);
    private final Random random = new Random(1);
    private final List<Sample> samples = new ArrayList<>();
    private @Nullable RasterGrid grid;
    private int columns;
    private long cells;
    private long marks;
    private float firstMark;
    private float least = Float.POSITIVE_INFINITY;
    private float most = Float.NEGATIVE_INFINITY;
    // Samples are about this many values apart, which doubles whenever there are too many.
    private int stride = 1;
    private int untilSample;

    RasterImport(LayerOptions options, GisAccount account, BlockWriter blocks) {
        this.options = options;
        this.account = account;
        writer = new RasterWriter(blocks);
    }

    @Override
    public void start(RasterGrid own, long rows, long width) {
        if (rows < 1 || width < 1) {
            throw Refusal.unusable("it has no cells.");
        } else if (Math.max(rows, width) > WIDEST) {
            throw Refusal.tooLarge("a raster's side is at most " + WIDEST + " cells.");
        }
        cells += rows * width;
        Limit.LAYER_CELLS.check(cells);
        for (double[] corner : List.of(
                own.lonLat(0.5, 0.5), own.lonLat(rows - 0.5, width - 0.5), own.lonLat(rows / 2.0, width / 2.0))) {
            if (!(Math.abs(corner[1]) <= 90.001
                    && Math.abs(corner[0]) <= 540
                    && own.cellMetres(rows / 2.0 - 0.5, width / 2.0 - 0.5)[1] > 0.01)) {
                throw Refusal.unusable("it is not on the earth, or its cells are under a centimetre, when read as "
                                + own.crs().title() + ". Check crs.")
                        .mendedBy("crs");
            }
        }
        if (!own.crs().inDegrees()
                && own.cellHeight() < 0.2
                && Math.abs(own.west()) <= 360
                && Math.abs(own.north()) <= 90) {
            account.warn("Its coordinates look like degrees, and were read as metres of "
                    + own.crs().title() + ". Check crs.");
        }
        grid = own;
        columns = (int) width;
        writer.start(own, (int) rows, columns);
    }

    @Override
    public void band(int row, float[] values) throws IOException {
        for (int i = 0; i < values.length; i++) {
            float value = values[i];
            if (Math.abs(value) > FURTHEST_METRES || Math.abs(value) == USUAL_MARK) {
                firstMark = marks++ == 0 ? value : firstMark;
                values[i] = Float.NaN;
            } else if (!Float.isNaN(value)) {
                least = Math.min(least, value);
                most = Math.max(most, value);
                if (value != 0 && untilSample-- == 0) {
                    sample(new Sample(Objects.requireNonNull(grid), row + i / columns, i % columns, value));
                }
            }
        }
        writer.band(row, values);
    }

    private void sample(Sample sample) {
        samples.add(sample);
        if (samples.size() > MOST_SAMPLES) {
            samples.removeIf(unused -> random.nextBoolean());
            stride *= 2;
        }
        untilSample = random.nextInt(2 * stride - 1);
    }

    @Override
    public void stated(Positive positive) {
        stated.add(positive);
    }

    LayerInfo finish(String id, String format) throws IOException {
        if (least > most) {
            throw Refusal.unusable("It has no cell with a depth or an elevation.");
        }
        if (marks > 0) {
            account.assume(marks + " cells hold values such as " + firstMark + ", which were taken for no data.");
        }
        List<Sample> atSea = samples.stream().filter(Sample::atSea).toList();
        LayerRole role = options.role();
        if (role == null) {
            role = 2 * atSea.size() > samples.size() && stated.isEmpty() ? LayerRole.DEPTH : LayerRole.ELEVATION;
            account.assume(
                    role == LayerRole.DEPTH
                            ? "No role was given, and most of it lies at sea, so it was taken for a depth."
                            : "No role was given, so it was taken for an elevation.");
        }
        Positive positive = positive(role, atSea);
        List<Sheet> sheets = writer.finish();
        Envelope box = new Envelope();
        sheets.stream()
                .map(Sheet::bounds)
                .forEach(edges -> box.expandToInclude(
                        new Envelope(edges[0], edges[2], Math.max(-90, edges[1]), Math.min(90, edges[3]))));
        if (sheets.size() > 1) {
            account.warn(
                    "The files lie on " + sheets.size()
                            + " different grids. The finest that has a value serves each place, and rows and columns are the finest one's.");
        }
        Sheet finest = sheets.get(0);
        boolean flipped = (positive == Positive.DOWN) != (role == LayerRole.DEPTH);
        return new LayerInfo(
                id,
                role,
                format,
                account.systems(),
                LayerImport.bbox(box),
                null,
                null,
                null,
                null,
                (long) finest.bottom() - finest.top(),
                (long) finest.right() - finest.left(),
                Math.rint(finest.cellMetres() * 100) / 100,
                centimetres(flipped ? -most : least),
                centimetres(flipped ? -least : most),
                positive,
                account.assumptions(),
                account.warnings(),
                LayerImport.unread(account));
    }

    private static double centimetres(float metres) {
        return Math.rint(metres * 100.0) / 100 + 0;
    }

    /** A depth's sign is that of its values at sea or, as for a lake or a harbour, that which all its values have. */
    private Positive positive(LayerRole role, List<Sample> atSea) {
        List<Sample> telling = atSea.size() >= LEAST_AT_SEA ? atSea : samples;
        double above =
                (double) telling.stream().filter(sample -> sample.value > 0).count() / telling.size();
        Positive said = options.positive() != null
                ? options.positive()
                : stated.size() == 1 ? stated.iterator().next() : null;
        if (role == LayerRole.ELEVATION || said != null) {
            Positive positive = Objects.requireNonNullElse(said, Positive.UP);
            if ((positive == Positive.UP ? above : 1 - above) >= CLEAR_SHARE
                    && 2 * atSea.stream().filter(Sample::offshore).count() > samples.size()) {
                account.warn(
                        "Read this way, most of it stands above the sea where the coastline has water. Check role and positive.");
            }
            return positive;
        }
        if (!(Math.max(above, 1 - above) >= (atSea.size() >= LEAST_AT_SEA ? CLEAR_SHARE : 1))) {
            throw Refusal.unusable(
                            "Its values do not show whether depth is positive or negative. Give positive: down where depths are positive, or up where they are negative.")
                    .mendedBy("positive");
        }
        if (atSea.size() < LEAST_AT_SEA) {
            account.warn("By the coastline, none of it lies at sea. Check that it is a depth, and its crs.");
        }
        account.assume(
                above > 0.5
                        ? "Its values at sea are positive, so they were read as depths. positive=up says otherwise."
                        : "Its values at sea are negative, so they were read as heights above sea. positive=down says otherwise.");
        return above > 0.5 ? Positive.DOWN : Positive.UP;
    }
}
