package kazami.server.assess;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.ingest.Names;
import kazami.ingest.grid.Position;
import kazami.ingest.records.Station;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Dataset;
import kazami.ingest.store.catalogue.Datasets;
import kazami.ingest.store.catalogue.Site;
import kazami.server.question.catalogue.StationsAnswer;
import kazami.server.request.Values;

/** The site and the dataset that an instrument's records go to. */
record Destination(Instrument instrument, Site site, String dataset, Dataset.Kind kind) {
    private static final long HOUR = 3600;
    private static final long YEAR = 365 * 86_400;

    /**
     * Returns the instruments that may have measured the site itself: masts before lidars, and the longest first. Where there is
     * none, the references stand in.
     */
    static List<Instrument> own(List<Instrument> all) {
        List<Instrument> own =
                all.stream().filter(one -> !isReference(one, all)).toList();
        return (own.isEmpty() ? all : own)
                .stream()
                        .sorted(Comparator.comparing((Instrument one) -> one.kind() != Dataset.Kind.MAST)
                                .thenComparingLong(one -> -one.length()))
                        .toList();
    }

    /** A weather station or a model's table is a reference, and so is an hourly table beside a finer one or a much shorter one. */
    private static boolean isReference(Instrument one, List<Instrument> all) {
        return one.kind() == Dataset.Kind.STATION
                || one.isModelled()
                || (one.first().step() >= HOUR
                        && all.stream()
                                .anyMatch(other -> other.kind() != Dataset.Kind.STATION
                                        && (other.first().step() < HOUR
                                                || (one.length() >= 3 * other.length() && one.length() >= 3 * YEAR))));
    }

    /** Returns an instrument's station in JMA's list. Of several of its name it is the nearest, or none if no position is known. */
    static Optional<Station> station(Instrument one, List<Station> listed, Optional<Position> near) {
        List<Station> named = listed.stream()
                .filter(station -> station.isTitled(one.first().station()))
                .toList();
        return named.size() == 1
                ? Optional.of(named.get(0))
                : near.flatMap(position ->
                        Station.nearestFirst(named, position).stream().findFirst());
    }

    /** Gives each instrument its place. One that was imported before goes where it went then. */
    static List<Destination> of(Home home, List<Instrument> all, Site site, List<Station> listed, Journal journal)
            throws IOException {
        List<Instrument> own = own(all);
        IdentityHashMap<Instrument, Site> sites = new IdentityHashMap<>();
        List<Site> known = new ArrayList<>(home.sites().all());
        List<Instrument> ordered = Stream.concat(own.stream(), all.stream().filter(one -> !own.contains(one)))
                .toList();
        for (Instrument one : ordered) {
            Site place = siteOf(one, own.get(0), site, listed, known, journal);
            sites.put(one, place);
            known.add(place);
        }
        List<Destination> found = new ArrayList<>();
        // Those that are stored already choose first, so that no newcomer takes their dataset.
        for (boolean stored : List.of(true, false)) {
            for (Instrument one : ordered) {
                Site place = Objects.requireNonNull(sites.get(one));
                Optional<Dataset> before = home.datasets().of(place).stream()
                        .filter(dataset -> dataset.uploads().stream()
                                .anyMatch(upload -> one.tables().stream().anyMatch(table -> table.isStoredAs(upload))))
                        .findFirst();
                if (before.isPresent() == stored) {
                    Dataset.Kind kind = isReference(one, all) ? Dataset.Kind.STATION : one.kind();
                    found.add(
                            before.isPresent()
                                    ? new Destination(
                                            one,
                                            place,
                                            before.get().name(),
                                            before.get().kind())
                                    : fresh(home, one, place, kind, found));
                }
            }
        }
        found.sort(Comparator.comparingInt(one -> ordered.indexOf(one.instrument)));
        for (Destination one : found) {
            one.explain(own.get(0), site, journal);
            one.noteCorrections(home, site, journal);
        }
        return found;
    }

