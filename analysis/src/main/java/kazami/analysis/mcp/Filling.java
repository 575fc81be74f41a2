package kazami.analysis.mcp;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import kazami.analysis.Message;
import kazami.analysis.Numbers;
import kazami.analysis.comparison.TimeShift;
import kazami.analysis.kpi.Grade;
import kazami.analysis.series.Period;
import kazami.analysis.series.Resampling;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * How a target's gaps were filled, and how good the result is.
 *
 * @param count the records that have both a measurement and a prediction
 * @param unfilled slots at which no reference has a value either
 * @param zeta measured / (measured + filled)
 * @param sectors the fits of the first reference, by sector
 * @param direction the accuracy of direction; null where the target or every reference has none, and likewise
 *     {@code deviation}
 * @param grade the worse of the speed's and the direction's
 * @param reliable whether ζ is above 0.6, where Enoki and Ishihara found the grades dependable
 * @param gapWeightedR2 the same as the filled speed's R², since every score weights each reference by the gaps that it fills
 */
public record Filling(
        Method method,
        Instant first,
        Instant last,
        Duration step,
        int count,
        int measured,
        int filled,
        int unfilled,
        double zeta,
        List<ReferenceFit.Sector> sectors,
        Accuracy speed,
        @Nullable Accuracy direction,
        @Nullable Accuracy deviation,
        Grade grade,
        boolean reliable,
        double gapWeightedR2,
        List<ReferenceFit> references,
        @Message List<String> warnings) {
    private static final double RELIABLE_ZETA = 0.6;
    private static final double WEAK_CORRELATION = 0.7;
    private static final long MONTH_SECONDS = 30 * 86400;

    static Filling of(
            Campaign campaign,
            Method method,
            List<ReferenceFit> fits,
            int unfilled,
            Accuracy speed,
            @Nullable Accuracy direction,
            @Nullable Accuracy deviation) {
        Series target = campaign.target();
        Timeline timeline = target.timeline();
        int filled = fits.stream().mapToInt(ReferenceFit::filled).sum();
        int measured = target.size() - filled - unfilled;

        List<String> warnings = new ArrayList<>();
        if (filled == 0) {
            warnings.add("Nothing was filled, so the grades say nothing about the references.");
        }
        if (unfilled > 0) {
            warnings.add(unfilled + " of " + target.size()
                    + " slots stay empty, because no reference has a value there. ζ leaves them out.");
        }
        if (speed.zeta() <= RELIABLE_ZETA) {
            warnings.add("Only " + Numbers.plain(100 * speed.zeta(), 1)
                    + " % is measured. The grades are dependable above 60 %.");
        }
        if (filled > 0 && fits.size() > 1 && 2 * fits.get(0).filled() < filled) {
            warnings.add(
                    fits.get(0).name()
                            + " is missing in the gaps, or in most of them, so the scores are mostly those of the references that fill them.");
        }
        for (int place = 0; place < fits.size(); place++) {
            warn(target, campaign.references().get(place), fits.get(place), warnings);
        }
        Grade grade = Objects.requireNonNull(speed.whole().grade());
        return new Filling(
                method,
                timeline.time(0),
                timeline.time(timeline.size() - 1),
                Duration.ofSeconds(timeline.step()),
                speed.count(),
                measured,
                filled,
                unfilled,
                speed.zeta(),
                fits.get(0).sectors(),
                speed,
                direction,
                deviation,
                direction == null
                        ? grade
                        : grade.worse(Objects.requireNonNull(direction.whole().grade())),
                speed.zeta() > RELIABLE_ZETA,
                speed.whole().r2(),
                fits,
                warnings);
    }

    /** Adds a warning for each thing that makes any result from this reference doubtful. */
    static void warnOfFit(Series target, Campaign.Reference reference, List<String> warnings) {
        ConcurrentPairs overlap = reference.overlap();
        long seconds = overlap.size() * overlap.step();
        if (seconds < MONTH_SECONDS) {
            warnings.add(reference.name() + " overlaps the target for only " + Numbers.plain(seconds / 86400.0, 1)
                    + " days.");
        }
        double correlation = overlap.moments().correlation();
        if (correlation < WEAK_CORRELATION) {
            warnings.add(
                    reference.name() + " correlates weakly with the target (" + Numbers.plain(correlation, 3) + ").");
        }
        TimeShift shift = TimeShift.best(
                Resampling.noFinerThan(target, reference.whole().timeline()), reference.whole(), Period.ALL);
        if (shift != null && shift.suspect() && shift.correlation() > WEAK_CORRELATION / 2) {
            warnings.add(shift.warning(target, reference.whole()));
        }
    }

    private static void warn(Series target, Campaign.Reference reference, ReferenceFit fit, List<String> warnings) {
        String name = fit.name();
        warnOfFit(target, reference, warnings);
        if (Arrays.stream(reference.overlap().sector())
                .allMatch(sector -> sector == reference.overlap().sectors())) {
            warnings.add(
                    name
                            + " has no direction in the overlap, or a vane that never moves, so it has one sector and fills no direction.");
        }
        List<String> borrowed = fit.sectors().stream()
                .filter(ReferenceFit.Sector::fallback)
                .map(ReferenceFit.Sector::name)
                .toList();
        if (!borrowed.isEmpty()) {
            warnings.add(
                    name + ": " + (borrowed.size() > 16 ? borrowed.size() + " sectors" : String.join(", ", borrowed))
                            + " took the fit of all sectors, having under " + SectorCurve.FEWEST_PAIRS
                            + " pairs or no spread in them.");
        }
        if (fit.interpolated() && fit.filled() > 0) {
            warnings.add(
                    name
                            + " is coarser than the target and was interpolated in time, so what it fills is smoother than a measurement.");
        }
    }
}
