package kazami.ingest.read.lists;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.UserText;
import kazami.ingest.read.logger.table.NumberParser;
import kazami.ingest.read.logger.table.Row;

/**
 * A table of turbines' places.
 *
 * @param degrees whether its titles say latitude and longitude
 * @param lettered whether its titles are x and y, which Japanese surveys use the other way round
 */
public record LayoutTable(boolean degrees, boolean lettered, List<Place> places) {
    private static final String LATITUDE = "(lat|latitude|緯度|北緯)(\\W.*)?";
    private static final String LONGITUDE = "(lon|long|lng|longitude|経度|東経)(\\W.*)?";
    private static final String EAST = "(x|e|east|easting|x座標|東)(\\W.*)?";
    private static final String NORTH = "(y|n|north|northing|y座標|北)(\\W.*)?";
    private static final String ID = "(id|name|label|no|number|wtg|wt|(turbine|wtg) ?(id|no|name|number)|号機|番号|名称)\\.?";
    private static final String HUB = "(hub|ハブ).*";
    private static final String CURVE = "(turbine|(turbine )?(type|model)|curve|機種)";

    /** The id and the curve are empty, and the hub height is NaN, where the file does not give them. */
    public record Place(String id, double x, double y, double hubHeight, String curve) {
        /** Makes a place of a vector file's point, from the attributes that a table would have as columns. */
        public static Place of(double lon, double lat, Map<String, String> attributes) {
            UnaryOperator<String> find = title -> attributes.entrySet().stream()
                    .filter(one -> one.getKey()
                            .toLowerCase(Locale.ROOT)
                            .replace('_', ' ')
                            .matches(title))
                    .map(one -> one.getValue().strip())
                    .findFirst()
                    .orElse("");
            double hub = NumberParser.of(List.of(), new int[0]).parse(UserText.plain(find.apply(HUB)));
            return new Place(find.apply(ID), lon, lat, hub, find.apply(CURVE));
        }
    }

    public static LayoutTable read(Path file) throws IOException {
        ShortTable table = ShortTable.read(file, LATITUDE + "|" + NORTH).records();
        boolean degrees = table.column(LATITUDE) >= 0 && table.column(LONGITUDE) >= 0;
        int x = table.column(degrees ? LONGITUDE : EAST);
        int y = table.column(degrees ? LATITUDE : NORTH);
        if (x < 0 || y < 0) {
            throw Refusal.unusable(
                    "it is no layout. A table needs the titles lat and lon, or x and y; any other file must hold points.");
        }
        Limit.TURBINES.check(table.rows().size());
        int hub = table.column(HUB);
        NumberParser numbers = table.numbers(x, y, hub);
        BiFunction<Row, String, String> text =
                (row, title) -> table.column(title) < 0 ? "" : row.cell(table.column(title));
        return new LayoutTable(
                degrees,
                table.titles().get(x).startsWith("x"),
                table.rows().stream()
                        .map(row -> new Place(
                                text.apply(row, ID),
                                table.number(numbers, row, x, -1e8, 1e8),
                                table.number(numbers, row, y, -1e8, 1e8),
                                hub < 0 || NumberParser.isMissingMark(row.cell(hub))
                                        ? Double.NaN
                                        : table.number(numbers, row, hub, 1, 1000),
                                text.apply(row, CURVE)))
                        .toList());
    }
}
