package kazami.ingest.read.grid.terrain;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.grid.AxisGrid;
import kazami.ingest.grid.Field;
import kazami.ingest.grid.Grid;
import org.jspecify.annotations.Nullable;

/**
 * Finds the grid of a terrain file, which has no header, from its size and name. For a size that JMA has not published, it goes by
 * the wind of the same command, then by the stored wind, then by a published grid with its cells divided; and it says which.
 */
public final class TerrainGrids {
    /** @param assumption null for a published grid */
    record Match(String model, Grid grid, @Nullable String assumption) {}

    /** @param model null for an ensemble that Kazami has no name for */
    private record Published(
            @Nullable String model, int rows, int columns, double north, double south, double west, double east) {
        Published divided(int parts) {
            return new Published(model, (rows - 1) * parts + 1, (columns - 1) * parts + 1, north, south, west, east);
        }

        long bytes() {
            return (long) Float.BYTES * rows * columns;
        }

        Grid grid() {
            Limit.GRID_CELLS.check((long) rows * columns);
            return AxisGrid.ofLatitudesLongitudes(
                    AxisGrid.evenAxis(north, south, rows), AxisGrid.evenAxis(west, east, columns));
        }
    }

    /** A model and the whole grid of its wind. */
    public record Wind(String model, Grid grid) {}

    // These come from JMBSC's README of June 2014, except GSM's finer grid, which is that of its wind since March 2023.
    private static final List<Published> PUBLISHED = List.of(
            new Published("msm", 505, 481, 47.6, 22.4, 120, 150),
            new Published("lfm", 1261, 1201, 47.6, 22.4, 120, 150),
            new Published("gsm", 151, 121, 50, 20, 120, 150),
            new Published("gsm", 301, 241, 50, 20, 120, 150),
            new Published("gsm-global", 361, 720, 90, -90, 0, 359.5),
            new Published(null, 73, 144, 90, -90, 0, 357.5),
            new Published(null, 40, 73, 71.25, 22.5, 90, 180));
    private static final int MOST_PARTS = 5;

    private final @Nullable String given;
    private final Function<String, List<Grid>> storedGrids;
    private final Set<Wind> seen = new LinkedHashSet<>();

    /**
     * @param given the user's choice of model, if any
     * @param storedGrids a model's grids in the archive, and those that they were cut from
     */
    public TerrainGrids(@Nullable String given, Function<String, List<Grid>> storedGrids) {
        this.given = given;
        this.storedGrids = storedGrids;
    }

    /** Notes the whole grid of a file's wind, before any cut. */
    public void note(Field field) {
        if (field.variable().wind()) {
            seen.add(new Wind(field.model(), field.grid()));
        }
    }

    public Set<Wind> noted() {
        return seen;
    }

    static boolean isPublished(long bytes) {
        return PUBLISHED.stream().anyMatch(grid -> grid.bytes() == bytes);
    }

    Match find(String fileName, long bytes) {
        for (Published grid : PUBLISHED) {
            if (grid.bytes() == bytes) {
                String owner = given != null ? given : grid.model();
                if (owner == null) {
                    throw Refusal.unusable("it has the grid of one of JMA's global ensembles. Give --model.");
                }
                return new Match(owner, grid.grid(), null);
            }
        }
        String named = modelInName(fileName);
        String owner = given != null ? given : named;
        String stored = Objects.requireNonNullElse(owner, "msm");
        return onlyFit(
                        seen.stream()
                                .filter(wind -> owner == null || wind.model().equals(owner)),
                        bytes,
                        "this command's wind")
                .or(() -> onlyFit(
                        storedGrids.apply(stored).stream().map(grid -> new Wind(stored, grid)),
                        bytes,
                        "the stored wind"))
                .or(() -> owner == null
                        ? Optional.empty()
                        : divided(owner, Objects.requireNonNullElse(named, owner), bytes))
                .orElseThrow(() -> Refusal.unusable(bytes
                        + " bytes is the size of no terrain grid of JMA's, and of no grid of latitudes and longitudes in this"
                        + " command's wind or stored for " + stored
                        + ". It may be cut off. For a new grid, ingest it in one"
                        + " command with a file of that grid's wind, with --again if that file is already in."));
    }

    private static @Nullable String modelInName(String fileName) {
        return Stream.of("lfm", "meps", "msm", "gsm")
                .filter(fileName.toLowerCase(Locale.ROOT)::contains)
                .findFirst()
                .orElse(null);
    }

    /**
     * Finds the only grid that fits the file's size. A projected grid never does, because JMA's order of values says
     * nothing of one.
     */
    private static Optional<Match> onlyFit(Stream<Wind> winds, long bytes, String source) {
        List<Wind> fits = winds.filter(wind -> wind.grid() instanceof AxisGrid
                        && (long) Float.BYTES * wind.grid().cells() == bytes)
                .toList();
        if (fits.size() > 1) {
            throw Refusal.unusable(
                    "its size fits several grids: "
                            + fits.stream()
                                    .map(wind -> wind.model() + "'s " + describe(wind.grid()))
                                    .collect(Collectors.joining("; "))
                            + ". Ingest it in one command with the wind of its own grid alone, with --again if that is already in.");
        }
        return fits.stream().findFirst().map(wind -> assumed(wind.model(), wind.grid(), "that of " + source));
    }

    private static Optional<Match> divided(String owner, String product, long bytes) {
        return PUBLISHED.stream()
                .filter(grid -> product.equals(grid.model()))
                .flatMap(grid -> IntStream.rangeClosed(2, MOST_PARTS).mapToObj(grid::divided))
                .filter(grid -> grid.bytes() == bytes)
                .findFirst()
                .map(grid ->
                        assumed(owner, grid.grid(), "that of " + product + "'s published area at a finer spacing"));
    }

    private static Match assumed(String model, Grid grid, String why) {
        return new Match(
                model,
                grid,
                "its grid is none that JMA is known to have published. It was taken to be " + model + "'s "
                        + describe(grid) + ", from the north-west corner, because its size is " + why
                        + ". Check the terrain on the map.");
    }

    private static String describe(Grid grid) {
        return grid.columns() + " x " + grid.rows() + " points over "
                + grid.bounds().describe();
    }
}
