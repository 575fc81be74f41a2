package kazami.server.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kazami.analysis.Refusal;
import kazami.ingest.grid.Position;
import kazami.ingest.store.Home;
import kazami.server.question.catalogue.SiteAnswer;
import kazami.server.question.catalogue.SiteForm;
import kazami.server.question.catalogue.SiteMetadata;
import kazami.server.question.catalogue.SiteReferences;
import kazami.server.request.Values;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "site",
        description = "Add, list, show or remove sites.",
        subcommands = {
            SiteCommand.Add.class,
            SiteCommand.ListAll.class,
            SiteCommand.Show.class,
            SiteCommand.References.class,
            SiteCommand.Metadata.class,
            SiteCommand.Remove.class
        })
final class SiteCommand {
    @Command(name = "add", sortOptions = false, description = "Add a site, or describe one anew. Its datasets stay.")
    static final class Add extends ResultCommand {
        @Parameters(paramLabel = "SITE", description = "A short name, for commands and URLs.")
        String site = "";

        @Option(names = "--lat", required = true, paramLabel = "DEG", description = "Latitude, degrees north.")
        String lat = "";

        @Option(names = "--lon", required = true, paramLabel = "DEG", description = "Longitude, degrees east.")
        String lon = "";

        @Option(names = "--elevation", paramLabel = "M", description = "Of the ground, above sea.")
        @Nullable
        String elevation;

        @Option(names = "--name", paramLabel = "TEXT", description = "The name to show.")
        @Nullable
        String name;

        @Option(
                names = "--zone",
                paramLabel = "ZONE",
                description = "Of its months and hours, and of files that name none (default: Asia/Tokyo).")
        @Nullable
        String zone;

        @Option(
                names = "--pin",
                paramLabel = "MODEL=LAT,LON",
                description = "Take this neighbouring grid point of a model. Repeatable.")
        Map<String, String> pins = new TreeMap<>();

        @Override
        public Integer call() throws IOException {
            Map<String, Position> points = new TreeMap<>();
            pins.forEach((model, text) -> points.put(model, Values.position("pin", text)));
            Position position = new Position(Values.number("lat", lat), Values.number("lon", lon));
            SiteForm form = new SiteForm(
                    position, elevation == null ? null : Values.elevation(elevation), name, zone, points, null);
            Home home = home();
            if (!form.save(home, site)) {
                tell("Site " + site + " was there already; this description replaces its old one.");
            }
            print(SiteAnswer.of(home, site));
            return Kazami.DONE;
        }
    }

    @Command(name = "list", description = "List the sites.")
    static final class ListAll extends ResultCommand {
        @Override
        public Integer call() throws IOException {
            print(SiteAnswer.all(home()), SiteAnswer::list);
            return Kazami.DONE;
        }
    }

    @Command(name = "show", description = "Show a site, its datasets and its grid points.")
    static final class Show extends ResultCommand {
        @Parameters(paramLabel = "SITE")
        String site = "";

        @Override
        public Integer call() throws IOException {
            print(SiteAnswer.of(home(), site));
            return Kazami.DONE;
        }
    }

    @Command(name = "references", description = "Set the MCP references that a site remembers.")
    static final class References extends ResultCommand {
        @Parameters(index = "0", paramLabel = "SITE")
        String site = "";

        @Parameters(
                index = "1..*",
                paramLabel = "SERIES",
                description = "In order of priority. With none, the site is shown.")
        List<String> names = new ArrayList<>();

        @Option(names = "--clear", description = "Forget those that it has.")
        boolean clear;

        @Override
        public Integer call() throws IOException {
            Home home = home();
            if (clear || !names.isEmpty()) {
                SiteReferences.save(home, site, names);
            }
            print(SiteAnswer.of(home, site));
            return Kazami.DONE;
        }
    }

    @Command(
            name = "metadata",
            description = "Print a site as IEA Task 43 JSON or, given a file, describe it from one.")
    static final class Metadata extends ResultCommand {
        @Parameters(index = "0", paramLabel = "SITE")
        String site = "";

        @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = "An IEA Task 43 document.")
        @Nullable
        Path file;

        @Override
        public Integer call() throws IOException {
            Home home = home();
            if (file == null) {
                out().println(SiteMetadata.export(home, home.sites().get(site)).toPrettyString());
                return Kazami.DONE;
            }
            if (!Files.isRegularFile(file)) {
                throw Refusal.unusable(file + ": there is no such file.");
            }
            try (InputStream in = Files.newInputStream(file)) {
                SiteMetadata.save(home, site, in, Flags.read(spec, SiteMetadata.PARAMETERS));
            }
            print(SiteAnswer.of(home, site));
            return Kazami.DONE;
        }
    }

    @Command(name = "remove", description = "Delete a site with all of its datasets.")
    static final class Remove extends HomeCommand {
        @Parameters(paramLabel = "SITE")
        String site = "";

        @Override
        public Integer call() throws IOException {
            home().sites().delete(site);
            say("Removed site " + site + ".");
            return Kazami.DONE;
        }
    }
}
