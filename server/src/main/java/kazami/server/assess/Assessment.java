package kazami.server.assess;

import java.io.IOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.climate.PowerCurve;
import kazami.analysis.series.Stamp;
import kazami.ingest.Names;
import kazami.ingest.Progress;
import kazami.ingest.query.point.Points;
import kazami.ingest.read.logger.metadata.SiteDefaults;
import kazami.ingest.read.project.ProjectFile;
import kazami.ingest.records.ReadingAccount;
import kazami.ingest.records.Sourced;
import kazami.ingest.records.Station;
import kazami.ingest.store.Home;
import kazami.ingest.store.archive.StoredModel;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Datasets;
import kazami.ingest.store.catalogue.Site;
import kazami.server.document.Value;
import kazami.server.question.catalogue.ModelAnswer;
import kazami.server.question.catalogue.SiteMetadata;
import kazami.server.question.mcp.CandidatesAnswer;
import kazami.server.question.mcp.McpParameters;
import kazami.server.question.netenergy.NetEnergyAnswer;
import kazami.server.question.quality.QualityAnswer;
import kazami.server.report.Doubt;
import kazami.server.report.Report;
import kazami.server.report.SiteReport;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;
import org.jspecify.annotations.Nullable;

/**
 * A finished assessment.
 *
 * @param report null in a dry run
 */
public record Assessment(AssessmentAnswer answer, @Nullable Report report) {
    private static final double USUAL_HUB_HEIGHT = 100;
    private static final double STATION_RADIUS_KM = 100;

    /** It refuses, before it stores any measurement, only where no file gives a position or none holds wind. */
    public static Assessment of(Home home, Project project, Request asked, Progress progress) throws IOException {
        Journal journal = new Journal(asked.flag(AssessParameters.DRY_RUN));
        Loading loading = new Loading(home, project, asked, journal);
        project.of(ProjectFile.Content.REFUSED)
                .forEach(file -> journal.leaveOut(file, Objects.requireNonNull(file.reason())));
        String turbine = turbine(home, loading.curves(false), asked, journal);
        Optional<Metadata> metadata = Metadata.of(project, asked, journal);
        List<Station> stations = loading.stations(false);
        List<Instrument> instruments = Instrument.group(
                LoggedTable.readAll(home, project, defaults(home, project, asked, metadata, stations), asked, journal));
        progress.advanced(0.1);
        requireWind(home, project, instruments, asked, journal);

        List<Instrument> own = Destination.own(instruments);
        SitePlan plan = new SitePlan(
                home,
                asked,
                journal,
                metadata,
                own,
                own.stream()
                        .findFirst()
                        .flatMap(main -> Destination.station(main, stations, AssessParameters.position(asked))));
        // A position is asked for before the long ingest, unless only a grid could give it.
        Site placed = instruments.isEmpty() ? null : plan.site(project, List.of());
        List<String> ingested = loading.grids(progress.part(0.1, 0.5));
        Site site = placed != null
                ? placed
                : plan.site(
                        project,
                        ModelAnswer.all(home).stream()
                                .filter(model -> ingested.contains(model.id()))
                                .toList());
        List<Destination> destinations = Destination.of(home, instruments, site, stations, journal);

        loading.stations(true);
        loading.curves(true);
        if (metadata.isPresent()) {
            loading.metadata(site, metadata.get());
        }
        for (Site each : Stream.concat(Stream.of(site), destinations.stream().map(Destination::site))
                .distinct()
                .toList()) {
            loading.site(each);
        }
        for (int i = 0; i < destinations.size(); i++) {
            progress.advanced(0.5 + 0.1 * i / destinations.size());
            loading.records(destinations.get(i));
        }
        loading.flagLogs(destinations);
        double hub = AssessParameters.hubHeight(asked).orElseGet(() -> {
            journal.doubt(7, "No hub height was given, so " + Numbers.plain(USUAL_HUB_HEIGHT) + " m was taken.");
            return USUAL_HUB_HEIGHT;
        });
        Outcome outcome = new Outcome(home, project, site, destinations, journal);
        return journal.dryRun()
                ? outcome.planned(ingested, hub, turbine)
                : outcome.studied(ingested, hub, turbine, progress.part(0.6, 1));
    }

