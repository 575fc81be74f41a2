package kazami.server.cli;

import java.util.Properties;
import kazami.analysis.Refusal;
import kazami.ingest.file.Decoding;

/** Refuses text that lost its characters on the way from the shell into Java, before any of it is stored. */
final class Arguments {
    private Arguments() {}

    static void requireDecoded(Properties system, String... args) {
        boolean codePage = isWindows(system) && !encoding(system).equals("UTF-8");
        for (int i = 0; i < args.length; i++) {
            requireDecodedText(system, "The argument", args[i]);
            // Windows puts "?" for each character that its code page lacks. Only a glob has a use for a run of them.
            boolean glob = args[i].startsWith("--columns=") || (i > 0 && args[i - 1].equals("--columns"));
            if (codePage && !glob && args[i].contains("??")) {
                throw Refusal.badParameter("The argument '" + args[i] + "' has '??', which Windows puts for characters"
                        + " that its code page, " + encoding(system) + ", lacks. Enter the text in the browser, or"
                        + " choose UTF-8 under Region > Administrative > Change system locale.");
            }
        }
    }

    /** {@code what} starts the message, as "The home". */
    static void requireDecodedText(Properties system, String what, String text) {
        if (Decoding.failed(text)) {
            throw Refusal.badParameter(what + " '" + text + "' is not text in " + encoding(system)
                    + ", the encoding of Java's locale. "
                    + (isWindows(system)
                            ? "Type it again, or save the script that holds it in the console's code page."
                            : "Set LC_ALL to a locale that 'locale -a' lists and that has the text's encoding,"
                                    + " such as LC_ALL=C.UTF-8 for UTF-8."));
        }
    }

    private static boolean isWindows(Properties system) {
        return system.getProperty("os.name", "").startsWith("Windows");
    }

    /** The encoding in which Java reads arguments and file names. */
    private static String encoding(Properties system) {
        return system.getProperty("sun.jnu.encoding", "UTF-8");
    }
}
