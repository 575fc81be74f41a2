package kazami.analysis.kpi;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import kazami.analysis.Message;
import kazami.analysis.Numbers;

/**
 * What a set of KPIs can be trusted to say. All of it is Kazami's own.
 *
 * @param strictGrade the worst of the papers' grade, that of 4 to 16 m/s, and the mean difference in direction held to the
 *     limits of the offset
 * @param reasons why it is not conclusive
 */
public record Verdict(
        Grade strictGrade, boolean conclusive, @Message List<String> reasons) {
    private static final int LOWEST_BIN = 4;
    private static final int HIGHEST_BIN = 12;
    private static final int FEWEST_IN_A_BIN = 40;
    private static final Duration LONGEST_STEP = Duration.ofMinutes(10);
    private static final double LEAST_SPAN = 90;

    /**
     * @param graded the KPIs, and then any others that the strict grade must hold for
     * @param ofSeries reasons that lie in the series themselves
     */
    public static Verdict of(List<Kpi> graded, List<String> ofSeries) {
        Kpi kpi = graded.get(0);
        List<String> reasons = new ArrayList<>();
        List<Double> thin = IntStream.rangeClosed(LOWEST_BIN, HIGHEST_BIN)
                .filter(speed ->
                        kpi.bins().stream().noneMatch(bin -> bin.speed() == speed && bin.count() >= FEWEST_IN_A_BIN))
                .asDoubleStream()
                .boxed()
                .toList();
        if (!thin.isEmpty()) {
            reasons.add("The bins at " + Numbers.list(thin) + " m/s have under " + FEWEST_IN_A_BIN + " pairs each.");
        }
        if (kpi.step().compareTo(LONGEST_STEP) > 0) {
            reasons.add("The pairs are means over " + kpi.step().toMinutes()
                    + " minutes, which hide scatter. The criteria are for ten.");
        }
        Kpi.Direction direction = kpi.direction();
        if (direction != null && direction.span() < LEAST_SPAN) {
            reasons.add("Directions are graded over only " + Numbers.plain(direction.span(), 0)
                    + "°, too little for a slope. To narrow the speeds alone, give speedSector.");
        }
        reasons.addAll(ofSeries);
        return new Verdict(
                graded.stream().map(Verdict::strict).reduce(Grade::worse).orElseThrow(), reasons.isEmpty(), reasons);
    }

    private static Grade strict(Kpi kpi) {
        Kpi.Speed middle = kpi.speed4To16();
        Kpi.Direction direction = kpi.direction();
        return kpi.grade()
                .worse(middle == null ? kpi.grade() : middle.grade())
                .worse(direction == null ? kpi.grade() : Grade.ofDirection(1, direction.meanDifference(), 1));
    }
}
