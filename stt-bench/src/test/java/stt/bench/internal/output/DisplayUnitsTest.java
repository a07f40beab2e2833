package stt.bench.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stt.bench.Shell;

/** By the definitions: 1 in is 25.4 mm, 1 kip is 4.448 kN, 1 ksi is 6.895 MPa and 1 lb is 0.4536 kg. */
class DisplayUnitsTest {
    @AfterEach
    void backToMetric() {
        DisplayUnits.choose(DisplayUnits.Kind.METRIC);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
        1219 × 609.6 mm, 305 and 406.4 mm thick; fck 27.58 MPa | 48 × 24 in, 12 and 16 in thick; fck 4 ksi
        a width of 508 mm in place of 254 for its stress       | a width of 20 in in place of 10 for its stress
        crushes near (254, -508) in the web                    | crushes near (10, -20)″ in the web
        at (254, 0) mm: (0, −444.8) kN and 135.6 kN·m          | at (10, 0)″: (0, −100) kip and 100 kip·ft
        6 Ø25.4, 4 Ø25 and Ø12.7/203.2 each face               | 6 #8, 4 Ø25 and #4 at 8″ each face
        needs 635 mm²/m, 645.2 mm² and 45.36 kg                | needs 0.3 in²/ft, 1 in² and 100 lb
        tie 1-2 passes 39 checks of ACI 318-19 with 3 members  | tie 1-2 passes 39 checks of ACI 318-19 with 3 members
        """)
    void aSentenceIsConvertedOnce(String metric, String us) {
        assertThat(DisplayUnits.current().text(metric)).isEqualTo(metric);
        DisplayUnits.choose(DisplayUnits.Kind.US);
        assertThat(DisplayUnits.current().text(metric)).isEqualTo(us);
        assertThat(DisplayUnits.current().text(us)).isEqualTo(us);
    }

    @Test
    void aTableIsConvertedForReadersButNotForPrograms() {
        Table table = new Table(
                List.of("force (kN)", "demand", "unit", "utilisation"), List.of(List.of(444.822, 6.89476, "MPa", 0.5)));
        DisplayUnits.choose(DisplayUnits.Kind.US);
        assertThat(table.text().replaceAll(" +", " ")).contains("(kip)", "100 1 ksi 0.5");
        assertThat(table.csv()).contains("force (kN)", "444.822,6.89476,MPa");
    }

    @Test
    void placesInATableAreNotConvertedAgainWhenItIsPrinted() {
        DisplayUnits.choose(DisplayUnits.Kind.US);
        String text = new Table(List.of("At (mm)"), List.of(List.of("(254, 0) to (508, 0)"))).text();
        assertThat(DisplayUnits.current().text(text)).isEqualTo(text).contains("(10, 0) to (20, 0)″");
    }

    @Test
    void aUsersNameStaysAsItIs() {
        DisplayUnits.choose(DisplayUnits.Kind.US);
        DisplayUnits.current().keep("crane 500 kN");
        assertThat(DisplayUnits.current().text("in crane 500 kN it pulls with 444.8 kN"))
                .isEqualTo("in crane 500 kN it pulls with 100 kip");
    }

    @Test
    void aCommandChangesItsReportAndNotItsModel(@TempDir Path out) throws IOException {
        String problem = "../examples/drawn/deep-beam.json";
        String truss = "../examples/drawn/deep-beam-truss.json";
        Shell.Result us = Shell.stt("check", problem, truss, "--units", "us", "--out", out.resolve("us"));
        Shell.Result metric = Shell.stt("check", problem, truss, "--out", out.resolve("metric"));
        assertThat(us.out()).contains("(kip·ft)", "ksi").doesNotContain("kN", "MPa", "(mm)");
        assertThat(metric.out()).contains("(kN·m)").doesNotContain("kip");
        assertThat(out.resolve("us/model.json")).hasSameBinaryContentAs(out.resolve("metric/model.json"));
        assertThat(Files.readString(out.resolve("us/model.svg")))
                .contains(" kip")
                .doesNotContain(" kN", " mm");
    }
}
