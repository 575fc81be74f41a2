package kazami.server.assess;

import static kazami.server.question.catalogue.ImportParameters.KIND;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.climate.PowerCurve;
import kazami.ingest.Progress;
import kazami.ingest.Zones;
import kazami.ingest.file.NamedFile;
import kazami.ingest.load.batch.IngestOptions;
import kazami.ingest.load.batch.IngestSummary;
import kazami.ingest.load.batch.Ingestion;
import kazami.ingest.read.grid.ReadHints;
import kazami.ingest.read.logger.FlagLog;
import kazami.ingest.read.logger.curves.CurveOptions;
import kazami.ingest.read.logger.curves.CurveReader;
import kazami.ingest.read.logger.metadata.StationList;
import kazami.ingest.read.project.ProjectFile;
import kazami.ingest.records.Station;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Datasets;
import kazami.ingest.store.catalogue.Rule;
import kazami.ingest.store.catalogue.Site;
import kazami.server.question.catalogue.ImportAnswer;
import kazami.server.question.catalogue.ImportParameters;
import kazami.server.question.catalogue.SiteMetadata;
import kazami.server.question.catalogue.TurbineAnswer;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;
import kazami.server.request.Values;

/** Stores a project's files, as the ordinary commands do. A file that is refused is noted, and stops no other. */
record Loading(Home home, Project project, Request asked, Journal journal) {
    private static final Parameter NAME = Parameter.single("name", "TEXT", "The name to show.");

    /** Returns JMA's stations: the project's list, or else the home's. */
    List<Station> stations(boolean store) throws IOException {
        for (ProjectFile file : project.of(ProjectFile.Content.STATION_LIST)) {
            try {
                List<Station> listed = StationList.read(file.table());
                if (store
                        && journal.step(
                                !listed.equals(home.stations().all()),
                                "stations",
                                List.of(file.name()),
                                Request.NONE)) {
                    home.stations().replace(listed);
                }
                return listed;
            } catch (Refusal refusal) {
                journal.leaveOut(file, refusal);
            }
        }
        return home.stations().all();
    }

    /** Returns the names of the models that got wind, or would. */
    List<String> grids(Progress progress) throws IOException {
        List<ProjectFile> grids = project.of(ProjectFile.Content.GRID);
        if (grids.isEmpty()) {
            return List.of();
        }
        List<NamedFile> given =
                grids.stream().map(ProjectFile::given).distinct().toList();
        IngestOptions options =
                new IngestOptions(ReadHints.ofModel(null), null, IngestOptions.LeadRange.ALL, false, journal.dryRun());
        IngestSummary summary = project.uploaded()
                ? Ingestion.runUploaded(home, given, options, progress)
                : Ingestion.run(home, given.stream().map(NamedFile::path).toList(), options, progress);
        // An ingest takes an archive whole, and passes over what else is in it.
        List<ProjectFile> whole = project.files().stream()
                .filter(file -> given.contains(file.given()))
                .toList();
        journal.step(
                !summary.stored().isEmpty()
                        || (summary.unchanged() == 0 && !summary.terrain().isEmpty()),
                "ingest",
                project.arguments(whole),
                Request.NONE);
        Map<String, ProjectFile> byName =
                grids.stream().collect(Collectors.toMap(ProjectFile::name, file -> file, (one, same) -> one));
        for (IngestSummary.Problem problem : Stream.concat(summary.refused().stream(), summary.skipped().stream())
                .toList()) {
            String name = problem.file().replace(": ", "/").replace('\\', '/');
            ProjectFile file = byName.get(name);
            if (file != null) {
                journal.leaveOut(file, problem.reason());
            } else if (summary.refused().contains(problem)
                    && whole.stream().noneMatch(other -> other.name().equals(name))) {
                journal.leaveOut(grids.get(0), problem.file() + ": " + problem.reason());
            }
        }
        summary.recognised().forEach(model -> journal.assume(model.model() + ": " + model.evidence()));
        summary.warnings().forEach(warning -> journal.assume(warning.file() + ": " + warning.reason()));
        return summary.stored().stream()
                .map(IngestSummary.Stored::model)
                .distinct()
                .toList();
    }

    void metadata(Site site, Metadata metadata) throws IOException {
        Request options = asked.only(SiteMetadata.PARAMETERS);
        boolean needed = !home.sites()
                .metadata(site)
                .equals(Optional.of(metadata.document().document().toString()));
        if (journal.step(
                needed, "site metadata", List.of(site.id(), metadata.file().name()), options)) {
            try (InputStream in = Files.newInputStream(metadata.file().file())) {
                SiteMetadata.save(home, site.id(), in, options);
            }
        }
    }

    void site(Site site) throws IOException {
        Request description = Request.NONE
                .with(SharedParameters.LAT, Numbers.plain(site.position().lat(), 6))
                .with(SharedParameters.LON, Numbers.plain(site.position().lon(), 6))
                .with(AssessParameters.ELEVATION, site.elevation() == null ? "" : Numbers.plain(site.elevation()))
                .with(AssessParameters.ZONE, Zones.name(site.zone()))
                .with(NAME, site.name().equals(site.id()) ? "" : site.name());
        if (journal.step(
                !home.sites().find(site.id()).equals(Optional.of(site)), "site add", List.of(site.id()), description)) {
            home.sites().put(site);
        }
    }

