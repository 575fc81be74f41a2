package kazami.ingest.records;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import kazami.ingest.UserText;
import kazami.ingest.grid.Position;

/**
 * A station of JMA's that measures wind.
 *
 * @param number JMA's own, of five digits
 * @param elevation of the ground, m above sea
 * @param height of the anemometer, m above the ground
 */
public record Station(int number, String name, String prefecture, Position position, double elevation, double height) {
    /** Returns the name of the site that its downloads get. */
    public String site() {
        return "amedas-" + number;
    }

    /** Whether a download's title is this station's. A download may add a former name in brackets. */
    public boolean isTitled(String title) {
        return UserText.plain(title).replaceFirst("\\(.*", "").strip().equals(name);
    }

    public static List<Station> nearestFirst(List<Station> stations, Position from) {
        return stations.stream()
                .sorted(Comparator.comparingDouble(station -> from.kmTo(station.position)))
                .toList();
    }

    /** Returns the glob that picks one station's columns out of a download of these stations. */
    public static String columnsOf(String title, List<String> titles) {
        return title
                + (titles.stream().anyMatch(other -> !other.equals(title) && other.startsWith(title)) ? " *" : "*");
    }

    /** Whether a choice of columns takes the wind of the station of this title. */
    public static boolean isAmong(String title, Predicate<String> columns) {
        return columns.test(title) || columns.test(title + " 風速(m/s)");
    }

    /** Returns them nearest first. Where the position is a station's own, the others of its name cannot be meant, and are left out. */
    public static List<Station> around(List<Station> stations, Position site) {
        List<Station> sorted = nearestFirst(stations, site);
        return sorted.stream()
                .filter(one -> one.equals(sorted.get(0))
                        || !one.name.equals(sorted.get(0).name)
                        || !site.equals(sorted.get(0).position))
                .toList();
    }
}
