package kazami.ingest.grib;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import kazami.analysis.Refusal;
import kazami.ingest.field.Field;
import kazami.ingest.field.Field.Variable;
import kazami.ingest.field.ReadHints;
import kazami.ingest.field.Scan;
import kazami.ingest.field.Scan.Skip;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.Sampling;
import org.jspecify.annotations.Nullable;

/** Picks the wind, level heights and terrain out of GRIB2 files, from their headers alone. One instance a thread. */
public final class GribReader {
    private static final int GROUND = 1;
    private static final int ISOBARIC = 100;
    private static final int ABOVE_GROUND = 103;
    private static final int NO_SURFACE = 255;
    // Code table 4.4.
    private static final Map<Integer, Integer> SECONDS_PER_UNIT =
            Map.of(0, 60, 1, 3600, 2, 86400, 10, 10800, 11, 21600, 12, 43200, 13, 1);

    private final ReadHints hints;
    private final Map<ByteBuffer, GribGrid> grids = new HashMap<>();

    public GribReader(ReadHints hints) {
        this.hints = hints;
    }

    public static boolean recognises(byte[] head) {
        return GribWalker.messageOffset(head) >= 0;
    }

    public Scan scan(Path file, String fileName) throws IOException {
        Scan scan = new Scan();
        try (FileChannel channel = FileChannel.open(file)) {
            for (GribRecord record : GribWalker.records(channel)) {
                Variable variable = variable(record);
                Skip obstacle = variable == null ? Skip.NOT_WIND : obstacle(record, variable);
                if (obstacle != null) {
                    scan.skip(variable == Variable.U || variable == Variable.V ? obstacle : Skip.NOT_WIND);
                } else if (variable != null) {
                    scan.add(field(file, fileName, record, variable));
                }
            }
        }
        return scan;
    }

    /** Code table 4.2. Every product template, local ones too, opens with the parameter's category and number. */
    private static @Nullable Variable variable(GribRecord record) {
        Section product = record.product();
        return switch (record.discipline() + "/" + product.octet(10) + "/" + product.octet(11)) {
            case "0/2/2" -> Variable.U;
            case "0/2/3" -> Variable.V;
            case "0/3/5" ->
                isInstant(product) && product.octet(23) == GROUND ? Variable.TERRAIN : Variable.LEVEL_HEIGHT;
            case "2/0/7" -> Variable.TERRAIN;
            case "2/0/0" -> Variable.LAND;
            default -> null;
        };
    }

    private static int template(Section product) {
        return (int) product.unsigned(8, 2);
    }

    /** Template 4.0 is a forecast at an instant, and 4.1 the same for one member of an ensemble. */
    private static boolean isInstant(Section product) {
        return template(product) <= 1;
    }

    private static @Nullable Skip obstacle(GribRecord record, Variable variable) {
        Section product = record.product();
        if (!isInstant(product)) {
            return new Skip("wind as a statistic or a derived product (template 4." + template(product) + ")", false);
        }
        if (!variable.fixed()) {
            Level level = level(product);
            if (level == null || !level.kept() || (variable == Variable.LEVEL_HEIGHT && !level.pressure())) {
                return Skip.OTHER_LEVEL;
            }
        }
        // Code table 4.6: types 2 and 3 are perturbed.
        if (template(product) == 1 && (product.octet(36) != 0 || product.octet(35) == 2 || product.octet(35) == 3)) {
            return new Skip("ensemble members other than the control", false);
        }
        int status = record.identification().octet(20);
        if (status != 0) {
            return new Skip("a test transmission (production status " + status + ")", true);
        }
        if (!GribGrid.isSupported(record.grid())) {
            return new Skip(
                    "wind on a kind of grid that Kazami does not read (template 3." + GribGrid.template(record.grid())
                            + "); regrid it to latitude and longitude",
                    true);
        }
        if (!Unpacker.isSupported(record.packing())) {
            return new Skip(
                    "wind in a packing that Kazami does not read (template 5." + Unpacker.template(record.packing())
                            + "); repack it, as with grib_set -r -s packingType=grid_simple",
                    true);
        }
        if (!SECONDS_PER_UNIT.containsKey(product.octet(18))) {
            return new Skip("wind whose lead is in months or years", true);
        }
        return null;
    }

    /** Null for a layer, or for any other kind of surface. */
    private static @Nullable Level level(Section product) {
        if (product.octet(29) != NO_SURFACE && product.octet(29) != 0) {
            return null;
        }
        return switch (product.octet(23)) {
            case ABOVE_GROUND -> Level.ofMetres(product.scaled(24));
            case ISOBARIC -> Level.ofHectopascals(product.scaled(24) / 100);
            default -> null;
        };
    }

    private Field field(Path file, String fileName, GribRecord record, Variable variable) {
        GribGrid grid = grids.computeIfAbsent(ByteBuffer.wrap(record.grid().head()), key -> GribGrid.of(record.grid()));
        Section product = record.product();
        int centre = (int) record.identification().unsigned(6, 2);
        String owner = hints.model() != null
                ? hints.model()
                : GribModels.recognise(centre, product, grid.grid().spacing(), fileName)
                        .orElseThrow(() -> Refusal.unusable("its model is not one that Kazami knows (centre " + centre
                                + ", process " + GribModels.process(centre, product) + "); name it with --model."));
        Field.Values values =
                () -> grid.arrange(Unpacker.values(file, record, grid.grid().cells()));
        Level level = level(product);
        if (variable.fixed() || level == null) {
            return Field.fixed(owner, grid.grid(), variable, values);
        }
        long lead = product.signed(19, 4) * SECONDS_PER_UNIT.getOrDefault(product.octet(18), 0);
        long valid = runStart(record.identification()) + lead;
        return new Field(
                owner,
                grid.grid(),
                variable,
                level,
                Sampling.INSTANT,
                valid,
                (int) (Math.abs(lead) / 60),
                values,
                null);
    }

    private static long runStart(Section id) {
        try {
            return LocalDateTime.of(
                            (int) id.unsigned(13, 2),
                            id.octet(15),
                            id.octet(16),
                            id.octet(17),
                            id.octet(18),
                            id.octet(19))
                    .toEpochSecond(ZoneOffset.UTC);
        } catch (DateTimeException e) {
            throw Refusal.unusable("damaged: its run time is no date (" + e.getMessage() + ").");
        }
    }
}
