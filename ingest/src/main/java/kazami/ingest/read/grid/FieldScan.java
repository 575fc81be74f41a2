package kazami.ingest.read.grid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kazami.ingest.grid.Field;

/** What a reader found in one file: the fields worth storing, and why each other was left. */
public final class FieldScan {
    /** A reason to leave a field. {@code fault} marks wind that the user would have wanted. */
    public record Skip(String reason, boolean fault) {
        public static final Skip NOT_WIND = new Skip("not wind", false);
        public static final Skip OTHER_LEVEL =
                new Skip("wind that is neither at a height above ground nor at 1000 to 850 hPa", false);
    }

    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> others = new LinkedHashSet<>();
    private final Map<String, String> recognised = new LinkedHashMap<>();
    private final List<Field> fields = new ArrayList<>();
    private final Map<Skip, Integer> skipped = new LinkedHashMap<>();

    /** Notes something that was assumed, which the user should hear of. */
    public void warn(String warning) {
        warnings.add(warning);
    }

    public Set<String> warnings() {
        return warnings;
    }

    public void add(Field field) {
        fields.add(field);
    }

    public void skip(Skip reason) {
        skipped.merge(reason, 1, Integer::sum);
    }

    /** Notes a variable that is not wind. These are listed if the file turns out to have no wind. */
    public void sawOther(String name) {
        others.add(name);
    }

    /** Says what a model's name rests on. */
    public void recognise(String model, String evidence) {
        recognised.put(model, evidence);
    }

    public Map<String, String> recognised() {
        return recognised;
    }

    public Set<String> others() {
        return others;
    }

    public List<Field> fields() {
        return fields;
    }

    public Map<Skip, Integer> skipped() {
        return skipped;
    }
}
