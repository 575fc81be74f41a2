package kazami.server.cli;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kazami.analysis.Refusal;
import kazami.ingest.Names;
import kazami.ingest.grid.Field.Variable;
import kazami.ingest.read.grid.ReadHints;
import kazami.server.request.Values;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what a grid file does not: which variables are its wind, at what height, and relative to what. */
final class WindFlags {
    @Option(names = "--u", paramLabel = "NAME", description = "The NetCDF variable of the eastward or x wind.")
    @Nullable
    String u;

    @Option(names = "--v", paramLabel = "NAME", description = "The NetCDF variable of the northward or y wind.")
    @Nullable
    String v;

    @Option(names = "--speed", paramLabel = "NAME", description = "The NetCDF variable of the wind speed.")
    @Nullable
    String speed;

    @Option(
            names = "--direction",
            paramLabel = "NAME",
            description = "The NetCDF variable of the direction that the wind comes from.")
    @Nullable
    String direction;

    @Option(
            names = "--height",
            paramLabel = "M",
            description = "Of wind for which the file gives no height or pressure.")
    @Nullable
    String height;

    @Option(
            names = "--relative-to",
            paramLabel = "grid|north",
            description = "What the wind of a file on a projection is relative to.")
    @Nullable
    String relativeTo;

    ReadHints hints(@Nullable String model) {
        Map<Variable, String> names = new EnumMap<>(Variable.class);
        Optional.ofNullable(u).ifPresent(name -> names.put(Variable.U, name));
        Optional.ofNullable(v).ifPresent(name -> names.put(Variable.V, name));
        Optional.ofNullable(speed).ifPresent(name -> names.put(Variable.SPEED, name));
        Optional.ofNullable(direction).ifPresent(name -> names.put(Variable.DIRECTION, name));
        boolean pair = names.size() == 2
                && names.keySet().stream().allMatch(half -> names.containsKey(half.partner()))
                && Set.copyOf(names.values()).size() == 2;
        if (!names.isEmpty() && !pair) {
            throw Refusal.badParameter("Name two variables: --u with --v, or --speed with --direction.");
        }
        if (relativeTo != null && !relativeTo.matches("grid|north")) {
            throw Values.bad("relative-to", relativeTo, "grid or north");
        }
        return new ReadHints(
                model == null ? null : Names.model(model),
                metres(),
                names,
                relativeTo == null ? null : ReadHints.Axes.valueOf(relativeTo.toUpperCase(Locale.ROOT)));
    }

    private @Nullable Double metres() {
        if (height == null) {
            return null;
        }
        double metres = Values.numbers("height", height, "M")[0];
        if (!(metres >= 0.01 && metres <= 5000)) {
            throw Values.bad("height", height, "a height above ground in m, up to 5000");
        }
        return metres;
    }
}
