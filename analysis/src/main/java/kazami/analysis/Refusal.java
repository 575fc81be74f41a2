package kazami.analysis;

/** Input that Kazami will not take. The message is for the user: it names the cause and, where there is one, the mend. */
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

    private Refusal(Kind kind, String message) {
        super(message);
        this.kind = kind;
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
    public Refusal about(String subject) {
        return new Refusal(kind, subject + ": " + getMessage());
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
