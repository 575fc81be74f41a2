package kazami.ingest.read.logger.curves;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.climate.PowerCurve;
import kazami.ingest.read.logger.table.SmallWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The numbers are invented. Each expected value is the input's own, in kW, or is worked out beside it. */
class CurveReaderTest {
    private static final CurveOptions PLAIN = CurveOptions.named("x");
    private static final String LIBRARY = """
            turbine_type,3.0,4.0,4.5,8.0,25.0
            A-80/2000,,100000.0,,900000.0,2000000.0
            B-90/3000,0.0,,150000.0,1000000.0,3000000.0
            """;

    @TempDir
    Path folder;

    private PowerCurve read(String text, CurveOptions options) throws IOException {
        return CurveReader.read(Files.writeString(folder.resolve("file"), text.replace('~', '\n')), options);
    }

    private static CurveOptions choosing(String curve, double density) {
        return new CurveOptions("x", NaN, density, curve, null, null);
    }

    private static String text(double[] values) {
        return values == null
                ? ""
                : Arrays.stream(values).mapToObj(Numbers::plain).collect(Collectors.joining(" "));
    }

    private static String points(PowerCurve curve) {
        return text(curve.speeds()) + ": " + text(curve.power());
    }

    private static String warnings(PowerCurve curve) {
        return String.join("\n", curve.warnings());
    }

