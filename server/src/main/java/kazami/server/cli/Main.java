package kazami.server.cli;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import kazami.ingest.catalogue.Database;
import kazami.server.http.Server;

/** The entry point of the jar. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        // Another core loads the slowest library that the command needs, while this one reads the arguments.
        Thread warmUp = new Thread(Kazami.command(args).equals("serve") ? Server::warmUp : Database::warmUp);
        warmUp.setDaemon(true);
        warmUp.start();
        System.exit(Kazami.run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
    }

    /** UTF-8, except on a Windows console, which has a code page of its own. */
    @SuppressWarnings("SystemConsoleNull") // It is null on JDK 17 and 25 when there is no terminal.
    private static PrintWriter writer(FileDescriptor stream) {
        Console console = System.getProperty("os.name").startsWith("Windows") ? System.console() : null;
        Charset charset = console != null ? console.charset() : StandardCharsets.UTF_8;
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), charset)), true);
    }
}
