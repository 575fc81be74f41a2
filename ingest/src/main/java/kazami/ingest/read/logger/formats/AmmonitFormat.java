package kazami.ingest.read.logger.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kazami.analysis.series.Stamp;
import kazami.ingest.UserText;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.table.Table;
import kazami.ingest.read.logger.times.StatedZone;
import kazami.ingest.read.logger.titles.Title;
import kazami.ingest.records.Sourced;
import org.jspecify.annotations.Nullable;

/** Ammonit's Meteo loggers: titles are "label;quantity;statistic", and the zone and heights follow the table in INI form. */
final class AmmonitFormat implements LoggerFormat {
    private static final Pattern SECTION = Pattern.compile("\\[.*");
    private static final String NAME = "[name]";

    @Override
    public boolean recognises(Clues clues) {
        return IntStream.range(0, clues.header().width())
                .anyMatch(i -> clues.header().title(i).matches("(?i)[^;]+;wind_(speed|direction);.+"));
    }

    @Override
    public Dialect dialect(Clues clues) throws IOException {
        List<Map<String, String>> sections = sections(clues.source());
        Dialect dialect = new Dialect("ammonit");
        dialect.stamp = Sourced.usual(Stamp.START);
        dialect.trailer = SECTION;
        dialect.zone = StatedZone.in(
                "",
                sections.stream()
                        .filter(section -> section.containsKey("timezone"))
                        .map(section -> "timezone=" + section.get("timezone"))
                        .toList());
        dialect.meaning = column -> meaning(
                UserText.plain(clues.header().title(column))
                        .toLowerCase(Locale.ROOT)
                        .split(";", -1),
                sections);
        return dialect;
    }

    private static @Nullable String meaning(String[] title, List<Map<String, String>> sections) {
        if (title.length != 3
                || !title[1].matches("wind_speed|wind_direction|temperature|air_pressure")
                || !title[2].matches("(avg|stddev|max).*")) {
            return title.length == 3 && title[2].startsWith("min") ? "minimum" : Title.OTHER;
        }
        String label = title[0];
        return sections.stream()
                .filter(section -> section.getOrDefault("sensor_height", "").matches("0*[1-9][\\d.]* ?m?"))
                .filter(section -> section.entrySet().stream()
                        .anyMatch(entry ->
                                (entry.getKey().equals(NAME) || entry.getKey().endsWith("label"))
                                        && entry.getValue().split(";", -1)[0].equals(label)))
                .findFirst()
                .map(section -> title[1] + " " + title[2] + " "
                        + section.getOrDefault("sensor_height", "").replace("m", "") + "m")
                .orElse(null);
    }

    private static List<Map<String, String>> sections(Table.Source source) throws IOException {
        List<Map<String, String>> sections = new ArrayList<>();
        try (Table table = source.open()) {
            for (Row row = table.next(); row != null; row = table.next()) {
                if (SECTION.matcher(row.cell(0)).matches()) {
                    sections.add(new HashMap<>(
                            Map.of(NAME, row.text().toLowerCase(Locale.ROOT).replaceAll("^\\[|]$", ""))));
                } else if (!sections.isEmpty() && row.cell(0).contains("=")) {
                    String[] setting = row.text().toLowerCase(Locale.ROOT).split("=", 2);
                    sections.get(sections.size() - 1)
                            .put(setting[0].strip(), setting[1].strip().replace("\"", ""));
                }
            }
        }
        return sections;
    }
}
