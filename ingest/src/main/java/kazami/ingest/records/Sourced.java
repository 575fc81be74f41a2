package kazami.ingest.records;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import kazami.analysis.Message;
import kazami.ingest.UserText;

/**
 * A setting of a reading, such as its zone, with where it came from.
 *
 * @param reason a sentence for the user
 * @param usual whether the value is assumed because the format usually has it, which is shown but causes no warning. It
 *     matters only while a file is being read, and is neither stored nor sent.
 */
public record Sourced<T>(
        T value,
        Source source,
        @Message String reason,
        @JsonIgnore boolean usual) {
    public Sourced(T value, Source source, String reason) {
        this(value, source, reason, false);
    }

    /** Where a setting came from, in order from the most to the least certain. */
    public enum Source {
        /** An option of the import. */
        GIVEN,
        /** The site's IEA Task 43 document. */
        METADATA,
        FILE,
        /** Nothing states it: it is a maker's habit, a guess from the values, or a default. */
        ASSUMED
    }

    public static <T> Sourced<T> given(T value) {
        return new Sourced<>(value, Source.GIVEN, "It was given as an option.");
    }

    public static <T> Sourced<T> ofMetadata(T value) {
        return new Sourced<>(value, Source.METADATA, "The site's metadata gives it.");
    }

    public static <T> Sourced<T> ofHeader(T value) {
        return new Sourced<>(value, Source.FILE, "The column titles or the header give it.");
    }

    public static <T> Sourced<T> ofLine(T value, String line) {
        return new Sourced<>(value, Source.FILE, "The header says '" + UserText.quote(line) + "'.");
    }

    public static <T> Sourced<T> assumed(T value, String reason) {
        return new Sourced<>(value, Source.ASSUMED, reason);
    }

    /** Assumes what files of the format usually have, though this one does not say so. */
    public static <T> Sourced<T> usual(T value) {
        return new Sourced<>(value, Source.ASSUMED, "It is usual for this format.", true);
    }

    /** Assumes a default, because nothing says otherwise. */
    public static <T> Sourced<T> unstated(T value) {
        return assumed(value, "The file does not say.");
    }

    public boolean assumed() {
        return source == Source.ASSUMED;
    }

    public <U> Sourced<U> with(U other) {
        return new Sourced<>(other, source, reason, usual);
    }

    /** Several settings as one: all their values, under the least certain of their sources. */
    public static Sourced<String> together(List<Sourced<String>> all) {
        if (all.isEmpty()) {
            return new Sourced<>("", Source.FILE, "The file has no speed.");
        }
        return Collections.max(all, Comparator.comparing(Sourced::source))
                .with(all.stream()
                        .flatMap(one -> Arrays.stream(one.value().split(", ", -1)))
                        .filter(value -> !value.isEmpty())
                        .distinct()
                        .collect(Collectors.joining(", ")));
    }
}
