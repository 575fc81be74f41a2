package kazami.server.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazami.ingest.Names;
import kazami.ingest.grid.Box;
import kazami.ingest.load.batch.IngestOptions;
import kazami.ingest.load.batch.IngestOptions.LeadRange;
import kazami.ingest.read.grid.ReadHints;
import kazami.server.request.Values;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that narrow what is stored of grid files. */
final class IngestFlags {
    private static final Pattern LEADS = Pattern.compile("(\\d{1,5}(?:\\.\\d+)?)(?:-(\\d{1,5}(?:\\.\\d+)?))?");

    @Option(names = "--bbox", paramLabel = "W,S,E,N", description = "Keep only the cells that reach into this box.")
    @Nullable
    String bbox;

    @Option(names = "--leads", paramLabel = "HOURS", description = "Keep only these leads, such as 0-2 or 3.")
    @Nullable
    String leads;

    IngestOptions options(@Nullable String model, boolean again) {
        return options(ReadHints.ofModel(model == null ? null : Names.model(model)), again, /* dryRun= */ false);
    }

    IngestOptions options(ReadHints hints, boolean again, boolean dryRun) {
        return new IngestOptions(hints, box(), leads(), again, dryRun);
    }

    private @Nullable Box box() {
        if (bbox == null) {
            return null;
        }
        double[] edges = Values.numbers("bbox", bbox, "W,S,E,N");
        boolean onEarth = edges[1] >= -90
                && edges[3] <= 90
                && Math.min(edges[0], edges[2]) >= -180
                && Math.max(edges[0], edges[2]) <= 360;
        Box box = new Box(edges[0], edges[1], edges[2], edges[3]);
        // West above east crosses a seam, unless it is so little above that the two were swapped.
        if (!onEarth || edges[1] > edges[3] || (edges[0] > edges[2] && box.width() > 180)) {
            throw Values.bad("bbox", bbox, "W,S,E,N in degrees, longitude first, such as 139,39,142,42");
        }
        return box;
    }

    private LeadRange leads() {
        if (leads == null) {
            return LeadRange.ALL;
        }
        Matcher hours = LEADS.matcher(leads);
        boolean readable = hours.matches();
        int least = readable ? minutes(hours.group(1)) : 0;
        int most = readable && hours.group(2) != null ? minutes(hours.group(2)) : least;
        if (!readable || most < least) {
            throw Values.bad("leads", leads, "a range of hours, such as 0-2");
        }
        return new LeadRange(least, most);
    }

    private static int minutes(String hours) {
        return (int) Math.round(60 * Double.parseDouble(hours));
    }
}