    /** Returns what is known of the site before its files are read. The zone matters only where the site has records already. */
    private static SiteDefaults defaults(
            Home home, Project project, Request asked, Optional<Metadata> metadata, List<Station> stations)
            throws IOException {
        Optional<Site> known =
                home.sites().find(asked.text(AssessParameters.SITE).orElse(project.name()));
        ZoneId zone =
                AssessParameters.zone(asked).or(() -> known.map(Site::zone)).orElse(Site.DEFAULT_ZONE);
        SiteDefaults stated = metadata.isPresent()
                ? metadata.get().document().habits(zone)
                : known.isPresent() ? SiteMetadata.habits(home, known.get()).inZone(zone) : SiteDefaults.ofZone(zone);
        return stated.withStations(known.map(site -> Station.nearestFirst(stations, site.position()))
                .orElse(stations));
    }

    private static void requireWind(
            Home home, Project project, List<Instrument> instruments, Request asked, Journal journal)
            throws IOException {
        boolean atHome = home.sites()
                .find(asked.text(AssessParameters.SITE).orElse(project.name()))
                .isPresent();
        if (instruments.isEmpty() && project.of(ProjectFile.Content.GRID).isEmpty() && !atHome) {
            Stream<Refusal> causes = journal.leftOut.stream()
                    .limit(10)
                    .map(one -> Refusal.unusable(one.reason()).about(one.file()));
            throw Refusal.joined(Stream.concat(
                                    Stream.of(Refusal.unusable("No file holds wind that Kazami can read.")), causes)
                            .toList())
                    .mendedBy(journal.mends.toArray(String[]::new));
        }
    }

    private static String turbine(Home home, List<String> curves, Request asked, Journal journal) throws IOException {
        Optional<String> named = asked.text(AssessParameters.TURBINE);
        if (named.isPresent()) {
            String own = Project.nameOf(named.get(), "");
            return curves.contains(named.get())
                    ? named.get()
                    : curves.contains(own)
                            ? own
                            : home.turbines().get(named.get()).name();
        }
        if (curves.size() > 1) {
            journal.doubt(
                    7, "The files have several power curves, and the first was taken: " + Names.some(curves) + ".");
        } else if (curves.isEmpty()) {
            journal.assume("No file gives a power curve, so "
                    + PowerCurve.GENERIC.get(0).name() + " was taken.");
        }
        return curves.isEmpty() ? PowerCurve.GENERIC.get(0).name() : curves.get(0);
    }

    /** The steps that follow once the files are in. */
    private record Outcome(Home home, Project project, Site site, List<Destination> destinations, Journal journal) {
        Assessment planned(List<String> ingested, double hub, String turbine) throws IOException {
            destinations.forEach(to -> journal.step(
                    true,
                    QualityAnswer.QUESTION.command(),
                    List.of(to.site().id()),
                    Request.NONE.with(SharedParameters.SOURCE, to.dataset())));
            journal.step(
                    true,
                    "report",
                    List.of(site.id()),
                    Request.NONE
                            .with(McpParameters.HUB_HEIGHT, Numbers.plain(hub))
                            .with(SharedParameters.TURBINE, turbine));
            return new Assessment(
                    answer(
                            Stream.concat(covering().stream(), ingested.stream())
                                    .distinct()
                                    .sorted()
                                    .toList(),
                            journal.doubts,
                            null),
                    null);
        }

