package kazami.ingest.read.logger.columns;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kazami.analysis.Refusal;
import kazami.ingest.UserText;
import kazami.ingest.read.logger.findings.Findings;
import kazami.ingest.read.logger.findings.Omission;
import kazami.ingest.read.logger.formats.Dialect;
import kazami.ingest.read.logger.formats.LoggerFormat;
import kazami.ingest.read.logger.header.Header;
import kazami.ingest.read.logger.options.ReadOptions;
import kazami.ingest.read.logger.table.NumberParser;
import kazami.ingest.read.logger.times.TimeColumns;
import kazami.ingest.read.logger.times.TimePart;
import kazami.ingest.read.logger.titles.Glob;
import kazami.ingest.read.logger.titles.Title;
import kazami.ingest.read.logger.titles.TitleWord;
import kazami.ingest.read.logger.titles.Unit;
import kazami.ingest.records.Channel;
import kazami.ingest.records.Quantity;
import kazami.ingest.records.Sourced;
import org.jspecify.annotations.Nullable;

/** Decides which columns of a table are read, and as what. Each of the others gets its reason. */
public final class ColumnChoice {
    /** @param levels null unless a column holds the heights or ranges */
    public record Chosen(
            List<CandidateColumn> candidates, @Nullable TableLevels levels) {}

    // Of two directions at a height, the other may count from the instrument's own axis.
    private static final Pattern FROM_NORTH = Pattern.compile("(?i)compass|true|真方位");

    private final LoggerFormat.Clues clues;
    private final Header header;
    private final Dialect dialect;
    private final ReadOptions options;
    private final Findings findings;
    private final List<CandidateColumn> candidates = new ArrayList<>();
    // These say why each speed was left out, and which option would bring it in.
    private final List<Refusal> leftOut = new ArrayList<>();

    private ColumnChoice(LoggerFormat.Clues clues, Dialect dialect) {
        this.clues = clues;
        this.dialect = dialect;
        header = clues.header();
        options = clues.options();
        findings = clues.findings();
    }

    public static Chosen of(LoggerFormat.Clues clues, Dialect dialect) throws IOException {
        ColumnChoice choice = new ColumnChoice(clues, dialect);
        choice.readTitles();
        SensorPairing.attach(choice.candidates, choice.findings);
        TableLevels levels = TableLevels.find(clues, choice.candidates);
        new HeightChoice(choice.candidates, clues.options(), choice.findings).place(levels, dialect.height);
        new UnitChoice(clues, dialect).settle(choice.candidates);
        choice.omitEach(choice::unusable);
        choice.omitEach(choice::redundant);
        choice.requireWind();
        choice.sort();
        choice.candidates.stream().filter(CandidateColumn::guessed).forEach(choice::tellGuess);
        return new Chosen(choice.candidates, levels);
    }

    private void readTitles() {
        List<Integer> named = options.channels().stream().map(this::indexOf).toList();
        Predicate<String> glob = Glob.of(Objects.requireNonNullElse(options.columns(), "*"));
        Map<Integer, Title> open = new LinkedHashMap<>();
        for (int index = 0; index < header.width(); index++) {
            int place = named.indexOf(index);
            if (place >= 0) {
                Channel channel = options.channels().get(place);
                CandidateColumn candidate =
                        new CandidateColumn(index, findings.name(index), title(index), place, channel.quantity());
                candidate.height = channel.height() == null ? null : Sourced.given(channel.height());
                candidates.add(candidate);
            } else if (clues.time().uses(index)) {
                findings.use(index, "The time.");
            } else if (!findings.isUsed(index) && !isBlank(index)) {
                boolean chosen = glob.test(header.title(index)) || glob.test(String.join(" ", header.stack(index)));
                Omission omission = !chosen
                        ? Omission.NOT_CHOSEN
                        : options.site().ignored().contains(findings.name(index))
                                ? Omission.IGNORED
                                : dialect.omissions.get(index);
                if (omission == null || (chosen && described(index).isPresent())) {
                    open.put(index, title(index));
                } else {
                    findings.omit(index, omission);
                }
            }
        }
        open.forEach((index, title) -> recognise(index, title, open.values()));
        candidates.sort(Comparator.comparingInt(candidate -> candidate.index));
    }

    private int indexOf(Channel channel) {
        try {
            return header.indexOf("channel", channel.column());
        } catch (Refusal unknown) {
            // The option is at fault whenever its height is given nowhere.
            throw channel.quantity().needsHeight() && channel.height() == null && options.height() == null
                    ? Refusal.badParameter(
                                    unknown.getMessage() + " One whose title has none also needs a height, as in @58.")
                            .mendedBy("channel")
                    : unknown;
        }
    }

