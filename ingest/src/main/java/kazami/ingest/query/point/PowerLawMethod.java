package kazami.ingest.query.point;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import kazami.analysis.Numbers;
import kazami.analysis.height.HeightCorrection.Scaled;
import kazami.analysis.height.HeightCorrection.Source;
import kazami.analysis.height.PowerLaw;
import org.jspecify.annotations.Nullable;

/** Scales the stored heights to the effective height by the power law. */
final class PowerLawMethod implements HeightMethod {
    // Kazami's own bound on how far a site plausibly stands above its grid cell.
    private static final double STEEPEST_METRES = 600;

    private final PointQuery query;
    private final Placement placement;
    private final List<LevelSeries> tracks;
    private final double[] heights;
    private final double z;
    private final double commonZ;
    private final boolean land;

    /** Every grid's heights are judged at the effective height of {@code nearest}, so that no grid wins by its terrain. */
    PowerLawMethod(PointQuery query, Placement placement, List<LevelSeries> tracks, Placement nearest) {
        this.query = query;
        this.placement = placement;
        this.tracks = tracks;
        heights = tracks.stream()
                .mapToDouble(levelSeries -> levelSeries.level().value())
                .toArray();
        z = PowerLaw.effectiveHeight(query.level().value(), query.elevation(), placement.terrain());
        commonZ = PowerLaw.effectiveHeight(query.level().value(), query.elevation(), nearest.terrain());
        land = placement.ground().isLand(placement.cell());
    }

    @Override
    public Placement placement() {
        return placement;
    }

    private @Nullable Scaled scaled(int slot, double height) {
        double[] speeds = new double[heights.length];
        Arrays.setAll(speeds, i -> tracks.get(i).speed(slot));
        return query.method().correction().apply(height, heights, speeds, land);
    }

    @Override
    public @Nullable Value at(int slot) {
        Scaled scaled = scaled(slot, z);
        if (scaled == null) {
            return null;
        }
        LevelSeries base = tracks.get(scaled.from());
        return new Value(
                scaled.speed(),
                base.direction(slot),
                base.leadMinutes()[slot],
                base.speed(slot),
                z / heights[scaled.from()],
                GridRanking.stretch(
                        commonZ, heights, commonZ == z ? scaled : Objects.requireNonNull(scaled(slot, commonZ))));
    }

    @Override
    public Correction correction(int[] slots, List<String> warnings) {
        Map<String, List<Scaled>> ways = Arrays.stream(slots)
                .mapToObj(slot -> Objects.requireNonNull(scaled(slot, z)))
                .collect(Collectors.groupingBy(scaled -> scaled.from() + " " + scaled.source()));
        List<Scaled> usual = Collections.max(ways.values(), Comparator.comparingInt(List::size));
        Scaled first = usual.get(0);
        if (ways.size() > 1) {
            warnings.add(
                    (slots.length - usual.size()) + " of " + slots.length + " steps have other stored heights than the"
                            + " rest, so they were scaled from another height or with another exponent. Give base and exponent to treat all alike.");
        }
        if (query.elevation() - placement.terrain() > STEEPEST_METRES) {
            warnings.add("The elevation, " + Numbers.plain(query.elevation(), 0) + " m, is "
                    + Numbers.plain(query.elevation() - placement.terrain(), 0)
                    + " m above the model's terrain, so the wind was scaled to " + Numbers.plain(z, 0)
                    + " m, far past where a power law holds. Check it for a typing slip, or for feet.");
        }
        double exponent = first.source() == Source.MODEL
                ? usual.stream().mapToDouble(Scaled::exponent).average().orElseThrow()
                : first.exponent();
        return Correction.ofPowerLaw(query, placement, z, heights[first.from()], exponent, first.source());
    }
}
