package kazami.server.map;

import java.io.IOException;
import java.util.List;
import kazami.ingest.grid.Box;
import kazami.ingest.grid.Coastline;
import kazami.ingest.query.area.Screening;
import kazami.server.answer.Feature;

/** A layer with all its settings, ready to be drawn or asked. */
public interface MapLayer {
    /** The view must be of the image's size. */
    void paint(MapImage image, Viewport view) throws IOException;

    /** Returns what is at a pixel, the nearest first. */
    List<Feature> at(Viewport view, int column, int row, int most) throws IOException;

    MapImage legend(int background) throws IOException;

    /** A layer that has a number at each place. */
    interface Numeric extends MapLayer {
        String name();

        String unit();

        MapValues values() throws IOException;

        Box cover();

        /** Returns its colours before any are fitted to its values. */
        ColourScale givenScale();

        /** Whether its colours are to be fitted to its values. */
        boolean fitted();

        /** Returns what must be said beside it. */
        List<String> notes() throws IOException;

        /** Fitted colours span the whole layer, so that its tiles and its legend agree. */
        default ColourScale scale() throws IOException {
            return fitted() ? scaleWithin(cover(), Screening.Over.ANY) : givenScale();
        }

        /** Fits its colours to the values within a box, over land, at sea or both. */
        default ColourScale scaleWithin(Box box, Screening.Over surface) throws IOException {
            Viewport view = Viewport.ofBox(box, 128, 128);
            float[] values = PixelValues.of(values(), view, true).values();
            double[] lats = view.lats();
            double[] lons = view.lons();
            for (int i = 0; surface != Screening.Over.ANY && i < values.length; i++) {
                boolean land = Coastline.shipped().isLand(lats[i / lons.length], lons[i % lons.length]);
                values[i] = land == (surface == Screening.Over.LAND) ? values[i] : Float.NaN;
            }
            return givenScale().fittedTo(values);
        }
    }
}
