package kazami.server.question.catalogue;

import static kazami.server.document.Role.MAIN;
import static kazami.server.document.Value.phrase;
import static kazami.server.document.Value.prose;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kazami.ingest.records.Channel;
import kazami.ingest.records.ReadingAccount;
import kazami.ingest.records.Sourced;
import kazami.server.document.Document;
import kazami.server.document.Value;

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
        /** Returns the settings in order, by the names of their JSON fields. */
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

    void addSettingsTo(Document doc) {
        doc.table(MAIN, "How it was read", account.byName().entrySet())
                .column("Setting", setting -> Value.word(setting.getKey()))
                .column(
                        "Source",
                        one -> assumed.contains(one.getKey())
                                ? phrase("ASSUMED")
                                : one.getValue().source())
                .column("Value", AccountAnswer::value)
                .column("Why", setting -> prose(setting.getValue().reason()));
    }

    void addAssumptionsTo(Document doc) {
        for (Map.Entry<String, Sourced<String>> one : account.byName().entrySet()) {
            if (assumed.contains(one.getKey())) {
                doc.note(
                        "Assumed: {0} = {1}. {2}",
                        Value.word(one.getKey()),
                        value(one),
                        prose(one.getValue().reason()));
            }
        }
    }

    /** A long list is cut to its ends, since the table of columns has it all. */
    private static Object value(Map.Entry<String, Sourced<String>> setting) {
        String value = setting.getValue().value().replaceFirst("^([^,]+)(?:, [^,]+){5,}, ([^,]+)$", "$1 … $2");
        return setting.getKey().equals("stamp") ? Value.word(value) : value;
    }

    /** Lists the columns that became none of the channels. */
    void addOtherColumnsTo(Document doc, List<Channel> channels) {
        Set<String> stored = channels.stream().map(Channel::column).collect(Collectors.toSet());
        Stream<ReadingAccount.Use> others = account.uses.stream().filter(use -> !stored.contains(use.column()));
        grouped(doc, "Also used:", others.map(use -> Map.entry(use.use(), use.column())));
        grouped(doc, "Not read:", unread.stream().map(one -> Map.entry(one.reason(), one.column())));
    }

    /** Gives each reason once, under its columns. */
    private static void grouped(Document doc, String heading, Stream<Map.Entry<String, String>> reasons) {
        Map<String, String> groups = new LinkedHashMap<>();
        reasons.forEach(
                one -> groups.merge(one.getKey(), "'" + one.getValue() + "'", (known, next) -> known + ", " + next));
        if (!groups.isEmpty()) {
            doc.gap().note(heading);
        }
        groups.forEach((why, columns) -> doc.note("  {0}", columns).note("    {0}", prose(why)));
    }
}
