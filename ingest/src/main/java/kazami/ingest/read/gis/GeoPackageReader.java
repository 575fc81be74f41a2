package kazami.ingest.read.gis;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.Names;
import kazami.ingest.gis.CoordinateSystem;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.sqlite.SQLiteConfig;

/** Reads the feature tables of an OGC GeoPackage. No view is read, since a view is a program that the file brings. */
final class GeoPackageReader {
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};
    private static final int MOST_BYTES_A_VERTEX = 32;

    private record FeatureTable(String name, String column, String crs) {}

    private GeoPackageReader() {}

    static void read(Path file, GisAccount account, FeatureSink sink) throws IOException {
        SQLiteConfig settings = new SQLiteConfig();
        settings.setReadOnly(true);
        // As immutable, the file is opened with no lock and no journal beside it.
        try (Connection database =
                        settings.createConnection("jdbc:sqlite:" + file.toUri().toASCIIString() + "?immutable=1");
                Statement sql = database.createStatement()) {
            sql.execute("PRAGMA trusted_schema = OFF");
            List<FeatureTable> tables = tables(sql, account);
            if (tables.size() > 1) {
                account.warn("All the GeoPackage's tables were read as one layer: "
                        + Names.some(tables.stream().map(FeatureTable::name).toList())
                        + ". To keep one, give where, as table=NAME.");
            }
            for (FeatureTable table : tables) {
                try {
                    features(sql, table, tables.size() > 1, account.crs(table.crs), sink);
                } catch (Refusal refusal) {
                    throw tables.size() > 1 ? refusal.about(table.name) : refusal;
                }
            }
        } catch (SQLException e) {
            throw Refusal.unusable("it is damaged, or is an SQLite database but no GeoPackage.");
        }
    }

    private static List<FeatureTable> tables(Statement sql, GisAccount account) throws SQLException {
        Set<String> plain = new HashSet<>();
        try (ResultSet rows =
                sql.executeQuery("SELECT lower(name) FROM sqlite_master WHERE type = 'table' AND rootpage > 0")) {
            while (rows.next()) {
                plain.add(rows.getString(1));
            }
        }
        if (!plain.containsAll(List.of("gpkg_contents", "gpkg_geometry_columns", "gpkg_spatial_ref_sys"))) {
            throw Refusal.unusable("it has no table of features. Save a GeoPackage's raster as GeoTIFF.");
        }
        List<FeatureTable> tables = new ArrayList<>();
        try (ResultSet rows = sql.executeQuery("""
        SELECT c.table_name, g.column_name, s.srs_id, s.organization, s.organization_coordsys_id, s.definition
        FROM gpkg_contents c LEFT JOIN gpkg_geometry_columns g ON g.table_name = c.table_name
        LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id ORDER BY 1 LIMIT 10000""")) {
            while (rows.next()) {
                String name = String.valueOf(rows.getString(1));
                String column = rows.getString(2);
                String definition = String.valueOf(rows.getString(6));
                // The systems 0 and -1 stand for none.
                String crs = rows.getInt(3) <= 0
                        ? ""
                        : "EPSG".equalsIgnoreCase(rows.getString(4))
                                ? "EPSG:" + rows.getInt(5)
                                : definition.matches("(?s)(undefined|LOCAL_CS).*") ? "" : definition;
                if (column != null && plain.contains(name.toLowerCase(Locale.ROOT))) {
                    tables.add(new FeatureTable(name, column, crs));
                } else {
                    account.skip(name, "It is a view, a raster or a table without shapes.");
                }
            }
        }
        return tables;
    }

    private static void features(
            Statement sql, FeatureTable table, boolean named, CoordinateSystem crs, FeatureSink sink)
            throws SQLException, IOException {
        try (ResultSet rows = sql.executeQuery("SELECT * FROM \"" + table.name.replace("\"", "\"\"") + "\"")) {
            ResultSetMetaData columns = rows.getMetaData();
            for (int number = 1; rows.next(); number++) {
                Map<String, String> properties = new LinkedHashMap<>(named ? Map.of("table", table.name) : Map.of());
                Geometry shape = Geometries.all(List.of());
                for (int column = 1; column <= columns.getColumnCount(); column++) {
                    Object value = rows.getObject(column);
                    if (value instanceof byte[] blob
                            && columns.getColumnName(column).equalsIgnoreCase(table.column)) {
                        shape = shape(number, blob);
                    } else if (value != null && !(value instanceof byte[])) {
                        properties.put(columns.getColumnName(column), value.toString());
                    }
                }
                sink.accept(number, crs, shape, properties);
            }
        }
    }

    /** A shape is a header of eight bytes, a box whose size its flags give, and well-known binary. */
    private static Geometry shape(int number, byte[] blob) {
        try {
            Limit.FEATURE_VERTICES.check(blob.length / MOST_BYTES_A_VERTEX);
            return new WKBReader(Geometries.FACTORY)
                    .read(Arrays.copyOfRange(blob, 8 + ENVELOPE_BYTES[blob[3] >> 1 & 7], blob.length));
        } catch (ParseException | IllegalArgumentException | IndexOutOfBoundsException | StackOverflowError e) {
            throw Geometries.ofFeature(
                    number,
                    Refusal.unusable("its shape is damaged, or has curves. Save the layer with straight segments."));
        }
    }
}
