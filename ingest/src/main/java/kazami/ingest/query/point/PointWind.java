package kazami.ingest.query.point;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Message;
import kazami.analysis.Numbers;
import kazami.analysis.comparison.ComparedSeries.ModelOrigin;
import kazami.analysis.series.Series;
import kazami.analysis.series.Timeline;
import kazami.ingest.grid.Field;
import kazami.ingest.grid.Sampling;
import org.jspecify.annotations.Nullable;

/** A model's series at a position, and how it was made. */
public record PointWind(Series series, ModelOrigin origin, Account account) {
    /**
     * How the series was made. The first three components describe the grid that served the most steps.
     *
     * @param gridPoints every point that served, in order of time
     */
    public record Account(
            GridPoint gridPoint,
            List<GridPoint> neighbours,
            Correction correction,
            Interpolation interpolation,
            boolean pinned,
            Sampling sampling,
            List<Served> gridPoints,
            @Message List<String> warnings,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Dem dem,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Corrected corrected) {
        private Account with(@Nullable Dem ground, @Nullable Corrected factor, List<String> notes) {
            return new Account(
                    gridPoint,
                    neighbours,
                    correction,
                    interpolation,
                    pinned,
                    sampling,
                    gridPoints,
                    Stream.concat(warnings.stream(), notes.stream()).toList(),
                    ground,
                    factor);
        }
    }

    /** A terrain layer's elevation in metres and its slope in degrees. Both are NaN where it has no value. */
    public record Dem(String layer, double elevation, double slope) {}

    /** The factor that the sites' correction put on every speed. */
    public record Corrected(boolean applied, double factor) {}

    public record Served(GridPoint gridPoint, Instant first, Instant last, int steps, Correction correction) {}

    /**
     * Gives each slot the value of the method with the best {@link GridRanking}, or among equals the earlier in the
     * list. Returns null when no slot has wind.
     */
    static @Nullable PointWind merge(
            PointQuery query,
            Sampling sampling,
            Timeline timeline,
            List<HeightMethod> heightMethods,
            List<String> ofMeans) {
        int size = timeline.size();
        double[] speed = Series.missing(size);
        double[] direction = Series.missing(size);
        ModelOrigin origin = new ModelOrigin(Series.missing(size), Series.missing(size), Series.missing(size));
        int[] server = new int[size];
        Arrays.fill(server, -1);
        GridRanking[] best = new GridRanking[size];
        for (int i = 0; i < heightMethods.size(); i++) {
            for (int slot = 0; slot < size; slot++) {
                HeightMethod.Value value = heightMethods.get(i).at(slot);
                if (value == null) {
                    continue;
                }
                GridRanking ranking = new GridRanking(
                        value.leadMinutes(), heightMethods.get(i).placement().coarseness(), value.stretch());
                if (server[slot] < 0 || ranking.compareTo(best[slot]) < 0) {
                    best[slot] = ranking;
                    server[slot] = i;
                    speed[slot] = value.speed();
                    direction[slot] = value.direction();
                    origin.uncorrected()[slot] = value.uncorrected();
                    origin.heightRatio()[slot] = value.heightRatio();
                    origin.leadHours()[slot] =
                            value.leadMinutes() == Field.UNKNOWN_LEAD ? Double.NaN : value.leadMinutes() / 60;
                }
            }
        }
        Account account = account(query, sampling, timeline, heightMethods, server, origin.leadHours(), ofMeans);
        String name = query.model() + "@"
                + (query.level().pressure()
                        ? query.level()
                        : Numbers.plain(query.level().value()));
        return account == null
                ? null
                : new PointWind(Series.ofSpeedDirection(name, timeline, speed, direction), origin, account);
    }

    private static @Nullable Account account(
            PointQuery query,
            Sampling sampling,
            Timeline timeline,
            List<HeightMethod> heightMethods,
            int[] server,
            double[] leads,
            List<String> ofMeans) {
        List<String> warnings = new ArrayList<>();
        List<Served> served = new ArrayList<>();
        Served main = null;
        List<GridPoint> neighbours = List.of();
        for (int i = 0; i < heightMethods.size(); i++) {
            int index = i;
            int[] slots = IntStream.range(0, server.length)
                    .filter(slot -> server[slot] == index)
                    .toArray();
            if (slots.length > 0) {
                HeightMethod heightMethod = heightMethods.get(i);
                Served part = new Served(
                        heightMethod.placement().point(),
                        timeline.time(slots[0]),
                        timeline.time(slots[slots.length - 1]),
                        slots.length,
                        heightMethod.correction(slots, warnings));
                served.add(part);
                if (main == null || part.steps() > main.steps()) {
                    main = part;
                    neighbours = heightMethod.placement().neighbours();
                }
            }
        }
        if (main == null) {
            return null;
        }
        served.sort(Comparator.comparing(Served::first));
        if (served.stream()
                        .map(part -> List.of(part.gridPoint(), part.correction().source()))
                        .distinct()
                        .count()
                > 1) {
            warnings.add("The series runs across " + served.size() + " grids of " + query.model()
                    + "; gridPoints says which point served when.");
        }
        long leadless = IntStream.range(0, server.length)
                .filter(slot -> server[slot] >= 0 && Double.isNaN(leads[slot]))
                .count();
        if (leadless > 0) {
            warnings.add("The lead of " + leadless + " of these steps is unknown: their files did not name a run.");
        }
        warnings.addAll(ofMeans);
        Interpolation interpolation = query.method().interpolation();
        boolean pinned =
                query.pin() != null && interpolation != Interpolation.BILINEAR && interpolation != Interpolation.SEA;
        return new Account(
                main.gridPoint(),
                neighbours,
                main.correction(),
                interpolation,
                pinned,
                sampling,
                served,
                warnings.stream().distinct().toList(),
                null,
                null);
    }

    public PointWind with(Dem dem, List<String> notes) {
        return new PointWind(series, origin, account.with(dem, account.corrected, notes));
    }

    public PointWind with(Corrected corrected, List<String> notes) {
        return new PointWind(series.scaledBy(corrected.factor), origin, account.with(account.dem, corrected, notes));
    }
}