    private void assertRefused(String text, CurveOptions options, String cause) {
        assertThatThrownBy(() -> read(text, options))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    /** A tilde is a line's end. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            speed,power (kW),ct~4,100,.8~8,900,.7~25,2000,.1 | 0.8 0.7 0.1 | 1.225 | no air density
            Wind speed,Thrust,Ct,Power~m/s,kN,-,MW~4,50,.8,0.1~8,200,.7,0.9~25,90,.1,2 | 0.8 0.7 0.1 | 1.225 |
            風速(m/s);出力(kW);スラスト係数~4;100;0,8~8;900;0,7~25;2000;0,1 | 0.8 0.7 0.1 | 1.225 |
            speed,kW,Thrust [kN]~4,100,50~8,900,200~25,2000,90 | | 1.225 | No thrust was kept
            speed,kW,ct~4,100,80~8,900,70~25,2000,10 | | 1.225 | line 2 has no thrust coefficient
            speed,kW,ct~4,100,.8~8,900,~25,2000,.1 | | 1.225 | line 3 has no thrust coefficient
            4,100~8,900~25,2000 | | 1.225 | The columns have no titles
            speed,power~4,100000~8,900000~25,2000000 | | 1.225 | W was taken, which makes the rating 2000 kW
            speed,Power w/ boost of the 2 MW model (kW)~4,100~8,900~25,2000 | | 1.225 |
            speed;kW~4;100~8;900~25;2,000 | | 1.225 | '2,000' was read as 2000
            speed;kW~4;100~8;900~25;2.000 | | 1.225 | '2.000' was read as 2000
            speed;kW~4;100.000~8;900.000~25;2000.000 | | 1.225 |
            speed;power (W)~4;100 000~8;900 000~25;2 000 000 | | 1.225 |
            speed,kW~4 m/s,100 kW~8 m/s,900 kW~25 m/s,2000 kW | | 1.225 |
            Rated power,2000,Cut-in speed,4~speed,kW,cp~4,100,.3~8,900,.4~25,2000,.1 | | 1.225 |
            Air density (kg/m3),1.15~speed,kW~4,100~8,900~25,2000 | | 1.15 | 1.15 kg/m³ in the file's text
            speed,kW~4,100~8,900~25,2000~Air density,1.15 | | 1.15 | 1.15 kg/m³ in the file's text
            speed,kW,Air density~4,100,1.1~8,900,1.1~25,2000,1.1 | | 1.1 |
            speed,kW,Air density~4,100,1.1~8,900,1.2~25,2000,1.1 | | 1.225 | no air density
            speed,kW at 1.0 kg/m³,kW at 1.2 kg/m³~4,80,100~8,700,900~25,2000,2000 | | 1.2 | this one was taken: 2
            Wind speed,1.1,1.225,1.25~4,80,100,110~8,700,900,950~25,2000,2000,2000 | | 1.225 | this one was taken: 2
            Wind speed (m/s),4,8,25~Power (MW),0.1,0.9,2~Ct,.8,.7,.1 | 0.8 0.7 0.1 | 1.225 |
            name,p_nom,4,8,25~V80-W,2000,100,900,2000 | | 1.225 | were left out: p_nom
            """)
    void aTableIsReadInItsOwnLayout(String table, String thrust, double density, String warning) throws IOException {
        PowerCurve curve = read(table, PLAIN);
        assertThat(points(curve)).isEqualTo("4 8 25: 100 900 2000");
        assertThat(text(curve.thrust())).isEqualTo(thrust == null ? "" : thrust);
        assertThat(curve.density()).isEqualTo(density);
        assertThat(warnings(curve)).contains(warning == null ? "" : warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            speed,power (%)~4,5~8,45~25,100 | unit of power is not clear
            turbine_type,4,8,25~A,100,900,2000 | unit of power is not clear
            turbine_type,4,8,25~A,0.3,0.45,0.05 | unit of power is not clear
            turbine_type,4,8,12,25~A,100000,#REF!,2000000,2000000 | '8', '#REF!'
            Wind speed (mph),4,8,25~Power (kW),100,900,2000 | must be in m/s
            speed,power~km/h,kW~4,100~8,900~25,2000 | must be in m/s
            speed,kW~4,100~8,0.9 MW~25,2000 | line 3 is not a speed
            speed,kW~4,100~8,-99~25,2000 | line 3 gives a negative power
            speed,kW~4,-999~8,900~25,2000 | line 2 gives a negative power
            speed,Power low,Power high~4,90,100~8,800,900~25,2000,2000 | 1 'Power low', 2 'Power high'
            Site density 1.15~Reference density 1.225~speed,kW~4,100~8,900~25,2000 | densities 1.15, 1.225
            Power~0~0~0~65~173~333 | does not start as a .pow file does
            Name~80~0~25~3~0~0~0~65 | before the cut-out speed
            <html/> | not a WAsP .wtg file
            <WindTurbineGenerator/> | no PerformanceTable
            <WindTurbineGenerator>~<PerformanceTable> | cut short at line 2
            <!DOCTYPE a [<!ENTITY e "80">]><WindTurbineGenerator RotorDiameter="&e;"/> | DOCTYPE
            """)
    void whatIsInDoubtIsRefusedWithItsCause(String text, String cause) {
        assertRefused(text, PLAIN, cause);
    }

    @Test
    void aMeasuredCurveLosesItsStandbyUse() throws IOException {
        PowerCurve curve = read("Rotor diameter (m),21~speed,kW,ct~1,-0.6,~4,4,.8~14,100,.3", PLAIN);
        assertThat(points(curve)).isEqualTo("1 4 14: 0 4 100");
        assertThat(curve.diameter()).isEqualTo(21);
        assertThat(warnings(curve)).contains("Negative power", "ends at 14 m/s", "thrust was taken as 0");
    }

    private static String table(double density, String mode, double cutIn, double cutOut, int kwAt8) {
        return """
                <PerformanceTable AirDensity="%s"><Comments>%s</Comments><StartStopStrategy LowSpeedCutOut="%s"
                LowSpeedCutIn="%3$s" HighSpeedCutIn="%s" HighSpeedCutOut="%4$s"/><DataTable>
                <DataPoint WindSpeed="4" PowerOutput="100000" ThrustCoEfficient="0.8"/>
                <DataPoint WindSpeed="8" PowerOutput="%s000" ThrustCoEfficient="0.7"/>
                <DataPoint WindSpeed="24" PowerOutput="2000000" ThrustCoEfficient="0.1"/></DataTable></PerformanceTable>
                """.formatted(density, mode, cutIn, cutOut, kwAt8);
    }

    private static String wtg(String... tables) {
        return "<?xml version='1.0' encoding='UTF-8'?><WindTurbineGenerator RotorDiameter='100'>"
                + String.join("", tables) + "</WindTurbineGenerator>";
    }

    @Test
    void aWtgTableIsChosenByDensityOrByMode() throws IOException {
        String file = wtg(
                table(1.0, "Mode 0", 4, 24, 700),
                table(1.225, "Mode 0", 4, 24, 900),
                table(1.225, "Mode 1", 4, 24, 850));
        PowerCurve standard = read(file, PLAIN);
        assertThat(points(standard)).isEqualTo("4 8 24: 100 900 2000");
        assertThat(standard.diameter()).isEqualTo(100);
        assertThat(warnings(standard)).contains("taken: 2 'Mode 0' (1.225 kg/m³)", "chooses one: 3 'Mode 1'");
        assertThat(read(file, choosing("mode 1", NaN)).kw(8)).isEqualTo(850);
        assertThat(read(file, choosing("3", NaN)).kw(8)).isEqualTo(850);
        PowerCurve thin = read(file, choosing(null, 1.05));
        assertThat(thin.kw(8, 1.0)).isEqualTo(700);
        assertThat(warnings(thin)).contains("The curve is for 1 kg/m³, not the 1.05");
        assertRefused(file, choosing("4", NaN), "no curve '4'");
    }

    /** Halfway between two points lie 500 kW at 6 m/s, and 1450 kW at 16 m/s. */
    @ParameterizedTest
    @CsvSource({
        "6, 16, 6 8 16: 500 900 1450, 0.75 0.7 0.4, above the cut-out speed",
        "3, 25, 4 8 24 25: 100 900 2000 2000, 0.8 0.7 0.1 0.1, held up to the cut-out"
    })
    void aWtgCurveRunsFromCutInToCutOut(double cutIn, double cutOut, String points, String thrust, String warning)
            throws IOException {
        PowerCurve curve = read(wtg(table(1.225, "", cutIn, cutOut, 900)), PLAIN);
        assertThat(points(curve)).isEqualTo(points);
        assertThat(text(curve.thrust())).isEqualTo(thrust);
        assertThat(warnings(curve)).contains(warning);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
    void aWtgFileMayBelieItsDeclaredEncoding(String charset) throws IOException {
        Path file = Files.writeString(
                folder.resolve("file"), wtg(table(1.225, "Ringkøbing", 4, 24, 900)), Charset.forName(charset));
        assertThat(CurveReader.read(file, PLAIN).kw(8)).isEqualTo(900);
    }

    /** bReeze takes the lines from the sixth on as 1 m/s and up, to the cut-out in the fourth. */
    @Test
    void aPowFileEndsAtItsCutOutAndMayHaveNotes() throws IOException {
        String numbers = "82~4~6~2.5~0~0~10~60~150~280~" + "0~".repeat(24);
        PowerCurve curve = read(
                "\"Model, 82.4m\"~" + numbers.replaceAll("([^~]+)", "\"$1\"")
                        + "\"Notes of 2011~Hubs 78, 85, 98, 108, 138 m~\"",
                PLAIN);
        assertThat(points(curve)).isEqualTo("1 2 3 4 5 6: 0 0 10 60 150 280");
        assertThat(curve.diameter()).isEqualTo(82.4);
        assertThat(curve.thrust()).isNull();
    }

    @Test
    void aLibrarysRowIsChosenByOptionOrByName() throws IOException {
        assertThat(points(read(LIBRARY, choosing("B-90/3000", NaN)))).isEqualTo("3 4.5 8 25: 0 150 1000 3000");
        assertThat(points(read(LIBRARY, CurveOptions.named("a80-2000")))).isEqualTo("4 8 25: 100 900 2000");
        assertRefused(LIBRARY, PLAIN, "1 'A-80/2000', 2 'B-90/3000'");
        assertRefused(LIBRARY, CurveOptions.named("1"), "Choose one with curve");
        assertRefused(LIBRARY, choosing("90", NaN), "It has 2 'B-90/3000'.");
    }

    @Test
    void samsLibraryMayRepeatANameOrHaveACommaInIt() throws IOException {
        String library = """
                Name,kW Rating,Rotor Diameter,IEC Wind Speed Class,Wind Speed Array,Power Curve Array,
                Units,kW,m,,m/s,kW,
                [0],rating,diameter,class,speeds,powers,
                Small 1,4kW ,1.4,3.1,unknown,1|8|14|25,0|0.5|1.4|1.2
                Twin,2,4,0,1|8|14|25,0|1|2|2,
                Twin,2,4,0,1|8|14|25,0|1|2,
                """;
        PowerCurve small = read(library, choosing("Small 1,4kW", NaN));
        assertThat(points(small)).isEqualTo("1 8 14 25: 0 0.5 1.4 1.2");
        assertThat(small.diameter()).isEqualTo(3.1);
        assertRefused(library, CurveOptions.named("twin"), "2 'Twin', 3 'Twin'");
        assertRefused(library, choosing("3", NaN), "4 speeds and 3 powers");
    }

    @Test
    void theUsersUnitAndDiameterComeFirstAndAreChecked() throws IOException {
        String file = wtg(table(1.225, "", 4, 24, 900)).replace("000\" T", "\" T");
        assertThat(warnings(read(file, PLAIN))).contains("takes 0 % of the wind's power");
        PowerCurve mended = read(file, new CurveOptions("x", 110, NaN, null, null, PowerUnit.KW));
        assertThat(mended.ratedKw()).isEqualTo(2000);
        assertThat(warnings(mended)).contains("unit of power is W, but kW", "diameter is 100 m, but 110");
        assertRefused(file, new CurveOptions("x", 50, NaN, null, null, PowerUnit.KW), "Betz");
    }

    @Test
    void aWorkbooksCurveMayBeOnAnySheet() throws IOException {
        Path file = new SmallWorkbook()
                .sheet("cover", SmallWorkbook.rows("Example turbine"))
                .sheet("loud", SmallWorkbook.rows("speed,kW\n4,100\n8,900\n25,2000"))
                .sheet("quiet", SmallWorkbook.rows("speed,kW\n4,100\n8,800\n25,1800"))
                .write(folder);
        PowerCurve first = CurveReader.read(file, PLAIN);
        assertThat(first.ratedKw()).isEqualTo(2000);
        assertThat(warnings(first)).contains("was read, 'loud'");
        assertThat(CurveReader.read(file, new CurveOptions("x", NaN, NaN, null, "quiet", null))
                        .ratedKw())
                .isEqualTo(1800);
    }
}
