package kazami.ingest.store.catalogue;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import kazami.analysis.series.Period;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/** The SQL of rules, on one open connection. */
record RuleRows(Handle handle) {
    /** Returns a dataset's rules, the oldest first. */
    List<Rule> of(long dataset) {
        return handle.select("SELECT * FROM rule WHERE dataset = ? ORDER BY id", dataset)
                .map((row, context) -> rule(row))
                .list();
    }

    private Rule rule(ResultSet row) throws SQLException {
        long id = row.getLong("id");
        List<String> names = list(row, "setting_names", String.class);
        List<Double> values = list(row, "setting_values", Double.class);
        Map<String, Double> settings = new TreeMap<>();
        IntStream.range(0, names.size()).forEach(i -> settings.put(names.get(i), values.get(i)));
        List<Rule.Span> spans = handle.select("SELECT * FROM rule_span WHERE rule = ? ORDER BY place", id)
                .map((span, context) -> new Rule.Span(
                        span.getString("sensor"),
                        span.getBoolean("part_of_title"),
                        period(span),
                        span.getString("reason")))
                .list();
        return new Rule(
                id,
                Rule.Type.valueOf(row.getString("type")),
                row.getBoolean("enabled"),
                list(row, "titles", String.class),
                period(row),
                row.getString("reason"),
                settings,
                list(row, "ratios", Double.class),
                spans);
    }

    private static Period period(ResultSet row) throws SQLException {
        return new Period(row.getLong("from_second"), row.getLong("to_second"));
    }

    static <T> List<T> list(ResultSet row, String column, Class<T> type) throws SQLException {
        return Arrays.stream((Object[]) row.getArray(column).getArray())
                .map(type::cast)
                .toList();
    }

    /** A rule that the dataset already has is not added twice, which would apply a correction twice. */
    Rule add(long dataset, Rule rule) {
        for (Rule known : of(dataset)) {
            if (known.doesTheSameAs(rule)) {
                return enable(known, rule.enabled());
            }
        }
        long id = handle.select(
                        """
                SELECT id FROM FINAL TABLE (INSERT INTO rule
                    (dataset, type, enabled, titles, from_second, to_second, reason, setting_names, setting_values, ratios)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?))\
                """,
                        dataset,
                        rule.type().name(),
                        rule.enabled(),
                        rule.columns().toArray(String[]::new),
                        rule.period().from(),
                        rule.period().to(),
                        rule.reason(),
                        rule.settings().keySet().toArray(String[]::new),
                        rule.settings().values().toArray(Double[]::new),
                        rule.ratios().toArray(Double[]::new))
                .mapTo(Long.class)
                .one();
        try (PreparedBatch batch = handle.prepareBatch("INSERT INTO rule_span VALUES (?, ?, ?, ?, ?, ?, ?)")) {
            for (Rule.Span span : rule.spans()) {
                batch.add(
                        id,
                        batch.size(),
                        span.sensor(),
                        span.partOfTitle(),
                        span.period().from(),
                        span.period().to(),
                        span.reason());
            }
            batch.execute();
        }
        return rule.stored(id, rule.enabled());
    }

    Rule enable(Rule rule, boolean enabled) {
        handle.execute("UPDATE rule SET enabled = ? WHERE id = ?", enabled, rule.id());
        return rule.stored(rule.id(), enabled);
    }

    Rule delete(Rule rule) {
        handle.execute("DELETE FROM rule WHERE id = ?", rule.id());
        return rule;
    }
}
