package kazami.server.farm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import kazami.analysis.climate.PowerCurve;
import kazami.analysis.wake.Rotor;
import kazami.analysis.wake.WakeFlow;
import kazami.analysis.wake.WakeModel;
import kazami.analysis.wake.WakeSettings;
import kazami.server.Samples;
import kazami.server.ServerFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Published values on the sample files. Each test names its source. */
class ReferenceValuesTest extends ServerFixture {
    private static List<double[]> numbers(String sample) throws IOException {
        return Files.readAllLines(Samples.get(sample)).stream()
                .filter(line -> line.matches("\\d.*"))
                .map(line -> Arrays.stream(line.strip().split("[,\\s]+", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private static PowerCurve curve(String sample, double diameter) throws IOException {
        List<double[]> rows = numbers(sample);
        IntFunction<double[]> column =
                at -> rows.stream().mapToDouble(row -> row[at]).toArray();
        return new PowerCurve("", diameter, 1.225, column.apply(0), column.apply(1), column.apply(2), List.of());
    }

    private static double[] speeds(List<Rotor> rotors, WakeModel model, double ti, double direction, double free) {
        return Arrays.stream(WakeFlow.speeds(
                        rotors,
                        new WakeSettings(model, model == WakeModel.JENSEN ? 0.05 : 0.0324555, ti, 1.225),
                        direction,
                        new double[] {free},
                        DoubleStream.generate(() -> 1).limit(rotors.size()).toArray()))
                .mapToDouble(own -> own[0])
                .toArray();
    }

    private JsonNode post(String path, Path file) throws Exception {
        return http.send("POST", "/api/v1" + path, Files.readAllBytes(file))
                .ok()
                .json();
    }

    /** The likelihood's are from R's evd and SciPy, and the others from NumPy. They are in each file's own unit. */
    @ParameterizedTest
    @CsvSource({
        "great_falls, 75.766, 76.722, 76.006, 77.491, 0.44704",
        "lisbon, 137.377, 139.386, 138.343, 143.456, 0.277778",
        "sprogo_annual_max, 33.150, 33.383, 33.393, 33.761, 1"
    })
    void theFourFits(
            String name, double moments, double pwm, double gringorten, double likelihood, double metresASecond)
            throws Exception {
        for (Map.Entry<String, Double> fit : Map.of(
                        "moments", moments, "pwm", pwm, "gringorten", gringorten, "likelihood", likelihood)
                .entrySet()) {
            assertValues(
                    post("/extremes?method=" + fit.getKey(), Samples.get("extreme/" + name + ".csv")),
                    0.0005,
                    "table/speed " + fit.getValue() + ", speed " + fit.getValue() * metresASecond);
        }
    }

    @Test
    void onahamaWarnsThat2002PassedItsFit() throws Exception {
        JsonNode answer = cli.run("maxima --json --method likelihood", Samples.get("extreme/onahama_yearly_jma.csv"))
                .ok()
                .json();
        assertThat(answer.get("maxima")).hasSize(58);
        assertValues(answer, 0.005, "speed 23.81");
        assertThat(answer.at("/warnings/0").asText()).contains("28.8");
    }

    /** The counts were made with NumPy on a sphere of 6,371 km. */
    @Test
    void theBestTracks() throws Exception {
        assertValues(
                cli.run("typhoons --json", Samples.get("extreme/bst_all.zip"))
                        .ok()
                        .json(),
                0,
                "storms 1784, records 65275, firstYear 1951, lastYear 2018");
        assertValues(http.api("/point/typhoons?lat=40.05&lon=139.93"), 0, "count 266");
        assertValues(http.api("/point/typhoons?lat=26.21&lon=127.69"), 0, "count 460");
    }

    /** PyWake's quick start and its exercises. */
    @Test
    void hornsRevsYield() throws Exception {
        Path climate = Samples.get("wake/hornsrev1/weibull.csv");
        cli.run("turbine add v80 --diameter 80", Samples.get("wake/hornsrev1/turbine.csv"))
                .ok();
        List<String> lines = Files.readAllLines(Samples.get("wake/hornsrev1/layout.csv"));
        String put = "/api/v1/windfarms/hr?crs=local&turbine=v80&hubHeight=70";
        http.send("PUT", put, String.join("\n", lines)).ok();
        assertValues(
                post("/windfarms/hr/yield?wake=bastankhah", climate),
                0.0005,
                "wakedMwh 682040.725, grossMwh 744035.891");
        http.send(
                        "PUT",
                        put,
                        IntStream.rangeClosed(0, 28)
                                .filter(line -> line == 0 || (line - 1) % 8 < 4)
                                .mapToObj(lines::get)
                                .collect(Collectors.joining("\n")))
                .ok();
        assertValues(post("/windfarms/hr/yield?wake=jensen&k=0.1", climate), 0.0005, "wakedMwh 143151.568");
    }

    /** Ørsted's own results, to a hundred-thousandth of the free speed. */
    @Test
    void turbOParksExamples() throws Exception {
        PowerCurve curve = curve("wake/turbopark/turbine1.csv", 120);
        List<double[]> example = numbers("wake/turbopark/example1_results.csv");
        for (int s = 0; s < 3; s++) {
            int column = 5 + s;
            double free = (6 + 4 * s) * Math.pow(100 / 90.0, 0.1);
            assertThat(speeds(
                            example.stream()
                                    .map(row -> new Rotor(row[0], row[1], 100, curve))
                                    .toList(),
                            WakeModel.TURBOPARK,
                            0.09 + 0.01 * s,
                            270,
                            free))
                    .containsExactly(
                            example.stream().mapToDouble(row -> row[column]).toArray(), within(1e-5 * free));
        }
        PowerCurve constant = new PowerCurve(
                "", 120, 1.225, new double[] {0, 30}, new double[] {0, 1}, new double[] {0.75, 0.75}, List.of());
        List<Rotor> row = IntStream.range(0, 10)
                .mapToObj(i -> new Rotor(600 * i, 0, 100, constant))
                .toList();
        assertThat(speeds(row, WakeModel.TURBOPARK, 0.06, 270, 8))
                .containsExactly(
                        numbers("wake/turbopark/Rowpark_Orsted.csv").stream()
                                .mapToDouble(one -> 8 * one[1])
                                .toArray(),
                        within(8e-5));
        for (double[] swept : numbers("wake/turbopark/WindDirection_Sweep_Orsted.csv")) {
            assertThat(speeds(row.subList(0, 2), WakeModel.TURBOPARK, 0.06, swept[0], 8)[1] / 8)
                    .as("%s°", swept[0])
                    .isCloseTo(swept[1], within(1e-5));
        }
    }

    /** The farm measured 0.659. The models' values are from NumPy. */
    @ParameterizedTest
    @CsvSource({"NIAYIFAR, 0.654", "JENSEN, 0.647", "TURBOPARK, 0.628"})
    void lillgrundsEfficiency(WakeModel model, double expected) throws Exception {
        PowerCurve curve = curve("wake/lillgrund/turbine.csv", 92.6);
        List<Rotor> rotors = numbers("wake/lillgrund/layout.csv").stream()
                .map(row -> new Rotor(row[1], row[2], 65, curve))
                .toList();
        assertThat(IntStream.range(0, 360)
                        .mapToDouble(degree -> Arrays.stream(speeds(rotors, model, 0.048, degree, 9))
                                        .map(curve::kw)
                                        .average()
                                        .orElseThrow()
                                / curve.kw(9))
                        .average()
                        .orElseThrow())
                .isCloseTo(expected, within(0.0005));
    }

    /** The measured power of the six inner rows at 270 ± 2.5°, against a direction that is spread by a Gaussian of 5°. */
    @Test
    void hornsRevsRow() throws Exception {
        PowerCurve curve = curve("wake/hornsrev1/turbine.csv", 80);
        List<Rotor> rotors = numbers("wake/hornsrev1/layout.csv").stream()
                .map(row -> new Rotor(row[1], row[2], 70, curve))
                .toList();
        double[] power = new double[10];
        for (int half = -40; half <= 40; half++) {
            double offset = half / 2.0;
            double weight = IntStream.rangeClosed(-5, 5)
                    .mapToDouble(step -> Math.exp(-Math.pow(offset - step / 2.0, 2) / 50))
                    .sum();
            double[] speeds = speeds(rotors, WakeModel.NIAYIFAR, 0.056, 270 + offset, 8);
            IntStream.range(0, 80)
                    .filter(i -> i % 8 > 0 && i % 8 < 7)
                    .forEach(i -> power[i / 8] += weight * curve.kw(speeds[i]));
        }
        List<double[]> measured = numbers("wake/measured/Hornsrev1_WFdata_wd270_InnerRowMean.dat");
        assertThat(Math.sqrt(IntStream.range(0, 10)
                        .mapToDouble(i -> Math.pow(power[i] / power[0] - measured.get(i)[1] / measured.get(0)[1], 2))
                        .average()
                        .orElseThrow()))
                .isLessThan(0.03);
    }
}