    /** Makers part their blocks of columns with an empty one. */
    private boolean isBlank(int index) {
        return header.stack(index).isEmpty()
                && header.records().stream().allMatch(row -> row.cell(index).isEmpty());
    }

    private Optional<Channel> described(int index) {
        return options.site().channels().stream()
                .filter(known -> known.column().equals(findings.name(index)))
                .findFirst();
    }

    /** What its own header says, completed by the format and by a line above that describes it. */
    private Title title(int index) {
        String meaning = dialect.meaning.apply(index);
        Title own = Title.of(meaning != null ? UserText.plain(meaning) : header.bracketed(index));
        Title legend = clues.lines().legend(header.title(index), index);
        if (meaning != null || !legend.saysAnything()) {
            return own;
        }
        boolean ownHeight = own.height() != null || legend.bareHeight() || legend.has(TitleWord.OTHER);
        return new Title(
                legend.words().isEmpty() || (own.named() != null && !legend.has(TitleWord.SEA_LEVEL))
                        ? own.words()
                        : legend.words(),
                ownHeight ? own.height() : legend.height(),
                ownHeight && own.bareHeight(),
                own.unit() != null ? own.unit() : legend.unit());
    }

    private void recognise(int index, Title title, Collection<Title> all) {
        Optional<Channel> described = described(index);
        Quantity axis = title.axis();
        boolean paired = axis != null
                && all.stream()
                        .anyMatch(other -> other.axis() != null
                                && other.axis() != axis
                                && Objects.equals(other.height(), title.height()));
        Quantity quantity = described.map(Channel::quantity).orElse(paired ? axis : title.quantity());
        if (quantity == null) {
            findings.omit(
                    index,
                    header.stack(index).isEmpty()
                            ? Omission.UNTITLED
                            : isTime(index, title) ? Omission.TIME : title.omission());
            return;
        }
        CandidateColumn candidate = new CandidateColumn(index, findings.name(index), title, -1, quantity);
        candidate.height =
                described.map(Channel::height).map(Sourced::ofMetadata).orElse(null);
        candidates.add(candidate);
    }

    private boolean isTime(int index, Title title) {
        String own = UserText.plain(header.title(index));
        return title.omission() == Omission.UNKNOWN && (TimeColumns.isTimeTitle(own) || TimePart.anyTitles(own));
    }

    private void omitEach(Function<CandidateColumn, @Nullable Omission> reason) {
        Map<CandidateColumn, Omission> omitted = new LinkedHashMap<>();
        candidates.forEach(candidate ->
                Optional.ofNullable(reason.apply(candidate)).ifPresent(why -> omitted.put(candidate, why)));
        // A statistic goes with its sensor, and a component with its partner.
        for (CandidateColumn candidate : candidates) {
            Omission ofSensor = omitted.get(candidate.sensor);
            if (ofSensor != null && (candidate.named < 0 || candidate.quantity == Quantity.TI)) {
                omitted.putIfAbsent(candidate, ofSensor);
            }
        }
        omitted.forEach((candidate, why) -> findings.omit(candidate.index, why));
        candidates.removeAll(omitted.keySet());
    }

    private @Nullable Omission unusable(CandidateColumn candidate) {
        Double height = candidate.metres();
        boolean heightless = candidate.quantity.needsHeight() && (height == null || height <= 0);
        boolean unknown = candidate.unit != null && candidate.unit.value() == Unit.UNKNOWN;
        if (candidate.quantity == Quantity.SPEED && candidate.guessed() && isOftenNegative(candidate.index)) {
            return Omission.SIGNED;
        }
        if (candidate.named < 0
                && candidate.title.doubtful()
                && candidates.stream().anyMatch(other -> other.isTwinOf(candidate) && !other.title.doubtful())
                && isText(candidate.index)) {
            return Omission.OTHER;
        }
        if (!heightless && !unknown) {
            return null;
        }
        String reason = unknown
                ? "'" + candidate.name + "' is in a unit that Kazami does not know. Convert it to m/s, or give unit."
                : "no height stands in the title '" + candidate.name + "'. Give it, as in height=58 or channel="
                        + candidate.name + "=" + candidate.quantity.spelling() + "@58.";
        String mend = unknown ? "unit" : "height";
        if (candidate.named >= 0) {
            throw (unknown ? Refusal.unusable(reason) : Refusal.badParameter(reason)).mendedBy(mend);
        }
        if (candidate.quantity.givesSpeed() && candidate.quantity != Quantity.V && redundant(candidate) == null) {
            leftOut.add(Refusal.unusable(reason).mendedBy(mend));
        }
        return unknown ? Omission.UNKNOWN_UNIT : Omission.NO_HEIGHT;
    }

