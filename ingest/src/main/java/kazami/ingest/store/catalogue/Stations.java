package kazami.ingest.store.catalogue;

import java.io.IOException;
import java.util.List;
import kazami.ingest.grid.Position;
import kazami.ingest.records.Station;
import org.jdbi.v3.core.statement.PreparedBatch;

/** JMA's list of stations, as the user last gave it. */
public final class Stations {
    private final Database database;

    public Stations(Database database) {
        this.database = database;
    }

    public List<Station> all() throws IOException {
        return database.read(
                "stations",
                handle -> List.copyOf(handle.createQuery("SELECT * FROM station ORDER BY number")
                        .map((row, context) -> new Station(
                                row.getInt("number"),
                                row.getString("name"),
                                row.getString("prefecture"),
                                new Position(row.getDouble("lat"), row.getDouble("lon")),
                                row.getDouble("elevation"),
                                row.getDouble("height")))
                        .list()));
    }

    /** Replaces the list. The sites that were made from the earlier one stay as they are. */
    public void replace(List<Station> stations) throws IOException {
        database.write(handle -> {
            handle.execute("DELETE FROM station");
            PreparedBatch batch = handle.prepareBatch("INSERT INTO station VALUES (?, ?, ?, ?, ?, ?, ?)");
            stations.forEach(one -> batch.add(
                    one.number(),
                    one.name(),
                    one.prefecture(),
                    one.position().lat(),
                    one.position().lon(),
                    one.elevation(),
                    one.height()));
            return batch.execute();
        });
    }
}
