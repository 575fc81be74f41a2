package kazami.analysis.extreme;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import kazami.analysis.Message;
import kazami.analysis.climate.AirDensity;
import kazami.analysis.climate.Turbulence;
import org.jspecify.annotations.Nullable;

/**
 * A site against the classes of IEC 61400-1. It is a screening. A figure that the data can only bound from below may fail
 * a check, and never passes one.
 *
 * @param turbineClass the mildest whose wind checks all pass; S where even T fails; else unknown
 * @param atLeast the mildest class that no check rules out
 * @param category the mildest turbulence category that every judged bin keeps to, in every sector too
 */
public record ClassChecks(String turbineClass, String atLeast, String category, List<Check> checks) {
    public static final String UNKNOWN = "unknown";
    private static final List<String> CATEGORIES = List.of("C", "B", "A", "A+");
    private static final int LEAST_RECORDS = 10;
    private static final double LEAST_SHEAR = 0.05;
    private static final double MOST_SHEAR = 0.25;

    public enum Result {
        PASS,
        FAIL,
        UNKNOWN
    }

    public enum Topic {
        EXTREME_WIND,
        BUILDING_LAW,
        MEAN_WIND,
        TURBULENCE,
        SECTOR_TURBULENCE,
        SHEAR,
        DENSITY
    }

    /**
     * @param against the class or the category; empty for a check that is the same for all
     * @param margin the percent of the limit that is to spare, which is negative past it
     * @param where the bin and the sector that decide a check of turbulence
     */
    public record Check(
            Topic check,
            String against,
            double value,
            double limit,
            double margin,
            Result result,
            String where,
            @Message String reason) {}

    /** {@code doubt} says why the figure cannot earn a pass, and is empty where it can. NaN is no figure at all. */
    public record Figure(double value, String doubt) {
        Check against(Topic topic, String name, double limit, String where) {
            Result result =
                    value > limit ? Result.FAIL : doubt.isEmpty() && value <= limit ? Result.PASS : Result.UNKNOWN;
            return new Check(
                    topic,
                    name,
                    value,
                    limit,
                    100 * (limit - value) / limit,
                    result,
                    where,
                    result == Result.UNKNOWN ? doubt : "");
        }
    }

    /**
     * What is known of the site at the hub.
     *
     * @param extremeHigh the top of the extreme wind's interval, which a record of under ten years must keep within too
     * @param law the Building Standard Law's speed; NaN where it was not asked for
     * @param turbulence null where there is none that was measured at this height
     */
    public record Evidence(
            Figure extreme,
            double extremeHigh,
            Figure mean,
            double law,
            @Nullable Turbulence turbulence,
            Figure shear,
            Figure density) {}

    public static ClassChecks of(Evidence site) {
        List<Check> checks = new ArrayList<>();
        TurbineClass passed = null;
        TurbineClass open = null;
        for (TurbineClass one : TurbineClass.values()) {
            Figure extreme = site.extreme.doubt.isEmpty() && site.extremeHigh > one.reference
                    ? new Figure(site.extreme.value, "The record is short, and its interval reaches past the limit.")
                    : site.extreme;
            List<Check> own = new ArrayList<>(List.of(
                    extreme.against(Topic.EXTREME_WIND, one.name(), one.reference, ""),
                    site.mean.against(Topic.MEAN_WIND, one.name(), one.mean, "")));
            if (!Double.isNaN(site.law)) {
                own.add(new Figure(site.law, "").against(Topic.BUILDING_LAW, one.name(), one.reference, ""));
            }
            passed = passed == null && own.stream().allMatch(check -> check.result == Result.PASS) ? one : passed;
            open = open == null && own.stream().noneMatch(check -> check.result == Result.FAIL) ? one : open;
            checks.addAll(own);
        }
        TurbineClass judged = Objects.requireNonNullElse(passed, Objects.requireNonNullElse(open, TurbineClass.T));
        String category = UNKNOWN;
        for (String name : CATEGORIES) {
            List<Check> own = List.of(
                    turbulence(site.turbulence, judged, name, false), turbulence(site.turbulence, judged, name, true));
            boolean roughest = name.equals("A+") && own.stream().anyMatch(check -> check.result == Result.FAIL);
            category = !category.equals(UNKNOWN)
                    ? category
                    : roughest ? "S" : own.stream().allMatch(check -> check.result == Result.PASS) ? name : UNKNOWN;
            checks.addAll(own);
        }
        Figure shear = site.shear;
        checks.add(
                shear.value < LEAST_SHEAR
                        ? new Check(
                                Topic.SHEAR,
                                "",
                                shear.value,
                                LEAST_SHEAR,
                                100 * (shear.value - LEAST_SHEAR) / LEAST_SHEAR,
                                Result.FAIL,
                                "",
                                "")
                        : shear.against(Topic.SHEAR, "", MOST_SHEAR, ""));
        checks.add(site.density.against(Topic.DENSITY, "", AirDensity.STANDARD, ""));
        checks.sort(Comparator.comparing(Check::check));
        return new ClassChecks(
                passed != null ? passed.name() : open == null ? "S" : UNKNOWN,
                open == null ? "S" : open.name(),
                category,
                checks);
    }

    /** Judges every bin of ten records from 0.2 to 0.4 of the class's reference wind, and returns the worst. */
    private static Check turbulence(
            @Nullable Turbulence measured, TurbineClass judged, String category, boolean bySector) {
        Topic topic = bySector ? Topic.SECTOR_TURBULENCE : Topic.TURBULENCE;
        int lowest = (int) Math.ceil(0.2 * judged.reference - 1e-9);
        int highest = (int) Math.floor(0.4 * judged.reference + 1e-9);
        Predicate<Turbulence.Bin> counts =
                bin -> bin.count() >= LEAST_RECORDS && bin.speed() >= lowest && bin.speed() <= highest;
        String doubt = measured == null
                ? "No standard deviation was measured at this height."
                : 2 * measured.bins().stream().filter(counts).count() <= highest - lowest
                        ? "Under half of the bins that count have ten records."
                        : "";
        List<Turbulence.Sector> groups = measured == null
                ? List.of()
                : bySector ? measured.sectors() : List.of(new Turbulence.Sector("", 0, 0, measured.bins()));
        return groups.stream()
                .flatMap(sector -> sector.bins().stream().filter(counts).map(bin -> {
                    Turbulence.Curves iec = bin.iec();
                    double limit = new double[] {iec.c(), iec.b(), iec.a(), iec.aPlus()}[CATEGORIES.indexOf(category)];
                    return new Figure(bin.representative(), doubt)
                            .against(
                                    topic,
                                    category,
                                    limit,
                                    (bin.speed() + " m/s " + sector.name())
                                            .strip()
                                            .replaceFirst("\\d$", "$0°"));
                }))
                .min(Comparator.comparingDouble(Check::margin))
                .orElse(new Figure(Double.NaN, doubt.isEmpty() ? "No sector has a bin of ten records." : doubt)
                        .against(topic, category, Double.NaN, ""));
    }
}
