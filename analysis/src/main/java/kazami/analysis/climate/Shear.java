package kazami.analysis.climate;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.series.Directions;
import kazami.analysis.series.LinearFit;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;

/**
 * The slope of ln(mean speed) on ln(height), over the records that are above 3 m/s at every height.
 *
 * @param hubHeight the height at which the profiles are scaled to 1, m
 * @param means the mean speed at each height, m/s
 * @param profile the means over the mean at hub height
 * @param sectors the shear by the direction nearest to hub height, as in Ishihara and Otsuka's profiles
 * @param monthly calendar months, named from 1
 */
public record Shear(
        Coverage coverage,
        double exponent,
        double[] heights,
        double hubHeight,
        double[] means,
        double[] profile,
        List<Part> sectors,
        List<Part> monthly,
        List<Part> hourly) {
    private static final double LEAST_SPEED = 3;
    // Kazami's own limit, in percent.
    private static final double MOST_MISFIT = 4;

    /** The shear of one sector, one month or one hour of the day. */
    public record Part(String name, int count, double exponent, double[] means, double[] profile) {}

    private record Column(double[] heights, List<Series> series, double hub) {
        int nearestToHub() {
            return IntStream.range(0, heights.length)
                    .boxed()
                    .min(Comparator.comparingDouble(i -> Math.abs(Math.log(heights[i] / hub))))
                    .orElseThrow();
        }

        Part part(String name, int[] slots) {
            double[] means = series.stream()
                    .mapToDouble(one -> SlotGroups.mean(slots, one::speed))
                    .toArray();
            double exponent = LinearFit.ofXY(
                            IntStream.range(0, means.length).toArray(),
                            i -> Math.log(heights[i]),
                            i -> Math.log(means[i]))
                    .slope();
            double atHub = means[nearestToHub()] * Math.pow(hub / heights[nearestToHub()], exponent);
            return new Part(
                    name,
                    slots.length,
                    exponent,
                    means,
                    Arrays.stream(means).map(mean -> mean / atHub).toArray());
        }

        List<Part> parts(Map<Integer, int[]> groups) {
            return groups.entrySet().stream()
                    .map(group -> part(group.getKey().toString(), group.getValue()))
                    .toList();
        }
    }

    /** The series share one timeline, and come in the order of their heights. */
    public static Shear of(double[] heights, List<Series> series, double hubHeight, int sectors, ZoneId zone) {
        Column column = new Column(heights, series, hubHeight);
        Series vane = series.get(column.nearestToHub());
        Timeline timeline = vane.timeline();
        if (series.stream().anyMatch(one -> !one.timeline().equals(timeline))) {
            throw Refusal.unusable(
                    "The heights do not cover the same times. Give from and to that all of them cover, or other heights.");
        }
        int[] slots = vane.validSlots()
                .filter(slot -> series.stream().allMatch(one -> one.speed(slot) > LEAST_SPEED))
                .toArray();
        if (slots.length == 0) {
            throw Refusal.unusable("No record is above 3 m/s at every one of "
                    + Numbers.list(Arrays.stream(heights).boxed().toList())
                    + " m. Give other heights, or check from and to.");
        }
        Map<Integer, int[]> bySector = SlotGroups.by(
                slots,
                slot -> Double.isNaN(vane.direction(slot))
                        ? WindRose.UNKNOWN
                        : Directions.sector(vane.direction(slot), sectors));
        Part all = column.part("all", slots);
        return new Shear(
                Coverage.of(vane, slots, zone, misfit(heights, all.means())),
                all.exponent(),
                heights,
                hubHeight,
                all.means(),
                all.profile(),
                IntStream.range(0, sectors)
                        .mapToObj(sector ->
                                column.part(Directions.sectorName(sector, sectors), SlotGroups.get(bySector, sector)))
                        .toList(),
                column.parts(SlotGroups.byTime(slots, timeline, zone, ZonedDateTime::getMonthValue)),
                column.parts(SlotGroups.byTime(slots, timeline, zone, ZonedDateTime::getHour)));
    }

    /** Warns of the height that lies farthest off the power law, if it is too far for a sound mast on open ground. */
    public static List<String> misfit(double[] heights, double[] means) {
        int[] all = IntStream.range(0, heights.length).toArray();
        LinearFit line = LinearFit.ofXY(all, i -> Math.log(heights[i]), i -> Math.log(means[i]));
        IntToDoubleFunction off =
                i -> 100 * Math.expm1(Math.log(means[i]) - line.offset() - line.slope() * Math.log(heights[i]));
        return Arrays.stream(all)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(off.applyAsDouble(i))))
                .filter(i -> Math.abs(off.applyAsDouble(i)) > MOST_MISFIT)
                .map(
                        i -> "The mean at " + Numbers.plain(heights[i]) + " m lies "
                                + Numbers.plain(off.applyAsDouble(i), 1)
                                + " % off the power law, so the exponent is doubtful. Check that sensor's calibration and mounting.")
                .stream()
                .toList();
    }

    public Shear warning(List<String> more) {
        Coverage warned = coverage;
        for (String message : more) {
            warned = warned.warning(message);
        }
        return new Shear(warned, exponent, heights, hubHeight, means, profile, sectors, monthly, hourly);
    }
}
