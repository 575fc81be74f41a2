package kazami.ingest.logger;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives each column its height: from an option or the metadata, its title, its sensor, a column of heights, or the header. */
record HeightChoice(List<Pick> picks, ReadOptions options, Findings findings) {
    /** {@code stated} is the header's or the format's height. Of a long table, each column gets its first level for now. */
    void place(@Nullable TableLevels levels, @Nullable Sourced<Double> stated) {
        List<Pick> sensors = picks.stream()
                .filter(pick -> pick.quantity.statisticOf() == null)
                .toList();
        List<Pick> speeds =
                sensors.stream().filter(pick -> pick.quantity.givesSpeed()).toList();
        // Where every speed has some number in its title, the user's height can only be meant to overrule it.
        boolean overruled = options.height() != null
                && speeds.stream().allMatch(pick -> pick.title.bareHeight())
                && speeds.stream().map(pick -> pick.title.height()).distinct().count() == 1;
        sensors.stream()
                // In the name of a thermometer or a barometer, a bare number is often its model's.
                .filter(pick ->
                        !(pick.title.bareHeight() && (overruled || (pick.quantity.isOfAir() && pick.title.doubtful()))))
                .forEach(this::fromTitle);
        warnOfBareNumbers(sensors);
        if (options.height() != null
                && levels == null
                && sensors.stream().allMatch(pick -> pick.height != null || pick.quantity.isOfAir())) {
            findings.warn(
                    "Every speed and vane has its own height, so height was not used. To change one, name it with channel.");
        }
        List<Pick> vanes = sensors.stream()
                .filter(pick -> pick.quantity == Quantity.DIRECTION && pick.height == null)
                .toList();
        Sourced<Double> common = options.height() != null
                ? Sourced.given(options.height())
                : speeds.stream().allMatch(pick -> pick.height == null || pick.named >= 0) ? stated : null;
        // The gates of a beam lie at one height, which the user need give only once.
        Sourced<Double> ofBeam = speeds.stream()
                .filter(pick -> pick.named >= 0)
                .map(pick -> pick.height)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(common);
        for (Pick pick : sensors) {
            if (levels != null && levels.covers(pick)) {
                pick.height = levels.height(pick.height != null ? pick.height : ofBeam, 0);
            } else if (pick.height == null && !pick.quantity.isOfAir() && common != null) {
                pick.height = common;
                if (common.assumed() && pick.quantity.givesSpeed()) {
                    findings.warned(common, "height");
                }
            }
        }
        List<Pick> placed = speeds.stream().filter(pick -> pick.height != null).toList();
        if (levels == null
                && options.height() == null
                && vanes.size() == placed.size()
                && (vanes.size() > 1 || common != null)) {
            // As many vanes without a height as there are speeds go with those speeds, in order.
            IntStream.range(0, vanes.size()).forEach(i -> vanes.get(i).height = placed.get(i).height);
        }
        for (Pick pick : picks) {
            if (pick.quantity == Quantity.AVAILABILITY && pick.height == null && speeds.size() == 1) {
                pick.height = speeds.get(0).height;
            }
            if (pick.quantity.statisticOf() != null && pick.height == null) {
                pick.height = pick.sensor == null ? null : pick.sensor.height;
                fromTitle(pick);
            }
        }
    }

    private void fromTitle(Pick pick) {
        Double height = pick.title.height();
        if (pick.height == null && height != null) {
            pick.height = pick.title.bareHeight()
                    ? Sourced.assumed(height, "A number in the title was taken as metres.")
                    : Sourced.ofHeader(height);
        }
    }

    private void warnOfBareNumbers(List<Pick> sensors) {
        List<String> guessed = sensors.stream()
                .filter(pick -> pick.quantity.givesSpeed() && pick.height != null && pick.height.assumed())
                .map(pick -> "'" + pick.name + "'")
                .toList();
        if (!guessed.isEmpty()) {
            findings.warn("The number in " + String.join(", ", guessed)
                    + " was taken as the height in m; channel corrects it.");
        }
    }
}
