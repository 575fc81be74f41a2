package kazami.server.assess;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.ingest.Names;
import kazami.ingest.file.NamedFile;
import kazami.ingest.load.logger.LoggerImport;
import kazami.ingest.read.logger.metadata.SiteDefaults;
import kazami.ingest.read.logger.titles.Title;
import kazami.ingest.read.project.ProjectFile;
import kazami.ingest.records.Channel;
import kazami.ingest.records.DateOrder;
import kazami.ingest.records.LoggerRecords;
import kazami.ingest.records.Nameplate;
import kazami.ingest.records.Quantity;
import kazami.ingest.records.ReadingAccount;
import kazami.ingest.records.Station;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.NewUpload;
import kazami.server.question.catalogue.ImportOptions;
import kazami.server.question.catalogue.ImportParameters;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;
import org.jspecify.annotations.Nullable;

/**
 * One instrument's share of one table, after a trial reading.
 *
 * @param options those that its import needs
 * @param station the name of its weather station; empty for any other instrument
 * @param statedZone null where the file names none
 * @param columns the titles of all that is read
 * @param speeds its anemometers
 */
record LoggedTable(
        ProjectFile file,
        Nameplate plate,
        Request options,
        String station,
        String format,
        long step,
        @Nullable ZoneId statedZone,
        List<String> columns,
        List<Channel> speeds,
        Trace trace,
        String contentSha256,
        String readingSha256) {
    // The page's import has the same words.
    private static final Pattern INSTRUMENT = Pattern.compile("(?i)mast|lidar|sodar|マスト|ライダー");

    /** A table, or the part of it that an import's options choose. */
    private record Part(ProjectFile file, Nameplate plate, Request options, String station) {}

    /** Reads every table of records. What cannot be read goes into the journal. */
    static List<LoggedTable> readAll(Home home, Project project, SiteDefaults site, Request asked, Journal journal)
            throws IOException {
        // Tables of one layout are read together, since one may show the others' order of day and month.
        Map<List<Object>, List<Part>> layouts = project.of(ProjectFile.Content.RECORDS).stream()
                .flatMap(LoggedTable::parts)
                .collect(Collectors.groupingBy(
                        part -> List.of(part.plate.titles(), part.options.given()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        project.files().stream()
                .filter(file -> !file.otherSheets().isEmpty())
                .forEach(file -> journal.doubt(
                        4,
                        file.named().name() + ": "
                                + "No titles over times were found in these sheets, and they were not read: "
                                + Names.some(file.otherSheets()) + "."));
        List<LoggedTable> tables = new ArrayList<>();
        for (List<Part> parts : layouts.values()) {
            read(home, parts, parts.get(0).options, site, asked, journal, tables);
        }
        return tables;
    }

    private static Stream<Part> parts(ProjectFile file) {
        return file.tables().entrySet().stream().flatMap(sheet -> {
            Nameplate plate = sheet.getValue();
            Request whole =
                    file.tables().size() > 1 ? Request.NONE.with(ImportParameters.SHEET, sheet.getKey()) : Request.NONE;
            List<String> stations = plate.stations();
            List<String> instruments = plate.titles().stream()
                    .filter(title -> Title.of(title).quantity() == Quantity.SPEED)
                    .map(INSTRUMENT::matcher)
                    .filter(Matcher::lookingAt)
                    .map(Matcher::group)
                    .distinct()
                    .toList();
            if (stations.size() > 1) {
                return stations.stream()
                        .map(station -> new Part(
                                file,
                                plate,
                                whole.with(ImportParameters.COLUMNS, Station.columnsOf(station, stations)),
                                station));
            }
            return instruments.size() > 1
                    ? instruments.stream()
                            .map(prefix ->
                                    new Part(file, plate, whole.with(ImportParameters.COLUMNS, prefix + "*"), ""))
                    : Stream.of(new Part(file, plate, whole, String.join("", stations)));
        });
    }

    private static void read(
            Home home,
            List<Part> parts,
            Request options,
            SiteDefaults site,
            Request asked,
            Journal journal,
            List<LoggedTable> into)
            throws IOException {
        List<NamedFile> files = parts.stream().map(part -> part.file.named()).toList();
        LoggerImport.Trial trial = LoggerImport.into(home).read(files, ImportOptions.settings(site, options));
        Optional<String> order = asked.text(SharedParameters.DATE_ORDER);
        if (order.isPresent()
                && options.text(SharedParameters.DATE_ORDER).isEmpty()
                && trial.readings().stream()
                        .anyMatch(one -> one.records().dates().order() != DateOrder.YMD)) {
            // The user's order goes before a guessed one, wherever the dates allow it.
            Request ordered = options.with(SharedParameters.DATE_ORDER, order.get());
            if (LoggerImport.into(home)
                            .read(files, ImportOptions.settings(site, ordered))
                            .readings()
                            .size()
                    >= trial.readings().size()) {
                read(home, parts, ordered, site, asked, journal, into);
                return;
            }
        }
        // A workbook's other sheets have been noted already.
        if (parts.get(0).file.otherSheets().isEmpty()) {
            trial.warnings().forEach(warning -> journal.assume(files.get(0).name() + ": " + warning));
        }
        Map<Path, NewUpload> read = new HashMap<>();
        trial.readings().forEach(reading -> read.putIfAbsent(reading.original().file(), reading));
        List<Part> refused = new ArrayList<>();
        for (Part part : parts) {
            NewUpload reading = read.get(part.file.file());
            if (reading == null) {
                refused.add(part);
            } else {
                of(part, options, reading)
                        .ifPresentOrElse(into::add, () -> journal.leaveOut(part.file, "it has no wind speed."));
            }
        }
        Optional<Parameter> mend = AssessParameters.MENDS.stream()
                .filter(one -> asked.text(one).isPresent()
                        && options.text(one).isEmpty()
                        && trial.refusals().stream()
                                .anyMatch(refusal -> refusal.mends().contains(one.key())))
                .findFirst();
        if (mend.isPresent() && !refused.isEmpty()) {
            read(home, refused, options.with(mend.get(), asked.required(mend.get())), site, asked, journal, into);
            return;
        }
        for (Part part : refused) {
            journal.leaveOut(
                    part.file,
                    trial.refusals().stream()
                            .filter(refusal -> refusal.isAbout(part.file.named().name()))
                            .findFirst()
                            .orElse(Refusal.unusable("it has no wind speed.")));
        }
    }

    private static Optional<LoggedTable> of(Part part, Request options, NewUpload reading) {
        LoggerRecords records = reading.records();
        List<LoggerRecords.Column> speeds = records.columns().stream()
                .filter(column -> column.channel().quantity() == Quantity.SPEED)
                .toList();
        ReadingAccount account = records.account();
        return speeds.stream()
                .findFirst()
                .map(first -> new LoggedTable(
                        part.file,
                        part.plate,
                        options,
                        part.station,
                        records.format(),
                        records.step().toSeconds(),
                        account == null || account.zone().assumed() ? null : records.zone(),
                        records.channels().stream().map(Channel::column).toList(),
                        speeds.stream().map(LoggerRecords.Column::channel).toList(),
                        new Trace(records.starts(), first.values()),
                        reading.contentSha256(),
                        reading.readingSha256()));
    }

    /** Whether most of the anemometers of the smaller set are in the other. */
    boolean sharesSensorsWith(List<Channel> others) {
        List<String> titles = others.stream()
                .filter(one -> one.quantity() == Quantity.SPEED)
                .map(Channel::column)
                .toList();
        return 2 * speeds.stream().filter(one -> titles.contains(one.column())).count()
                > Math.min(speeds.size(), titles.size());
    }

    /** Whether an upload is of this table and of the same anemometers. */
    boolean isStoredAs(Dataset.Upload upload) {
        return upload.contentSha256().equals(contentSha256) && sharesSensorsWith(upload.channels());
    }
}
