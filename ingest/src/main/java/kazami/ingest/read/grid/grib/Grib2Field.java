package kazami.ingest.read.grid.grib;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import kazami.analysis.Numbers;
import kazami.ingest.read.grid.FieldScan.Skip;
import org.jspecify.annotations.Nullable;

/** Reads the headers of a field of edition 2. */
record Grib2Field(GribRecord sections) implements GribField {
    private static final int GROUND = 1;
    private static final int ISOBARIC = 100;
    private static final int SEA_LEVEL = 101;
    private static final int ABOVE_GROUND = 103;
    private static final int AVERAGE = 0;
    private static final int MONTH = 3;
    private static final int RANGE_OCTETS = 12;
    // The units of time are those of code table 4.4.
    private static final Map<Integer, Integer> SECONDS_PER_UNIT =
            Map.of(0, 60, 1, 3600, 2, 86400, 10, 10800, 11, 21600, 12, 43200, 13, 1);
    // Code table 4.3: a forecast's error, an analysis's error and an analysis's increment.
    private static final Set<Integer> ERRORS = Set.of(6, 7, 20);
    // Code table 1.3: the operational test, and those of TIGGE, S2S, UERRA, CARRA, Destination Earth and LC-GCR.
    private static final Set<Integer> TESTS = Set.of(1, 5, 7, 9, 11, 13, 15);
    // TIGGE and CARRA put labels of their own in section 2.
    private static final Set<Integer> WITHOUT_MARS = Set.of(4, 5, 10, 11);

    private Section product() {
        return sections.product();
    }

    private int template() {
        return (int) product().unsigned(8, 2);
    }

    /** Templates 4.1 and 4.11 are 4.0 and 4.8 for one member of an ensemble. */
    private boolean isMember() {
        return template() == 1 || template() == 11;
    }

    private boolean isOverPeriod() {
        return template() == 8 || template() == 11;
    }

    private int status() {
        return sections.identification().octet(20);
    }

    /** Every product template, local ones too, opens with the parameter's category and number. */
    @Override
    public @Nullable Parameter parameter() {
        return Parameter.ofEdition2(
                usesEcmwfTables(),
                sections.discipline(),
                product().octet(10),
                product().octet(11));
    }

    @Override
    public String name() {
        return ParameterNames.ofEdition2(
                sections.discipline(), product().octet(10), product().octet(11));
    }

    private boolean usesEcmwfTables() {
        Section id = sections.identification();
        return Origin.usesEcmwfTables((int) id.unsigned(6, 2), (int) id.unsigned(8, 2));
    }

    private @Nullable MarsLabel mars() {
        Section local = sections.local();
        return local != null && usesEcmwfTables() && !WITHOUT_MARS.contains(status())
                ? MarsLabel.at(local, 8, 2)
                : null;
    }

    @Override
    public Origin origin() {
        Section id = sections.identification();
        return new Origin(
                2,
                (int) id.unsigned(6, 2),
                (int) id.unsigned(8, 2),
                product().octet(14),
                product().octet(13),
                status(),
                isMember(),
                mars());
    }

    @Override
    public @Nullable Skip notPlain() {
        if (template() > 1 && !isOverPeriod()) {
            return GribField.derived("template 4." + template());
        }
        if (ERRORS.contains(product().octet(12))) {
            return GribField.derived("an error or an increment");
        }
        // Code table 4.6: types 2 and 3 are perturbed.
        if (isMember()
                && (product().octet(36) != 0
                        || product().octet(35) == 2
                        || product().octet(35) == 3)) {
            return GribField.otherMember();
        }
        MarsLabel mars = mars();
        return mars == null ? null : mars.notPlain();
    }

    @Override
    public GribLevel level() {
        int type = product().octet(23);
        int second = product().octet(29);
        // DWD gives the terrain as the layer from the ground to sea level.
        if (second != Origin.MISSING && second != 0 && !(type == GROUND && second == SEA_LEVEL)) {
            return GribLevel.other("the layer of type " + type + " from "
                    + Numbers.plain(product().scaled(24)) + " to "
                    + Numbers.plain(product().scaled(30)));
        }
        return switch (type) {
            case GROUND -> GribLevel.SURFACE;
            case ABOVE_GROUND -> GribLevel.ofMetres(product().scaled(24));
            case ISOBARIC -> GribLevel.ofHectopascals(product().scaled(24) / 100);
            default ->
                GribLevel.other(levelName(type)
                        + (product().missing(25, 4)
                                ? ""
                                : " " + Numbers.plain(product().scaled(24))));
        };
    }

