package kazami.server.question.farm;

import static kazami.server.document.Role.DETAIL;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import kazami.analysis.Message;
import kazami.analysis.climate.AirDensity;
import kazami.analysis.wake.Rotor;
import kazami.analysis.wake.WakeFlow;
import kazami.analysis.wake.WakeModel;
import kazami.analysis.wake.WakeSettings;
import kazami.ingest.query.farm.FarmPlane;
import kazami.ingest.query.farm.PlacedFarm;
import kazami.ingest.store.Home;
import kazami.server.answer.Answer;
import kazami.server.document.Document;
import kazami.server.document.Note;
import kazami.server.document.Value;
import kazami.server.document.plot.FarmMap;
import kazami.server.request.Request;
import org.locationtech.jts.geom.Envelope;

/**
 * {@code /windfarms/{name}/flow}: the waked wind for one direction and one free speed, which is the same at every hub.
 *
 * @param efficiency the farm's power over that with no wakes, in percent
 * @param bbox the field's west, south, east and north in degrees; empty for a local farm
 */
public record FlowAnswer(
        String id,
        WakeModel wake,
        double direction,
        double speed,
        double efficiency,
        List<AtTurbine> turbines,
        FarmMap.Flow field,
        List<Double> bbox,
        @Message List<String> assumptions,
        @Message List<String> warnings)
        implements Answer {
    static final double USUAL_SPEED = 8;
    private static final int PLACES = 40_000;
    private static final double MARGIN_DIAMETERS = 12;

    public record AtTurbine(@JsonUnwrapped FarmAnswer.Place place, double speed, double kw) {}

    public static FlowAnswer of(Home home, String name, Request request) throws IOException {
        PlacedFarm farm = FarmAnswer.withNeighbours(home, name, request);
        List<String> assumptions = new ArrayList<>();
        WakeSettings settings = FarmParameters.wakes(
                request, FarmParameters.chosen(request), farm.onLand(), Double.NaN, AirDensity.STANDARD, assumptions);
        return of(
                farm,
                settings,
                request.number(FarmParameters.DIRECTION, 0, 360).orElse(270.0),
                request.number(FarmParameters.SPEED, 0.1, 60).orElse(USUAL_SPEED),
                assumptions);
    }

    static FlowAnswer of(
            PlacedFarm farm, WakeSettings settings, double direction, double speed, List<String> assumptions) {
        List<Rotor> rotors = farm.rotors();
        double[][] speeds = WakeFlow.speeds(
                rotors,
                settings,
                direction,
                new double[] {speed},
                DoubleStream.generate(() -> 1).limit(rotors.size()).toArray());
        List<FarmAnswer.Place> places = FarmAnswer.Place.all(farm);
        List<AtTurbine> turbines = IntStream.range(0, farm.own())
                .mapToObj(i -> new AtTurbine(
                        places.get(i), speeds[i][0], rotors.get(i).curve().kw(speeds[i][0], settings.density())))
                .toList();
        double free = rotors.stream()
                .limit(farm.own())
                .mapToDouble(rotor -> rotor.curve().kw(speed, settings.density()))
                .sum();
        FarmMap.Flow field = field(farm, settings, direction, speed);
        FarmPlane plane = farm.plane();
        List<Double> bbox = List.of();
        if (plane != null) {
            double east = field.west() + field.columns() * field.step();
            double south = field.north() - field.rows() * field.step();
            double middleX = (field.west() + east) / 2;
            double middleY = (field.north() + south) / 2;
            bbox = List.of(
                    plane.degrees(field.west(), middleY)[1],
                    plane.degrees(middleX, south)[0],
                    plane.degrees(east, middleY)[1],
                    plane.degrees(middleX, field.north())[0]);
        }
        return new FlowAnswer(
                farm.farm().name(),
                settings.model(),
                direction,
                speed,
                100 * turbines.stream().mapToDouble(AtTurbine::kw).sum() / free,
                turbines,
                field,
                bbox,
                assumptions,
                farm.warnings());
    }

    private static FarmMap.Flow field(PlacedFarm farm, WakeSettings settings, double direction, double speed) {
        Envelope box = new Envelope();
        farm.alone().rotors().forEach(rotor -> box.expandToInclude(rotor.x(), rotor.y()));
        box.expandBy(MARGIN_DIAMETERS * farm.rotors().get(0).curve().diameter());
        double step = Math.sqrt(box.getArea() / PLACES);
        int columns = (int) Math.ceil(box.getWidth() / step);
        int rows = (int) Math.ceil(box.getHeight() / step);
        double[] x = IntStream.range(0, rows * columns)
                .mapToDouble(i -> box.getMinX() + (i % columns + 0.5) * step)
                .toArray();
        double[] y = IntStream.range(0, x.length)
                .mapToDouble(i -> box.getMaxY() - (Math.floorDiv(i, columns) + 0.5) * step)
                .toArray();
        return new FarmMap.Flow(
                box.getMinX(),
                box.getMaxY(),
                step,
                columns,
                rows,
                Arrays.stream(WakeFlow.field(farm.rotors(), settings, direction, speed, x, y, farm.hubHeight()))
                        .mapToInt(share -> (int) Math.round(100 * (1 - share)))
                        .toArray());
    }

    FarmMap map() {
        return new FarmMap(
                Value.phrase("The wakes in {0} m/s from {1}°", speed, direction),
                turbines.stream()
                        .map(one -> new FarmMap.Mark(one.place.id(), one.place.x(), one.place.y(), Double.NaN))
                        .toList(),
                field);
    }

    @Override
    public void layOut(Document doc) {
        doc.key("Efficiency", "%", efficiency, 1).figure(map());
        assumptions.forEach(assumption -> doc.note(Note.CAUTION, "Assumed: {0}", Value.prose(assumption)));
        FarmAnswer.Place.table(doc.warn(warnings), DETAIL, turbines, AtTurbine::place)
                .number("Speed", "m/s", 2, AtTurbine::speed)
                .number("Power", "kW", 0, AtTurbine::kw);
    }
}