        Assessment studied(List<String> ingested, double hub, String turbine, Progress progress) throws IOException {
            for (Destination to : destinations) {
                progress.advanced(0);
                Optional<Dataset> stored = Datasets.find(home.datasets().of(to.site()), to.dataset());
                if (stored.isPresent()) {
                    noteReading(to.nameFrom(site), stored.get());
                    CertainFaults.accept(home, to.site(), stored.get(), to.nameFrom(site), journal);
                }
            }
            home.turbines().get(turbine).warnings().forEach(warning -> journal.assume(turbine + ": " + warning));
            List<String> covering = covering();
            ingested.stream()
                    .filter(model -> !covering.contains(model))
                    .forEach(model -> journal.missing.add(
                            "The grid of " + model + " does not reach the site, so no result there has its wind."));
            progress.advanced(0.2);
            Request request = new Study(home, site, hub, journal).run(turbine);
            SiteReport report = SiteReport.begin(home, site.id(), request, progress.part(0.5, 1));
            report.commands().stream()
                    .filter(command -> !journal.steps.contains(command))
                    .forEach(journal.steps::add);
            journal.step(true, "report", List.of(site.id()), request);
            NetEnergyAnswer energy = report.energy();
            if (energy != null) {
                journal.assume("The air's density is " + Numbers.plain(energy.density(), 3)
                        + " kg/m³. The losses and uncertainties are those of the site's budget.");
            }
            if (energy == null || energy.reference() == null) {
                offerStations();
            }
            if (!journal.leftOut.isEmpty()) {
                journal.doubts.add(new Doubt(
                        8,
                        "Not every file could be used: " + journal.leftOut.size()
                                + " left out. The record of the assessment says why."));
            }
            AssessmentAnswer answer = answer(
                    covering,
                    report.doubts(journal.doubts),
                    energy == null ? null : AssessmentAnswer.Summary.of(energy));
            answer.addRecord(report.chapter(Value.phrase("Record of the assessment")), false);
            return new Assessment(answer, report.finish(journal.doubts));
        }

        private void noteReading(String name, Dataset dataset) {
            ReadingAccount account = dataset.account();
            if (account == null) {
                return;
            }
            BiConsumer<Sourced<String>, String> note = (setting, sentence) -> {
                if (setting.assumed()) {
                    journal.assume(name + ": " + sentence + " " + setting.reason());
                }
            };
            note.accept(
                    account.zone(),
                    "Its times were read in zone " + account.zone().value() + ".");
            note.accept(
                    account.stamp(),
                    dataset.newest().stamp() == Stamp.END
                            ? "Each time was read as its period's end."
                            : "Each time was read as its period's start.");
            note.accept(
                    account.unit(), "Its speeds were read in " + account.unit().value() + ".");
            note.accept(
                    account.height(),
                    "Its heights were read as " + account.height().value() + " m.");
            // Another instrument's columns in the same table are unread too, and are not lost.
            List<String> unread = account.unread().stream()
                    .map(ReadingAccount.Unread::column)
                    .distinct()
                    .filter(column -> destinations.stream()
                            .flatMap(to -> to.instrument().first().columns().stream())
                            .noneMatch(column::equals))
                    .toList();
            if (!unread.isEmpty()) {
                journal.assume(name + ": " + "These columns were not read: " + Names.some(unread, 4) + ".");
            }
        }

        private void offerStations() throws IOException {
            List<String> near = CandidatesAnswer.Offer.near(home, site.position(), STATION_RADIUS_KM).stream()
                    .map(one -> one.name() + " (" + Numbers.plain(one.distanceKm(), 0) + " km)")
                    .toList();
            if (!near.isEmpty()) {
                journal.missing.add(
                        "For a long term, add ten years of a reanalysis, or a download of one of JMA's nearest stations: "
                                + Names.some(near) + ".");
            }
        }

        private List<String> covering() throws IOException {
            List<String> ids = new ArrayList<>();
            for (StoredModel model : home.archive().models()) {
                if (Points.gridPoint(model, site.position(), null) != null) {
                    ids.add(model.id());
                }
            }
            return ids;
        }

        private AssessmentAnswer answer(
                List<String> models, List<Doubt> doubts, AssessmentAnswer.@Nullable Summary summary) {
            return new AssessmentAnswer(
                    site.id(),
                    home.synthetic(),
                    journal.dryRun(),
                    site.position().lat(),
                    site.position().lon(),
                    destinations.stream()
                            .map(to -> new AssessmentAnswer.Stored(
                                    to.dataset(),
                                    to.site().id(),
                                    to.kind(),
                                    to.instrument().first().format(),
                                    (int) to.instrument().tables().stream()
                                            .map(table -> table.file().name())
                                            .distinct()
                                            .count()))
                            .toList(),
                    models,
                    List.copyOf(journal.steps),
                    journal.unchanged,
                    List.copyOf(journal.assumptions),
                    journal.leftOut,
                    project.of(ProjectFile.Content.OTHER).stream()
                            .map(ProjectFile::name)
                            .toList(),
                    List.copyOf(journal.mends),
                    journal.missing,
                    doubts.stream().map(Doubt::text).toList(),
                    summary);
        }
    }
}
