package kazami.analysis.height;

import static kazami.analysis.TestSeries.NAN;
import static kazami.analysis.TestSeries.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import kazami.analysis.height.HeightCorrection.Scaled;
import kazami.analysis.height.HeightCorrection.Source;
import kazami.analysis.height.LogProfile.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are worked out on paper, with heights whose ratios are powers of two. */
class HeightCorrectionTest {
    @ParameterizedTest
    @CsvSource({
        // exponent, base, z, speeds at 10, 40 and 160 m, land, expected speed, source
        ",    ,   320, 5, NaN, NaN, true,  10,       LAND", // 32^0.2 = 2
        ",    ,   320, 5, NaN, NaN, false, 7.071068, SEA",
        "0.5, ,   640, 5, 6,   7,   true,  14,       GIVEN", // from 160 m
        "0.5, ,   22,  5, 6,   7,   true,  4.449719, GIVEN", // 40 m is nearer in ratio, 10 m in metres
        "0.5, 10, 640, 5, 6,   7,   true,  40,       GIVEN",
        ",    ,   20,  4, 8,   9,   true,  5.656854, MODEL", // geometric mean of 4 and 8
        ",    ,   80,  1, 8,   9,   true,  8.485281, MODEL",
        ",    ,   640, 1, 8,   10,  true,  12.5,     MODEL", // the top pair, carried on
        ",    ,   2.5, 4, 5,   20,  true,  3.2,      MODEL", // the bottom pair
        ",    ,   40,  1, 8,   9,   true,  8,        MODEL",
        ",    ,   40,  4, NaN, 9,   true,  6,        MODEL",
        ",    ,   5120, 1, 0,  1,   true,  8,        MODEL", // held at 0.6
        ",    ,   5120, 1, 9,  1,   true,  0.5,      MODEL", // held at -0.2
        ",    ,   20,  0, 0,   0,   true,  0,        MODEL"
    })
    void scales(
            Double exponent,
            Double base,
            double z,
            double s10,
            double s40,
            double s160,
            boolean land,
            double speed,
            Source source) {
        Scaled scaled =
                new HeightCorrection(exponent, base).apply(z, values(10, 40, 160), values(s10, s40, s160), land);
        assertThat(scaled.speed()).isCloseTo(speed, within(1e-6));
        assertThat(scaled.source()).isEqualTo(source);
    }

    @Test
    void aMissingBaseGivesNothing() {
        assertThat(new HeightCorrection(0.2, 10.0).apply(80, values(10, 40), values(NAN, 5), true))
                .isNull();
    }

    @ParameterizedTest
    @CsvSource({"36, 300, 100, 236", "36, 50, 100, 36", "36, NaN, 100, 36", "36, 300, NaN, 36"})
    void onlyASiteAboveTheTerrainAddsHeight(double height, double site, double terrain, double z) {
        assertThat(PowerLaw.effectiveHeight(height, site, terrain)).isEqualTo(z);
    }

    @Test
    void aProfileIsLinearInLogHeightAndNeverExtrapolated() {
        List<Sample> column = List.of(new Sample(1000, 10, -4), new Sample(10, 2, 0), new Sample(1500, 50, 50));
        assertThat(LogProfile.at(100, column).u()).isCloseTo(6, within(1e-9));
        assertThat(LogProfile.at(100, column).v()).isCloseTo(-2, within(1e-9));
        assertThat(LogProfile.at(10, column).u()).isEqualTo(2);
        assertThat(LogProfile.at(2000, column)).isNull();
    }
}
