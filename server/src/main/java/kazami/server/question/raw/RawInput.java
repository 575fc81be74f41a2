package kazami.server.question.raw;

import static kazami.server.question.raw.RawParameters.AZIMUTHS;
import static kazami.server.question.raw.RawParameters.ELEVATIONS;
import static kazami.server.question.raw.RawParameters.INTO;
import static kazami.server.question.raw.RawParameters.MAX_CNR;
import static kazami.server.question.raw.RawParameters.MAX_DISPERSION;
import static kazami.server.question.raw.RawParameters.MAX_MEAN_ERROR;
import static kazami.server.question.raw.RawParameters.MIN_CNR;
import static kazami.server.question.raw.RawParameters.RAW_FORMAT;
import static kazami.server.question.raw.RawParameters.RAW_ZONE;
import static kazami.server.question.raw.RawParameters.SIGN;
import static kazami.server.request.SharedParameters.DATE_ORDER;
import static kazami.server.request.SharedParameters.FILENAME;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kazami.analysis.lidar.Pointing;
import kazami.analysis.lidar.RadialSign;
import kazami.analysis.lidar.RayFilter;
import kazami.ingest.Names;
import kazami.ingest.Zones;
import kazami.ingest.file.NamedFile;
import kazami.ingest.load.logger.ImportResult;
import kazami.ingest.load.logger.LoggerImport;
import kazami.ingest.read.raw.RawRecord;
import kazami.ingest.read.raw.RayOptions;
import kazami.ingest.read.raw.TimeOptions;
import kazami.ingest.records.DateOrder;
import kazami.ingest.records.LoggerRecords;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Datasets;
import kazami.ingest.store.catalogue.Site;
import kazami.server.answer.Json;
import kazami.server.question.catalogue.DatasetAnswer;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import kazami.server.request.Values;
import org.jspecify.annotations.Nullable;

/** A job's files and settings. It notes each setting as it is read, so that the answer can repeat them. */
public final class RawInput {
    /** Where the ten-minute records go. */
    private record Into(Site site, String dataset) {}

    final List<NamedFile> first;
    final List<NamedFile> second;
    final Request request;
    final Path scratch;
    private final Home home;
    private final @Nullable Into into;
    private final Map<String, Object> settings = new TreeMap<>();

    RawInput(Home home, List<NamedFile> first, List<NamedFile> second, Request request, Path scratch)
            throws IOException {
        this.home = home;
        this.first = first;
        this.second = second;
        this.request = request;
        this.scratch = scratch;
        request.given().forEach((key, values) -> settings.put(key, values.get(0)));
        List.of(RAW_FORMAT, FILENAME).forEach(unrelated -> settings.remove(unrelated.key()));
        // Before the files are read, which may take an hour.
        Optional<String> text = request.text(INTO);
        String[] parts = text.orElse("/").split("/", -1);
        if (parts.length != 2) {
            throw Values.bad("into", text.orElseThrow(), "SITE/DATASET");
        }
        into = text.isEmpty() ? null : new Into(home.sites().get(parts[0]), Names.checked("dataset", parts[1]));
    }

    boolean stores() {
        return into != null;
    }

    ZoneId calendar() {
        return into == null ? ZoneOffset.UTC : into.site.zone();
    }

    double number(Parameter parameter, double least, double most, double otherwise) {
        double value = request.number(parameter, least, most).orElse(otherwise);
        if (!Double.isNaN(value)) {
            settings.put(parameter.key(), value);
        }
        return value;
    }

    int whole(Parameter parameter, int least, int otherwise) {
        int value = request.whole(parameter, least, 100_000, otherwise);
        settings.put(parameter.key(), value);
        return value;
    }

    TimeOptions times() {
        return new TimeOptions(
                request.text(RAW_ZONE).map(Zones::parse).orElse(null),
                calendar(),
                request.choice(DATE_ORDER, DateOrder.class).orElse(null));
    }

    RayOptions rays(Parameter gates, Parameter pointing) {
        return new RayOptions(
                times(),
                new RayFilter(
                        number(MIN_CNR, -200, 200, Double.NaN),
                        number(MAX_CNR, -200, 200, Double.NaN),
                        number(MAX_MEAN_ERROR, 0, 1e4, Double.NaN),
                        number(MAX_DISPERSION, 0, 1e4, Double.NaN)),
                request.choice(SIGN, RadialSign.class).orElse(null),
                request.read(pointing, RawInput::pointing).orElse(Pointing.EXACT),
                request.read(gates, (name, text) -> Values.list(name, text, 0.1, 1e6))
                        .orElse(List.of()),
                request.read(ELEVATIONS, (name, text) -> Values.list(name, text, -90, 90))
                        .orElse(List.of()),
                request.read(AZIMUTHS, Values::sector).orElse(null));
    }

    private static Pointing pointing(String name, String text) {
        double[] terms = Values.numbers(name, text, "C,P,Q,C,P,Q");
        if (Arrays.stream(terms).skip(1).anyMatch(term -> Math.abs(term) > 20)) {
            throw Values.bad(name, text, "a set of errors in degrees: all but the first are small");
        }
        return new Pointing(
                new Pointing.Wave(terms[0], terms[1], terms[2]), new Pointing.Wave(terms[3], terms[4], terms[5]));
    }

    RawAnswer.Origin origin(List<String> warnings, RawRecord... records) {
        return new RawAnswer.Origin(
                records.length == 0 ? first.get(0).name() : name(records),
                settings,
                Stream.concat(Stream.of(records).flatMap(record -> record.warnings().stream()), warnings.stream())
                        .distinct()
                        .toList(),
                Stream.of(records)
                        .flatMap(record -> record.files().refused().stream())
                        .toList());
    }

    private static String name(RawRecord... records) {
        return Stream.of(records)
                .map(record -> record.files().name())
                .distinct()
                .collect(Collectors.joining(" with "));
    }

    /** Null without {@code into}. The records are made from the heights that the dataset has already. */
    @Nullable
    DatasetAnswer store(Function<List<Double>, LoggerRecords> records, Dataset.Kind kind, RawRecord... sources)
            throws IOException {
        if (into == null) {
            return null;
        }
        List<Double> known = Datasets.find(home.datasets().of(into.site), into.dataset)
                .map(Dataset::heights)
                .orElse(List.of());
        String identity =
                Stream.of(sources).map(source -> source.files().identity()).collect(Collectors.joining());
        ImportResult imported = LoggerImport.into(home)
                .importRetrieved(
                        into.site,
                        into.dataset,
                        name(sources),
                        identity,
                        records.apply(known),
                        kind,
                        Json.MAPPER.writeValueAsString(settings));
        return DatasetAnswer.of(imported.dataset(), home.synthetic(), imported.warnings(), null, null);
    }
}
