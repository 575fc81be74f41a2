package kazami.ingest.read.grid.grib;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import kazami.analysis.Numbers;
import kazami.ingest.read.grid.FieldScan.Skip;
import org.jspecify.annotations.Nullable;

/**
 * Reads the headers of a message of edition 1, which holds one field.
 *
 * @param description null where the grid is known only by its number in the centre's catalogue
 */
record Grib1Field(
        Section product,
        @Nullable Section description,
        @Nullable Section bitmap,
        Section data) implements GribField {
    private static final int MONTH = 3;
    private static final int NCEP_ENSEMBLES = 2;
    // The units of time are those of code table 4.
    private static final Map<Integer, Integer> SECONDS_PER_UNIT =
            Map.of(0, 60, 1, 3600, 2, 86400, 10, 10800, 11, 21600, 12, 43200, 13, 900, 14, 1800, 254, 1);
    // These are from code table 5: a forecast, an initialised analysis, and a forecast whose lead takes two octets.
    private static final Set<Integer> INSTANTS = Set.of(0, 1, 10);
    // ECMWF's local definitions that number an ensemble's members, with the octets that the number takes.
    private static final Map<Integer, Integer> MEMBER_OCTETS = Map.of(1, 1, 18, 1, 26, 1, 30, 1, 36, 1, 15, 2, 16, 2);

    @Override
    public Origin origin() {
        int centre = product.octet(5);
        int subCentre = product.octet(26);
        MarsLabel mars = Origin.usesEcmwfTables(centre, subCentre) ? MarsLabel.at(product, 42, 1) : null;
        return new Origin(1, centre, subCentre, product.octet(6), Origin.MISSING, Origin.MISSING, isNcepMember(), mars);
    }

    private boolean isNcepMember() {
        return product.octet(5) == Origin.NCEP
                && product.octet(26) == NCEP_ENSEMBLES
                && product.head().length >= 44
                && product.octet(41) == 1;
    }

    @Override
    public @Nullable Parameter parameter() {
        return Parameter.ofEdition1(origin(), product.octet(4), product.octet(9));
    }

    @Override
    public String name() {
        return ParameterNames.ofEdition1(origin(), product.octet(4), product.octet(9));
    }

    @Override
    public @Nullable Skip notPlain() {
        if (isNcepMember()) {
            // Type 1 is the control, 2 and 3 are perturbed, and the rest are made of many members.
            int type = product.octet(42);
            return type == 1 ? null : type <= 3 ? GribField.otherMember() : GribField.derived("of an ensemble");
        }
        MarsLabel mars = origin().mars();
        if (mars == null) {
            return null;
        }
        Skip labelled = mars.notPlain();
        int width = MEMBER_OCTETS.getOrDefault(product.octet(41), 0);
        boolean numbered = product.head().length >= 49 + width && product.unsigned(50, width) != 0;
        return labelled == null && numbered ? GribField.otherMember() : labelled;
    }

    /** Reads the level, by code table 3. */
    @Override
    public GribLevel level() {
        int type = product.octet(10);
        int value = (int) product.unsigned(11, 2);
        return switch (type) {
            case 1 -> GribLevel.SURFACE;
            case 100 -> GribLevel.ofHectopascals(value);
            case 103 -> GribLevel.other("altitude " + value);
            case 105 -> GribLevel.ofMetres(value);
            case 107 -> GribLevel.other("sigma level " + Numbers.plain(value / 1e4));
            case 109 -> GribLevel.other("model level " + value);
            case 110 -> GribLevel.other("model layer " + product.octet(11));
            case 125 -> GribLevel.ofMetres(value / 100.0);
            default -> GribLevel.other("level type " + type + ", value " + value);
        };
    }

    @Override
    public @Nullable GribTime time() {
        int year = 100 * (product.octet(25) - 1) + product.octet(13);
        long run =
                GribTime.runStart(year, product.octet(14), product.octet(15), product.octet(16), product.octet(17), 0);
        MarsLabel mars = origin().mars();
        if (mars != null && mars.isMonthlyMean()) {
            return GribTime.monthOf(run);
        }
        long first = product.octet(19);
        long second = product.octet(20);
        long count = product.unsigned(22, 2);
        int range = product.octet(21);
        if (product.octet(18) == MONTH && range == 3 && first == 0 && second == 1) {
            return GribTime.mean(run, run, GribTime.monthStart(run, 1) - run, 0);
        }
        long unit = SECONDS_PER_UNIT.getOrDefault(product.octet(18), 0);
        if (unit == 0) {
            return null;
        }
        // The indicators are those of code table 5. Number 13 is the analysis of DWD's nudging, and 130 is JMA's mean
        // of consecutive means.
        return switch (range) {
            case 0 -> GribTime.instant(run, first * unit);
            case 1 -> GribTime.instant(run, 0);
            case 10 -> GribTime.instant(run, product.unsigned(19, 2) * unit);
            case 13 -> first == 0 && second == 0 ? GribTime.instant(run, 0) : null;
            case 3 -> GribTime.mean(run, run + first * unit, (second - first) * unit, 0);
            case 113, 115 -> GribTime.mean(run, run + first * unit, count * second * unit, second * unit);
            case 123 -> GribTime.mean(run, run, count * second * unit, second * unit);
            case 130 ->
                product.octet(5) == Origin.JMA
                        ? GribTime.mean(run, run + first * unit, count * (second - first) * unit, 0)
                        : null;
            default -> null;
        };
    }

    @Override
    public Skip untimed() {
        int range = product.octet(21);
        return INSTANTS.contains(range) ? GribField.leadInMonths() : GribField.derived("time range indicator " + range);
    }

    @Override
    public @Nullable Skip unreadable() {
        String kind = description == null
                ? "number " + product.octet(7) + " of its centre, which the file does not describe"
                : Grib1Grids.unreadKind(description);
        if (kind != null) {
            return GribField.unreadGrid(kind);
        }
        String packing = Grib1Unpacker.unreadKind(this);
        return packing == null ? null : GribField.unreadPacking(packing);
    }

    private Section described() {
        return Objects.requireNonNull(description);
    }

    /** On a reduced grid, the number of values decides whether a point on the edge belongs. */
    @Override
    public Object gridKey() {
        return List.of(
                ByteBuffer.wrap(described().head()), Grib1Grids.isReduced(described()) ? Grib1Unpacker.room(this) : 0);
    }

    @Override
    public GribGrid grid() {
        return Grib1Grids.of(described(), Grib1Unpacker.room(this));
    }

    @Override
    public boolean hasBitmap() {
        return bitmap != null;
    }

    @Override
    public float[] values(Path file, GribGrid grid) throws IOException {
        return Grib1Unpacker.values(file, this, grid);
    }
}
