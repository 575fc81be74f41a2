package kazami.ingest.logger;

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
import kazami.ingest.table.Figures;
import org.jspecify.annotations.Nullable;

/** Decides which columns of a table are read, and as what. Each of the others gets its reason. */
final class ColumnChoice {
    /** @param levels null unless a column holds the heights or ranges */
    record Chosen(List<Pick> picks, @Nullable TableLevels levels) {}

    // Of two directions at a height, the other may count from the instrument's own axis.
    private static final Pattern FROM_NORTH = Pattern.compile("(?i)compass|true|真方位");

    private final LoggerFormat.Clues clues;
    private final Header header;
    private final Dialect dialect;
    private final ReadOptions options;
    private final Findings findings;
    private final List<Pick> picks = new ArrayList<>();
    // Why each speed was left out, with its mend.
    private final List<Refusal> leftOut = new ArrayList<>();

    private ColumnChoice(LoggerFormat.Clues clues, Dialect dialect) {
        this.clues = clues;
        this.dialect = dialect;
        header = clues.header();
        options = clues.options();
        findings = clues.findings();
    }

    static Chosen of(LoggerFormat.Clues clues, Dialect dialect) throws IOException {
        ColumnChoice choice = new ColumnChoice(clues, dialect);
        choice.readTitles();
        Sensors.attach(choice.picks, choice.findings);
        TableLevels levels = TableLevels.find(clues, choice.picks);
        new HeightChoice(choice.picks, clues.options(), choice.findings).place(levels, dialect.height);
        new UnitChoice(clues, dialect).settle(choice.picks);
        choice.omitEach(choice::unusable);
        choice.omitEach(choice::redundant);
        choice.requireWind();
        choice.sort();
        choice.picks.stream().filter(Pick::guessed).forEach(choice::tellGuess);
        return new Chosen(choice.picks, levels);
    }

