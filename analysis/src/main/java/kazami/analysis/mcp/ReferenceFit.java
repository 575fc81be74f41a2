package kazami.analysis.mcp;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import kazami.analysis.series.Directions;

/**
 * One reference: its overlap with the target, its fit, and its part in the filling.
 *
 * @param count the number of pairs, at {@code step}
 * @param r2 the R² of this reference's own predictions of the target's records
 * @param filled the gaps that it fills
 */
public record ReferenceFit(
        String name,
        int count,
        Duration step,
        Instant first,
        Instant last,
        double correlation,
        double r2,
        int filled,
        boolean interpolated,
        List<Sector> sectors) {

    /**
     * @param direction the sector's centre
     * @param veer degrees from the reference's direction to the target's
     * @param fallback whether the speed's fit is that of all sectors, for want of pairs or of spread in them
     */
    public record Sector(
            String name,
            double direction,
            int count,
            double slope,
            double offset,
            double veer,
            double stdSlope,
            double stdOffset,
            boolean fallback) {}

    static ReferenceFit of(Campaign.Reference reference, TransferFunction transfer, double r2, int filled) {
        ConcurrentPairs overlap = reference.overlap();
        int[][] groups = overlap.bySector(overlap.all());
        VeerFit veer = transfer.veer();
        DeviationFit deviation = transfer.deviation();
        SectorFits<SectorCurve> curves = transfer.speed().curves();
        return new ReferenceFit(
                reference.name(),
                overlap.size(),
                Duration.ofSeconds(overlap.step()),
                Instant.ofEpochSecond(overlap.seconds()[0]),
                Instant.ofEpochSecond(overlap.seconds()[overlap.size() - 1]),
                overlap.moments().correlation(),
                r2,
                filled,
                reference.whole().timeline().step()
                        > reference.aligned().timeline().step(),
                IntStream.range(0, overlap.sectors())
                        .mapToObj(k -> new Sector(
                                overlap.sectors() == 1 ? "all" : Directions.sectorName(k, overlap.sectors()),
                                360.0 * k / overlap.sectors(),
                                overlap.sectors() == 1 ? overlap.size() : groups[k].length,
                                curves.get(k).slope(),
                                curves.get(k).offset(),
                                veer == null ? Double.NaN : veer.veers().get(k),
                                deviation == null
                                        ? Double.NaN
                                        : deviation.lines().get(k).slope(),
                                deviation == null
                                        ? Double.NaN
                                        : deviation.lines().get(k).offset(),
                                curves.borrowed(k)))
                        .toList());
    }
}
