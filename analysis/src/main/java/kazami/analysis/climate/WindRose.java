package kazami.analysis.climate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.series.Directions;
import kazami.analysis.series.Series;

/**
 * Sorts the records of a series into direction sectors and calm. A compass point stands for its whole 22.5°, and is shared
 * among the sectors that it overlaps.
 */
final class WindRose {
    static final double CALM_SPEED = 0.2;
    static final int UNKNOWN = -2;
    private static final int CALM = -1;
    private static final int POINTS = 16;

    final int sectors;
    final boolean spreadsPoints;
    // Each slot's sector or, where points are spread, its point.
    private final int[] places;
    private final double[][] sharesOfPoint = new double[POINTS][];

    /** The records of each sector, and the weight of the calms. */
    record Sorted(List<Weighted> sectors, double calm) {
        /** The weight of the records that are in a sector or calm. */
        double known() {
            return calm + sectors.stream().mapToDouble(Weighted::total).sum();
        }

        double calmPercent() {
            return 100 * calm / known();
        }

        double[] percents() {
            double known = known();
            return sectors.stream()
                    .mapToDouble(sector -> 100 * sector.total() / known)
                    .toArray();
        }
    }

    /** Stations report no direction in a calm, so a calm needs none while the vane is otherwise working. */
    WindRose(Series series, int sectors) {
        this.sectors = sectors;
        spreadsPoints = sectors != POINTS && Directions.inCompassPoints(series);
        Arrays.setAll(sharesOfPoint, this::shares);
        places = new int[series.size()];
        boolean vaneWorks = series.validSlots()
                .filter(slot -> series.speed(slot) > CALM_SPEED)
                .limit(1)
                .anyMatch(slot -> !Double.isNaN(series.direction(slot)));
        for (int slot = 0; slot < places.length; slot++) {
            boolean pointed = !Double.isNaN(series.direction(slot));
            if (series.speed(slot) > CALM_SPEED) {
                vaneWorks = pointed;
                places[slot] =
                        pointed ? Directions.sector(series.direction(slot), spreadsPoints ? POINTS : sectors) : UNKNOWN;
            } else {
                places[slot] = !Double.isNaN(series.speed(slot)) && (pointed || vaneWorks) ? CALM : UNKNOWN;
            }
        }
    }

    private double[] shares(int point) {
        double width = 360.0 / sectors;
        double[] shares = new double[sectors];
        double from = (point - 0.5) * Directions.POINT_DEGREES;
        double to = from + Directions.POINT_DEGREES;
        for (int sector = (int) Math.floor(from / width + 0.5); (sector - 0.5) * width < to; sector++) {
            shares[Math.floorMod(sector, sectors)] +=
                    (Math.min(to, (sector + 0.5) * width) - Math.max(from, (sector - 0.5) * width))
                            / Directions.POINT_DEGREES;
        }
        return shares;
    }

    Sorted sort(Weighted records) {
        List<Weighted.Builder> groups =
                Stream.generate(Weighted.Builder::new).limit(sectors).toList();
        double calm = 0;
        for (int i = 0; i < records.slots().length; i++) {
            int slot = records.slots()[i];
            double weight = records.weights()[i];
            if (places[slot] == CALM) {
                calm += weight;
            } else if (places[slot] != UNKNOWN && !spreadsPoints) {
                groups.get(places[slot]).add(slot, weight);
            } else if (places[slot] != UNKNOWN) {
                double[] shares = sharesOfPoint[places[slot]];
                IntStream.range(0, sectors)
                        .filter(sector -> shares[sector] > 0)
                        .forEach(sector -> groups.get(sector).add(slot, weight * shares[sector]));
            }
        }
        return new Sorted(groups.stream().map(Weighted.Builder::build).toList(), calm);
    }
}
