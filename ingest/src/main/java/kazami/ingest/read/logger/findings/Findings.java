package kazami.ingest.read.logger.findings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import kazami.ingest.records.ReadingAccount;
import kazami.ingest.records.Sourced;

/** Collects what the reading of one file has to tell the user. Columns are known by their places. */
public final class Findings {
    public final List<String> warnings = new ArrayList<>();
    private final List<String> names;
    private final Map<Integer, String> uses = new TreeMap<>();
    private final Map<Integer, Omission> omissions = new TreeMap<>();
    private final Map<String, String> derived = new LinkedHashMap<>();
    private final List<ReadingAccount.Doubt> doubts = new ArrayList<>();

    public Findings(List<String> names) {
        this.names = names;
    }

    public String name(int column) {
        return names.get(column);
    }

    public void warn(String warning) {
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    /** Warns of an assumption, with the option that corrects it, and passes it on. */
    public <T> Sourced<T> warned(Sourced<T> assumption, String option) {
        warn(assumption.reason() + " If that is wrong, give " + option + ".");
        return assumption;
    }

    /** Adds a warning that stays with the channel, and is repeated in answers that use it. */
    public void doubt(String channel, String warning, boolean step) {
        warn(warning);
        doubts.add(new ReadingAccount.Doubt(channel, warning, step));
    }

    public void use(int column, String use) {
        uses.putIfAbsent(column, use);
    }

    public boolean isUsed(int column) {
        return uses.containsKey(column);
    }

    /** Says how a channel that is not a column as it stands was made. */
    public void derive(String channel, String how) {
        derived.put(channel, how);
    }

    public void omit(int column, Omission reason) {
        omissions.put(column, reason);
    }

    public ReadingAccount account(
            Sourced<String> zone, Sourced<String> stamp, Sourced<String> unit, Sourced<String> height) {
        return new ReadingAccount(
                zone,
                stamp,
                unit,
                height,
                Stream.concat(
                                uses.entrySet().stream()
                                        .map(use -> new ReadingAccount.Use(name(use.getKey()), use.getValue())),
                                derived.entrySet().stream()
                                        .map(made -> new ReadingAccount.Use(made.getKey(), made.getValue())))
                        .toList(),
                List.copyOf(derived.keySet()),
                omissions.entrySet().stream()
                        .filter(omitted -> !isUsed(omitted.getKey()))
                        .map(omitted -> new ReadingAccount.Unread(name(omitted.getKey()), omitted.getValue().reason))
                        .toList(),
                List.copyOf(doubts));
    }
}
