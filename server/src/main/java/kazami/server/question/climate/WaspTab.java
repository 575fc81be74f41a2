package kazami.server.question.climate;

import java.util.List;
import java.util.Locale;
import kazami.analysis.Refusal;
import kazami.analysis.climate.Coverage;
import kazami.analysis.climate.Distribution;

/** A climate as WAsP's observed wind climate, the .tab file. */
final class WaspTab {
    private WaspTab() {}

    /** The format has no calm, so calms join the lowest bin, shared among the sectors as the other winds are. */
    static String of(ClimateAnswer answer) {
        Subject subject = answer.subject();
        Distribution climate = answer.balancedTab()
                ? answer.climate().balanced()
                : answer.climate().plain();
        if (climate == null) {
            throw Refusal.unusable("balanced: the months can be balanced only when all twelve have records.");
        }
        List<Distribution.Sector> sectors = climate.sectors();
        if (!(climate.calm() < 100) || Double.isNaN(subject.height())) {
            throw Refusal.unusable("A .tab file needs " + (Double.isNaN(subject.height()) ? "a height" : "directions")
                    + ", which " + subject.source().name() + " lacks.");
        }
        double moving = 1 - climate.calm() / 100;
        Coverage coverage = answer.climate().coverage();
        StringBuilder text = new StringBuilder("Kazami " + (subject.synthetic() ? "SYNTHETIC " : "")
                + (subject.site() == null ? "" : subject.site() + " ")
                + subject.source().name() + ", " + coverage.first() + " to " + coverage.last()
                + (answer.balancedTab()
                        ? ", seasonally balanced"
                        : coverage.seasonallyBiased() ? ", seasonally biased" : "")
                + (subject.source().ifCleaned() == null ? "" : ", NOT CLEANED") + "\r\n");
        text.append(String.format(
                Locale.ROOT,
                "%.5f %.5f %.2f\r\n%d 1.00 0.00\r\n%6s",
                subject.lat(),
                subject.lon(),
                subject.height(),
                sectors.size(),
                ""));
        sectors.forEach(sector -> text.append(number(sector.frequency() / moving)));
        for (Distribution.Bin bin : climate.histogram()) {
            text.append(String.format(Locale.ROOT, "\r\n%6.2f", (double) bin.to()));
            for (int i = 0; i < sectors.size(); i++) {
                double count = sectors.get(i).weight();
                text.append(number(
                        count == 0
                                ? 0
                                : 1000 * (moving * bin.weights()[i] / count + (bin.from() == 0 ? 1 - moving : 0))));
            }
        }
        return text.append("\r\n").toString();
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, " %8.3f", value);
    }
}
