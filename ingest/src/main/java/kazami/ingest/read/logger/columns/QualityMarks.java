package kazami.ingest.read.logger.columns;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kazami.ingest.read.logger.formats.Dialect;
import kazami.ingest.read.logger.formats.LoggerFormat;
import kazami.ingest.read.logger.options.Condition;
import kazami.ingest.read.logger.table.NumberParser;
import kazami.ingest.read.logger.table.Row;
import kazami.ingest.read.logger.titles.Glob;
import kazami.ingest.read.logger.titles.Title;
import kazami.ingest.read.logger.titles.TitleWord;
import kazami.ingest.records.Quantity;

/**
 * Applies a table's columns of quality marks: those that the format knows, those that the user names, and those whose
 * meaning is plain.
 */
final class QualityMarks {
    /** A sodar's record is invalid if its quality is under this percentage. */
    private static final double LEAST_QUALITY = 90;

    private static final Pattern BAD =
            Pattern.compile("(?i)bad|invalid|error|err|fail(ed)?|faulty?|rejected|ng|異常|欠測|無効|不良");

    private static final Pattern ORDINAL = Pattern.compile("[._ ]?\\d\\)");

    private final LoggerFormat.Clues clues;
    private final List<CandidateColumn> candidates;
    // Each column's header without the number that tells it from its like, as in "Flag2" and pandas' "Flag.1".
    private final List<String> kinds;
    // For each mark of unknown codes, the first two that it showed.
    private final Map<Integer, Set<String>> unknown = new TreeMap<>();

    QualityMarks(LoggerFormat.Clues clues, Dialect dialect, List<CandidateColumn> candidates) {
        this.clues = clues;
        this.candidates = candidates;
        kinds = IntStream.range(0, clues.header().width())
                .mapToObj(column ->
                        ORDINAL.matcher(clues.header().bracketed(column)).replaceAll(")"))
                .toList();
        candidates.forEach(
                candidate -> candidate.rejects = dialect.rejects.getOrDefault(candidate.index, candidate.rejects));
        clues.options().valid().forEach(this::apply);
        int[] marks = IntStream.range(0, clues.header().width())
                .filter(column -> title(column).has(TitleWord.MARK)
                        && !clues.findings().isUsed(column)
                        && !dialect.omissions.containsKey(column)
                        && candidates.stream().noneMatch(candidate -> candidate.index == column))
                .toArray();
        Arrays.stream(marks).forEach(this::apply);
    }

    private Title title(int column) {
        return Title.of(clues.header().bracketed(column));
    }

    private void apply(Condition condition) {
        Predicate<String> glob = Glob.of(condition.column());
        int[] columns = condition.column().contains("*")
                ? IntStream.range(0, clues.header().width())
                        .filter(column -> glob.test(clues.findings().name(column)))
                        .toArray()
                : new int[0];
        int[] named = columns.length > 0 ? columns : new int[] {clues.header().indexOf("valid", condition.column())};
        // The user's limit takes the place of the one that an availability would bring.
        candidates.removeIf(candidate -> candidate.quantity == Quantity.AVAILABILITY
                && Arrays.stream(named).anyMatch(column -> column == candidate.index));
        boolean acts = false;
        for (int column : named) {
            List<CandidateColumn> covered = beside(column).orElseGet(() -> coveredByUser(column));
            reject(covered, row -> !condition.holds(row.cell(column), /* asText= */ false));
            if (!covered.isEmpty()) {
                clues.findings().use(column, "A quality mark: only " + condition.text() + " counts.");
                acts = true;
            }
        }
        if (!acts) {
            clues.findings()
                    .warn("valid=" + condition.text()
                            + " changed nothing: no column that is read has the height or sensor of that mark.");
        }
    }

    /** A column that the user names as a mark may be of any kind, such as a count of samples or a temperature. */
    private List<CandidateColumn> coveredByUser(int column) {
        Title title = title(column);
        List<CandidateColumn> covered =
                candidates.stream().anyMatch(candidate -> candidate.index == column) ? List.of() : covered(column);
        if (!covered.isEmpty()) {
            return covered;
        }
        List<CandidateColumn> level = wind().stream()
                .filter(candidate -> title.height() == null
                        || title.height().equals(candidate.title.height())
                        || title.height().equals(candidate.metres()))
                .toList();
        return level.isEmpty() && title.bareHeight() ? wind() : level;
    }

    /** Where marks of one title stand between the sensors, each covers the columns since the mark before it. */
    private Optional<List<CandidateColumn>> beside(int column) {
        int[] alike = IntStream.range(0, clues.header().width())
                .filter(other -> kinds.get(other).equals(kinds.get(column)))
                .toArray();
        boolean between =
                alike.length > 1 && IntStream.range(1, alike.length).allMatch(i -> alike[i] > alike[i - 1] + 1);
        if (!between || title(column).height() != null) {
            return Optional.empty();
        }
        int place = Arrays.binarySearch(alike, column);
        // Some loggers put the mark before its sensor.
        int from = candidates.stream().noneMatch(candidate -> candidate.index < alike[0])
                        && candidates.stream().anyMatch(candidate -> candidate.index > alike[alike.length - 1])
                ? place
                : place - 1;
        return Optional.of(candidates.stream()
                .filter(candidate -> (from < 0 || candidate.index > alike[from])
                        && (from + 1 == alike.length || candidate.index < alike[from + 1]))
                .toList());
    }

