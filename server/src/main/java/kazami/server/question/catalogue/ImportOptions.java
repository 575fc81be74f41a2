package kazami.server.question.catalogue;

import static kazami.server.question.catalogue.ImportParameters.CHANNEL;
import static kazami.server.question.catalogue.ImportParameters.COLUMNS;
import static kazami.server.question.catalogue.ImportParameters.DATE;
import static kazami.server.question.catalogue.ImportParameters.DRY_RUN;
import static kazami.server.question.catalogue.ImportParameters.INTERVAL;
import static kazami.server.question.catalogue.ImportParameters.KIND;
import static kazami.server.question.catalogue.ImportParameters.SENSOR_HEIGHT;
import static kazami.server.question.catalogue.ImportParameters.SHEET;
import static kazami.server.question.catalogue.ImportParameters.STAMP;
import static kazami.server.question.catalogue.ImportParameters.UNIT;
import static kazami.server.question.catalogue.ImportParameters.VALID;
import static kazami.server.question.catalogue.ImportParameters.WHERE;
import static kazami.server.question.catalogue.ImportParameters.ZONE;
import static kazami.server.request.SharedParameters.DATE_ORDER;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.analysis.series.Stamp;
import kazami.ingest.Zones;
import kazami.ingest.load.logger.ImportSettings;
import kazami.ingest.read.logger.metadata.SiteDefaults;
import kazami.ingest.read.logger.options.Condition;
import kazami.ingest.read.logger.options.ReadOptions;
import kazami.ingest.read.logger.times.TimePart;
import kazami.ingest.read.logger.titles.Unit;
import kazami.ingest.records.Channel;
import kazami.ingest.records.DateOrder;
import kazami.ingest.records.Quantity;
import kazami.ingest.store.catalogue.Dataset;
import kazami.server.answer.Json;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import kazami.server.request.Values;
import org.jspecify.annotations.Nullable;

/** The options that say how logger files are read, on import and when they are read again. */
public final class ImportOptions {
    public static final List<Parameter> PARAMETERS = List.of(
            KIND,
            ZONE,
            STAMP,
            SENSOR_HEIGHT,
            UNIT,
            COLUMNS,
            CHANNEL,
            WHERE,
            VALID,
            DATE_ORDER,
            DATE,
            INTERVAL,
            SHEET,
            DRY_RUN);

    private static final Pattern MEANING = Pattern.compile("(.+)=([\\w-]+)(?:@([\\d.]+)m?)?");
    private static final List<Quantity> QUANTITIES =
            Arrays.stream(Quantity.values()).filter(Quantity::logged).toList();

    private ImportOptions() {}

    public static ImportSettings settings(SiteDefaults site, Request request) throws IOException {
        List<Channel> channels = new ArrayList<>();
        Map<String, TimePart> timeParts = new LinkedHashMap<>();
        request.all(CHANNEL).forEach(text -> addMeaning(text, channels, timeParts));
        ReadOptions options = new ReadOptions(
                site,
                request.text(ZONE).map(Zones::parse).orElse(null),
                request.choice(STAMP, Stamp.class).orElse(null),
                request.text(COLUMNS).orElse(null),
                channels,
                timeParts,
                request.choice(DATE_ORDER, DateOrder.class).orElse(null),
                request.read(DATE, Values::date).orElse(null),
                request.read(INTERVAL, Values::duration).orElse(null),
                request.read(SENSOR_HEIGHT, (name, text) -> height(name, text.replaceFirst(" ?m$", "")))
                        .orElse(null),
                units(request),
                conditions(request, WHERE),
                conditions(request, VALID));
        return new ImportSettings(
                options,
                kind(request),
                request.text(SHEET).orElse(null),
                request.flag(DRY_RUN),
                Json.MAPPER.writeValueAsString(request.given()));
    }

    static Dataset.@Nullable Kind kind(Request request) {
        return request.read(
                        KIND,
                        (name, text) ->
                                Values.choice(name, text, EnumSet.complementOf(EnumSet.of(Dataset.Kind.FILLED))))
                .orElse(null);
    }

    private static double height(String name, String text) {
        return Values.number(name, text, 0.01, 10_000);
    }

    private static List<Unit> units(Request request) {
        List<Unit> units = request.all(UNIT).stream()
                .flatMap(text -> Arrays.stream(text.split(",", -1)))
                .filter(text -> !text.isBlank())
                .map(Unit::named)
                .distinct()
                .toList();
        if (units.stream().map(Unit::quantity).distinct().count() < units.size()) {
            throw Refusal.badParameter("unit: give at most one for each quantity.");
        }
        return units;
    }

    private static List<Condition> conditions(Request request, Parameter parameter) {
        return request.all(parameter).stream()
                .filter(text -> !text.isBlank())
                .map(text -> Condition.parse(parameter.key(), text))
                .toList();
    }

    private static void addMeaning(String text, List<Channel> channels, Map<String, TimePart> timeParts) {
        Matcher parts = MEANING.matcher(text.strip());
        if (!parts.matches()) {
            throw Values.bad("channel", text, "COLUMN=QUANTITY@HEIGHT, such as WS1=speed@58");
        }
        String column = parts.group(1);
        List<Enum<?>> meanings = Stream.<Enum<?>>concat(QUANTITIES.stream(), Arrays.stream(TimePart.values()))
                .toList();
        Enum<?> meaning = Values.choice("channel", parts.group(2), meanings);
        if (meaning instanceof Quantity quantity) {
            channels.add(
                    new Channel(column, quantity, parts.group(3) == null ? null : height("channel", parts.group(3))));
        } else {
            timeParts.put(column, (TimePart) meaning);
        }
    }
}
