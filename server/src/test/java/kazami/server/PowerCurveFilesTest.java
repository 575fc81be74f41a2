package kazami.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import kazami.server.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Power curves from the file to the stored answer, by command and over HTTP. */
class PowerCurveFilesTest extends ServerFixture {
    /** The cases' values are from section 7 of their README. The samples' are the files' own rows for 8 m/s. */
    @ParameterizedTest
    @CsvSource({
        "../cases/loggers/power-curve.wtg, 3000, 110, 855, 0.7",
        "../cases/loggers/power-curve.pow, 3000, 110, 855,",
        "../cases/loggers/power-curve-one-row-a-turbine.csv, 3000, , 855,",
        "turbines/Vestas-V80.wtg, 2000, 80, 696, 0.806",
        "turbines/Vestas-V112-3.0MW.wtg, 3075, 112, 1375, 0.794",
        "wake/hornsrev1/turbine.csv, 2000, , 696, 0.806"
    })
    void aSampleIsStoredWithItsRotorAndThrust(String file, double rated, Double rotor, double kw, Double thrust)
            throws Exception {
        cli.run("turbine add x", Samples.get(file)).ok();
        JsonNode curve = both("turbine show x", "/turbines/x");
        int at = 0;
        while (curve.get("speed").get(at).asDouble() != 8) {
            at++;
        }
        assertValues(curve, 1e-9, "density 1.225, ratedKw " + rated + ", power/" + at + " " + kw);
        assertThat(numberOrNull(curve.get("diameter"))).isEqualTo(rotor);
        assertThat(
                        curve.get("thrust").isNull()
                                ? null
                                : numberOrNull(curve.get("thrust").get(at)))
                .isEqualTo(thrust);
    }

    private JsonNode both(String command, String route) throws Exception {
        JsonNode answer = http.api(route);
        assertThat(cli.run(command + " --json").ok().json()).isEqualTo(answer);
        return answer;
    }

    private static Double numberOrNull(JsonNode value) {
        return value.isNull() ? null : value.asDouble();
    }

    @Test
    void thrustAndWarningsStayWithTheCurve() throws Exception {
        String table = "speed,power,ct\n4,100,0.8\n8,900,0.7\n25,2000,0.05\n";
        assertThat(http.send("PUT", "/api/v1/turbines/t?density=1.1", table).status())
                .isEqualTo(201);
        Cli.Outcome shown = cli.run("turbine show t").ok();
        assertThat(shown.out()).contains("1.100", "Ct").containsPattern("8.00 +900.0 +0.700");
        assertThat(shown.err()).contains("warning: The file gives no unit of power: kW was taken");
    }

    /** By IEC 61400-12-1, 8 m/s at 1.331 kg/m³ is 8 · (1.331 / 1)^(1/3) = 8.8 m/s on a curve stated at 1 kg/m³. */
    @Test
    void energyStartsFromTheCurvesOwnDensity() throws Exception {
        Path curve = Files.writeString(folder.resolve("curve"), "speed,power (MW)\n0,0\n10,1\n25,1\n");
        Path mast = Files.writeString(
                folder.resolve("mast.csv"),
                "Time,Speed 80m\n2024-01-01 00:00,8\n2024-01-01 00:10,8\n2024-01-01 00:20,8\n");
        cli.run("site add s --lat 40 --lon 140").ok();
        cli.run("import s mast", mast).ok();
        cli.run("turbine add t --density 1 --power-unit MW", curve).ok();
        assertValues(http.api("/sites/s/energy?of=mast@80&turbine=t&density=1"), 1e-9, "meanKw 800");
        assertValues(http.api("/sites/s/energy?of=mast@80&turbine=t&density=1.331"), 1e-9, "meanKw 880");
        // The cube root of 1.225 is 1.069987.
        assertValues(http.api("/sites/s/energy?of=mast@80&turbine=t"), 1e-3, "meanKw 855.990");
    }
}
