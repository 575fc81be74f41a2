package kazami.server.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import kazami.analysis.Refusal;
import kazami.ingest.load.batch.IngestOptions;
import kazami.ingest.load.fetch.Downloader;
import kazami.ingest.load.fetch.Fetch;
import kazami.ingest.load.fetch.Proxies;
import kazami.ingest.load.fetch.RishProduct;
import kazami.ingest.store.Home;
import kazami.server.question.upkeep.IngestLayout;
import kazami.server.request.Values;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fetch",
        sortOptions = false,
        description = {
            "Download days of a JMA model from Kyoto University's RISH archive, and ingest them.",
            FetchCommand.TERMS,
            FetchCommand.LFM_DOUBT,
            "It goes through the proxy of http_proxy or https_proxy, else the system's, except to the hosts of no_proxy."
        })
final class FetchCommand extends ResultCommand {
    static final String TERMS =
            "The RISH archive is meant for education and research. Firms that need this data often are"
                    + " asked to buy it from the Japan Meteorological Business Support Center (JMBSC).";
    static final String LFM_DOUBT =
            "It is unconfirmed that RISH holds LFM: the names that are asked for are JMA's own.";

    @Parameters(paramLabel = "msm|lfm|gsm")
    String product = "";

    @Option(names = "--from", required = true, paramLabel = "DATE", description = "The first UTC day.")
    String from = "";

    @Option(names = "--to", required = true, paramLabel = "DATE", description = "The day after the last.")
    String to = "";

    @Mixin
    IngestFlags narrowing = new IngestFlags();

    @Option(
            names = "--mirror",
            paramLabel = "URL",
            description = "A copy of the archive: the folder that holds original/ and netcdf/.")
    @Nullable
    String mirror;

    @Option(
            names = "--keep",
            arity = "0..1",
            paramLabel = "DIR",
            description = "Keep the downloads, in DIR or in the home's folder 'downloads'.")
    @Nullable
    String keep;

    @Override
    public Integer call() throws IOException {
        RishProduct model = Values.choice("model", product, RishProduct.class);
        LocalDate first = LocalDate.ofInstant(Values.time("from", from), ZoneOffset.UTC);
        LocalDate end = LocalDate.ofInstant(Values.time("to", to).minusNanos(1), ZoneOffset.UTC)
                .plusDays(1);
        if (!first.isBefore(end)) {
            throw Refusal.badParameter("from must be before to, which is exclusive: one day is --from " + first
                    + " --to " + first.plusDays(1) + ".");
        }
        LocalDate tomorrow = LocalDate.now(ZoneOffset.UTC).plusDays(1);
        if (!first.isBefore(tomorrow)) {
            throw Refusal.badParameter("from: " + first + " is in the future.");
        }
        IngestOptions options = narrowing.options(model.model(), false);
        URI root = Values.webAddress("mirror", mirror == null ? Fetch.ARCHIVE : mirror);
        // One's own machine needs no sparing.
        Duration pause = Duration.ofSeconds(root.getHost().matches("localhost|127\\.[\\d.]+|\\[::1]") ? 0 : 1);
        Proxies proxies = Proxies.of(System.getenv());
        Home home = home();
        Path keepIn = keep == null ? null : keep.isEmpty() ? home.folder().resolve("downloads") : Path.of(keep);

        tell(TERMS);
        if (model == RishProduct.LFM) {
            tell(LFM_DOUBT);
        }
        Downloader downloader = new Downloader(root, proxies, pause, Duration.ofSeconds(1), this::tell);
        Fetch.Outcome outcome = new Fetch(home, downloader, options, keepIn, this::tell)
                .run(model, first, end.isAfter(tomorrow) ? tomorrow : end);
        boolean gotAny = !outcome.fetched().isEmpty() || !outcome.alreadyIn().isEmpty();
        if (!gotAny) {
            abandonOutput();
        }
        print(outcome, IngestLayout::fetched);
        return outcome.failed().isEmpty() && gotAny ? Kazami.DONE : Kazami.REFUSED;
    }
}
