package stt.bench.internal.reproduce;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stt.bench.internal.cli.Problems;
import stt.bench.internal.cli.Stt;

class ReproduceCommandTest {
    private final StringWriter printed = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    /** The rectangular corbel's mesh has 2,832 elements, so 2,800 is 1.14 % off. */
    @ParameterizedTest
    @CsvSource({
        "matches, 1.2, matches, 0",
        "close, 1.2, close, 0",
        "fitted, 1.2, fitted, 0",
        "matches, 1.1, differs, 1",
        "close, 1.1, differs, 1",
        "fitted, 1.1, differs, 1",
        "differs, 1.1, differs, 0",
        "differs, 1.2, close, 0",
        "not-reproducible, 1.2, not-reproducible, 0"
    })
    void theToleranceDecidesTheStatusAndTheExit(String expect, double tolerance, String status, int exit)
            throws IOException {
        assertThat(reproduce(paper("mesh", "elements", expect, tolerance))).isEqualTo(exit);
        assertThat(csv().get(0)).startsWith("paper,item,published,computed,deviation,status");
        assertThat(csv().get(1)).matches("mine,Table 1: <b>count</b>,2800,2832,1\\.14\\d+," + status + ",.*");
        assertThat(folder.resolve("out/index.html"))
                .content()
                .contains("&lt;b&gt;count", "Our note.")
                .doesNotContain("<b>count");
    }

    @Test
    void aValueThatCannotBeComputedFailsAndSaysWhy() throws IOException {
        assertThat(reproduce(paper("mesh", "edges", "not-reproducible", 1))).isEqualTo(1);
        assertThat(err.toString()).contains("there is no edges");
    }

    @Test
    void aWrongFileIsRefusedWithItsFault() throws IOException {
        assertThat(reproduce(paper("mush", "elements", "matches", 1))).isEqualTo(2);
        assertThat(err.toString()).contains("paper.json", "quantity", "mesh?");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void anUnknownPaperIsRefusedWithTheNearestName() {
        assertThat(reproduce("cedrim-2012")).isEqualTo(2);
        assertThat(err.toString()).contains("cedrim-2021");
    }

    @Test
    void everyFolderOfPapersIsListedAndCanBeRead() throws IOException {
        try (Stream<Path> entries = Files.list(Path.of("../papers"))) {
            assertThat(entries.filter(Files::isDirectory).map(path -> Papers.read(path.getFileName(), Problems::bundled)
                            .key()))
                    .containsExactlyInAnyOrderElementsOf(Papers.names());
        }
    }

    @Test
    void theStringerThesisComesOut() throws IOException {
        assertThat(reproduce("refer-sorensen-2012")).as(err::toString).isZero();
        assertThat(csv())
                .noneMatch(line -> line.contains(",differs,"))
                .anyMatch(line -> line.contains(",288.62,288.62"));
    }

    @ParameterizedTest
    @CsvSource({"printed, mine 1 0 0", "computed, mine 0 1 0"})
    void printedValuesAreCountedApartFromComputedOnes(String origin, String counts) throws IOException {
        Path file = Path.of(paper("mesh", "elements", "matches", 2), "paper.json");
        Files.writeString(
                file,
                Files.readString(file)
                        .replace("printed", origin)
                        .replace(
                                "}},", "}, \"other\": {\"problem\": \"unit-wall\", \"generator\": \"voronoi-fsd\"}},"));
        assertThat(reproduce(file.getParent().toString())).as(err::toString).isZero();
        assertThat(printed.toString().replaceAll(" +", " "))
                .contains(counts, "No printed number validates voronoi-fsd");
    }

    /** By hand, the diagonal at 45° takes the 15.3 kN that the strut leaves, so the tie has 80 + 15.3 kN, or 219.19 mm². */
    @Test
    void aPapersTrussIsCheckedAtOneNodeAndDesigned() throws IOException {
        Path paper = Path.of(paper("mesh", "elements", "matches", 2));
        Files.copy(Path.of("../papers/cedrim-2021/truss-rectangular-40.json"), paper.resolve("truss.json"));
        Files.writeString(
                paper.resolve("paper.json"),
                """
                {"title": "Mine", "citation": "Unpublished",
                 "runs": {"theirs": {"problem": "rectangular-corbel", "truss": "truss.json", "design": true}},
                 "sections": [{"title": "Table 1", "designs": ["theirs"],
                   "values": [{"item": "tie", "published": 219.19, "origin": "computed", "run": "theirs", "expect": "matches",
                               "tolerance": 0.001, "quantity": "node-tie-area", "of": "10-11", "where": {"7-10": -484.7}}]}]}
                """);

        assertThat(reproduce(paper.toString())).as(err::toString).isZero();
        assertThat(folder.resolve("out/index.html")).content().contains("Load factor", "Total steel");
    }

    private String paper(String quantity, String of, String expect, double tolerance) throws IOException {
        Path paper = Files.createDirectories(folder.resolve("mine"));
        Files.writeString(paper.resolve("README.md"), "# Mine\n\nOur note.\n");
        Files.writeString(
                paper.resolve("paper.json"),
                """
                {"title": "Mine", "citation": "Unpublished", "runs": {"corbel": {"problem": "rectangular-corbel"}},
                 "sections": [{"title": "Table 1", "every": {"run": "corbel", "origin": "printed", "reason": "Why."},
                   "values": [{"item": "<b>count</b>", "published": 2800, "quantity": "%s", "of": "%s",
                               "expect": "%s", "tolerance": %s}]}]}
                """
                        .formatted(quantity, of, expect, tolerance));
        return paper.toString();
    }

    private int reproduce(String paper) {
        String out = folder.resolve("out").toString();
        return Stt.execute(new PrintWriter(printed), new PrintWriter(err), "reproduce", paper, "--out", out);
    }

    private List<String> csv() throws IOException {
        return Files.readAllLines(folder.resolve("out/reproduction.csv"));
    }
}
