package kazami.server.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import kazami.ingest.Progress;
import kazami.ingest.load.batch.IngestOptions;
import kazami.ingest.load.fetch.Fetch;
import kazami.ingest.load.fetch.RishProduct;
import kazami.ingest.store.Home;
import kazami.server.question.upkeep.FetchOrder;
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
            FetchOrder.TERMS,
            FetchOrder.LFM_DOUBT,
            "It goes through the proxy of http_proxy or https_proxy, else the system's, except to the hosts of no_proxy."
        })
final class FetchCommand extends ResultCommand {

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
        FetchOrder order = FetchOrder.of(product, from, to);
        IngestOptions options = narrowing.options(order.product().model(), false);
        URI root = Values.webAddress("mirror", mirror == null ? Fetch.ARCHIVE : mirror);
        Home home = home();
        Path keepIn = keep == null ? null : keep.isEmpty() ? home.folder().resolve("downloads") : Path.of(keep);

        tell(FetchOrder.TERMS);
        if (order.product() == RishProduct.LFM) {
            tell(FetchOrder.LFM_DOUBT);
        }
        Fetch.Outcome outcome = order.run(home, root, options, keepIn, this::tell, Progress.NONE);
        if (!outcome.gotAny()) {
            abandonOutput();
        }
        print(outcome, IngestLayout::fetched);
        return outcome.failed().isEmpty() && outcome.gotAny() ? Kazami.DONE : Kazami.REFUSED;
    }
}
