package kazami.server.map;

import java.io.IOException;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Position;
import kazami.ingest.query.area.Areas;
import kazami.ingest.query.area.HeightLadder;
import kazami.ingest.query.area.Surface;
import kazami.ingest.store.Home;
import kazami.ingest.store.layers.HeightRaster;

/** Gives each pixel of a picture a number. */
public interface MapValues {
    /** Hears rows from several threads. A row may come more than once, and its later values count where they are not NaN. */
    interface Rows {
        void accept(int y, float[] values, boolean[] sparse);
    }

    /** Smooth values are for a picture. The others are those that a point's own answer gives. */
    void sample(Viewport view, boolean smooth, Rows rows) throws IOException;

    /** Returns the value at a position without smoothing, or NaN where there is none. */
    default double at(Position position) throws IOException {
        return PixelValues.of(
                        this,
                        Viewport.ofBox(new Box(position.lon(), position.lat(), position.lon(), position.lat()), 1, 1),
                        false)
                .values()[0];
    }

    static MapValues of(Home home, Surface surface) {
        return (view, smooth, rows) -> Sampler.sample(view, Areas.of(home).planes(surface), smooth, rows);
    }

    /** Returns a raster layer's metres above sea, times a sign. */
    static MapValues of(HeightRaster raster, float sign) {
        return PixelValues.inStrips((strip, smooth) -> {
            float[] values = heights(raster, strip, smooth);
            for (int i = 0; sign < 0 && i < values.length; i++) {
                values[i] = 0 - values[i];
            }
            return new PixelValues(values, new boolean[values.length]);
        });
    }

    private static float[] heights(HeightRaster raster, Viewport view, boolean smooth) throws IOException {
        double metres = smooth ? view.pixelMetres()[1] : 0;
        if (view.crs().isCylindrical()) {
            return raster.ofGraticule(view.lats(), view.lons(), metres);
        }
        float[] values = new float[view.width() * view.height()];
        for (int y = 0; y < view.height(); y++) {
            Viewport.Pixels row = view.row(y);
            System.arraycopy(
                    raster.ofPixels(row.lats(), row.lons(), metres), 0, values, y * view.width(), view.width());
        }
        return values;
    }

    /** Returns these values on the ground of a terrain layer, where that stands above the model's {@code ground}. */
    default MapValues raised(Home home, HeightLadder ladder, HeightRaster dem, Surface ground) {
        return PixelValues.inStrips((strip, smooth) -> {
            PixelValues own = PixelValues.of(this, strip, smooth);
            float[] rises = heights(dem, strip, smooth);
            float[] terrain = PixelValues.of(of(home, ground), strip, smooth).values();
            for (int i = 0; i < rises.length; i++) {
                rises[i] = (rises[i] < 0 ? 0 : rises[i]) - terrain[i];
            }
            ladder.raise(
                    own.values(),
                    rises,
                    rung -> PixelValues.of(of(home, rung), strip, smooth).values());
            return own;
        });
    }

    default MapValues minus(MapValues other) {
        return PixelValues.inStrips((strip, smooth) -> {
            PixelValues own = PixelValues.of(this, strip, smooth);
            PixelValues taken = PixelValues.of(other, strip, smooth);
            for (int i = 0; i < own.values().length; i++) {
                own.values()[i] -= taken.values()[i];
                own.sparse()[i] |= taken.sparse()[i];
            }
            return own;
        });
    }
}
