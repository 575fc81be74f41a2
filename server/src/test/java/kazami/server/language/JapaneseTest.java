package kazami.server.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JapaneseTest {
    private static String translate(Map<String, String> entries, String english) {
        return new Translation(new Tables(entries), english).japanese();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            mast@58 has no records between from and to. It runs from 2024 to 2025. \
            | mast@58 にはこの期間のデータがありません。データがあるのは 2024 から 2025 までです。
            a.zip: b.csv: it is empty. A download may have failed. \
            | a.zip: b.csv: ファイルが空です。ダウンロードに失敗した可能性があります。
            a.xlsx: sheet Jan: it is empty. | a.xlsx: シート Jan: ファイルが空です。
            the uploaded file: it is empty. | アップロードしたファイル: ファイルが空です。
            a.csv and 2 more: They were set aside. | a.csv ほか 2 件: これらは除きました。
            Only 12.5 % is measured. Something $1 {0} new. | 実測は 12.5 % しかありません。 Something $1 {0} new.
            Something new. 3 of 5 measuring points have no valid result, and are left out. \
            | Something new. 計測点 5 点中 3 点は有効な結果がないため除きました。
            lat: 139 is not between -90 and 90. Are lat and lon swapped? \
            | lat: 139 は -90〜90 の範囲外です。lat と lon が逆になっていませんか？
            """)
    void sentencesAndTheNamesBeforeThem(String english, String japanese) {
        assertThat(Japanese.message(english)).isEqualTo(japanese);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            3 rows with no readable time, first at line 7 ('missing'). \
            | 時刻を読み取れない行が 3 行あります。最初は 7 行目（「missing」）です。
            The record has little or nothing of Jan, May, so it is seasonally biased. \
            | 1 月、5 月のデータが少ないか欠けているため、季節の偏りがあります。
            x.bin is damaged: its index fails its checksum. | x.bin が破損しています。索引のチェックサムが一致しません。
            it holds no wind to store, only leads outside --leads, and U without V, or V without U. \
            | 保存できる風がありません。含まれるのは次のデータだけです：--leads の範囲外の予報時間、V のない U、または U のない V。
            it holds no wind that Kazami knows. It has temperature (parameter 0.0.0), parameter 0.9.9 and 4 more. \
            | Kazami が判別できる風のデータがありません。含まれるのは気温（パラメーター 0.0.0）、パラメーター 0.9.9 ほか 4 件です。
            Before it, status (status other than 1) removed 1 of 9 samples; rays (fewer valid rays than minRays) \
            removed 2 of 3 sweeps. \
            | その前に、status（ステータスが 1 以外）でサンプル 9 件中 1 件を除外、rays（有効な視線が minRays 未満）でスキャン 3 件中 2 件を除外しました。
            """)
    void phrasesAndListsOfThemInSlots(String english, String japanese) {
        assertThat(Japanese.message(english)).isEqualTo(japanese);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'speed' and 'direction' are both speed at 58 m. | 「speed」と「direction」は、どちらも高さ 58 m の風速です。
            The columns are speed, air density, No. 1, Temp. A and 3 more. \
            | 列は speed, air density, No. 1, Temp. A ほか 3 件です。
            The header says 'x. It is a minimum. The file does not say. y: z'. \
            | ヘッダーに「x. It is a minimum. The file does not say. y: z」とあります。
            It has time, records, speed. | 含まれるのは time, records, speed です。
            The header says ''. | ヘッダーに「」とあります。
            Site St. Anne: north has no dataset '{1} $0 Bob's'. | 地点 St. Anne: north にデータセット「{1} $0 Bob's」はありません。
            St. Anne has changed. | St. Anne が変更されています。
            missing: it is empty. | missing: ファイルが空です。
            sheet 1.csv: it is empty. | sheet 1.csv: ファイルが空です。
            it holds no wind that Kazami knows. It has temperature, pressure. \
            | Kazami が判別できる風のデータがありません。含まれるのは temperature, pressure です。
            """)
    void usersTextIsNeverAltered(String english, String japanese) {
        assertThat(Japanese.message(english)).isEqualTo(japanese);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "'", "from here to there", "line 5 is odd.", "風速が異常", "Unknown words: none."})
    void whatTheTablesLackStaysAsItIs(String text) {
        assertThat(Japanese.message(text)).isEqualTo(text);
    }

    @Test
    void linesAndTheirIndentsAreKept() {
        assertThat(Japanese.message("a: it is empty.\n  Try again.\n")).isEqualTo("a: ファイルが空です。\n  もう一度実行してください。\n");
    }

    @Test
    void theMostSpecificTemplateWins() {
        Map<String, String> entries = Map.of(
                "{0} must be {1}.", "{0} は{*1}にしてください。",
                "{0} must be above {1}.", "{0} は {1} 超にしてください。",
                "a number", "数値",
                "between {0} and {1}", "{0}〜{1}");
        assertThat(translate(entries, "z must be above 3.")).isEqualTo("z は 3 超にしてください。");
        assertThat(translate(entries, "z must be a number.")).isEqualTo("z は数値にしてください。");
        assertThat(translate(entries, "z must be between 1 and 9.")).isEqualTo("z は 1〜9 にしてください。");
    }

    @Test
    void aTemplateMayHaveMoreThanTenSlots() {
        String slots = IntStream.range(0, 12).mapToObj(i -> "{" + i + "}").collect(Collectors.joining(" "));
        assertThat(translate(Map.of("Months " + slots + ".", "{11}{10}{1}{0}"), "Months a b c d e f g h i j k l."))
                .isEqualTo("lkba");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a. A", "' and '", ", and ", " has no ", "A speed was left out: ", "1 rows x, first at "})
    @Timeout(20)
    void longTextOfAUsersTakesLittleTime(String repeated) {
        String text = repeated.repeat(10_000);
        assertThat(Japanese.message("The columns are " + text + "x.")).isNotEmpty();
        assertThat(Japanese.message("skipped " + text + "x.")).isNotEmpty();
    }

    @Test
    void aLongNameIsStillTranslatedAround() {
        String name = "a. A: ".repeat(10_000) + "z";
        assertThat(Japanese.message("The header says '" + name + "'.")).isEqualTo("ヘッダーに「" + name + "」とあります。");
        assertThat(Japanese.message("Sites: " + name + ".")).isEqualTo("登録済みの地点：" + name + "。");
    }

    @Test
    void aLabelIsLookedUpExactly() {
        assertThat(Japanese.label("Wind rose")).isEqualTo("風配図");
        assertThat(Japanese.label("If that is wrong, give {0}.")).isEqualTo("違う場合は、{0}を指定してください。");
        assertThat(Japanese.label("line 7")).isEqualTo("line 7");
        assertThat(new Tables(Map.of("{0} record{s}", "{0} 件")).label("{0} record{s}"))
                .isEqualTo("{0} 件");
    }
}
