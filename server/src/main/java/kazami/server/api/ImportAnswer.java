package kazami.server.api;

import static kazami.server.api.Parameter.CHANNEL;
import static kazami.server.api.Parameter.COLUMNS;
import static kazami.server.api.Parameter.DATE_ORDER;
import static kazami.server.api.Parameter.DRY_RUN;
import static kazami.server.api.Parameter.INTERVAL;
import static kazami.server.api.Parameter.KIND;
import static kazami.server.api.Parameter.STAMP;
import static kazami.server.api.Parameter.ZONE;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.analysis.series.Stamp;
import kazami.ingest.Home;
import kazami.ingest.Zones;
import kazami.ingest.catalogue.Dataset;
import kazami.ingest.catalogue.Datasets;
import kazami.ingest.catalogue.Datasets.NamedFile;
import kazami.ingest.catalogue.Site;
import kazami.ingest.logger.Channel;
import kazami.ingest.logger.DateOrder;
import kazami.ingest.logger.LoggerRecords;
import kazami.ingest.logger.Quantity;
import kazami.ingest.logger.ReadOptions;

/**
 * An upload: the dataset as it now is, with this upload's warnings.
 *
 * @param added records at times that the dataset lacked
 * @param refused a message for each file that was left out
 */
public record ImportAnswer(
        @JsonUnwrapped DatasetAnswer dataset,
        boolean created,
        int added,
        boolean dryRun,
        List<FirstRow> firstRows,
        List<String> refused) {
    /** A record as it was read, by column, in the units that Kazami uses. */
    public record FirstRow(Instant time, Map<String, Double> values) {
        private static final int SHOWN = 5;

        static List<FirstRow> of(LoggerRecords records) {
            return IntStream.range(0, Math.min(SHOWN, records.starts().length))
                    .mapToObj(record -> {
                        Map<String, Double> values = new LinkedHashMap<>();
                        records.columns()
                                .forEach(column -> values.put(column.channel().column(), column.values()[record]));
                        return new FirstRow(Instant.ofEpochSecond(records.starts()[record]), values);
                    })
                    .toList();
        }
    }

    public static final List<Parameter> PARAMETERS =
            List.of(KIND, ZONE, STAMP, COLUMNS, CHANNEL, DATE_ORDER, INTERVAL, Parameter.SHEET, DRY_RUN);
    private static final Pattern MEANING = Pattern.compile("(.+)=(\\w+)(?:@([\\d.]+)m?)?");

    public static ImportAnswer run(Home home, Site site, String dataset, List<NamedFile> files, Request request)
            throws IOException {
        ReadOptions options = new ReadOptions(
                SiteMetadata.habits(home, site),
                request.text(ZONE).map(Zones::parse).orElse(null),
                request.choice(STAMP, Stamp.class).orElse(null),
                request.text(COLUMNS).orElse(null),
                request.all(CHANNEL).stream().map(ImportAnswer::channel).toList(),
                request.choice(DATE_ORDER, DateOrder.class).orElse(null),
                request.read(INTERVAL, Values::duration).orElse(null));

        boolean dryRun = request.flag(DRY_RUN);
        Datasets.Settings settings = new Datasets.Settings(
                options,
                request.read(
                                KIND,
                                (name, text) -> Values.choice(
                                        name, text, EnumSet.complementOf(EnumSet.of(Dataset.Kind.FILLED))))
                        .orElse(null),
                request.text(Parameter.SHEET).orElse(null),
                dryRun,
                Json.MAPPER.writeValueAsString(request.given()));
        Datasets.Imported imported = home.datasets().importFiles(site, dataset, files, settings);
        return new ImportAnswer(
                DatasetAnswer.of(imported.dataset(), home.synthetic(), imported.warnings(), null),
                imported.created() && !dryRun,
                imported.added(),
                dryRun,
                imported.firstRecords() == null ? List.of() : FirstRow.of(imported.firstRecords()),
                imported.refused());
    }

    private static Channel channel(String text) {
        Matcher parts = MEANING.matcher(text.strip());
        if (!parts.matches()) {
            throw Values.bad("channel", text, "COLUMN=QUANTITY@HEIGHT, such as WS1=speed@58");
        }
        Quantity quantity = Values.choice(
                "channel",
                parts.group(2),
                Arrays.stream(Quantity.values()).filter(Quantity::logged).toList());
        if (parts.group(3) == null && quantity.needsHeight()) {
            throw Refusal.badParameter("channel: '" + text + "' needs a height, as in " + text + "@58.");
        }
        Double height = parts.group(3) == null ? null : Values.number("channel", parts.group(3), 0.01, 10_000);
        return new Channel(parts.group(1), quantity, height);
    }
}
