package kazami.ingest.logger;

import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.analysis.series.Stamp;
import kazami.ingest.table.Row;

/** A download of past observations from JMA's site. Each value is followed by its quality code and other notes. */
final class AmedasFormat implements LoggerFormat {
    private static final int TEN_MINUTES = 600;

    @Override
    public boolean recognises(Clues clues) {
        return clues.above().startsWith("ダウンロードした時刻")
                || LoggerFormat.lowerText(clues.header().rows()).contains("均質番号");
    }

    @Override
    public Dialect dialect(Clues clues) {
        Header header = clues.header();
        List<String> stations = stations(clues);
        Predicate<String> wanted =
                Glob.of(Objects.requireNonNullElse(clues.options().columns(), "*"));
        List<String> chosen = stations.stream()
                .distinct()
                .filter(station -> !station.isEmpty() && (wanted.test(station) || wanted.test(station + " ")))
                .toList();
        if (chosen.size() > 1) {
            throw Refusal.unusable("it holds " + chosen.size() + " stations: " + String.join(", ", chosen)
                    + ". Choose one, as in columns=" + chosen.get(0) + "*.");
        }
        Map<Integer, String> meanings = new HashMap<>();
        Map<Integer, Integer> quality = new HashMap<>();
        int value = -1;
        for (int column = 0; column < header.width(); column++) {
            String notes = Row.plain(notes(header, column));
            String element = Row.plain(header.title(column));
            if (notes.contains("品質情報")) {
                quality.put(value, column);
            } else if (notes.matches("|風向")) {
                value = column;
                meanings.put(
                        column,
                        notes.equals("風向")
                                ? element.replace("風速(m/s)", "風向") + " 10m"
                                : element + (element.contains("風") ? " 10m" : ""));
            }
        }
        Dialect dialect = new Dialect("jma-amedas");
        dialect.zone = ZoneOffset.ofHours(9);
        dialect.meaning = column -> meanings.getOrDefault(column, "");
        dialect.qualityColumns = quality;
        // An hour's wind is the mean of its last ten minutes; a day's is the mean of the day.
        boolean daily = meanings.values().stream().anyMatch(meaning -> meaning.startsWith("平均風速"))
                && header.records().stream()
                        .map(clues.time()::read)
                        .allMatch(time -> time == null || time.second() == 0);
        dialect.stamp = daily ? Stamp.START : Stamp.END;
        dialect.period = daily ? dialect.period : TEN_MINUTES;
        if (clues.options().channels().isEmpty()) {
            clues.warnings()
                    .add(
                            "The file gives no height: 10 m was taken. If the station's anemometer is at another, give it with channel.");
        }
        return dialect;
    }

    /** The row just over the elements names each column's station. */
    private static List<String> stations(Clues clues) {
        Header header = clues.header();
        int titles = header.rows().indexOf(header.titles());
        return IntStream.range(0, header.width())
                .mapToObj(column ->
                        titles == 0 ? "" : header.rows().get(titles - 1).cell(column))
                .toList();
    }

    /** What stands under a column's element. Here an empty cell is empty, not merged. */
    private static String notes(Header header, int column) {
        List<Row> below = header.rows()
                .subList(
                        header.rows().indexOf(header.titles()) + 1,
                        header.rows().size());
        return String.join("", below.stream().map(row -> row.cell(column)).toList());
    }
}
