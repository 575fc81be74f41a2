package kazami.server.assess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kazami.ingest.grid.Position;
import kazami.ingest.records.Channel;
import kazami.ingest.store.catalogue.Dataset;
import kazami.server.question.catalogue.ImportParameters;
import org.jspecify.annotations.Nullable;

/** The tables of one mast, lidar or weather station, in order of their names. */
record Instrument(List<LoggedTable> tables) {
    // A logger's own positions differ by less than this, in km.
    private static final double SAME_PLACE = 0.3;
    private static final Pattern DATES = Pattern.compile("\\d{4,}(\\D\\d\\d?(?!\\d))*");
    private static final Pattern LIDAR = Pattern.compile("(?i)lidar|sodar|windcube|zephir|ライダー|ソーダ");
    private static final Pattern AFLOAT = Pattern.compile("(?i)float|buoy|フローティング|ブイ");
    private static final Pattern NUMBERED =
            Pattern.compile("(?i)(?:mast|tower|lidar|マスト|ライダー)[ _-]?(?:no\\.?)?([a-z]|\\d)(?![a-z\\d])");
    private static final Pattern MODELLED =
            Pattern.compile("(?i)(?<![a-z])(era-?5|merra|jra|[gm]sm|lfm|gfs|cfsr|open-?meteo|nasa)|reanalys|再解析");
    // Hardly a mast is taller than this, in m, and has anemometers at so many heights.
    private static final double TALLEST_MAST = 150;
    private static final int MOST_MAST_HEIGHTS = 6;

    /**
     * Groups tables. Those whose names differ only in a date are joined first, so that two like masts are told apart by all their
     * files, and not by two that happen to be of different months.
     */
    static List<Instrument> group(List<LoggedTable> tables) {
        Map<List<String>, List<Instrument>> runs = new LinkedHashMap<>();
        for (LoggedTable table : tables.stream()
                .sorted(Comparator.comparing(one -> one.file().name()))
                .toList()) {
            List<String> key = List.of(
                    DATES.matcher(table.file().name()).replaceAll(""),
                    table.plate().serial());
            join(
                    runs.computeIfAbsent(key, unused -> new ArrayList<>()),
                    new Instrument(new ArrayList<>(List.of(table))),
                    one -> true);
        }
        // Under another name, a table with no position may be any instrument's, and is not given to one that has.
        List<Instrument> instruments = new ArrayList<>();
        runs.values().stream()
                .flatMap(List::stream)
                .forEach(run -> join(
                        instruments,
                        run,
                        one -> one.position().isPresent() == run.position().isPresent()));
        return instruments;
    }

    /** Of the instruments that could have logged the run, it joins the one whose name is most like its own. */
    private static void join(List<Instrument> known, Instrument run, Predicate<Instrument> open) {
        char[] name = run.first().file().name().toCharArray();
        known.stream()
                .filter(open.and(run::mayBe))
                .max(Comparator.comparingInt(
                        one -> Arrays.mismatch(name, one.first().file().name().toCharArray()) & Integer.MAX_VALUE))
                .ifPresentOrElse(one -> one.tables.addAll(run.tables), () -> known.add(run));
    }

    private boolean mayBe(Instrument other) {
        LoggedTable own = first();
        LoggedTable its = other.tables.get(other.tables.size() - 1);
        return own.format().equals(its.format())
                && own.step() == its.step()
                && own.station().equals(its.station())
                && own.sharesSensorsWith(its.speeds())
                && number().stream().allMatch(mine -> other.number().stream().allMatch(mine::equals))
                && position().stream()
                        .allMatch(here -> other.position().stream().allMatch(there -> here.kmTo(there) < SAME_PLACE))
                && other.tables.stream().noneMatch(table -> contradicts(table.trace()));
    }

    boolean contradicts(Trace other) {
        return tables.stream().anyMatch(table -> table.trace().contradicts(other));
    }

    boolean overlaps(Instrument other) {
        return tables.stream()
                .anyMatch(
                        own -> other.tables.stream().anyMatch(its -> own.trace().overlaps(its.trace())));
    }

    /** Returns the name of its first file, with the folder that holds it. */
    String fileName() {
        return shortName(first());
    }

    private static String shortName(LoggedTable table) {
        return table.file().name().replaceFirst(".*/([^/]*/[^/]*)$", "$1");
    }

    /** Returns what tells it from its like in a name such as MastA or mast_2. */
    private Optional<String> number() {
        return NUMBERED.matcher(fileName())
                .results()
                .map(found -> found.group(1).toLowerCase(Locale.ROOT))
                .reduce((earlier, later) -> later);
    }

    /** Returns a file of each folder that it has files in, where folders differ by more than digits. */
    List<String> folders() {
        return List.copyOf(tables.stream()
                .collect(Collectors.toMap(
                        table -> table.file().name().replaceFirst("[^/]*$", "").replaceAll("\\d", ""),
                        Instrument::shortName,
                        (one, later) -> one,
                        LinkedHashMap::new))
                .values());
    }

    /** Whether it is an hourly or coarser table that its format or its file's name calls a model's. */
    boolean isModelled() {
        return first().step() >= 3600
                && !hasStatedKind()
                && MODELLED.matcher(
                                first().format() + " " + first().file().named().name())
                        .find();
    }

    LoggedTable first() {
        return tables.get(0);
    }

    /** Returns the last position that a header states, since a logger is often set up after its first files. */
    Optional<Position> position() {
        return lastStated(table -> table.plate().position());
    }

    <T> Optional<T> lastStated(Function<LoggedTable, @Nullable T> fact) {
        return tables.stream()
                .flatMap(table -> Stream.<T>ofNullable(fact.apply(table)))
                .reduce((earlier, later) -> later);
    }

    /** Returns how long its records last together, in seconds. */
    long length() {
        return tables.stream()
                .mapToLong(table -> table.step() * table.trace().starts().length)
                .sum();
    }

    /** Whether its format alone says what kind it is. */
    boolean hasStatedKind() {
        return Dataset.Kind.ofFormat(first().format()) != Dataset.Kind.MAST
                || first().format().startsWith("nrg");
    }

    /** Returns its kind by its format, or else by its titles, its file's name and its heights. */
    Dataset.Kind kind() {
        LoggedTable table = first();
        String name = table.options()
                .text(ImportParameters.COLUMNS)
                .orElseGet(() -> fileName().replaceFirst("(?i).*[/\\W_](?=mast|マスト)", "")
                        + " " + table.options().text(ImportParameters.SHEET).orElse("") + " "
                        + table.speeds().get(0).column());
        DoubleSummaryStatistics heights = table.speeds().stream()
                .map(Channel::height)
                .distinct()
                .mapToDouble(Objects::requireNonNull)
                .summaryStatistics();
        Dataset.Kind stated = Dataset.Kind.ofFormat(table.format());
        boolean lidar = stated == Dataset.Kind.LIDAR
                || (!hasStatedKind()
                        && (LIDAR.matcher(name).find()
                                || (heights.getMax() > TALLEST_MAST && heights.getCount() > MOST_MAST_HEIGHTS)));
        return !lidar ? stated : AFLOAT.matcher(name).find() ? Dataset.Kind.FLOATING_LIDAR : Dataset.Kind.LIDAR;
    }
}
