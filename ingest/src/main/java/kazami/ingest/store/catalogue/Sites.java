package kazami.ingest.store.catalogue;

import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import kazami.analysis.Refusal;
import kazami.analysis.budget.Item;
import kazami.ingest.Names;
import kazami.ingest.grid.Position;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The sites in the catalogue. */
public final class Sites {
    private final Database database;
    private final OriginalFiles originals;

    public Sites(Database database, OriginalFiles originals) {
        this.database = database;
        this.originals = originals;
    }

    public List<Site> all() throws IOException {
        return database.read(
                "sites",
                handle -> handle.createQuery("SELECT id, name, lat, lon, elevation, time_zone FROM site ORDER BY id")
                        .map((row, context) -> new Site(
                                row.getString("id"),
                                row.getString("name"),
                                new Position(row.getDouble("lat"), row.getDouble("lon")),
                                row.getObject("elevation", Double.class),
                                ZoneId.of(row.getString("time_zone")),
                                pins(handle, row.getString("id"))))
                        .list());
    }

    private static Map<String, Position> pins(Handle handle, String site) {
        Map<String, Position> pins = new TreeMap<>();
        handle.select("SELECT * FROM pin WHERE site = ?", site)
                .map((row, context) ->
                        Map.entry(row.getString("model"), new Position(row.getDouble("lat"), row.getDouble("lon"))))
                .forEach(pin -> pins.put(pin.getKey(), pin.getValue()));
        return pins;
    }

    public Optional<Site> find(String id) throws IOException {
        return all().stream().filter(site -> site.id().equals(id)).findFirst();
    }

    public Site get(String id) throws IOException {
        List<Site> sites = all();
        return sites.stream()
                .filter(site -> site.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.unknownName("There is no site '" + id + "'. "
                        + (sites.isEmpty()
                                ? "Add one with kazami site add, or PUT /api/v1/sites/{site}."
                                : "Sites: "
                                        + Names.some(
                                                sites.stream().map(Site::id).toList()) + ".")));
    }

    /** Adds a site or replaces its description, keeping its datasets. Returns true when it is new. */
    public boolean put(Site site) throws IOException {
        return put(site, null);
    }

    /** The names of its MCP references, in order of priority. */
    public List<String> references(Site site) throws IOException {
        return database.read(
                List.of("references", site.id()),
                handle -> List.copyOf(
                        handle.select("SELECT series FROM mcp_reference WHERE site = ? ORDER BY place", site.id())
                                .mapTo(String.class)
                                .list()));
    }

    public void setReferences(Site site, List<String> names) throws IOException {
        database.write(handle -> {
            handle.execute("DELETE FROM mcp_reference WHERE site = ?", site.id());
            for (int place = 0; place < names.size(); place++) {
                handle.execute(
                        "INSERT INTO mcp_reference SELECT id, ?, ? FROM site WHERE id = ?",
                        place,
                        names.get(place),
                        site.id());
            }
            return names;
        });
    }

    /** The losses and uncertainties that the user gave for the site, in percent. */
    public Map<Item, Double> budget(Site site) throws IOException {
        return database.read(
                List.of("budget", site.id()),
                handle -> handle.select("SELECT item, share FROM budget WHERE site = ?", site.id())
                        .map((row, context) -> Map.entry(Item.valueOf(row.getString("item")), row.getDouble("share")))
                        .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** Changes some items of the site's budget, and leaves the others. NaN forgets one. */
    public void changeBudget(Site site, Map<Item, Double> changes) throws IOException {
        database.write(handle -> {
            changes.forEach((item, percent) -> {
                handle.execute("DELETE FROM budget WHERE site = ? AND item = ?", site.id(), item.name());
                if (!percent.isNaN()) {
                    handle.execute(
                            "INSERT INTO budget SELECT id, ?, ? FROM site WHERE id = ?",
                            item.name(),
                            percent,
                            site.id());
                }
            });
            return changes;
        });
    }

    /** The site's IEA Wind Task 43 document, where it has one. */
    public Optional<String> metadata(Site site) throws IOException {
        return database.read(
                List.of("metadata", site.id()),
                handle -> handle.select("SELECT metadata FROM site WHERE id = ?", site.id())
                        .mapTo(String.class)
                        .findOne());
    }

    /** Stores a site as {@link #put(Site)} does, with its metadata. A null document keeps the one that is there. */
    public boolean put(Site site, @Nullable String metadata) throws IOException {
        Names.checked("site", site.id());
        return database.write(handle -> {
            boolean fresh = !exists(handle, site.id());
            handle.execute(
                    "MERGE INTO site (id, name, lat, lon, elevation, time_zone) KEY (id) VALUES (?, ?, ?, ?, ?, ?)",
                    site.id(),
                    site.name(),
                    site.position().lat(),
                    site.position().lon(),
                    site.elevation(),
                    site.zone().getId());
            if (metadata != null) {
                handle.execute("UPDATE site SET metadata = ? WHERE id = ?", metadata, site.id());
            }
            handle.execute("DELETE FROM pin WHERE site = ?", site.id());
            site.pins()
                    .forEach((model, at) -> handle.execute(
                            "INSERT INTO pin VALUES (?, ?, ?, ?)", site.id(), model, at.lat(), at.lon()));
            return fresh;
        });
    }

    static boolean exists(Handle handle, String id) {
        return handle.select("SELECT id FROM site WHERE id = ?", id)
                .mapTo(String.class)
                .findOne()
                .isPresent();
    }

    /** Deletes a site with its datasets and their files. */
    public void delete(String id) throws IOException {
        get(id);
        database.write(handle -> handle.execute("DELETE FROM site WHERE id = ?", id));
        originals.dropUnused(database);
    }

    /** Returns a cache key, which changes whenever any process changes the catalogue. */
    public Object revision() throws IOException {
        return database.revision();
    }
}
