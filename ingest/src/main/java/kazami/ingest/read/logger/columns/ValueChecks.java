package kazami.ingest.read.logger.columns;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import kazami.analysis.Numbers;
import kazami.ingest.read.logger.findings.Findings;
import kazami.ingest.read.logger.titles.Unit;
import kazami.ingest.records.Quantity;
import kazami.ingest.records.Sourced;

/**
 * Checks each column's values against what its quantity can be. A unit is corrected where only one fits. Otherwise the
 * doubt becomes a warning that names the option to give. A unit that the user gave is believed.
 */
record ValueChecks(List<ValueColumn> columns, Duration span, Findings findings) {
    private static final int FEWEST = 10;
    private static final int A_DAY_OF_RECORDS = 144;
    private static final Duration MANY_WEATHERS = Duration.ofDays(14);

    /** A unit, and the range of written medians that no other unit can explain. */
    private record Band(Unit unit, double least, double most) {}

    private static final List<Band> PRESSURES = List.of(
            new Band(Unit.PASCALS, 50_000, 110_000),
            new Band(Unit.TENTH_HECTOPASCALS, 5_000, 11_000),
            new Band(Unit.HECTOPASCALS, 500, 1_100),
            new Band(Unit.KILOPASCALS, 50, 110),
            new Band(Unit.INCHES_OF_MERCURY, 20, 32));

    void run() {
        for (ValueColumn column : columns) {
            if (column.unit.source() != Sourced.Source.GIVEN || column.quantity() == Quantity.SPEED) {
                switch (column.quantity()) {
                    case SPEED -> speed(column, measured(column));
                    case DIRECTION -> direction(column);
                    case DIRECTION_STD -> vaneDeviation(column);
                    case TEMPERATURE -> temperature(column, measured(column));
                    case PRESSURE -> pressure(column, measured(column));
                    case TI -> intensity(column, measured(column));
                    default -> {}
                }
            }
        }
    }

    /** Returns the values in rising order, without the missing marks that are all nines or far below zero. */
    private static double[] measured(ValueColumn column) {
        return Arrays.stream(column.sorted())
                .filter(value ->
                        value > -99 && (value < 99 || !Numbers.plain(value).matches("9+(\\.9+)?|999+[0-8]|6999|7999")))
                .toArray();
    }

    private static double quantile(double[] sorted, double share) {
        return sorted.length == 0 ? Double.NaN : sorted[(int) (share * (sorted.length - 1))];
    }

    private void mend(ValueColumn column, Unit unit, String evidence) {
        column.unit = findings.warned(
                Sourced.assumed(
                        unit,
                        "The values of '" + column.name + "' were read as " + unit.spelling() + ", " + evidence + "."),
                "unit");
    }

    private void doubt(ValueColumn column, String warning) {
        findings.doubt(column.name, warning, false);
    }

    private void speed(ValueColumn column, double[] written) {
        Unit unit = column.unit.value();
        double median = unit.convert(quantile(written, 0.5));
        if (written.length < FEWEST) {
            return;
        }
        boolean longEnough = span.compareTo(MANY_WEATHERS) >= 0;
        // Few places on Earth have such a median: a windy day may, but not weeks.
        double usualMost = !longEnough ? 14.5 : Objects.requireNonNullElse(column.metres(), 0.0) < 40 ? 10.5 : 12.5;
        double most = column.unit.assumed() ? usualMost : longEnough ? 16 : 35;
        if (quantile(written, 0.2) < 0 && quantile(written, 0.2) > -9) {
            doubt(
                    column,
                    "'" + column.name
                            + "' is often negative, as a component is and a speed is not. Name the components, as in channel=COLUMN=u.");
        } else if (median > most && column.unit.source() != Sourced.Source.GIVEN) {
            doubt(
                    column,
                    "The speeds of '" + column.name + "' are very high for " + unit.spelling()
                            + ". If they are in another unit, give unit=mph, knots, km/h or 0.1m/s.");
        } else if (column.candidate.named < 0 && isLikeDeviation(column, written, median)) {
            doubt(
                    column,
                    "'" + column.name
                            + "' was read as a speed, but its values are those of a standard deviation or of a failed cup."
                            + " If it is a deviation, name it, as in channel=COLUMN=std@58.");
        }
    }

    private boolean isLikeDeviation(ValueColumn column, double[] written, double median) {
        if (written[0] == written[written.length - 1]) {
            return false;
        }
        Optional<ValueColumn> own = columns.stream()
                .filter(other -> other.level == column.level
                        && column.candidate.equals(other.candidate.sensor)
                        && other.quantity() == Quantity.STD)
                .findFirst();
        if (own.isPresent()) {
            // The speed and its deviation may then have changed places.
            return medianOf(own.get()) > Math.max(2, 2 * median);
        }
        // Means of whole days are narrow too, and have no deviation logged beside them.
        if (median > 2 || span.toHours() > 12L * written.length) {
            return false;
        }
        double strongest = columns.stream()
                .filter(other -> other.quantity() == Quantity.SPEED)
                .mapToDouble(ValueChecks::medianOf)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        // Wind so light is usual near the ground, but also falls calm now and then, and a deviation does not.
        double floor = Objects.requireNonNullElse(column.metres(), 0.0) < 30 ? 0.5 : 0.3;
        boolean narrow = median < 1.3
                && quantile(written, 0.99) < 3.5 * quantile(written, 0.5)
                && quantile(written, 0.05) > floor * quantile(written, 0.5);
        return (strongest > 3 && median < strongest / 4) || (strongest < 2 && narrow);
    }

