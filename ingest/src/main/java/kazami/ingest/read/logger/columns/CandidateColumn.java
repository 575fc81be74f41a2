package kazami.ingest.read.logger.columns;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import kazami.ingest.UserText;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.titles.Title;
import kazami.ingest.read.logger.titles.Unit;
import kazami.ingest.records.Quantity;
import kazami.ingest.records.Sourced;
import org.jspecify.annotations.Nullable;

/** A column that is to be read, while its meaning is being settled. */
public final class CandidateColumn {
    private static final Pattern NOT_OF_STEM =
            Pattern.compile("[(\\[][^)\\]]*[)\\]]|average|avg|ave|mean|平均|[^\\p{L}\\p{N}]");

    final int index;
    final String name;
    final Title title;
    /** The column's index among the user's channel options, or -1. */
    final int named;

    Quantity quantity;

    @Nullable
    Sourced<Double> height;

    @Nullable
    Sourced<Unit> unit;

    /** The anemometer or vane that this column is a statistic of. For a component, it is the other component. */
    @Nullable
    CandidateColumn sensor;

    Predicate<Row> rejects = row -> false;

    CandidateColumn(int index, String name, Title title, int named, Quantity quantity) {
        this.index = index;
        this.name = name;
        this.title = title;
        this.named = named;
        this.quantity = quantity;
    }

    @Nullable
    Double metres() {
        return height == null ? null : height.value();
    }

    /** Whether only a unit or a letter tells what it is. */
    boolean guessed() {
        return named < 0 && quantity == title.quantity() && title.guessed();
    }

    boolean isTwinOf(CandidateColumn other) {
        return !equals(other) && quantity == other.quantity && Objects.equals(metres(), other.metres());
    }

    /** Its name without unit, punctuation or "mean": the part that its deviation's or its flag's name would repeat. */
    String stem() {
        return stem(name);
    }

    static String stem(String name) {
        return NOT_OF_STEM
                .matcher(UserText.plain(name).toLowerCase(Locale.ROOT))
                .replaceAll("");
    }

    /** Finds the column with the longest stem that a name repeats. */
    static Optional<CandidateColumn> repeatedIn(String name, List<CandidateColumn> candidates) {
        String whole = stem(name);
        return candidates.stream()
                .filter(candidate -> candidate.stem().length() > 1 && whole.contains(candidate.stem()))
                .max(Comparator.comparingInt(candidate -> candidate.stem().length()))
                .filter(best -> candidates.stream()
                                .filter(candidate -> candidate.stem().equals(best.stem()))
                                .count()
                        == 1);
    }
}
