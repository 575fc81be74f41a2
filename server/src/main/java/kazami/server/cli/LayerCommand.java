package kazami.server.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kazami.ingest.store.Home;
import kazami.server.question.catalogue.LayerAnswer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "layer",
        description = "Add, list, show or remove your own layers: exclusions, zones, depths and terrain.",
        subcommands = {
            LayerCommand.Add.class,
            LayerCommand.ListAll.class,
            LayerCommand.Show.class,
            LayerCommand.Remove.class
        })
final class LayerCommand {
    @Command(name = "add", description = "Store a layer, or replace it.")
    static final class Add extends ResultCommand {
        @Parameters(index = "0", paramLabel = "LAYER", description = "A name for it.")
        String layer = "";

        @Parameters(
                index = "1..*",
                arity = "1..*",
                paramLabel = "FILE",
                description =
                        "GeoJSON, Shapefile, GeoPackage, KML, GeoTIFF, NetCDF, ESRI ASCII or GSI's elevation GML; also folders and zips of them.")
        List<Path> files = new ArrayList<>();

        @Override
        public Integer call() throws IOException {
            Home home = home();
            LayerAnswer.save(home, layer, InputPaths.withSidecars(files), Flags.read(spec, LayerAnswer.PARAMETERS));
            print(LayerAnswer.of(home, layer));
            return Kazami.DONE;
        }
    }

    @Command(name = "list", description = "List the layers.")
    static final class ListAll extends ResultCommand {
        @Override
        public Integer call() throws IOException {
            print(LayerAnswer.all(home()), LayerAnswer::list);
            return Kazami.DONE;
        }
    }

    @Command(name = "show", description = "Show a layer, and how it was read.")
    static final class Show extends ResultCommand {
        @Parameters(paramLabel = "LAYER")
        String layer = "";

        @Override
        public Integer call() throws IOException {
            print(LayerAnswer.of(home(), layer));
            return Kazami.DONE;
        }
    }

    @Command(name = "remove", description = "Delete a layer.")
    static final class Remove extends HomeCommand {
        @Parameters(paramLabel = "LAYER")
        String layer = "";

        @Override
        public Integer call() throws IOException {
            home().layers().delete(layer);
            say("Removed layer " + layer + ".");
            return Kazami.DONE;
        }
    }
}
