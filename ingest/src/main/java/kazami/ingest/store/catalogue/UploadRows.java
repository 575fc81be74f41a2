package kazami.ingest.store.catalogue;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kazami.analysis.series.Stamp;
import kazami.ingest.records.Channel;
import kazami.ingest.records.LoggerRecords;
import kazami.ingest.records.Quantity;
import kazami.ingest.store.catalogue.Dataset.Upload;
import kazami.ingest.store.disk.Checksummed;
import kazami.ingest.store.disk.DamagedFileException;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The SQL of datasets, uploads, channels and blocks, on one open connection. */
final class UploadRows {
    static final int STARTS = -1;
    private static final int BLOCK_RECORDS = 8192;

    private final Handle handle;
    private final Path file;

    UploadRows(Handle handle, Path file) {
        this.handle = handle;
        this.file = file;
    }

    List<Dataset> datasets(String site) {
        return handle.select("SELECT * FROM dataset WHERE site = ? ORDER BY name", site)
                .map((row, context) -> new Dataset(
                        row.getLong("id"),
                        site,
                        row.getString("name"),
                        Dataset.Kind.valueOf(row.getString("kind")),
                        row.getInt("records"),
                        handle.select("SELECT * FROM upload WHERE dataset = ? ORDER BY id", row.getLong("id"))
                                .map((upload, unused) -> upload(upload))
                                .list(),
                        row.getString("recipe")))
                .list();
    }

    private Upload upload(ResultSet row) throws SQLException {
        List<Channel> channels = handle.select(
                        "SELECT * FROM channel WHERE upload = ? ORDER BY place", row.getLong("id"))
                .map((channel, context) -> new Channel(
                        channel.getString("title"),
                        Quantity.valueOf(channel.getString("quantity")),
                        channel.getObject("height", Double.class)))
                .list();
        return new Upload(
                row.getLong("id"),
                row.getString("file_name"),
                row.getString("file_sha256"),
                row.getString("content_sha256"),
                row.getString("reading_sha256"),
                row.getString("format"),
                ZoneId.of(row.getString("time_zone")),
                Stamp.valueOf(row.getString("stamp")),
                row.getLong("step_seconds"),
                row.getLong("period_seconds"),
                row.getLong("first_start"),
                row.getLong("last_start"),
                row.getInt("records"),
                channels,
                Arrays.stream((Object[]) row.getArray("warnings").getArray())
                        .map(String::valueOf)
                        .toList(),
                row.getString("options"),
                row.getString("account"));
    }

    long insertDataset(String site, String name, Dataset.Kind kind) {
        return handle.select(
                        "SELECT id FROM FINAL TABLE (INSERT INTO dataset (site, name, kind, records) VALUES (?, ?, ?, 0))",
                        site,
                        name,
                        kind.name())
                .mapTo(Long.class)
                .one();
    }

    void updateDataset(long id, Dataset.Kind kind, int records) {
        handle.execute("UPDATE dataset SET kind = ?, records = ? WHERE id = ?", kind.name(), records, id);
    }

    void setRecipe(long dataset, String recipe) {
        handle.execute("UPDATE dataset SET recipe = ? WHERE id = ?", recipe, dataset);
    }

    Upload insertUpload(long dataset, NewUpload reading, String options) throws IOException {
        return insertUpload(null, dataset, reading, options);
    }

    /** The new reading takes the old one's id, and so its place among the uploads. */
    Upload replaceUpload(long dataset, Upload old, NewUpload reading, String options) throws IOException {
        deleteUpload(old);
        return insertUpload(old.id(), dataset, reading, options);
    }

