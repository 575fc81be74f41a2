package kazami.server.cli;

import kazami.ingest.store.catalogue.Database;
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
        System.exit(Kazami.run(StandardStream.OUT.open(), StandardStream.ERR.open(), args));
    }
}
