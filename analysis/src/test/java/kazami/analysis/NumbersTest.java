package kazami.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumbersTest {
    /** The judge is the JDK's decimal arithmetic on the digits themselves, so ties such as 2.675 are among the cases. */
    @Test
    void aNumberIsRoundedAsItsDecimalSpellingIs() {
        Random random = new Random(1);
        for (int i = 0; i < 50_000; i++) {
            BigDecimal exact = BigDecimal.valueOf(random.nextLong() >> random.nextInt(15, 64), random.nextInt(9));
            int decimals = random.nextInt(9);
            assertThat(Numbers.plain(exact.doubleValue(), decimals))
                    .isEqualTo(exact.setScale(decimals, RoundingMode.HALF_UP)
                            .stripTrailingZeros()
                            .toPlainString());
        }
    }
}
