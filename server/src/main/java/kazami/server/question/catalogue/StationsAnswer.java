package kazami.server.question.catalogue;

import static kazami.server.document.Role.MAIN;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import kazami.analysis.Message;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.ingest.Names;
import kazami.ingest.Progress;
import kazami.ingest.file.NamedFile;
import kazami.ingest.read.logger.metadata.StationList;
import kazami.ingest.read.logger.titles.Glob;
import kazami.ingest.read.project.FileSorter;
import kazami.ingest.read.project.ProjectFile;
import kazami.ingest.records.Station;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.ingest.store.disk.Scratch;
import kazami.server.answer.Answer;
import kazami.server.document.Document;
import kazami.server.document.Notice;
import kazami.server.request.Parameter;
import kazami.server.request.Request;

/**
 * {@code /stations}: JMA's list of stations, and the downloads that were filed by it.
 *
 * @param count the stations that measure wind
 * @param refused a message for each file or station that was left out
 */
public record StationsAnswer(
        int count,
        boolean synthetic,
        List<Filed> downloads,
        @Message List<String> warnings,
        @Message List<String> refused)
        implements Answer {
    public static final List<Parameter> PARAMETERS = List.of(ImportParameters.STATION);
    public static final String DATASET = "station";

    /** One station's records of a download. {@code series} is their name from any other site. */
    public record Filed(int number, String name, String site, String series, double lat, double lon, int added) {}

    public static StationsAnswer of(Home home) throws IOException {
        return new StationsAnswer(home.stations().all().size(), home.synthetic(), List.of(), List.of(), List.of());
    }

    /** Stores the list among the files, if any, and then gives each station of each download its site. */
    public static StationsAnswer save(Home home, List<NamedFile> files, Request request) throws IOException {
        List<Filed> filed = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        List<Refusal> refusals = new ArrayList<>();
        boolean listed = false;
        try (Scratch scratch = Scratch.in(home.scratch("uploads"))) {
            List<ProjectFile> sorted = new ArrayList<>(FileSorter.sort(files, scratch.folder(), true, Progress.NONE));
            sorted.sort(Comparator.comparing(ProjectFile::content));
            for (ProjectFile file : sorted) {
                List<String> titles = stationsIn(file);
                try {
                    if (file.content() == ProjectFile.Content.STATION_LIST) {
                        home.stations().replace(StationList.read(file.table()));
                        listed = true;
                    } else if (titles.isEmpty()) {
                        throw Refusal.unusable(
                                "it is neither JMA's list of stations, ame_master, nor a download that names its stations.");
                    }
                } catch (Refusal refusal) {
                    refusals.add(refusal.about(file.name()));
                }
                for (String title : titles) {
                    try {
                        filed.add(file(home, file, title, find(home, title, request), warnings));
                    } catch (Refusal refusal) {
                        refusals.add(refusal.isAbout(file.named().name()) ? refusal : refusal.about(file.name()));
                    }
                }
            }
        }
        // A download of many stations may be refused for each in the same words.
        Set<String> said = new HashSet<>();
        refusals.removeIf(refusal -> !said.add(refusal.getMessage()));
        if (!listed && filed.isEmpty()) {
            throw refusals.isEmpty() ? Refusal.unusable("No file was given.") : Refusal.joined(refusals);
        }
        return new StationsAnswer(
                home.stations().all().size(),
                home.synthetic(),
                filed,
                List.copyOf(warnings),
                refusals.stream().map(Refusal::getMessage).toList());
    }

    /** Returns the site of this name. One that does not exist is made, where the files are a download of one listed station. */
    public static Site siteFor(Home home, String id, List<NamedFile> files, Request request) throws IOException {
        if (!request.flag(ImportParameters.DRY_RUN) && mayMakeSite(home, id)) {
            try (Scratch scratch = Scratch.in(home.scratch("uploads"))) {
                Predicate<String> wanted =
                        Glob.of(request.text(ImportParameters.COLUMNS).orElse("*"));
                List<String> titles = FileSorter.sort(files, scratch.folder(), true, Progress.NONE).stream()
                        .flatMap(file -> stationsIn(file).stream())
                        .filter(title -> Station.isAmong(title, wanted))
                        .distinct()
                        .toList();
                if (titles.size() == 1) {
                    home.sites().put(siteOf(id, find(home, titles.get(0), Request.NONE)));
                }
            }
        }
        return home.sites().get(id);
    }

    public static boolean mayMakeSite(Home home, String id) throws IOException {
        return home.sites().find(id).isEmpty() && !home.stations().all().isEmpty();
    }

    public static Site siteOf(String id, Station station) {
        return new Site(id, station.name(), station.position(), station.elevation(), Site.DEFAULT_ZONE, Map.of());
    }

    private static List<String> stationsIn(ProjectFile file) {
        return file.tables().values().stream()
                .flatMap(table -> table.stations().stream())
                .distinct()
                .toList();
    }

    private static Station find(Home home, String title, Request request) throws IOException {
        List<Station> all = home.stations().all();
        List<Station> named =
                all.stream().filter(station -> station.isTitled(title)).toList();
        List<Station> chosen = named.size() == 1
                ? named
                : named.stream()
                        .filter(one -> request.all(ImportParameters.STATION).contains(String.valueOf(one.number())))
                        .toList();
        if (named.isEmpty()) {
            throw Refusal.unusable(
                    all.isEmpty()
                            ? "JMA's list of stations is not stored yet. Give ame_master first, or with the download."
                            : "JMA's list has no station " + title
                                    + " that measures wind. It may have closed or been renamed: add its site yourself, and import the file.");
        }
        if (chosen.size() != 1) {
            throw Refusal.unusable("Several stations are named " + title + ": "
                            + Names.some(named.stream()
                                    .map(one -> one.number() + " (" + one.prefecture() + ")")
                                    .toList())
                            + ". Give station, with the number of one, to kazami stations.")
                    .mendedBy("station");
        }
        return chosen.get(0);
    }

    private static Filed file(Home home, ProjectFile file, String title, Station station, Set<String> warnings)
            throws IOException {
        if (home.sites().find(station.site()).isEmpty()) {
            home.sites().put(siteOf(station.site(), station));
        }
        List<String> titles = stationsIn(file);
        Request options = titles.size() == 1
                ? Request.NONE
                : Request.NONE.with(ImportParameters.COLUMNS, Station.columnsOf(title, titles));
        ImportAnswer imported =
                ImportAnswer.run(home, home.sites().get(station.site()), DATASET, List.of(file.named()), options);
        imported.dataset().warnings().forEach(warning -> warnings.add(station.site() + ": " + warning));
        return new Filed(
                station.number(),
                station.name(),
                station.site(),
                station.site() + "/" + DATASET + "@" + Numbers.plain(station.height()),
                station.position().lat(),
                station.position().lon(),
                imported.added());
    }

    @Override
    public void layOut(Document doc) {
        doc.note(
                count == 0 ? "No list of stations is stored." : "JMA's list has {0} station{s} with an anemometer.",
                count);
        doc.table(MAIN, "Downloads", downloads)
                .column("Station", Filed::name)
                .column("Series", Filed::series)
                .column("Latitude", Filed::lat)
                .column("Longitude", Filed::lon)
                .column("New records", Filed::added);
        doc.warn(warnings).notices(Notice.REFUSED, refused);
    }
}
