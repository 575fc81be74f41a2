package kazami.ingest.read.logger.metadata;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.ingest.UserText;
import kazami.ingest.grid.Position;
import kazami.ingest.read.logger.table.NumberParser;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.table.Table;
import kazami.ingest.records.Station;

/** Reads JMA's list of AMeDAS stations, ame_master, in any order of its columns. */
public final class StationList {
    private static final int TITLE_ROWS = 20;
    // JMA has about 1,300 stations.
    private static final int MOST_ROWS = 20_000;
    private static final List<String> TITLES =
            List.of("観測所番号", "観測所名", "都府県振興局", "緯度(度)", "緯度(分)", "経度(度)", "経度(分)", "海面上の高さ", "風速計の高さ");
    private static final int HEIGHT = 8;

    private StationList() {}

    /** Whether the table has the list's titles. */
    public static boolean recognises(Table.Source source) throws IOException {
        try (Table table = source.open()) {
            return columns(table).length > 0;
        }
    }

    /** Returns the stations that have an anemometer. A refusal calls the file "it". */
    public static List<Station> read(Table.Source source) throws IOException {
        try (Table table = source.open()) {
            int[] at = columns(table);
            if (at.length == 0) {
                throw Refusal.unusable(
                        "it is not JMA's list of stations, whose titles are " + String.join(", ", TITLES) + ".");
            }
            List<Row> rows = Stream.generate(table::next)
                    .takeWhile(Objects::nonNull)
                    .limit(MOST_ROWS + 1)
                    .toList();
            if (rows.size() > MOST_ROWS) {
                throw Refusal.tooLarge("it has more than " + MOST_ROWS + " rows, too many for a list of stations.");
            }
            NumberParser numbers =
                    NumberParser.of(rows.subList(0, Math.min(rows.size(), 200)), Arrays.copyOfRange(at, 3, at.length));
            // Where a station's wind is measured apart from its other elements, only that row has a height.
            Map<Integer, Station> stations = new TreeMap<>();
            for (Row row : rows) {
                if (UserText.plain(row.cell(at[HEIGHT])).matches(".*\\d.*")) {
                    Station station = station(row, at, numbers);
                    stations.putIfAbsent(station.number(), station);
                }
            }
            if (stations.isEmpty()) {
                throw Refusal.unusable("none of its stations has an anemometer's height.");
            }
            return List.copyOf(stations.values());
        }
    }

    /** Reads up to the titles, and returns their places, or none where the table has not all of them. */
    private static int[] columns(Table table) {
        Row row = table.next();
        for (int i = 0; i < TITLE_ROWS && row != null; i++, row = table.next()) {
            List<String> cells = row.cells().stream()
                    .map(cell -> UserText.plain(cell).replaceAll("\\s|\\([mM]\\)", ""))
                    .toList();
            if (cells.containsAll(TITLES)) {
                return TITLES.stream().mapToInt(cells::indexOf).toArray();
            }
        }
        return new int[0];
    }

    private static Station station(Row row, int[] at, NumberParser numbers) {
        IntToDoubleFunction cell = title -> numbers.parse(UserText.plain(row.cell(at[title])));
        double lat = cell.applyAsDouble(3) + cell.applyAsDouble(4) / 60;
        double lon = cell.applyAsDouble(5) + cell.applyAsDouble(6) / 60;
        double elevation = cell.applyAsDouble(7);
        double height = cell.applyAsDouble(HEIGHT);
        // A spreadsheet may have written the number as 46,141 or 46141.0.
        String number = UserText.plain(row.cell(at[0])).replaceAll("\\.0+$|[,. ](?=\\d{3}$)", "");
        String name = UserText.plain(row.cell(at[1])).strip();
        if (!(number.matches("\\d{1,9}")
                && !name.isEmpty()
                && Math.abs(lat) <= 90
                && Math.abs(lon) <= 180
                && Double.isFinite(elevation)
                && height > 0)) {
            throw Refusal.unusable("line " + row.line() + " lacks a station's number, name, position or heights: '"
                    + UserText.excerpt(row.text()) + "'.");
        }
        // A tenth of a minute is the list's own precision, and five decimals keep it.
        Position position = new Position(Math.rint(lat * 1e5) / 1e5, Math.rint(lon * 1e5) / 1e5);
        return new Station(
                Integer.parseInt(number), name, UserText.plain(row.cell(at[2])).strip(), position, elevation, height);
    }
}
