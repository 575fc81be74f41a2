package kazami.server.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kazami.ingest.records.ReadingAccount;
import kazami.ingest.records.Sourced;

/**
 * How files were read.
 *
 * @param assumed those of zone, stamp, unit and height that nothing stated
 */
public record AccountAnswer(List<String> assumed, Settings account, List<ReadingAccount.Unread> unread) {
    /**
     * @param uses what became of the columns that are neither stored as they stand nor unread
     * @param derived the channels that were worked out of columns, so that no option can name them
     */
    public record Settings(
            Sourced<String> zone,
            Sourced<String> stamp,
            Sourced<String> unit,
            Sourced<String> height,
            List<ReadingAccount.Use> uses,
            List<String> derived) {
        /** By their fields' names, in order. */
        public Map<String, Sourced<String>> byName() {
            Map<String, Sourced<String>> settings = new LinkedHashMap<>();
            settings.put("zone", zone);
            settings.put("stamp", stamp);
            settings.put("unit", unit);
            settings.put("height", height);
            return settings;
        }
    }

    static AccountAnswer of(ReadingAccount account) {
        Settings settings = new Settings(
                account.zone(), account.stamp(), account.unit(), account.height(), account.uses(), account.derived());
        return new AccountAnswer(
                settings.byName().entrySet().stream()
                        .filter(setting -> setting.getValue().source() == Sourced.Source.ASSUMED)
                        .map(Map.Entry::getKey)
                        .toList(),
                settings,
                account.unread());
    }
}
