package kazami.ingest.query.point;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kazami.analysis.series.Period;
import kazami.ingest.grid.Sampling;
import kazami.ingest.store.archive.StoredModel;

/** What an answer says of a model's daily and monthly means: that it is made of them, or that it leaves them out. */
public final class MeanWarnings {
    private MeanWarnings() {}

    /** Returns the warnings for an answer that uses {@code served} out of all that is {@code offered}. */
    public static List<String> of(StoredModel offered, StoredModel served, Period period) {
        List<String> warnings = new ArrayList<>();
        if (served.sampling() != Sampling.INSTANT) {
            warnings.add((served.sampling() == Sampling.DAILY_MEAN
                            ? "These are daily means of U and V."
                            : "These are monthly means of U and V.")
                    + " Winds from opposite sides cancel in them, so their speed is below the mean wind speed.");
        }
        warnings.addAll(hidden(offered, served, period));
        return warnings;
    }

    /** A sentence or two for each kind of mean that the period has and the answer lacks. */
    private static List<String> hidden(StoredModel offered, StoredModel served, Period period) {
        List<String> warnings = new ArrayList<>();
        for (Sampling kind : List.of(Sampling.DAILY_MEAN, Sampling.MONTHLY_MEAN)) {
            long[] shown = served.of(kind).seconds();
            long[] hidden = Arrays.stream(period.of(offered.of(kind).seconds()))
                    .filter(second -> Arrays.binarySearch(shown, second) < 0)
                    .toArray();
            if (hidden.length > 0) {
                boolean reachable = kind != served.sampling()
                        && period.holdsAny(offered.visible(kind).seconds());
                warnings.add(name(kind) + span(hidden) + " are hidden by finer data."
                        + (reachable ? " To get them, ask for a period that has no finer data." : ""));
            }
        }
        return warnings;
    }

    /** Returns the sentences that end the refusal of a period with no step. Each has a space before it. */
    public static String elsewhere(StoredModel offered, StoredModel served, Period period) {
        StringBuilder text = new StringBuilder();
        hidden(offered, served, period).forEach(warning -> text.append(' ').append(warning));
        for (Sampling kind : List.of(Sampling.DAILY_MEAN, Sampling.MONTHLY_MEAN)) {
            long[] seconds = offered.visible(kind).seconds();
            if (kind != served.sampling() && seconds.length > 0) {
                text.append(' ').append(name(kind)).append(span(seconds)).append(" are stored too.");
            }
        }
        return text.toString();
    }

    private static String name(Sampling kind) {
        return kind == Sampling.DAILY_MEAN ? "Daily means" : "Monthly means";
    }

    private static String span(long[] seconds) {
        return " from " + day(seconds[0]) + " to " + day(seconds[seconds.length - 1]);
    }

    private static LocalDate day(long second) {
        return LocalDate.ofInstant(Instant.ofEpochSecond(second), ZoneOffset.UTC);
    }
}
