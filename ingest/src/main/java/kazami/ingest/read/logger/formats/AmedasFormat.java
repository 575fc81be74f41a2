package kazami.ingest.read.logger.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.ingest.UserText;
import kazami.ingest.read.logger.findings.Omission;
import kazami.ingest.read.logger.header.Header;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.titles.Glob;
import kazami.ingest.records.Station;

/** A download of past observations from JMA's site. Each value is followed by its quality code and other notes. */
final class AmedasFormat implements LoggerFormat {
    @Override
    public boolean recognises(Clues clues) {
        return clues.above().startsWith("ダウンロードした時刻")
                || Row.lowerText(clues.header().rows()).matches("(?s).*(均質番号|品質情報).*");
    }

    @Override
    public Dialect dialect(Clues clues) {
        Header header = clues.header();

        Predicate<String> wanted =
                Glob.of(Objects.requireNonNullElse(clues.options().columns(), "*"));
        List<String> chosen = stations(clues).stream()
                .filter(station -> Station.isAmong(station, wanted))
                .toList();
        if (chosen.size() > 1) {
            throw Refusal.unusable("it holds " + chosen.size() + " stations: " + String.join(", ", chosen)
                            + ". Choose one, as in columns=" + chosen.get(0) + "*.")
                    .mendedBy("columns");
        }
        Dialect dialect = JmaPageFormat.dialect("jma-amedas", clues);
        if (dialect.height == null || dialect.height.assumed()) {
            chosen.stream()
                    .findFirst()
                    .flatMap(clues.options().site()::anemometer)
                    .ifPresent(listed -> dialect.height = listed);
        }
        Map<Integer, String> meanings = new HashMap<>();
        // The columns of values of the element at hand: a speed may be followed by its direction.
        List<Integer> values = new ArrayList<>();
        for (int column = 0; column < header.width(); column++) {
            String notes = UserText.plain(notes(header, column));
            String element = UserText.plain(header.title(column));
            int place = column;
            if (notes.contains("品質情報")) {
                // 8 is good, and 5 good but for a little missing data. The time of a peak has a code of its own.
                values.stream()
                        .skip(Math.max(0, values.size() - 1))
                        .forEach(value -> dialect.rejects.putIfAbsent(
                                value, row -> !row.cell(place).matches("[58](\\.0)?")));
                clues.findings().use(column, "A quality mark: 8 and 5 count.");
            } else if (notes.contains("均質番号")) {
                values.forEach(value -> dialect.homogeneity.put(value, place));
                clues.findings().use(column, "JMA's 均質番号: a change of it in the wind is a warning.");
            } else if (notes.equals("風向")) {
                values.add(column);
                meanings.put(column, element.replace("風速(m/s)", "風向"));
            } else if (notes.isEmpty()) {
                values.clear();
                values.add(column);
                meanings.put(column, element);
            } else {
                dialect.omissions.put(column, Omission.OTHER);
            }
        }
        dialect.meaning = meanings::get;
        return dialect;
    }

    /** The row just over the elements names each column's station. */
    @Override
    public List<String> stations(Clues clues) {
        Header header = clues.header();
        int titles = header.rows().indexOf(header.titles());
        return IntStream.range(0, header.width())
                .mapToObj(column ->
                        titles == 0 ? "" : header.rows().get(titles - 1).cell(column))
                .filter(station -> !station.isEmpty())
                .distinct()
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
