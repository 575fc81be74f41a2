package kazami.server.map;

import java.io.IOException;
import java.util.Arrays;

/** A small picture's numbers, row by row, with NaN where there is none. */
record PixelValues(float[] values, boolean[] sparse) {
    // Pixels worked out at once, which bounds the memory of the largest image.
    private static final int STRIP_PIXELS = 1 << 18;

    interface Strip {
        PixelValues of(Viewport strip, boolean smooth) throws IOException;
    }

    static PixelValues of(MapValues source, Viewport view, boolean smooth) throws IOException {
        float[] all = new float[view.width() * view.height()];
        boolean[] marked = new boolean[all.length];
        Arrays.fill(all, Float.NaN);
        boolean[] heard = new boolean[view.height()];
        source.sample(view, smooth, (y, values, sparse) -> {
            if (!heard[y]) {
                heard[y] = true;
                System.arraycopy(values, 0, all, y * values.length, values.length);
                System.arraycopy(sparse, 0, marked, y * values.length, values.length);
                return;
            }
            for (int x = 0, at = y * values.length; x < values.length; x++, at++) {
                if (!Float.isNaN(values[x])) {
                    all[at] = values[x];
                    marked[at] = sparse[x];
                }
            }
        });
        return new PixelValues(all, marked);
    }

    /** Makes values of any picture from work that needs a whole small one. */
    static MapValues inStrips(Strip work) {
        return (view, smooth, rows) -> {
            int width = view.width();
            int most = Math.max(1, STRIP_PIXELS / width);
            for (int top = 0; top < view.height(); top += most) {
                int count = Math.min(most, view.height() - top);
                PixelValues strip = work.of(view.rows(top, count), smooth);
                for (int y = 0; y < count; y++) {
                    rows.accept(
                            top + y,
                            Arrays.copyOfRange(strip.values, y * width, (y + 1) * width),
                            Arrays.copyOfRange(strip.sparse, y * width, (y + 1) * width));
                }
            }
        };
    }
}