    private boolean isOftenNegative(int index) {
        NumberParser figures = NumberParser.of(header.records(), new int[] {index});
        return 5
                        * header.records().stream()
                                .mapToDouble(row -> figures.parse(row.cell(index)))
                                .filter(value -> value < 0 && value > -9)
                                .count()
                > header.records().size();
    }

    /** Whether it holds words or codes, and neither numbers nor compass points. */
    private boolean isText(int index) {
        return header.records().stream()
                .anyMatch(row -> !NumberParser.isMissingMark(row.cell(index))
                        && !row.cell(index).matches("(?i).*\\d.*|[nsew北南東西]{1,3}"));
    }

    /** Returns why a derived or guessed column gives way to one that states the same, or null if it does not. */
    private @Nullable Omission redundant(CandidateColumn candidate) {
        Predicate<CandidateColumn> rival;
        if (candidate.named >= 0) {
            return null;
        } else if (candidate.quantity == Quantity.TI) {
            rival = other -> other.quantity == Quantity.STD
                    && Objects.equals(other.metres(), candidate.metres())
                    && (other.sensor == null || other.sensor.equals(candidate.sensor));
        } else if (candidate.quantity == Quantity.U || candidate.quantity == Quantity.V) {
            boolean hasVane = candidates.stream().anyMatch(other -> other.quantity == Quantity.DIRECTION);
            rival = other -> other.quantity == Quantity.SPEED
                    && (candidate.height == null || (hasVane && Objects.equals(other.metres(), candidate.metres())));
        } else {
            boolean anywhere = candidate.title.height() == null || candidate.quantity.isOfAir();
            rival = other -> candidate.guessed()
                    && !other.guessed()
                    && (other.quantity == candidate.quantity
                            || (other.quantity == Quantity.U && candidate.quantity == Quantity.SPEED))
                    && (anywhere || Objects.equals(other.metres(), candidate.metres()));
        }
        return candidates.stream().anyMatch(rival) ? Omission.REPEATED : null;
    }

    private void tellGuess(CandidateColumn candidate) {
        if (described(candidate.index).isEmpty()) {
            findings.use(
                    candidate.index,
                    candidate.title.unit() != null
                            ? "Only its unit says what it is."
                            : "Its title is too short to be sure of.");
        }
        if (candidate.title.unit() == null && candidate.title.height() == null) {
            findings.warn(
                    "'" + candidate.name
                            + "' was taken as a wind speed, though its title does not say so. If that is wrong, name the speed with channel.");
        }
    }

    private void requireWind() {
        if (candidates.stream().anyMatch(candidate -> candidate.quantity.givesSpeed())) {
            leftOut.forEach(refusal -> findings.warn("A speed was left out: " + refusal.getMessage()));
        } else if (!leftOut.isEmpty()) {
            throw leftOut.get(0);
        } else if (candidates.stream()
                .anyMatch(candidate -> candidate.quantity == Quantity.DIRECTION && !candidate.guessed())) {
            findings.warn("No column is recognised as wind speed. Name one, as in channel=COLUMN=speed@58.");
        } else {
            throw Refusal.unusable("no column"
                            + (options.columns() == null ? "" : " that matches columns=" + options.columns())
                            + " is recognised as wind speed. Name one, as in channel=COLUMN=speed@58. "
                            + header.listed())
                    .mendedBy("channel");
        }
    }

    /**
     * Orders the columns. A series takes the first sensor at a height, so one that the user named comes first, and then
     * one whose title is clear. Peaks come last.
     */
    private void sort() {
        Set<CandidateColumn> doubtful = candidates.stream()
                .filter(candidate -> candidate.title.doubtful()
                        && described(candidate.index).isEmpty()
                        && candidates.stream()
                                .anyMatch(other -> other.isTwinOf(candidate)
                                        && other.named < 0
                                        && (!other.title.doubtful()
                                                || described(other.index).isPresent())))
                .collect(Collectors.toCollection(HashSet::new));
        candidates.stream()
                .filter(candidate -> candidate.quantity == Quantity.DIRECTION
                        && !FROM_NORTH.matcher(candidate.name).find())
                .filter(candidate -> candidates.stream()
                        .anyMatch(other -> other.isTwinOf(candidate)
                                && FROM_NORTH.matcher(other.name).find()))
                .forEach(doubtful::add);
        candidates.sort(Comparator.comparingInt(
                        (CandidateColumn candidate) -> candidate.named < 0 ? Integer.MAX_VALUE : candidate.named)
                .thenComparing(candidate -> candidate.quantity.isPeak() || candidate.quantity == Quantity.DIRECTION_STD)
                .thenComparing(doubtful::contains));
    }
}
