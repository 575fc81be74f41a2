package kazami.server.question.series;

import static kazami.server.document.Value.fixed;
import static kazami.server.question.series.SeriesParameters.ELEVATION;
import static kazami.server.question.series.SeriesParameters.PIN;
import static kazami.server.request.SharedParameters.LAT;
import static kazami.server.request.SharedParameters.LON;
import static kazami.server.request.SharedParameters.MODEL;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.Arrays;
import kazami.analysis.series.Series;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.Position;
import kazami.ingest.query.point.PointQuery;
import kazami.ingest.query.point.PointWind;
import kazami.ingest.query.point.Points;
import kazami.ingest.store.Home;
import kazami.ingest.store.archive.StoredModel;
import kazami.server.answer.Answer;
import kazami.server.answer.Question;
import kazami.server.document.Document;
import kazami.server.request.Request;
import kazami.server.request.Values;
import org.jspecify.annotations.Nullable;

/** {@code /point}: the steps that a model has at a position. */
public record PointAnswer(
        String model,
        double lat,
        double lon,
        @Nullable Double height,
        @Nullable Double level,
        boolean synthetic,
        @JsonUnwrapped PointWind.Account account,
        double meanSpeed,
        @JsonUnwrapped Records records,
        double[] leadHours)
        implements Answer {
    public static final Question QUESTION = Question.of(
            "point",
            "/point",
            "A model's wind at a position, corrected to a height.",
            PointAnswer.class,
            SeriesParameters.atPoint(),
            PointAnswer::of);

    public static PointQuery query(Home home, Request request) throws IOException {
        Position position =
                new Position(Values.number("lat", request.required(LAT)), Values.number("lon", request.required(LON)));
        Level level = request.level().orElse(Level.ofMetres(10));
        Position pin = request.read(PIN, Values::position).orElse(null);
        PointQuery query = new PointQuery(
                request.required(MODEL),
                position,
                level,
                request.text(ELEVATION).map(Values::elevation).orElse(Double.NaN),
                pin,
                request.method(),
                request.period());
        if (pin != null) {
            Points.requireNeighbour(home.archive().model(query.model()), position, pin);
        }
        return request.refinement(home).placed(query);
    }

    static PointAnswer of(Home home, Request request) throws IOException {
        PointQuery query = query(home, request);
        Position position = query.position();
        Level level = query.level();
        StoredModel model = home.archive().model(query.model());
        PointWind wind = request.refinement(home).read(model, query);
        Series series = wind.series();
        int[] slots = series.validSlots().toArray();
        Records records = Records.of(series, slots, false);
        return new PointAnswer(
                model.id(),
                position.lat(),
                position.lon(),
                level.pressure() ? null : level.value(),
                level.pressure() ? level.value() : null,
                home.synthetic(),
                wind.account(),
                Arrays.stream(records.speed()).average().orElseThrow(),
                records,
                Arrays.stream(slots)
                        .mapToDouble(slot -> wind.origin().leadHours()[slot])
                        .toArray());
    }

    @Override
    public void layOut(Document doc) {

        SeriesSource source = SeriesSource.ofModel(model, account);
        source.addTo(doc)
                .note("{0} step{s}, mean speed {1} m/s.", records.time().size(), fixed(meanSpeed, 2));
        source.addNeighboursTo(doc);
        records.export(doc);
    }
}
