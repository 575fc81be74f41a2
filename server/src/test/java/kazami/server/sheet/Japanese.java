package kazami.server.sheet;

/** Lets tests in other packages see a message as the Japanese page shows it. */
public final class Japanese {
    private Japanese() {}

    public static String of(String message) {
        return Lang.JA.message(message);
    }
}
