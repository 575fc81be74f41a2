package kazami.ingest.query.area;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import kazami.analysis.height.HeightCorrection;
import kazami.analysis.series.Period;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Level;
import kazami.ingest.query.point.GridRanking;
import kazami.ingest.store.archive.StoredModel;
import kazami.ingest.store.sums.ScaledLevels;

/**
 * A set of times at which the same grids have the same levels and rank alike, so that one grid serves a place
 * throughout.
 *
 * @param times the times in seconds since 1970 UTC, rising
 */
record GridPeriod(long[] times, List<Offer> offers) {
    /** One grid's levels and how they rank. The lead in the ranking is a rank among the offers, and not minutes. */
    record Offer(ScaledLevels scaledLevels, GridRanking ranking) {
        Grid grid() {
            return scaledLevels.grid();
        }
    }

    /** Divides a period's times. {@code model} must be as {@link ServingLevels#serving} narrows it. */
    static List<GridPeriod> of(StoredModel model, Level level, HeightCorrection correction, Period period)
            throws IOException {
        long[] times = period.of(model.seconds());
        List<StoredModel.Part> parts = model.parts();
        if (parts.size() == 1) {
            return times.length == 0
                    ? List.of()
                    : List.of(new GridPeriod(times, offers(model, List.of(0), level, correction)));
        }
        List<LongToIntFunction> leads = new ArrayList<>();
        for (StoredModel.Part part : parts) {
            leads.add(part.array().leads());
        }
        boolean oneGrid = model.windGrids().size() == 1;
        Map<List<Integer>, LongStream.Builder> alike = new LinkedHashMap<>();
        for (long time : times) {
            int[] minutes = IntStream.range(0, parts.size())
                    .map(i -> Arrays.binarySearch(parts.get(i).seconds(), time) < 0
                            ? -1
                            : oneGrid ? 0 : leads.get(i).applyAsInt(time))
                    .toArray();
            List<Integer> ranks = Arrays.stream(minutes)
                    .mapToObj(own -> own < 0
                            ? -1
                            : (int) Arrays.stream(minutes)
                                    .filter(other -> other >= 0 && other < own)
                                    .count())
                    .toList();
            alike.computeIfAbsent(ranks, unused -> LongStream.builder()).add(time);
        }
        return alike.entrySet().stream()
                .map(group -> new GridPeriod(
                        group.getValue().build().toArray(), offers(model, group.getKey(), level, correction)))
                .filter(gridPeriod -> !gridPeriod.offers.isEmpty())
                .toList();
    }

    /**
     * Lists what each grid offers. {@code ranks} has a rank for each part of the model, or -1 where that part lacks the
     * time.
     */
    private static List<Offer> offers(
            StoredModel model, List<Integer> ranks, Level level, HeightCorrection correction) {
        List<Offer> offers = new ArrayList<>();
        for (Grid grid : model.windGrids()) {
            List<StoredModel.Part> present = model.parts().stream()
                    .filter(part -> part.grid().grid().equals(grid)
                            && ranks.get(model.parts().indexOf(part)) >= 0)
                    .toList();
            ScaledLevels scaledLevels = present.isEmpty() ? null : ScaledLevels.of(present, level, correction);
            if (scaledLevels != null) {
                int lead = present.stream()
                        .filter(part -> part.level().value()
                                == scaledLevels.heights()[scaledLevels.scaled().from()])
                        .mapToInt(part -> ranks.get(model.parts().indexOf(part)))
                        .min()
                        .orElseThrow();
                offers.add(new Offer(
                        scaledLevels,
                        new GridRanking(
                                lead,
                                GridRanking.coarseness(model, grid),
                                GridRanking.stretch(level.value(), scaledLevels.heights(), scaledLevels.scaled()))));
            }
        }
        return offers;
    }

    static List<Grid> grids(StoredModel model, List<GridPeriod> gridPeriods) {
        return model.windGrids().stream()
                .filter(grid -> gridPeriods.stream()
                        .flatMap(gridPeriod -> gridPeriod.offers.stream())
                        .anyMatch(offer -> offer.grid().equals(grid)))
                .toList();
    }

    /**
     * The cells of one offer that lie under some sample points.
     *
     * @param samplePoints for each cell, the index of its sample point
     * @param wins which of the cells serve their point
     */
    record Share(ScaledLevels scaledLevels, int[] cells, int[] samplePoints, BitSet wins) {}

    interface Probe {
        /** Which of a share's cells have wind. */
        IntPredicate read(Share share) throws IOException;
    }

    /**
     * Gives each point to the best offer that has wind there, and among equals to the nearest, just as a point's series
     * does.
     */
    List<Share> share(SamplePoints samplePoints, Probe probe) throws IOException {
        List<Share> shares = new ArrayList<>();
        int[] winner = new int[samplePoints.size()];
        int[] placeInWinner = new int[samplePoints.size()];
        Arrays.fill(winner, -1);
        for (Offer offer : offers) {
            int[] all = samplePoints.on(offer.grid());
            int[] places = IntStream.range(0, all.length)
                    .filter(sample -> all[sample] >= 0)
                    .toArray();
            Share share = new Share(
                    offer.scaledLevels,
                    Arrays.stream(places).map(sample -> all[sample]).toArray(),
                    places,
                    new BitSet());
            IntPredicate hasWind = places.length == 0 ? i -> false : probe.read(share);
            for (int i = 0; i < places.length; i++) {
                int sample = places[i];
                if (!hasWind.test(i)) {
                    continue;
                }
                if (winner[sample] >= 0) {
                    Share other = shares.get(winner[sample]);
                    int order = offer.ranking.compareTo(offers.get(winner[sample]).ranking);
                    if (order > 0
                            || (order == 0
                                    && samplePoints.metres(sample, offer.grid(), share.cells[i])
                                            >= samplePoints.metres(
                                                    sample,
                                                    other.scaledLevels.grid(),
                                                    other.cells[placeInWinner[sample]]))) {
                        continue;
                    }
                    other.wins.clear(placeInWinner[sample]);
                }
                winner[sample] = shares.size();
                placeInWinner[sample] = i;
                share.wins.set(i);
            }
            shares.add(share);
        }
        return shares.stream().filter(share -> !share.wins.isEmpty()).toList();
    }
}