    private static double medianOf(ValueColumn column) {
        return column.unit.value().convert(quantile(measured(column), 0.5));
    }

    private void direction(ValueColumn column) {
        // Beside codes of two digits, 99 is the missing mark.
        double[] all = Arrays.stream(column.sorted())
                .filter(value -> value >= -180 && value <= 360)
                .toArray();
        double[] written = Arrays.stream(all)
                .filter(value -> value != 99 && value != -99 && value != -99.9 && value != -1)
                .toArray();
        if (column.unit.value() != Unit.DEGREES || written.length < FEWEST) {
            return;
        }
        double most = written[written.length - 1];
        long kinds = Arrays.stream(written).distinct().count();
        boolean whole = Arrays.stream(written).allMatch(value -> value == Math.rint(value));
        if (written[0] < 0
                && most <= 180
                && Arrays.stream(written).filter(value -> value < 0).distinct().count() > 3) {
            doubt(
                    column,
                    "The directions of '" + column.name + "' run from -180 to 180, and those below 0 are invalid."
                            + " If they count from north, and not from a nacelle or a bow, give unit=signed-deg.");
        } else if (most > 36 || !(whole || column.unit.assumed() || written.length >= A_DAY_OF_RECORDS)) {
            return;
        } else if (whole && most == 36 && kinds >= 30 && span.compareTo(MANY_WEATHERS) >= 0) {
            mend(column, Unit.TENS_OF_DEGREES, "since they take every whole number up to 36 and none above");
        } else if (kinds == 1) {
            doubt(column, "The direction of '" + column.name + "' never changes, as that of a failed or absent vane.");
        } else {
            doubt(
                    column,
                    "The directions of '" + column.name + "' never pass 36, and were read as degrees."
                            + " If they are not, give unit=10deg, 16-points or rad.");
        }
    }

    /** A vane's deviation is several degrees, and a speed's about 1 m/s. */
    private void vaneDeviation(ValueColumn column) {
        double median = medianOf(column);
        boolean speedHasOwn = columns.stream().anyMatch(other -> other.quantity() == Quantity.STD);
        if (column.candidate.named < 0
                && column.candidate.title.bareStatistic()
                && !speedHasOwn
                && median > 0
                && median < 2.5) {
            findings.warn(
                    "'" + column.name
                            + "' was taken as the vane's deviation, but is as small as a speed's. If it is the speed's, name it, as in channel=COLUMN=std@58.");
        }
    }

    private void temperature(ValueColumn column, double[] written) {
        double median = quantile(written, 0.5);
        Unit unit = column.unit.value();
        boolean whole = Arrays.stream(written).allMatch(value -> value == Math.rint(value));
        if (unit != Unit.CELSIUS) {
            return;
        }
        // Whole numbers as large could be tenths of a degree in a hot summer.
        if (quantile(written, 0.05) > 200 && quantile(written, 0.95) < 335 && !whole) {
            mend(column, Unit.KELVIN, "the only unit that fits them");
        } else if (median > 45 || (quantile(written, 0.9) > 55 && column.unit.assumed())) {
            doubt(
                    column,
                    "The temperatures of '" + column.name
                            + "' are too high for °C. If it is the air's, give unit=F, K or 0.1C.");
        }
    }

    private void pressure(ValueColumn column, double[] written) {
        double median = quantile(written, 0.5);
        // A constant is a missing mark, or a sensor's offset.
        if (written.length == 0
                || median <= 0
                || Quantity.PRESSURE.isValid(column.unit.value().convert(median))) {
            return;
        }
        PRESSURES.stream()
                .filter(band -> median >= band.least() && median <= band.most())
                .findFirst()
                .ifPresentOrElse(
                        band -> mend(column, band.unit(), "the only unit that fits them"),
                        () -> doubt(
                                column,
                                "The pressures of '" + column.name + "' are outside 300 to 1100 hPa, and are invalid."
                                        + " If they are in another unit, give it, as in unit=atm."));
    }

    /**
     * Checks whether an intensity is a fraction or a percentage. No site has a usual intensity of 1 % or of 100 %, so
     * the values decide even against the title.
     */
    private void intensity(ValueColumn column, double[] written) {
        double median =
                quantile(Arrays.stream(written).filter(value -> value > 0).toArray(), 0.5);
        Unit shown = median > 1.5 ? Unit.PERCENT : Unit.FRACTION;
        if (column.unit.assumed()) {
            column.unit = column.unit.with(shown);
        } else if (shown != column.unit.value() && (median > 1.5 || median < 0.7)) {
            mend(column, shown, "the only unit that fits them");
        }
    }
}
