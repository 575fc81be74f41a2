package kazami.server.map;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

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
    @EnumSource
    void lightnessRisesAboutEvenlyForEveryEye(Palette palette) {
        for (double[] eye : new double[][] {{0.2126, 0.7152, 0.0722}, {0.11, 0.79, 0.10}, {0.28, 0.67, 0.05}}) {
            double mean = (lightness(palette.at(255), eye) - lightness(palette.at(0), eye)) / 5;
            for (int step = 0; step < 5; step++) {
                assertThat(lightness(palette.at(51 * step + 51), eye) - lightness(palette.at(51 * step), eye))
                        .isBetween(0.6 * mean, 1.4 * mean);
            }
        }
    }
}
