package kazami.ingest.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.ingest.Names;
import kazami.ingest.archive.Archive;
import kazami.ingest.archive.Layout;
import kazami.ingest.archive.StoredGrid;
import kazami.ingest.archive.UncutGrids;
import kazami.ingest.disk.FileReads;
import kazami.ingest.field.Field;
import kazami.ingest.field.Field.Variable;
import kazami.ingest.field.Scan;
import kazami.ingest.field.Scan.Skip;
import kazami.ingest.field.TerrainFile;
import kazami.ingest.field.TerrainGrids;
import kazami.ingest.grib.GribReader;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Grid;
import kazami.ingest.netcdf.NetcdfReader;

/** Gives a file to the reader of its format, narrows its fields by the options, and reports what was left out. */
final class Readers {
    private static final int HEAD_BYTES = 4096;
    private static final int MOST_LISTED = 30;
    private static final String GRID_FILE_NAME = "(?i).*\\.(bin|gri?b2?|nc4?)";
    private static final Skip OTHER_LEAD = new Skip("leads outside --leads", false);
    private static final Skip OTHER_AREA = new Skip("grids that lie outside --bbox", false);
    private static final Skip OTHER_CENTURY = new Skip("times outside the years 1800 to 2199", true);

    private final Archive archive;
    private final IngestOptions options;
    private final Tally tally;
    private final Kinship kinship;
    private final GribReader grib;
    private final NetcdfReader netcdf;
    private final TerrainGrids terrainGrids;
    private final Map<String, Optional<Grid.Cut>> cuts = new HashMap<>();
    private int largestGrid;

    Readers(Archive archive, IngestOptions options, Path scratch, Tally tally, Kinship kinship) {
        this.kinship = kinship;
        this.archive = archive;
        this.options = options;
        this.tally = tally;
        terrainGrids = new TerrainGrids(options.model(), this::storedGrids);
        grib = new GribReader(options.hints());
        netcdf = new NetcdfReader(options.hints(), scratch);
    }

    /** The fields to store, which may be none. Throws a refusal for a file that cannot be read. */
    List<Field> fields(Source source) throws IOException {
        byte[] head = FileReads.head(source.file(), HEAD_BYTES);
        Scan scan;
        if (NetcdfReader.recognises(head)) {
            scan = netcdf.scan(source.file());
        } else if (GribReader.recognises(head)) {
            scan = grib.scan(source.file(), source.fileName());
            if (!options.hints().names().isEmpty()) {
                scan.warn("GRIB says itself which fields are wind, so the flags that name variables were not used.");
            }
        } else if (TerrainFile.isNamed(source.fileName())) {
            scan = TerrainFile.scan(source.file(), source.fileName(), terrainGrids);
        } else {
            String reason =
                    head.length == 0 ? "it is empty." : "it is not a GRIB2, GRIB1, NetCDF, TOPO or LANDSEA file.";
            if (source.fileName().matches(GRID_FILE_NAME)) {
                throw Refusal.unusable(reason + " A download may have failed.");
            }
            tally.holdsNothing(
                    source,
                    reason
                            + (source.fileName().matches("(?i).*\\.(csv|tsv|sta|dat)")
                                    ? " Measurements go in with kazami import."
                                    : ""));
            return List.of();
        }
        List<Field> kept = narrow(scan);
        kinship.check(source, kept);
        report(source, scan, kept);
        return kept;
    }

    /** Keeps the grids that {@code --bbox} has cut, for terrain files that come later. */
    void keepUncutGrids() throws IOException {
        for (TerrainGrids.Wind wind : options.bbox() == null ? Set.<TerrainGrids.Wind>of() : terrainGrids.noted()) {
            UncutGrids.add(archive, wind.model(), wind.grid());
        }
    }

    /** The most cells that one field has needed decoded. */
    int largestGrid() {
        return largestGrid;
    }

    /** Why a file failed, for the summary. */
    static String cause(Exception failure) {
        return failure instanceof Refusal refusal
                ? refusal.getMessage()
                : "it cannot be read (" + failure.getMessage() + ").";
    }

    private List<Grid> storedGrids(String model) {
        try {
            return Stream.concat(
                            archive.find(model).grids().stream().map(StoredGrid::grid),
                            UncutGrids.of(archive, model).stream())
                    .distinct()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<Field> narrow(Scan scan) {
        List<Field> kept = new ArrayList<>();
        Box box = options.bbox();
        for (Field field : scan.fields()) {
            terrainGrids.note(field);
            largestGrid = Math.max(largestGrid, field.grid().cells());
            Optional<Grid.Cut> cut = box == null
                    ? Optional.empty()
                    : cuts.computeIfAbsent(
                            field.grid().id(),
                            id -> Optional.ofNullable(field.grid().cut(box)));
            if (field.valid() < Layout.ORIGIN.getEpochSecond() || field.valid() >= Layout.END.getEpochSecond()) {
                scan.skip(OTHER_CENTURY);
            } else if (!field.variable().fixed()
                    && field.leadMinutes() != Field.UNKNOWN_LEAD
                    && !options.leads().contains(field.leadMinutes())) {
                scan.skip(OTHER_LEAD);
            } else if (box != null && cut.isEmpty()) {
                scan.skip(OTHER_AREA);
            } else {
                kept.add(cut.map(field::cutTo).orElse(field));
            }
        }
        return kept;
    }

    private void report(Source source, Scan scan, List<Field> kept) {
        scan.skipped().forEach((skip, count) -> tally.skipFields(skip.reason(), count));
        scan.warnings().forEach(warning -> tally.warn(source.name(), warning));
        scan.recognised().forEach(tally::recognised);
        if (kept.stream().anyMatch(field -> field.leadMinutes() == Field.UNKNOWN_LEAD)) {
            tally.warn(
                    source.name(),
                    "It does not say which run its times are from, so their leads are unknown"
                            + (options.leads().equals(IngestOptions.LeadRange.ALL)
                                    ? ""
                                    : " and --leads was not applied")
                            + ". Any known lead goes before them.");
        }
        String faults = reasons(scan, true);
        if (!faults.isEmpty()) {
            source.input().markFlawed();
            tally.refuse(source.name(), "skipped " + faults + ".");
        } else if (kept.stream().allMatch(field -> field.variable() == Variable.LEVEL_HEIGHT)) {
            boolean windless = scan.skipped().keySet().stream().allMatch(Skip.NOT_WIND::equals);
            tally.holdsNothing(
                    source,
                    windless
                            ? "it holds no wind that Kazami knows." + inventory(scan)
                            : "it holds no wind to store, only " + reasons(scan, false) + ".");
        } else if (kept.stream().anyMatch(field -> !field.variable().polar())) {
            tally.usable();
        }
    }

    private static String inventory(Scan scan) {
        return scan.others().isEmpty()
                ? ""
                : " It has " + Names.some(List.copyOf(scan.others()), MOST_LISTED)
                        + ". In NetCDF, name the wind with --u and --v, or --speed and --direction.";
    }

    private static String reasons(Scan scan, boolean faults) {
        return scan.skipped().keySet().stream()
                .filter(skip -> skip.fault() == faults && !skip.equals(Skip.NOT_WIND))
                .map(Skip::reason)
                .collect(Collectors.joining(", and "));
    }
}
