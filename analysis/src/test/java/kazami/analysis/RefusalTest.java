package kazami.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kazami.analysis.climate.Coverage;
import org.junit.jupiter.api.Test;

class RefusalTest {
    private final Refusal plain = Refusal.tooLarge("it is long.");

    @Test
    void aMendChangesNothingElseAndOutlastsNamingAndJoining() {
        Refusal mended = plain.mendedBy("where").about("a.csv");
        assertThat(plain.mends()).isEmpty();
        assertThat(mended).hasMessage("a.csv: it is long.");
        assertThat(mended.kind()).isEqualTo(Refusal.Kind.TOO_LARGE);

        Refusal joined = Refusal.joined(List.of(plain, mended, plain.mendedBy("date")));
        assertThat(joined).hasMessage("it is long.\na.csv: it is long.\nit is long.");

        assertThat(plain.mendedLike(List.of(joined)).mends()).containsExactly("where", "date");
    }

    @Test
    void aRefusalOfASheetIsAboutItsWorkbookToo() {
        Refusal refusal = plain.about("sheet 1").about("a.xlsx");
        assertThat(List.of("a.xlsx", "a.xlsx: sheet 1")).allMatch(refusal::isAbout);
        assertThat(List.of("a", "sheet 1", "a.xlsx: sheet 2")).noneMatch(refusal::isAbout);
    }

    @Test
    void theMarkOfAMessageReachesARecordsAccessor() throws NoSuchMethodException {
        assertThat(Coverage.class.getMethod("warnings").isAnnotationPresent(Message.class))
                .isTrue();
    }
}
