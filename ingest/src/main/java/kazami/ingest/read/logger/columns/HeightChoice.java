package kazami.ingest.read.logger.columns;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import kazami.ingest.read.logger.findings.Findings;
import kazami.ingest.read.logger.options.ReadOptions;
import kazami.ingest.records.Quantity;
import kazami.ingest.records.Sourced;
import org.jspecify.annotations.Nullable;

/** Gives each column its height: from an option or the metadata, its title, its sensor, a column of heights, or the header. */
record HeightChoice(List<CandidateColumn> candidates, ReadOptions options, Findings findings) {
    /**
     * Sets the heights. {@code stated} is the header's or the format's height. In a long table, each column gets the
     * first level for now.
     */
    void place(@Nullable TableLevels levels, @Nullable Sourced<Double> stated) {
        List<CandidateColumn> sensors = candidates.stream()
                .filter(candidate -> candidate.quantity.statisticOf() == null)
                .toList();
        List<CandidateColumn> speeds = sensors.stream()
                .filter(candidate -> candidate.quantity.givesSpeed())
                .toList();
        // Where every speed has some number in its title, the user's height can only be meant to overrule it.
        boolean overruled = options.height() != null
                && speeds.stream().allMatch(candidate -> candidate.title.bareHeight())
                && speeds.stream()
                                .map(candidate -> candidate.title.height())
                                .distinct()
                                .count()
                        == 1;
        sensors.stream()
                // In the name of a thermometer or a barometer, a bare number is often its model's.
                .filter(candidate -> !(candidate.title.bareHeight()
                        && (overruled || (candidate.quantity.isOfAir() && candidate.title.doubtful()))))
                .forEach(this::fromTitle);
        warnOfBareNumbers(sensors);
        if (options.height() != null
                && levels == null
                && sensors.stream().allMatch(candidate -> candidate.height != null || candidate.quantity.isOfAir())) {
            findings.warn(
                    "Every speed and vane has its own height, so height was not used. To change one, name it with channel.");
        }
        List<CandidateColumn> vanes = sensors.stream()
                .filter(candidate -> candidate.quantity == Quantity.DIRECTION && candidate.height == null)
                .toList();
        Sourced<Double> common = options.height() != null
                ? Sourced.given(options.height())
                : speeds.stream().allMatch(candidate -> candidate.height == null || candidate.named >= 0)
                        ? stated
                        : null;
        // The gates of a beam lie at one height, which the user need give only once.
        Sourced<Double> ofBeam = speeds.stream()
                .filter(candidate -> candidate.named >= 0)
                .map(candidate -> candidate.height)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(common);
        for (CandidateColumn candidate : sensors) {
            if (levels != null && levels.covers(candidate)) {
                candidate.height = levels.height(candidate.height != null ? candidate.height : ofBeam, 0);
            } else if (candidate.height == null && !candidate.quantity.isOfAir() && common != null) {
                candidate.height = common;
                if (common.assumed() && candidate.quantity.givesSpeed()) {
                    findings.warned(common, "height");
                }
            }
        }
        List<CandidateColumn> placed =
                speeds.stream().filter(candidate -> candidate.height != null).toList();
        if (levels == null
                && options.height() == null
                && vanes.size() == placed.size()
                && (vanes.size() > 1 || common != null)) {
            // As many vanes without a height as there are speeds go with those speeds, in order.
            IntStream.range(0, vanes.size()).forEach(i -> vanes.get(i).height = placed.get(i).height);
        }
        for (CandidateColumn candidate : candidates) {
            if (candidate.quantity == Quantity.AVAILABILITY && candidate.height == null && speeds.size() == 1) {
                candidate.height = speeds.get(0).height;
            }
            if (candidate.quantity.statisticOf() != null && candidate.height == null) {
                candidate.height = candidate.sensor == null ? null : candidate.sensor.height;
                fromTitle(candidate);
            }
        }
    }

    private void fromTitle(CandidateColumn candidate) {
        Double height = candidate.title.height();
        if (candidate.height == null && height != null) {
            candidate.height = candidate.title.bareHeight()
                    ? Sourced.assumed(height, "A number in the title was taken as metres.")
                    : Sourced.ofHeader(height);
        }
    }

    private void warnOfBareNumbers(List<CandidateColumn> sensors) {
        List<String> guessed = sensors.stream()
                .filter(candidate ->
                        candidate.quantity.givesSpeed() && candidate.height != null && candidate.height.assumed())
                .map(candidate -> "'" + candidate.name + "'")
                .toList();
        if (!guessed.isEmpty()) {
            findings.warn("The number in " + String.join(", ", guessed)
                    + " was taken as the height in m; channel corrects it.");
        }
    }
}