    /** This uses plain JDBC for speed, since a folder of daily files makes thousands of rows. */
    private Upload insertUpload(@Nullable Long keptId, long dataset, NewUpload reading, String options)
            throws IOException {
        LoggerRecords records = reading.records();
        String account = records.account() == null ? null : records.account().write();
        Connection connection = handle.getConnection();
        try (PreparedStatement uploads = connection.prepareStatement(
                        """
                INSERT INTO upload (id, dataset, file_name, file_sha256, content_sha256, reading_sha256, options, format,
                    time_zone, stamp, step_seconds, period_seconds, first_start, last_start, records, warnings, account)
                %s ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)\
                """.formatted(
                                        keptId == null
                                                ? "VALUES (DEFAULT,"
                                                : "OVERRIDING SYSTEM VALUE VALUES (" + keptId + ","),
                        new String[] {"id"});
                PreparedStatement channels = connection.prepareStatement("INSERT INTO channel VALUES (?, ?, ?, ?, ?)");
                PreparedStatement blocks = connection.prepareStatement("INSERT INTO block VALUES (?, ?, ?, ?)")) {
            execute(
                    uploads,
                    dataset,
                    reading.name(),
                    reading.original().sha256(),
                    reading.contentSha256(),
                    reading.readingSha256(),
                    options,
                    records.format(),
                    records.zone().getId(),
                    records.stamp().name(),
                    records.step().toSeconds(),
                    records.period().toSeconds(),
                    reading.first(),
                    reading.last(),
                    records.starts().length,
                    records.warnings().toArray(String[]::new),
                    account);
            long id;
            try (ResultSet keys = uploads.getGeneratedKeys()) {
                keys.next();
                id = keys.getLong(1);
            }
            insertColumn(
                    blocks,
                    id,
                    STARTS,
                    Arrays.stream(records.starts()).asDoubleStream().toArray());
            for (int place = 0; place < records.columns().size(); place++) {
                LoggerRecords.Column column = records.columns().get(place);
                Channel channel = column.channel();
                execute(
                        channels,
                        id,
                        place,
                        channel.column(),
                        channel.quantity().name(),
                        channel.height());
                insertColumn(blocks, id, place, column.values());
                insertColumn(blocks, id, rejectedPlace(place), column.rejected());
            }
            return new Upload(
                    id,
                    reading.name(),
                    reading.original().sha256(),
                    reading.contentSha256(),
                    reading.readingSha256(),
                    records.format(),
                    records.zone(),
                    records.stamp(),
                    records.step().toSeconds(),
                    records.period().toSeconds(),
                    reading.first(),
                    reading.last(),
                    records.starts().length,
                    records.channels(),
                    records.warnings(),
                    options,
                    account);
        } catch (SQLException e) {
            throw new IOException(file + " cannot be written: " + e.getMessage(), e);
        }
    }

    private static void execute(PreparedStatement statement, @Nullable Object... values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        statement.executeUpdate();
    }

    void deleteUpload(Upload upload) {
        handle.execute("DELETE FROM upload WHERE id = ?", upload.id());
    }

    private static void insertColumn(PreparedStatement blocks, long upload, int place, double[] values)
            throws SQLException {
        for (int from = 0; from < values.length; from += BLOCK_RECORDS) {
            double[] part = Arrays.copyOfRange(values, from, Math.min(values.length, from + BLOCK_RECORDS));
            execute(blocks, upload, place, from / BLOCK_RECORDS, Checksummed.compressDoubles(part));
        }
    }

    private static int rejectedPlace(int place) {
        return STARTS - 1 - place;
    }

    /** The values of a channel that the vendor flagged as bad, NaN elsewhere; empty when there are none. */
    double[] rejected(Upload upload, int place) throws IOException {
        return blocks(upload, rejectedPlace(place)).isEmpty() ? new double[0] : column(upload, rejectedPlace(place));
    }

    /**
     * Returns one value for each record of the upload. {@code place} is a channel's index, or {@link #STARTS} for the
     * times.
     */
    double[] column(Upload upload, int place) throws IOException {
        String what = "the stored reading of " + upload.fileName();
        double[] values = new double[upload.records()];
        int count = 0;
        for (byte[] block : blocks(upload, place)) {
            double[] part = Checksummed.decompressDoubles(block, file, what);
            System.arraycopy(part, 0, values, count, Math.min(part.length, values.length - count));
            count += part.length;
        }
        if (count != values.length) {
            throw new DamagedFileException(file, what + " is incomplete");
        }
        return values;
    }

    private List<byte[]> blocks(Upload upload, int place) throws IOException {
        try (PreparedStatement query = handle.getConnection()
                .prepareStatement("SELECT content FROM block WHERE upload = ? AND place = ? ORDER BY part")) {
            query.setLong(1, upload.id());
            query.setInt(2, place);
            List<byte[]> blocks = new ArrayList<>();
            try (ResultSet rows = query.executeQuery()) {
                while (rows.next()) {
                    blocks.add(rows.getBytes(1));
                }
            }
            return blocks;
        } catch (SQLException e) {
            throw new IOException(file + " cannot be read: " + e.getMessage(), e);
        }
    }
}