    /** Names a type of level, by code table 4.5. */
    private static String levelName(int type) {
        return switch (type) {
            case 102 -> "altitude";
            case 104 -> "sigma level";
            case 105, 118, 119, 150 -> "model level";
            default -> "level type " + type + ", value";
        };
    }

    @Override
    public @Nullable GribTime time() {
        Section id = sections.identification();
        long run = GribTime.runStart(
                (int) id.unsigned(13, 2), id.octet(15), id.octet(16), id.octet(17), id.octet(18), id.octet(19));
        MarsLabel mars = mars();
        if (mars != null && mars.isMonthlyMean()) {
            return GribTime.monthOf(run);
        }
        long amount = product().signed(19, 4);
        Integer unit = SECONDS_PER_UNIT.get(product().octet(18));
        if (!isOverPeriod()) {
            return unit == null ? null : GribTime.instant(run, amount * unit);
        }
        return unit == null && amount != 0 ? null : mean(run, run + (unit == null ? 0 : amount * unit));
    }

    /**
     * Reads the time of a mean. It may be a mean of means, as a month's is of its days', and the outermost range comes
     * first.
     */
    private @Nullable GribTime mean(long run, long first) {
        int outer = isMember() ? 50 : 47;
        int ranges = product().octet(outer - 5);
        int inner = outer + RANGE_OCTETS;
        if (ranges < 1
                || ranges > 2
                || product().octet(outer) != AVERAGE
                || (ranges == 2 && product().octet(inner) != AVERAGE)) {
            return null;
        }
        long step = seconds(outer + 7);
        boolean tiled = ranges == 2 && seconds(inner + 2) + seconds(inner + 7) >= step;
        long interval = tiled ? seconds(inner + 7) : step;
        if (product().octet(outer + 2) == MONTH) {
            return product().unsigned(outer + 3, 4) == 1
                    ? GribTime.mean(run, first, GribTime.monthStart(run, 1) - GribTime.monthStart(run, 0), interval)
                    : null;
        }
        // Writers end the range at the last sample, or one step after it.
        GribTime whole = GribTime.mean(run, first, seconds(outer + 2), interval);
        return whole != null ? whole : GribTime.mean(run, first, seconds(outer + 2) + step, interval);
    }

    /** Reads a duration, which is a unit of one octet and then an amount of four. A month or more counts as a month. */
    private long seconds(int octet) {
        return product().missing(octet, 1) || product().missing(octet + 1, 4)
                ? 0
                : product().unsigned(octet + 1, 4)
                        * SECONDS_PER_UNIT.getOrDefault(product().octet(octet), 31 * 86400);
    }

    @Override
    public Skip untimed() {
        return isOverPeriod() ? GribField.derived("template 4." + template()) : GribField.leadInMonths();
    }

    @Override
    public @Nullable Skip unreadable() {
        if (TESTS.contains(status())) {
            return new Skip("a test transmission (production status " + status() + ")", true);
        }
        String kind = Grib2Grids.unreadKind(sections.grid());
        if (kind != null) {
            return GribField.unreadGrid(kind);
        }
        return Unpacker.isSupported(sections.packing())
                ? null
                : GribField.unreadPacking("template 5." + Unpacker.template(sections.packing()));
    }

    @Override
    public Object gridKey() {
        return ByteBuffer.wrap(sections.grid().head());
    }

    @Override
    public GribGrid grid() {
        return Grib2Grids.of(sections.grid());
    }

    @Override
    public boolean hasBitmap() {
        return sections.bitmap() != null;
    }

    @Override
    public float[] values(Path file, GribGrid grid) throws IOException {
        return Unpacker.values(file, sections, grid.points());
    }
}