    /** Imports the tables that the dataset lacks. One that it has is read anew only if the user's options now read it otherwise. */
    void records(Destination to) throws IOException {
        Optional<Dataset> before = Datasets.find(home.datasets().of(to.site()), to.dataset());
        List<Dataset.Upload> uploads = before.map(Dataset::uploads).orElse(List.of());
        // A model's table may be read in another zone than in its trial, so the two readings cannot be compared.
        boolean told = !to.instrument().isModelled()
                && Stream.concat(Stream.of(AssessParameters.ZONE), AssessParameters.MENDS.stream())
                        .anyMatch(one -> asked.text(one).isPresent());
        Predicate<LoggedTable> stored = table -> uploads.stream()
                .anyMatch(upload -> table.isStoredAs(upload)
                        && (!told || upload.readingSha256().equals(table.readingSha256())));
        Map<List<Object>, List<LoggedTable>> batches = to.instrument().tables().stream()
                .collect(Collectors.groupingBy(
                        table -> List.of(stored.test(table), table.options().given()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<LoggedTable> batch : batches.values()) {
            List<ProjectFile> files = batch.stream().map(LoggedTable::file).toList();
            Request options = batch.get(0)
                    .options()
                    .with(
                            KIND,
                            to.kind() == Dataset.Kind.ofFormat(batch.get(0).format())
                                    ? ""
                                    : Values.spelling(to.kind()));
            if (to.instrument().isModelled() && batch.get(0).statedZone() == null) {
                journal.assume(to.instrument().fileName()
                        + " names no zone, and was read in UTC, as a model's times usually are.");
                options = options.with(ImportParameters.ZONE, "UTC");
            }
            importInto(to.site(), to.dataset(), files, options, !stored.test(batch.get(0)));
        }
    }

    private void importInto(Site site, String dataset, List<ProjectFile> files, Request options, boolean needed)
            throws IOException {
        List<String> arguments = Stream.concat(Stream.of(site.id(), dataset), project.arguments(files).stream())
                .toList();
        if (!journal.step(needed, "import", arguments, options)) {
            return;
        }
        List<String> refused;
        try {
            refused = ImportAnswer.run(home, site, dataset, project.toImport(files), options)
                    .refused();
        } catch (Refusal refusal) {
            refused = refusal.getMessage().lines().toList();
        }
        for (String reason : refused) {
            journal.leaveOut(
                    files.stream()
                            .filter(file -> reason.contains(file.named().name() + ": "))
                            .findFirst()
                            .orElse(files.get(0)),
                    reason);
        }
    }

    /** Gives each flag log to the dataset in which it names most sensors. One that a dataset has, even switched off, is left alone. */
    void flagLogs(List<Destination> destinations) throws IOException {
        for (ProjectFile file : project.of(ProjectFile.Content.FLAG_LOG)) {
            FlagLog log = FlagLog.read(file.table(), null).orElseThrow();
            ToLongFunction<Destination> named = to -> log.entries().stream()
                    .map(FlagLog.Entry::sensor)
                    .distinct()
                    .filter(sensor -> !sensor.isEmpty()
                            && to.instrument().first().plate().titles().stream()
                                    .anyMatch(title -> title.contains(sensor)))
                    .count();
            Optional<Destination> best = destinations.stream().max(Comparator.comparingLong(named));
            if (best.isEmpty()) {
                journal.leaveOut(file, "it is a flag log, and the records that it flags are not among the files.");
                continue;
            }
            Destination to = best.get();
            boolean has = Datasets.find(home.datasets().of(to.site()), to.dataset())
                            .isPresent()
                    && home.rules().of(to.site(), to.dataset()).stream()
                            .anyMatch(rule -> rule.type() == Rule.Type.FLAG_LOG
                                    && rule.reason().equals(file.named().name())
                                    && rule.spans().size() == log.entries().size());
            importInto(to.site(), to.dataset(), List.of(file), Request.NONE, !has);
        }
    }

    /** Returns the names of the project's sound power curves. With {@code store} false, it only reads them. */
    List<String> curves(boolean store) throws IOException {
        List<String> names = new ArrayList<>();
        for (ProjectFile file : project.of(ProjectFile.Content.POWER_CURVE)) {
            String wanted = Project.nameOf(file.named().name(), "turbine").replaceFirst("^generic-", "own-");
            try {
                PowerCurve curve = CurveReader.read(
                        file.file(), new CurveOptions(wanted, Double.NaN, Double.NaN, null, null, null));
                // Another project may rely on a different curve of this name.
                Map<String, PowerCurve> stored =
                        home.turbines().all().stream().collect(Collectors.toMap(PowerCurve::name, one -> one));
                String name = IntStream.iterate(1, number -> number + 1)
                        .mapToObj(number -> number == 1 ? wanted : wanted + "-" + number)
                        .filter(one -> !stored.containsKey(one) || isSame(stored.get(one), curve))
                        .findFirst()
                        .orElseThrow();
                if (store
                        && journal.step(
                                !stored.containsKey(name), "turbine add", List.of(name, file.name()), Request.NONE)) {
                    TurbineAnswer.save(home, name, file.named(), Request.NONE);
                }
                names.add(name);
            } catch (Refusal refusal) {
                journal.leaveOut(file, refusal);
            }
        }
        return names;
    }

    private static boolean isSame(PowerCurve one, PowerCurve other) {
        return Arrays.equals(one.speeds(), other.speeds()) && Arrays.equals(one.power(), other.power());
    }
}
