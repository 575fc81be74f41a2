package kazami.ingest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import kazami.analysis.height.HeightCorrection;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.Position;
import kazami.ingest.load.batch.IngestOptions;
import kazami.ingest.load.batch.IngestSummary;
import kazami.ingest.load.batch.Ingestion;
import kazami.ingest.query.area.Areas;
import kazami.ingest.query.area.ModelView;
import kazami.ingest.query.area.SurfaceSampler;
import kazami.ingest.query.point.Interpolation;
import kazami.ingest.query.point.PointQuery;
import kazami.ingest.query.point.PointWind;
import kazami.ingest.query.point.Points;
import kazami.ingest.store.Home;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A new home for each test, and short ways to fill and ask it. */
public abstract class HomeFixture {
    @TempDir
    protected Path folder;

    protected Home home;
    private int files;

    @BeforeEach
    protected void openHome() throws IOException {
        home = Home.open(folder.resolve("home"));
    }

    protected Path file(TestGrib grib) throws IOException {
        return grib.write(folder.resolve("in").resolve("file" + (1000 + files++) + ".bin"));
    }

    protected IngestSummary ingest(TestGrib grib) throws IOException {
        return ingest(file(grib));
    }

    protected IngestSummary ingest(Path... paths) throws IOException {
        return ingest(IngestOptions.DEFAULTS, paths);
    }

    protected IngestSummary ingest(IngestOptions options, Path... paths) throws IOException {
        return Ingestion.run(home, List.of(paths), options, Progress.NONE);
    }

    protected static IngestOptions as(String model) {
        return new IngestOptions(model, null, IngestOptions.LeadRange.ALL, false);
    }

    protected PointWind point(String model, double lat, double lon, Level level) throws IOException {
        return ask(new PointQuery(
                model,
                new Position(lat, lon),
                level,
                Double.NaN,
                null,
                new PointQuery.Method(new HeightCorrection(null, null), Interpolation.NEAREST),
                Period.ALL));
    }

    protected PointWind ask(PointQuery query) throws IOException {
        return Points.read(home.archive().model(query.model()), query);
    }

    /** At 10 m, the stored steps alone. */
    protected double[] speeds(String model, double lat, double lon) throws IOException {
        return speeds(point(model, lat, lon, Level.ofMetres(10)));
    }

    protected static double[] speeds(PointWind wind) {
        Series series = wind.series();
        return series.validSlots()
                .mapToDouble(slot -> Math.rint(series.speed(slot) * 1e6) / 1e6)
                .toArray();
    }

    /** What a map of a model's first time has at some positions. */
    protected float[] mapped(String model, Level level, double[] lats, double[] lons) throws IOException {
        ModelView view =
                Areas.of(home).view(home.archive().model(model), level, new HeightCorrection(null, null), Period.ALL);
        return SurfaceSampler.at(Areas.of(home).snapshot(view, view.model().seconds()[0], false), lats, lons)
                .value();
    }
}
