package stt.bench.internal.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static stt.bench.Shell.stt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stt.bench.Fakes;
import stt.bench.Shell;
import stt.common.generator.Options;
import stt.common.generator.Progress;
import stt.common.generator.Solution;
import stt.common.geometry.Point;
import stt.common.loading.Placement;
import stt.common.problem.Problem;
import stt.common.truss.Statics;
import stt.common.truss.Truss;

class SuiteCommandTest {
    @TempDir
    Path temp;

    /**
     * One method gives the triangle, one a longer way, and one always throws. By hand,
     * seven equal orders of three give Friedman's χ² = 14, so p = e⁻⁷, and Wilcoxon's p = 2/2⁷, which Holm's correction triples.
     */
    @Test
    void itRanksNamesWhatIsSureAndResumes() throws IOException {
        List<Object> command = new ArrayList<>(List.of(
                "suite",
                "--raw",
                "--generators",
                "kinked,triangle,thrower",
                "--out",
                temp.resolve("out"),
                "--plugin",
                Fakes.plugin(temp, Fakes.Triangle.class, Kinked.class, Thrower.class),
                "--figures",
                "main"));
        for (int wall = 0; wall < 7; wall++) {
            command.add(Files.writeString(
                    temp.resolve(wall + ".json"),
                    Fakes.WALL
                            .replace("\"wall\"", "\"<b>wall\"")
                            .replace("-440", "-4" + wall + "0")
                            .replace("[1200, 1200]", "[" + (900 + 50 * wall) + ", 1200]")));
        }

        assertThat(stt(command, "--shard", "1/2").out()).contains("Run the suite without --shard");
        Shell.Result result = stt(command);

        assertThat(result.status()).as(result.err()).isEqualTo(1);
        assertThat(result.err()).contains("14 runs to make, 14 already finished");
        assertThat(result.out()).contains("Load path: triangle is best (Friedman's p < 0.001). kinked beats thrower.");
        assertThat(rows("ranking.csv"))
                .extracting(row -> row.get("generator") + " " + row.get("meanRank"))
                .containsExactly("triangle 1", "kinked 2", "thrower 3");
        assertThat(Double.parseDouble(rows("ranking.csv").get(0).get("p"))).isCloseTo(Math.exp(-7), within(1e-12));
        assertThat(rows("pairs.csv"))
                .hasSize(3)
                .allMatch(row -> row.get("adjustedP").equals("0.046875")
                        && row.get("beats").equals("yes"));
        assertThat(rows("ranks.csv"))
                .hasSize(21)
                .filteredOn(row -> row.get("generator").equals("thrower"))
                .allMatch(row -> row.get("value").isEmpty() && row.get("rank").equals("3"));
        assertThat(Shell.csv(temp.resolve("out/results.csv"))).hasSize(21);
        assertThat(Shell.files(temp.resolve("out")))
                .containsKeys(
                        "ranking.tex",
                        "tables/loadPath.tex",
                        "figures/ranks-loadPath.pdf",
                        "figures/profile-loadPath.svg")
                .hasEntrySatisfying(
                        "index.html",
                        page -> assertThat(page).contains("&lt;b&gt;wall-7").doesNotContain("<b>wall"));
    }

    /** By hand, the triangle has a load path of 440 kN × (1.1² + 2 × 1.001 × 0.999) m²/1.1 m. */
    @Test
    void oneProblemGetsDesignsAGapAndAGalleryButNoWinner() throws IOException {
        Shell.Result result = stt(
                "suite",
                Files.writeString(temp.resolve("wall.json"), Fakes.WALL),
                "--generators",
                "triangle,kinked",
                "--move-loads",
                1,
                "--plugin",
                Fakes.plugin(temp, Fakes.Triangle.class, Kinked.class),
                "--out",
                temp.resolve("out"));

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out())
                .contains("need at least 6 problems", "Total steel: no method can be told", "moved by 1 mm")
                .doesNotContain("is best");
        double least = Double.parseDouble(
                Shell.csv(temp.resolve("out/yardstick.csv")).get(0).get("loadPath (kNm)"));
        double gap = 100 * (440 * (1.1 * 1.1 + 2 * 1.001 * 0.999) / 1.1 / least - 1);
        assertThat(gap).isBetween(0.0, 10.0);
        assertThat(result.out()).containsPattern("triangle +no +1 +" + String.format(Locale.ROOT, "%.1f", gap));
        assertThat(temp.resolve("out")
                        .resolve(Shell.csv(temp.resolve("out/results.csv"))
                                .get(0)
                                .get("model")))
                .content()
                .contains("[1201, 1200]");
        assertThat(Shell.files(temp.resolve("out")))
                .containsKeys("gallery/wall.pdf", "gallery/wall-designs.png", "figures/pareto.svg");
    }

    @Test
    void contradictoryOptionsAreRefusedTogether() {
        Shell.Result result = stt(
                "suite",
                "dapped-end",
                "--subset",
                "quick",
                "--raw",
                "--ties",
                "any",
                "--jobs",
                0,
                "--out",
                temp.resolve("out"));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("--subset", "--ties", "--jobs");
        assertThat(temp.resolve("out")).doesNotExist();
    }

    /** The triangle with its tie pulled up in the middle by a hanger. */
    public static final class Kinked extends Fakes.Triangle {
        @Override
        public Solution generate(Problem problem, Options options, Progress progress) {
            Placement placement = Placement.of(problem);
            List<Point> points = placement.fixedPoints();
            Truss.Builder truss = Truss.builder();
            points.forEach(point -> truss.member(point, new Point(1200, 200)));
            points.subList(1, 3).forEach(bearing -> truss.member(bearing, points.get(0)));
            return Solution.of(new Statics(truss.build(), placement).solve().forces())
                    .build();
        }
    }

    /** Always throws. */
    public static final class Thrower extends Fakes.Triangle {
        @Override
        public Solution generate(Problem problem, Options options, Progress progress) {
            throw new IllegalStateException("broken");
        }
    }

    private List<CSVRecord> rows(String file) throws IOException {
        return Shell.csv(temp.resolve("out").resolve(file)).stream()
                .filter(row -> row.get("measure").equals("loadPath"))
                .toList();
    }
}
