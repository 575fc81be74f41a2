package kazami.server.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import kazami.ingest.file.NamedFile;
import kazami.ingest.store.Home;
import kazami.server.answer.Answer;
import kazami.server.question.farm.FarmAnswer;
import kazami.server.question.farm.FarmFilling;
import kazami.server.question.farm.FarmParameters;
import kazami.server.question.farm.FlowAnswer;
import kazami.server.question.farm.YieldAnswer;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "windfarm",
        description = "Lay out wind farms, and work out their wakes and yield.",
        subcommands = {
            FarmCommand.Add.class,
            FarmCommand.Fill.class,
            FarmCommand.Yield.class,
            FarmCommand.Flow.class,
            FarmCommand.ListAll.class,
            FarmCommand.Show.class,
            FarmCommand.Remove.class
        })
final class FarmCommand {
    /** The flags of each subcommand that shares them with a route. */
    static final Map<String, List<Parameter>> FLAGS = Map.of(
            "add",
            FarmParameters.TO_ADD,
            "layout",
            FarmParameters.OF_LAYOUT,
            "yield",
            FarmParameters.OF_YIELD,
            "flow",
            FarmParameters.OF_FLOW,
            "show",
            FarmParameters.TO_SHOW);

    abstract static class OfFarm extends ResultCommand {
        @Parameters(index = "0", paramLabel = "FARM", description = "The farm's name.")
        String farm = "";

        abstract Answer answer(Request request) throws IOException;

        @Override
        public Integer call() throws IOException {
            Request request = Flags.read(spec, Objects.requireNonNull(FLAGS.get(spec.name())));
            Optional<Request.Format> format = format(request);
            print(answer(request), format);
            return Kazami.DONE;
        }
    }

    @Command(name = "add", description = "Store a layout, or replace it.")
    static final class Add extends OfFarm {
        @Parameters(
                index = "1",
                paramLabel = "FILE",
                description = "A table of lat and lon or of x and y, or points in a vector format.")
        Path file = Path.of("");

        @Override
        Answer answer(Request request) throws IOException {
            Home home = home();
            FarmAnswer.save(home, farm, InputPaths.withSidecars(List.of(file)), request);
            return FarmAnswer.of(home, farm);
        }
    }

    @Command(
            name = "layout",
            sortOptions = false,
            abbreviateSynopsis = true,
            description = "Fill an area with turbines, and store the best layout.")
    static final class Fill extends OfFarm {
        @Parameters(
                index = "1",
                arity = "0..1",
                paramLabel = "AREA",
                description =
                        "Polygons as GeoJSON, a Shapefile, a GeoPackage, KML or KMZ. With --within it may be left out.")
        @Nullable
        Path area;

        @Override
        Answer answer(Request request) throws IOException {
            return FarmFilling.run(
                            home(),
                            farm,
                            InputPaths.withSidecars(Stream.ofNullable(area).toList()),
                            request)
                    .farm();
        }
    }

    @Command(
            name = "yield",
            sortOptions = false,
            abbreviateSynopsis = true,
            description = "A farm's gross, waked and net energy.")
    static final class Yield extends OfFarm {
        @Parameters(
                index = "1",
                arity = "0..1",
                paramLabel = "CLIMATE",
                description = "A .tab or a sector Weibull table, in place of --model or --of.")
        @Nullable
        Path climate;

        @Override
        Answer answer(Request request) throws IOException {
            return YieldAnswer.of(
                    home(), farm, climate == null ? null : new NamedFile(climate.toString(), climate), request);
        }
    }

    @Command(name = "flow", description = "The waked wind for one direction.")
    static final class Flow extends OfFarm {
        @Override
        Answer answer(Request request) throws IOException {
            return FlowAnswer.of(home(), farm, request);
        }
    }

    @Command(name = "show", description = "A farm's layout.")
    static final class Show extends OfFarm {
        @Override
        Answer answer(Request request) throws IOException {
            return FarmAnswer.of(home(), farm);
        }
    }

    @Command(name = "list", description = "List the wind farms.")
    static final class ListAll extends ResultCommand {
        @Override
        public Integer call() throws IOException {
            print(FarmAnswer.all(home()), FarmAnswer::list);
            return Kazami.DONE;
        }
    }

    @Command(name = "remove", description = "Remove a farm.")
    static final class Remove extends HomeCommand {
        @Parameters(paramLabel = "FARM")
        String farm = "";

        @Override
        public Integer call() throws IOException {
            FarmAnswer.delete(home(), farm);
            say("Removed wind farm " + farm + ".");
            return Kazami.DONE;
        }
    }
}