    private void apply(int column) {
        List<CandidateColumn> covered = beside(column).orElseGet(() -> covered(column));
        if (covered.isEmpty()) {
            return;
        }
        NumberParser figures = NumberParser.of(clues.header().records(), new int[] {column});
        if (isPercentage(column, figures)) {
            reject(covered, row -> figures.parse(row.cell(column)) < LEAST_QUALITY);
            clues.findings().use(column, "A quality mark: 90 % or more counts. Change that with valid.");
            return;
        }
        reject(covered, row -> BAD.matcher(row.cell(column)).matches());
        if (covered.stream()
                .anyMatch(candidate -> candidate.quantity.givesSpeed() || candidate.quantity == Quantity.DIRECTION)) {
            unknown.put(column, new LinkedHashSet<>());
        }
    }

    private boolean isPercentage(int column, NumberParser figures) {
        String title = clues.header().bracketed(column).toLowerCase(Locale.ROOT);
        double[] values = clues.header().records().stream()
                .mapToDouble(row -> figures.parse(row.cell(column)))
                .filter(value -> value >= 0)
                .sorted()
                .toArray();
        boolean shown = Arrays.stream(values).distinct().count() > 3
                && values[values.length / 2] > 50
                && values[values.length - 1] <= 100;
        return isQuality(column) && (title.contains("%") || title.contains("station height") || shown);
    }

    private boolean isQuality(int column) {
        return clues.header().bracketed(column).matches("(?i).*(quality|品質).*");
    }

    private List<CandidateColumn> wind() {
        return candidates.stream()
                .filter(candidate -> !candidate.quantity.isOfAir() && candidate.quantity != Quantity.AVAILABILITY)
                .toList();
    }

    /** The columns that a mark speaks of: the one that its title repeats, else those of its quantity and height. */
    private List<CandidateColumn> covered(int column) {
        Title title = title(column);
        List<CandidateColumn> level = candidates.stream()
                .filter(candidate -> title.height() == null
                        || title.bareHeight()
                        || title.height().equals(candidate.title.height()))
                .toList();
        Optional<CandidateColumn> repeated =
                CandidateColumn.repeatedIn(clues.findings().name(column), level);
        if (repeated.isPresent()) {
            return List.of(repeated.get());
        }
        boolean ofOther = title.has(TitleWord.OTHER)
                || title.has(TitleWord.VERTICAL)
                || title.has(TitleWord.NOT_AIR)
                || title.has(TitleWord.UNKNOWN);
        Predicate<Quantity> kind;
        if (title.has(TitleWord.TI) || title.has(TitleWord.TURBULENCE) || title.has(TitleWord.STD)) {
            kind = quantity -> quantity == Quantity.TI || quantity == Quantity.STD;
        } else if (title.has(TitleWord.GUST) || title.has(TitleWord.MAXIMUM)) {
            kind = Quantity::isPeak;
        } else if (title.has(TitleWord.TEMPERATURE) || title.has(TitleWord.PRESSURE)) {
            kind = quantity -> !ofOther
                    && quantity == (title.has(TitleWord.TEMPERATURE) ? Quantity.TEMPERATURE : Quantity.PRESSURE);
        } else if (title.has(TitleWord.SPEED) != title.has(TitleWord.DIRECTION)) {
            kind = quantity -> title.has(TitleWord.SPEED) ? quantity.givesSpeed() : quantity == Quantity.DIRECTION;
        } else {
            kind = quantity -> !quantity.isOfAir()
                    && quantity != Quantity.AVAILABILITY
                    && (!ofOther || (title.height() != null && isQuality(column)));
        }
        return level.stream()
                .filter(candidate -> kind.test(candidate.quantity)
                        && (title.height() == null || title.height().equals(candidate.title.height())))
                .toList();
    }

    private static void reject(List<CandidateColumn> covered, Predicate<Row> isBad) {
        covered.forEach(candidate -> candidate.rejects = candidate.rejects.or(isBad));
    }

    void watch(Row row) {
        unknown.forEach((column, codes) -> {
            String code = row.cell(column);
            if (BAD.matcher(code).matches()) {
                clues.findings().use(column, "A quality mark: a word such as bad or invalid does not count.");
            } else if (codes.size() < 2) {
                codes.add(code);
            }
        });
    }

    /**
     * Warns of marks with unknown codes. One that never changes tells nothing, but one that does may be flagging bad
     * records.
     */
    void warnOfUnknown() {
        List<Integer> varying = unknown.keySet().stream()
                .filter(column -> unknown.getOrDefault(column, Set.of()).size() > 1)
                .toList();
        if (!varying.isEmpty()) {
            String name = clues.findings().name(varying.get(0));
            clues.findings()
                    .warn("A quality mark varies, and was not applied, since its codes are not known: '" + name + "'"
                            + (varying.size() > 1 ? " and " + (varying.size() - 1) + " more" : "")
                            + ". Say which values count, as in valid=COLUMN=0 or valid=COLUMN>=20.");
        }
    }
}
