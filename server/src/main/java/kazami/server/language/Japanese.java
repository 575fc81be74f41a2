package kazami.server.language;

public final class Japanese {
    static String label(String e) {
        return e;
    }

    static String message(String e) {
        return e;
    }
}
