package kazami.analysis.lidar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import kazami.analysis.Refusal;

/** Counts what each filter removes. */
final class FilterCounts {
    private static final List<Filter> OF_SAMPLES =
            List.of(Filter.MISSING, Filter.STATUS, Filter.CNR, Filter.MEAN_ERROR, Filter.DISPERSION);

    private final List<Filter> later;
    private final long[] reached = new long[Filter.values().length];
    private final long[] removed = new long[reached.length];
    private long samples;

    /** {@code later} lists, in order, the filters that follow those of single samples. */
    FilterCounts(Filter... later) {
        this.later = List.of(later);
    }

    void count(Ray ray) {
        samples += ray.verdicts().length;
        for (byte verdict : ray.verdicts()) {
            if (verdict != RayFilter.VALID) {
                removed[verdict]++;
            }
        }
    }

    /** Counts one item that reached the filter, and returns {@code passed}. */
    boolean passes(Filter filter, boolean passed) {
        reached[filter.code()]++;
        removed[filter.code()] += passed ? 0 : 1;
        return passed;
    }

    List<FilterRemoval> all() {
        List<FilterRemoval> all = new ArrayList<>();
        long left = samples;
        for (Filter filter : OF_SAMPLES) {
            all.add(new FilterRemoval(filter, filter.reason, filter.unit, removed[filter.code()], left));
            left -= removed[filter.code()];
        }
        later.forEach(filter -> all.add(
                new FilterRemoval(filter, filter.reason, filter.unit, removed[filter.code()], reached[filter.code()])));
        return all;
    }

    /** Makes a refusal that names the first filter that let nothing through. */
    Refusal emptied(String more) {
        List<FilterRemoval> acted =
                all().stream().filter(one -> one.removed() > 0).toList();
        Optional<FilterRemoval> last =
                acted.stream().filter(one -> one.removed() == one.of()).findFirst();
        String before = acted.stream()
                .takeWhile(one -> !last.equals(Optional.of(one)))
                .map(FilterRemoval::describe)
                .collect(Collectors.joining("; "));
        return Refusal.unusable("No valid wind is left"
                + last.map(one -> ": the filter " + one.describe() + ".").orElse(".")
                + (before.isEmpty() ? "" : " Before it, " + before + ".")
                + (more.isEmpty() ? "" : " " + more));
    }
}
