package kazami.analysis.climate;

import kazami.analysis.series.Directions;
import kazami.analysis.series.Series;

/** Sorts the records of a series into direction sectors and calm. */
final class WindRose {
    static final double CALM_SPEED = 0.2;
    static final int CALM = -1;
    static final int UNKNOWN = -2;

    private WindRose() {}

    /**
     * Each slot's sector, {@link #CALM}, or {@link #UNKNOWN} where it lacks a speed or a direction. Stations report no
     * direction in a calm, so a calm needs none while the vane is otherwise working.
     */
    static int[] sectors(Series series, int sectors) {
        int[] found = new int[series.size()];
        boolean vaneWorks = series.validSlots()
                .filter(slot -> series.speed(slot) > CALM_SPEED)
                .limit(1)
                .anyMatch(slot -> !Double.isNaN(series.direction(slot)));
        for (int slot = 0; slot < found.length; slot++) {
            boolean pointed = !Double.isNaN(series.direction(slot));
            if (series.speed(slot) > CALM_SPEED) {
                vaneWorks = pointed;
                found[slot] = pointed ? Directions.sector(series.direction(slot), sectors) : UNKNOWN;
            } else {
                found[slot] = !Double.isNaN(series.speed(slot)) && (pointed || vaneWorks) ? CALM : UNKNOWN;
            }
        }
        return found;
    }
}
