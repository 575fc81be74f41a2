package kazami.server.question.upkeep;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Consumer;
import kazami.analysis.Refusal;
import kazami.ingest.Progress;
import kazami.ingest.load.batch.IngestOptions;
import kazami.ingest.load.fetch.Downloader;
import kazami.ingest.load.fetch.Fetch;
import kazami.ingest.load.fetch.Proxies;
import kazami.ingest.load.fetch.RishProduct;
import kazami.ingest.store.Home;
import kazami.server.request.Parameter;
import kazami.server.request.Values;
import org.jspecify.annotations.Nullable;

/** The UTC days of one model that a user asks of the RISH archive. {@code end} is exclusive. */
public record FetchOrder(RishProduct product, LocalDate first, LocalDate end) {
    public static final String TERMS =
            "The RISH archive is meant for education and research. Firms that need this data often are"
                    + " asked to buy it from the Japan Meteorological Business Support Center (JMBSC).";
    public static final String LFM_DOUBT =
            "It is unconfirmed that RISH holds LFM: the names that are asked for are JMA's own.";

    public static final Parameter PRODUCT = Parameter.single("model", "msm|lfm|gsm", "The model to download.");
    public static final Parameter FIRST = Parameter.single("from", "DATE", "The first UTC day.");
    public static final Parameter END = Parameter.single("to", "DATE", "The day after the last.");
    public static final Parameter ACCEPT =
            Parameter.single("acceptTerms", "", "Say that the archive's terms have been read.");
    public static final List<Parameter> PARAMETERS =
            List.of(PRODUCT, FIRST, END, IngestParameters.BBOX, IngestParameters.LEADS, ACCEPT);

    public static FetchOrder of(String product, String from, String to) {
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
        return new FetchOrder(model, first, end.isAfter(tomorrow) ? tomorrow : end);
    }

    /** Downloads stay in {@code keepIn}; without it they are deleted once stored. */
    public Fetch.Outcome run(
            Home home,
            URI archive,
            IngestOptions options,
            @Nullable Path keepIn,
            Consumer<String> log,
            Progress progress)
            throws IOException {
        // One's own machine needs no sparing.
        Duration pause = Duration.ofSeconds(archive.getHost().matches("localhost|127\\.[\\d.]+|\\[::1]") ? 0 : 1);
        Downloader downloader = new Downloader(archive, Proxies.of(System.getenv()), pause, Duration.ofSeconds(1), log);
        return new Fetch(home, downloader, options, keepIn, log).run(product, first, end, progress);
    }
}
