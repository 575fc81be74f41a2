package kazami.ingest.load.batch;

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
import kazami.ingest.file.FileReads;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Field;
import kazami.ingest.grid.Field.Variable;
import kazami.ingest.grid.Grid;
import kazami.ingest.read.grid.FieldScan;
import kazami.ingest.read.grid.FieldScan.Skip;
import kazami.ingest.read.grid.grib.GribReader;
import kazami.ingest.read.grid.netcdf.NetcdfReader;
import kazami.ingest.read.grid.terrain.TerrainFile;
import kazami.ingest.read.grid.terrain.TerrainGrids;
import kazami.ingest.store.archive.Archive;
import kazami.ingest.store.archive.ArrayLayout;
import kazami.ingest.store.archive.StoredGrid;
import kazami.ingest.store.archive.UncutGrids;

/** Gives a file to the reader of its format, narrows its fields by the options, and reports what was left out. */
final class GridReaders {
    private static final int HEAD_BYTES = 4096;
    private static final int MOST_LISTED = 30;
    private static final String GRID_FILE_NAME = "(?i).*\\.(bin|gri?b2?|nc4?)";
    private static final Skip OTHER_LEAD = new Skip("leads outside --leads", false);
    private static final Skip OTHER_AREA = new Skip("grids that lie outside --bbox", false);
    private static final Skip OTHER_CENTURY = new Skip("times outside the years 1800 to 2199", true);

    private final Archive archive;
    private final IngestOptions options;
    private final SummaryBuilder summaryBuilder;
    private final ModelMatchCheck modelCheck;
    private final GribReader grib;
    private final NetcdfReader netcdf;
    private final TerrainGrids terrainGrids;
    private final Map<String, Optional<Grid.Cut>> cuts = new HashMap<>();
    private int largestGrid;

    GridReaders(
            Archive archive,
            IngestOptions options,
            Path scratch,
            SummaryBuilder summaryBuilder,
            ModelMatchCheck modelCheck) {
        this.modelCheck = modelCheck;
        this.archive = archive;
        this.options = options;
        this.summaryBuilder = summaryBuilder;
        terrainGrids = new TerrainGrids(options.model(), this::storedGrids);
        grib = new GribReader(options.hints());
        netcdf = new NetcdfReader(options.hints(), scratch);
    }

    /** The fields to store, which may be none. Throws a refusal for a file that cannot be read. */
    List<Field> fields(SourceFile source) throws IOException {
        byte[] head = FileReads.head(source.file(), HEAD_BYTES);
        FieldScan scan;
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
            summaryBuilder.holdsNothing(
                    source,
                    reason
                            + (source.fileName().matches("(?i).*\\.(csv|tsv|sta|dat)")
                                    ? " Measurements go in with kazami import."
                                    : ""));
            return List.of();
        }
        List<Field> kept = narrow(scan);
        modelCheck.check(source, kept);
        report(source, scan, kept);
        return kept;
    }

    /** Keeps the grids that {@code --bbox} has cut, for terrain files that come later. */
    void keepUncutGrids() throws IOException {
        for (TerrainGrids.Wind wind : options.bbox() == null ? Set.<TerrainGrids.Wind>of() : terrainGrids.noted()) {
            archive.arranging(() -> {}, () -> {
                UncutGrids.add(archive, wind.model(), wind.grid());
                return wind;
            });
        }
    }

    /** Returns the number of cells in the largest field so far, which bounds the memory that decoding needs. */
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

    private List<Field> narrow(FieldScan scan) {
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
            if (field.valid() < ArrayLayout.ORIGIN.getEpochSecond()
                    || field.valid() >= ArrayLayout.END.getEpochSecond()) {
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

    private void report(SourceFile source, FieldScan scan, List<Field> kept) {
        scan.skipped().forEach((skip, count) -> summaryBuilder.skipFields(skip.reason(), count));
        scan.warnings().forEach(warning -> summaryBuilder.warn(source.name(), warning));
        scan.recognised().forEach(summaryBuilder::recognised);
        if (kept.stream().anyMatch(field -> field.leadMinutes() == Field.UNKNOWN_LEAD)) {
            summaryBuilder.warn(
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
            summaryBuilder.refuse(source.name(), "skipped " + faults + ".");
        } else if (kept.stream().allMatch(field -> field.variable() == Variable.LEVEL_HEIGHT)) {
            boolean windless = scan.skipped().keySet().stream().allMatch(Skip.NOT_WIND::equals);
            summaryBuilder.holdsNothing(
                    source,
                    windless
                            ? "it holds no wind that Kazami knows." + inventory(scan)
                            : "it holds no wind to store, only " + reasons(scan, false) + ".");
        } else if (kept.stream().anyMatch(field -> !field.variable().polar())) {
            summaryBuilder.usable();
        }
    }

    private static String inventory(FieldScan scan) {
        return scan.others().isEmpty()
                ? ""
                : " It has " + Names.some(List.copyOf(scan.others()), MOST_LISTED)
                        + ". In NetCDF, name the wind with --u and --v, or --speed and --direction.";
    }

    private static String reasons(FieldScan scan, boolean faults) {
        return scan.skipped().keySet().stream()
                .filter(skip -> skip.fault() == faults && !skip.equals(Skip.NOT_WIND))
                .map(Skip::reason)
                .collect(Collectors.joining(", and "));
    }
}
