package kazami.analysis;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Input that Kazami will not take. The message is for the user: it names the cause and, where possible, what to do
 * about it.
 */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What was wrong, which settles the HTTP status and the exit status. */
    public enum Kind {
        BAD_PARAMETER,
        UNKNOWN_NAME,
        TOO_LARGE,
        /** A file that cannot be read, or a question that the data cannot answer. */
        UNUSABLE
    }

    private final Kind kind;
    // What the message starts with, as "year.zip: 0101.csv". It is empty until the refusal is said of something.
    private final String subject;
    private final List<String> mends;

    private Refusal(Kind kind, String message) {
        this(kind, message, "", List.of());
    }

    private Refusal(Kind kind, String message, String subject, List<String> mends) {
        super(message);
        this.kind = kind;
        this.subject = subject;
        this.mends = mends;
    }

    public static Refusal badParameter(String message) {
        return new Refusal(Kind.BAD_PARAMETER, message);
    }

    public static Refusal unknownName(String message) {
        return new Refusal(Kind.UNKNOWN_NAME, message);
    }

    public static Refusal tooLarge(String message) {
        return new Refusal(Kind.TOO_LARGE, message);
    }

    public static Refusal unusable(String message) {
        return new Refusal(Kind.UNUSABLE, message);
    }

    public Kind kind() {
        return kind;
    }

    /** The same refusal, said of a named file or parameter. */
    public Refusal about(String name) {
        return new Refusal(kind, name + ": " + getMessage(), subject.isEmpty() ? name : name + ": " + subject, mends);
    }

    /** Whether this was said {@link #about} the named file, or about a part of it such as a sheet. */
    public boolean isAbout(String name) {
        return subject.equals(name) || subject.startsWith(name + ": ");
    }

    /** The same refusal, naming the parameters that would mend it, such as {@code channel} or {@code dateOrder}. */
    public Refusal mendedBy(String... options) {
        return new Refusal(kind, getMessage(), subject, List.of(options));
    }

    /** The same refusal, with the mends of the refusals that it reports. */
    public Refusal mendedLike(List<Refusal> causes) {
        return new Refusal(kind, getMessage(), subject, mendsOf(causes));
    }

    /** The parameters that would mend this refusal, if any are known. There are several only where refusals were joined. */
    public List<String> mends() {
        return mends;
    }

    /** Joins refusals into one, with a line for each. The list must not be empty. */
    public static Refusal joined(List<Refusal> refusals) {
        Refusal first = refusals.get(0);
        String lines = refusals.stream().map(Refusal::getMessage).collect(Collectors.joining("\n"));
        return refusals.size() == 1 ? first : new Refusal(Kind.UNUSABLE, lines, first.subject, mendsOf(refusals));
    }

    private static List<String> mendsOf(List<Refusal> refusals) {
        return refusals.stream()
                .flatMap(refusal -> refusal.mends.stream())
                .distinct()
                .toList();
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