    private static Site siteOf(
            Instrument one, Instrument main, Site site, List<Station> listed, List<Site> known, Journal journal) {
        Optional<Station> station = station(one, listed, Optional.of(site.position()));
        if (station.isPresent()
                && !(one.equals(main) && station.get().position().kmTo(site.position()) <= SitePlan.APART_KM)) {
            String id = station.get().site();
            return known.stream()
                    .filter(other -> other.id().equals(id))
                    .findFirst()
                    .orElse(StationsAnswer.siteOf(id, station.get()));
        }
        Optional<Position> away = one.position()
                .filter(there -> there.kmTo(site.position()) > SitePlan.APART_KM
                        && there.kmTo(main.position().orElse(site.position())) > SitePlan.APART_KM);
        if (away.isEmpty()) {
            return site;
        }
        Site other = known.stream()
                .filter(each ->
                        each.id().startsWith(site.id() + "-") && each.position().kmTo(away.get()) <= SitePlan.APART_KM)
                .findFirst()
                .orElseGet(() -> {
                    String id = unused(
                            site.id(),
                            Stream.concat(Stream.of(site), known.stream())
                                    .map(Site::id)
                                    .toList());
                    return new Site(id, id, away.get(), null, site.zone(), Map.of());
                });
        journal.assume(one.fileName() + " is from "
                + Numbers.plain(away.get().kmTo(site.position()), 0)
                + " km away by its header, so it has a site of its own: " + other.id() + ".");
        return other;
    }

    /** New files extend a dataset of the same sensors that they do not contradict, or correct one that has their names. Otherwise they start one. */
    private static Destination fresh(Home home, Instrument one, Site site, Dataset.Kind kind, List<Destination> taken)
            throws IOException {
        List<String> claimed = taken.stream()
                .filter(other -> other.site.id().equals(site.id()))
                .map(Destination::dataset)
                .toList();
        List<Dataset> stored = home.datasets().of(site);
        for (Dataset dataset : stored) {
            Dataset.Upload newest = dataset.newest();
            if (!claimed.contains(dataset.name())
                    && newest.format().equals(one.first().format())
                    && newest.step() == one.first().step()
                    && one.first().sharesSensorsWith(newest.channels())) {
                boolean reissued = dataset.uploads().stream()
                        .anyMatch(upload -> one.tables().stream()
                                .anyMatch(table -> table.file().named().name().equals(upload.fileName())));
                if (reissued || !one.contradicts(Trace.of(home, site, dataset))) {
                    return new Destination(one, site, dataset.name(), dataset.kind());
                }
            }
        }
        String name = kind == one.kind() ? Values.spelling(kind) : "reference";
        return new Destination(
                one,
                site,
                unused(
                        name,
                        Stream.concat(claimed.stream(), stored.stream().map(Dataset::name))
                                .toList()),
                kind);
    }

    private static String unused(String name, List<String> taken) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? name : name + "-" + number)
                .filter(one -> !taken.contains(one))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the dataset's name as it is written from the project's site. */
    String nameFrom(Site project) {
        return (site.id().equals(project.id()) ? "" : site.id() + "/") + dataset;
    }

    private void explain(Instrument main, Site project, Journal journal) {
        String name = nameFrom(project);
        String file = instrument.fileName();
        if (!instrument.hasStatedKind()) {
            journal.assume(
                    switch (kind) {
                        case MAST -> name + " was taken for a mast, since " + file + " does not say what measured it.";
                        case STATION ->
                            name + " was taken for a reference and not for the site's own wind, since " + file
                                    + " is hourly or coarser.";
                        default ->
                            name + " was taken for a lidar, by the name, the titles or the heights of " + file + ".";
                    });
        }
        if (instrument.folders().size() > 1) {
            journal.doubt(
                    6,
                    name + " joins files of several folders, since they have one layout and do not contradict: "
                            + Names.some(instrument.folders(), 4) + ".");
        }
        if (!instrument.equals(main)
                && site.id().equals(project.id())
                && instrument.position().isEmpty()) {
            if (kind == Dataset.Kind.STATION || instrument.overlaps(main)) {
                journal.assume(name + " states no position, and was put at the site.");
            } else {
                journal.doubt(
                        5,
                        name
                                + " states no position and shares no time with the site's main instrument, so it may be from another place.");
            }
        }
    }

    private void noteCorrections(Home home, Site project, Journal journal) throws IOException {
        Optional<Dataset> before = Datasets.find(home.datasets().of(site), dataset);
        List<LoggedTable> fresh = instrument.tables().stream()
                .filter(table ->
                        before.isPresent() && before.get().uploads().stream().noneMatch(table::isStoredAs))
                .toList();
        if (!fresh.isEmpty()) {
            Trace stored = Trace.of(home, site, before.orElseThrow());
            fresh.stream()
                    .filter(table -> table.trace().contradicts(stored))
                    .findFirst()
                    .ifPresent(table -> journal.doubt(
                            12,
                            table.file().named().name() + " has other speeds than " + nameFrom(project)
                                    + " had for the same times. It was taken for a correction, and its values win."));
        }
    }
}
