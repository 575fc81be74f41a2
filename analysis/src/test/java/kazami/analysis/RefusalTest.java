package kazami.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kazami.analysis.climate.Coverage;
import org.junit.jupiter.api.Test;

class RefusalTest {
    private static final Refusal PLAIN = Refusal.tooLarge("it is long.");

    @Test
    void aMendChangesNothingElseAndOutlastsNamingAndJoining() {
        Refusal mended = PLAIN.mendedBy("where").about("a.csv");
        assertThat(PLAIN.mend()).isEmpty();
        assertThat(mended).hasMessage("a.csv: it is long.");
        assertThat(mended.kind()).isEqualTo(Refusal.Kind.TOO_LARGE);

        Refusal joined = Refusal.joined(List.of(PLAIN, mended, PLAIN.mendedBy("date")));
        assertThat(joined).hasMessage("it is long.\na.csv: it is long.\nit is long.");
        assertThat(joined.mend()).contains("where");
        assertThat(PLAIN.mendedLike(List.of(joined)).mends()).containsExactly("where", "date");
    }

    @Test
    void aRefusalOfASheetIsAboutItsWorkbookToo() {
        Refusal refusal = PLAIN.about("sheet 1").about("a.xlsx");
        assertThat(List.of("a.xlsx", "a.xlsx: sheet 1")).allMatch(refusal::isAbout);
        assertThat(List.of("a", "sheet 1", "a.xlsx: sheet 2")).noneMatch(refusal::isAbout);
    }

    @Test
    void theMarkOfAMessageReachesARecordsAccessor() throws NoSuchMethodException {
        assertThat(Coverage.class.getMethod("warnings").isAnnotationPresent(Message.class))
                .isTrue();
    }
}