    private void readTitles() {
        List<Integer> named = options.channels().stream().map(this::indexOf).toList();
        Predicate<String> glob = Glob.of(Objects.requireNonNullElse(options.columns(), "*"));
        Map<Integer, Title> open = new LinkedHashMap<>();
        for (int index = 0; index < header.width(); index++) {
            int place = named.indexOf(index);
            if (place >= 0) {
                Channel channel = options.channels().get(place);
                Pick pick = new Pick(index, findings.name(index), title(index), place, channel.quantity());
                pick.height = channel.height() == null ? null : Sourced.given(channel.height());
                picks.add(pick);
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
        picks.sort(Comparator.comparingInt(pick -> pick.index));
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
        boolean ownHeight = own.height() != null || legend.bareHeight() || legend.has(Word.OTHER);
        return new Title(
                legend.words().isEmpty() || (own.named() != null && !legend.has(Word.SEA_LEVEL))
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
        Pick pick = new Pick(index, findings.name(index), title, -1, quantity);
        pick.height = described.map(Channel::height).map(Sourced::ofMetadata).orElse(null);
        picks.add(pick);
    }

    private boolean isTime(int index, Title title) {
        String own = UserText.plain(header.title(index));
        return title.omission() == Omission.UNKNOWN && (TimeColumns.isTimeTitle(own) || TimePart.anyTitles(own));
    }

    private void omitEach(Function<Pick, @Nullable Omission> reason) {
        Map<Pick, Omission> omitted = new LinkedHashMap<>();
        picks.forEach(pick -> Optional.ofNullable(reason.apply(pick)).ifPresent(why -> omitted.put(pick, why)));
        // A statistic goes with its sensor, and a component with its partner.
        for (Pick pick : picks) {
            Omission ofSensor = omitted.get(pick.sensor);
            if (ofSensor != null && (pick.named < 0 || pick.quantity == Quantity.TI)) {
                omitted.putIfAbsent(pick, ofSensor);
            }
        }
        omitted.forEach((pick, why) -> findings.omit(pick.index, why));
        picks.removeAll(omitted.keySet());
    }

    private @Nullable Omission unusable(Pick pick) {
        Double height = pick.metres();
        boolean heightless = pick.quantity.needsHeight() && (height == null || height <= 0);
        boolean unknown = pick.unit != null && pick.unit.value() == Unit.UNKNOWN;
        if (pick.quantity == Quantity.SPEED && pick.guessed() && isOftenNegative(pick.index)) {
            return Omission.SIGNED;
        }
        if (pick.named < 0
                && pick.title.doubtful()
                && picks.stream().anyMatch(other -> other.isTwinOf(pick) && !other.title.doubtful())
                && isText(pick.index)) {
            return Omission.OTHER;
        }
        if (!heightless && !unknown) {
            return null;
        }
        String reason = unknown
                ? "'" + pick.name + "' is in a unit that Kazami does not know. Convert it to m/s, or give unit."
                : "no height stands in the title '" + pick.name + "'. Give it, as in height=58 or channel=" + pick.name
                        + "=" + pick.quantity.spelling() + "@58.";
        String mend = unknown ? "unit" : "height";
        if (pick.named >= 0) {
            throw (unknown ? Refusal.unusable(reason) : Refusal.badParameter(reason)).mendedBy(mend);
        }
        if (pick.quantity.givesSpeed() && pick.quantity != Quantity.V && redundant(pick) == null) {
            leftOut.add(Refusal.unusable(reason).mendedBy(mend));
        }
        return unknown ? Omission.UNKNOWN_UNIT : Omission.NO_HEIGHT;
    }

    private boolean isOftenNegative(int index) {
        Figures figures = Figures.of(header.records(), new int[] {index});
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
                .anyMatch(row -> !Figures.isMissingMark(row.cell(index))
                        && !row.cell(index).matches("(?i).*\\d.*|[nsew北南東西]{1,3}"));
    }

    /** What is derived or guessed gives way to a column that states the same. */
    private @Nullable Omission redundant(Pick pick) {
        Predicate<Pick> rival;
        if (pick.named >= 0) {
            return null;
        } else if (pick.quantity == Quantity.TI) {
            rival = other -> other.quantity == Quantity.STD
                    && Objects.equals(other.metres(), pick.metres())
                    && (other.sensor == null || other.sensor.equals(pick.sensor));
        } else if (pick.quantity == Quantity.U || pick.quantity == Quantity.V) {
            boolean hasVane = picks.stream().anyMatch(other -> other.quantity == Quantity.DIRECTION);
            rival = other -> other.quantity == Quantity.SPEED
                    && (pick.height == null || (hasVane && Objects.equals(other.metres(), pick.metres())));
        } else {
            boolean anywhere = pick.title.height() == null || pick.quantity.isOfAir();
            rival = other -> pick.guessed()
                    && !other.guessed()
                    && (other.quantity == pick.quantity
                            || (other.quantity == Quantity.U && pick.quantity == Quantity.SPEED))
                    && (anywhere || Objects.equals(other.metres(), pick.metres()));
        }
        return picks.stream().anyMatch(rival) ? Omission.REPEATED : null;
    }

    private void tellGuess(Pick pick) {
        if (described(pick.index).isEmpty()) {
            findings.use(
                    pick.index,
                    pick.title.unit() != null
                            ? "Only its unit says what it is."
                            : "Its title is too short to be sure of.");
        }
        if (pick.title.unit() == null && pick.title.height() == null) {
            findings.warn(
                    "'" + pick.name
                            + "' was taken as a wind speed, though its title does not say so. If that is wrong, name the speed with channel.");
        }
    }

    private void requireWind() {
        if (picks.stream().anyMatch(pick -> pick.quantity.givesSpeed())) {
            leftOut.forEach(refusal -> findings.warn("A speed was left out: " + refusal.getMessage()));
        } else if (!leftOut.isEmpty()) {
            throw leftOut.get(0);
        } else if (picks.stream().anyMatch(pick -> pick.quantity == Quantity.DIRECTION && !pick.guessed())) {
            findings.warn("No column is recognised as wind speed. Name one, as in channel=COLUMN=speed@58.");
        } else {
            throw Refusal.unusable("no column"
                            + (options.columns() == null ? "" : " that matches columns=" + options.columns())
                            + " is recognised as wind speed. Name one, as in channel=COLUMN=speed@58. "
                            + header.listed())
                    .mendedBy("channel");
        }
    }

    /** Series take the first sensor at a height: one that the user named, else one whose title is clear. Peaks come last. */
    private void sort() {
        Set<Pick> doubtful = picks.stream()
                .filter(pick -> pick.title.doubtful()
                        && described(pick.index).isEmpty()
                        && picks.stream()
                                .anyMatch(other -> other.isTwinOf(pick)
                                        && other.named < 0
                                        && (!other.title.doubtful()
                                                || described(other.index).isPresent())))
                .collect(Collectors.toCollection(HashSet::new));
        picks.stream()
                .filter(pick -> pick.quantity == Quantity.DIRECTION
                        && !FROM_NORTH.matcher(pick.name).find())
                .filter(pick -> picks.stream()
                        .anyMatch(other -> other.isTwinOf(pick)
                                && FROM_NORTH.matcher(other.name).find()))
                .forEach(doubtful::add);
        picks.sort(Comparator.comparingInt((Pick pick) -> pick.named < 0 ? Integer.MAX_VALUE : pick.named)
                .thenComparing(pick -> pick.quantity.isPeak() || pick.quantity == Quantity.DIRECTION_STD)
                .thenComparing(doubtful::contains));
    }
}
