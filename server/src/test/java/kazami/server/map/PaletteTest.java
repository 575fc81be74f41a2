package kazami.server.map;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** By CIE 1976 lightness, which is not the space that the palettes are made in. */
class PaletteTest {
    private static double lightness(int rgb, double[] weights) {
        double luminance = 0;
        for (int channel = 0; channel < 3; channel++) {
            double value = (rgb >> (16 - 8 * channel) & 0xff) / 255.0;
            luminance += weights[channel] * (value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4));
        }
        return 116 * Math.cbrt(luminance) - 16;
    }

    /** The luminance of sRGB, and two that lean from it as eyes without red or without green cones do. */
    @ParameterizedTest
    @CsvSource({"WIND, 0, 255", "HEAT, 0, 255", "EARTH, 0, 255", "WATER, 255, 0", "BALANCE, 0, 125", "BALANCE, 255, 130"
    })
    void lightnessRisesAboutEvenlyForEveryEye(Palette palette, int darkest, int lightest) {
        int stride = (lightest - darkest) / 5;
        for (double[] eye : new double[][] {{0.2126, 0.7152, 0.0722}, {0.11, 0.79, 0.10}, {0.28, 0.67, 0.05}}) {
            double mean = (lightness(palette.at(lightest), eye) - lightness(palette.at(darkest), eye)) / 5;
            for (int step = darkest; step != lightest; step += stride) {
                assertThat(lightness(palette.at(step + stride), eye) - lightness(palette.at(step), eye))
                        .isBetween(0.6 * mean, 1.4 * mean);
            }
        }
    }
}
