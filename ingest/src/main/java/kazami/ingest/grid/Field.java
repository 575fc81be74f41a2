package kazami.ingest.grid;

import java.io.IOException;
import java.util.Locale;
import kazami.analysis.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * One variable on one grid at one time, known from a file's headers. Its values are decoded only when asked for.
 *
 * @param valid seconds since 1970 UTC
 * @param leadMinutes from the start of the run to the valid time, or {@link #UNKNOWN_LEAD}
 * @param turn for wind along a grid's own axes, each cell's angle from true east to the x axis, anticlockwise, in radians
 */
public record Field(
        String model,
        Grid grid,
        Variable variable,
        Level level,
        Sampling sampling,
        long valid,
        int leadMinutes,
        Values values,
        @Nullable Values turn) {
    /** The lead of a field whose run is not known. It ranks after every known lead. */
    public static final int UNKNOWN_LEAD = Integer.MAX_VALUE;

    /**
     * What a field holds. The order matters: the first half of a wind comes before its second, and both before the
     * level's height.
     */
    public enum Variable {
        /** Toward east, m/s. */
        U(-200, 200),
        /** Toward north, m/s. */
        V(-200, 200),
        /** Wind speed in m/s. Packing may leave a calm just below 0. */
        SPEED(-0.1f, 200),
        /** Where the wind comes from, degrees clockwise from north. */
        DIRECTION(-361, 541),
        /** Geopotential height of a pressure level, m above sea. */
        LEVEL_HEIGHT(-3000, 3000),
        /** Height of the terrain, m above sea. */
        TERRAIN(-1000, 9000),
        /** Share of the cell that is land, 0 to 1. */
        LAND(-0.01f, 1.01f);

        private final float least;
        private final float most;

        Variable(float least, float most) {
            this.least = least;
            this.most = most;
        }

        /** Refuses values that can only come from damage, a wrong unit or an unmarked fill value. */
        public void requirePossible(float[] values) {
            for (float value : values) {
                if (value < least || value > most) {
                    throw Refusal.unusable("damaged: its " + name().replace('_', ' ') + " field holds " + value
                            + ", which is impossible.");
                }
            }
        }

        /** Whether it is one of the two halves of a wind: U or V, or speed or direction. */
        public boolean wind() {
            return component() || polar();
        }

        public boolean component() {
            return this == U || this == V;
        }

        public boolean polar() {
            return this == SPEED || this == DIRECTION;
        }

        /** Returns the name of this half of a wind, as a sentence writes it. */
        public String half() {
            return name().length() == 1 ? name() : name().toLowerCase(Locale.ROOT);
        }

        /** The other half of a wind. */
        public Variable partner() {
            return switch (this) {
                case U -> V;
                case V -> U;
                case SPEED -> DIRECTION;
                case DIRECTION -> SPEED;
                default -> throw new IllegalStateException(this + " is no wind.");
            };
        }

        /** Whether it is the same at every time. */
        public boolean fixed() {
            return this == TERRAIN || this == LAND;
        }
    }

    /** Decodes a field. Several threads may call it at once. */
    public interface Values {
        /** One value a cell of the grid, NaN where masked. Throws a refusal when the data is damaged. */
        float[] read() throws IOException;
    }

    public static Field fixed(String model, Grid grid, Variable variable, Values values) {
        return new Field(model, grid, variable, Level.GROUND, Sampling.INSTANT, 0, 0, values, null);
    }

    public Field cutTo(Grid.Cut cut) {
        return new Field(
                model,
                cut.grid(),
                variable,
                level,
                sampling,
                valid,
                leadMinutes,
                cutOf(values, cut),
                turn == null ? null : cutOf(turn, cut));
    }

    private Values cutOf(Values whole, Grid.Cut cut) {
        return () -> cut.take(whole.read(), grid.columns());
    }
}
