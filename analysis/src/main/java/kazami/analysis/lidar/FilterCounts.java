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

    private static final int COUNT_BITS = 10;
    private static final int MOST_COUNTED = (1 << COUNT_BITS) - 1;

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
        byte[] all = ray.verdicts();
        // Each verdict has ten bits of one counter, since a branch on noisy verdicts would be mispredicted.
        for (int from = 0; from < all.length; from += MOST_COUNTED) {
            long counts = 0;
            for (int i = from; i < Math.min(all.length, from + MOST_COUNTED); i++) {
                counts += 1L << (COUNT_BITS * (all[i] - RayFilter.VALID));
            }
            for (int code = 0; code < OF_SAMPLES.size(); code++) {
                removed[code] += (counts >> (COUNT_BITS * (code - RayFilter.VALID))) & MOST_COUNTED;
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
            long failed = removed[filter.code()];
            all.add(new FilterRemoval(filter, filter.reason, filter.unit, failed, left));
            left -= failed;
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
