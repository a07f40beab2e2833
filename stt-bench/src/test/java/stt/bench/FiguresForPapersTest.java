package stt.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static stt.bench.Shell.stt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.csv.CSVRecord;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stt.bench.internal.plot.Charts;
import stt.bench.internal.plot.Figure;

class FiguresForPapersTest {
    private static final String TWO_CASES = Fakes.WALL.replace(
            "\"loadCases\": [",
            "\"loadCases\": [{\"name\": \"wind\", \"loads\": [{\"at\": [1200, 1200], \"width\": 300, \"fx\": 50}]}, ");

    @TempDir
    Path temp;

    @Test
    void theUserChoosesHowManyFiguresAreWritten() throws IOException {
        Set<String> all = compare("all");
        Set<String> main = compare("main");
        Set<String> none = compare("none");

        assertThat(all)
                .contains(
                        "wall/showcase/model-wind.png",
                        "wall/showcase/shapes.pdf",
                        "wall/showcase/design/capacity-field.png")
                .containsAll(main);
        assertThat(main)
                .contains(
                        "wall/showcase/model.pdf",
                        "wall/showcase/density.png",
                        "wall/stages.pdf",
                        "wall/chart-loadPath.pdf",
                        "wall/showcase/design/bars.svg")
                .doesNotContain(
                        "wall/showcase/model-wind.png",
                        "wall/showcase/shapes.png",
                        "wall/showcase/design/capacity-field.png");
        assertThat(none)
                .contains("summary.csv", "summary.tex", "index.html", "wall/showcase/design/capacity.json")
                .noneMatch(name -> name.matches(".*\\.(png|svg|pdf|vtu)"));
    }

    @Test
    void aPdfIsAVectorDrawingAndTheSameEveryTime() throws IOException {
        Figure chart = Charts.bars("Steel (kg)", Map.of("a", 20.3));

        assertThat(chart.pdf()).isEqualTo(chart.pdf());
        try (PDDocument document = Loader.loadPDF(chart.pdf())) {
            PDPage page = document.getPage(0);
            PDFormXObject drawing = (PDFormXObject) page.getResources()
                    .getXObject(page.getResources().getXObjectNames().iterator().next());
            assertThat(page.getMediaBox().getWidth()).isEqualTo(0.75f * chart.width());
            assertThat(drawing.getResources().getXObjectNames()).isEmpty();
            assertThat(new String(drawing.getContents().readAllBytes(), UTF_8)).containsPattern("\\d l\\n");
        }
    }

    /** Both methods give the very same truss. */
    @Test
    void aComparisonNamesNoWinnerWithinTheNoise() throws IOException {
        compare("none", "--generators", "triangle");

        assertThat(temp.resolve("none/index.html"))
                .content()
                .contains("least total steel, a draw between showcase and triangle")
                .doesNotContain("number good");
    }

    /** By hand, the tie work is P a b/(L z) times L, so it changes as the load moves, and not with the mesh. */
    @Test
    void aStudyShowsItsSpreadItsTrussesAndWhatItHeld() throws IOException {
        Files.writeString(temp.resolve("wall.json"), Fakes.WALL);
        Path study = Files.writeString(
                temp.resolve("study.json"),
                """
                {"problems": ["wall.json"], "generators": ["triangle"], "sweep": {"concrete.fck": [30, 40], "thickness": [350]}}""");

        Shell.Result result = stt(
                "study",
                study,
                "--sensitivity",
                "--figures",
                "main",
                "--plugin",
                Fakes.plugin(temp, Fakes.Triangle.class),
                "--out",
                temp.resolve("out"));

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(Shell.csv(temp.resolve("out/results.csv"))).hasSize(2);
        List<CSVRecord> rows = Shell.csv(temp.resolve("out/sensitivity.csv"));
        assertThat(rows).hasSize(10);
        assertThat(rows.subList(0, 5))
                .extracting(row -> row.get("variant"))
                .containsExactly(
                        "as given",
                        "mesh of 160 mm",
                        "mesh of 250 mm",
                        "loads moved by -8.5 mm",
                        "loads moved by 8.5 mm");
        double move = 0.005 * Math.sqrt(2400 * 1200);
        assertThat(Double.parseDouble(rows.get(1).get("tieWork (kNm)")))
                .isCloseTo(0.44 * 1000 * 1000 / 1100, within(1e-6));
        assertThat(Double.parseDouble(rows.get(4).get("tieWork (kNm)")))
                .isCloseTo(0.44 * (1000 - move) * (1000 + move) / 1100, within(1e-6));
        assertThat(Shell.files(temp.resolve("out")))
                .containsKeys("results.tex", "gallery/wall.pdf")
                .hasEntrySatisfying("charts/loadPath-wall-concrete.fck.svg", svg -> assertThat(svg)
                        .contains("at thickness = 350 mm", "concrete.fck (MPa)"));
    }

    private Set<String> compare(String figures, Object... more) throws IOException {
        Shell.Result result = stt(
                "compare",
                Files.writeString(temp.resolve("wall.json"), TWO_CASES),
                "--generators",
                "showcase",
                List.of(more),
                "--figures",
                figures,
                "--plugin",
                Fakes.plugin(temp, Fakes.Showcase.class, Fakes.Triangle.class),
                "--out",
                temp.resolve(figures));
        assertThat(result.status()).as(result.err()).isZero();
        return Shell.files(temp.resolve(figures)).keySet();
    }
}
