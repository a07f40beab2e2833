package stt.bench.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stt.bench.Fakes;
import stt.bench.Shell;
import stt.bench.internal.drawing.BarDrawing;
import stt.common.bars.BarSchedule;
import stt.common.generator.Layer;
import stt.common.geometry.Point;
import stt.common.io.ProblemFile;
import stt.common.mesh.Mesh;
import stt.common.model.Model;
import stt.common.problem.Problem;
import stt.common.reinforcement.Cage;
import stt.common.reinforcement.CageFile;
import stt.common.truss.Truss;

/** Each export is read back by a program that is not ours. */
class ExportsTest {
    private static final String AWKWARD = "=a_b & 50% {$x^2} \\input{/none} [é·σ中] ~#\nEOF";

    @TempDir
    Path temp;

    @Test
    void ezdxfFindsTheOutlineStrutsAndTiesOnTheirLayers() throws Exception {
        Truss truss = new Truss(
                List.of(
                        new Truss.Node("%%c\n0\nEOF é", new Point(200, 50)),
                        new Truss.Node("B", new Point(2200, 50)),
                        new Truss.Node("C", new Point(1200, 1150))),
                List.of(new Truss.Member("1", 0, 1), new Truss.Member("2", 0, 2), new Truss.Member("3", 1, 2)));
        Model model = Model.drawn(ProblemFile.parse(Fakes.WALL, "wall"), truss);
        Files.writeString(temp.resolve("a.dxf"), Dxf.of(model, "Fails 2 of 9 checks."));

        assertThat(
                        python(
                                "ezdxf",
                                """
                from ezdxf import recover
                drawing, audit = recover.readfile('a.dxf')
                on = lambda layer: drawing.modelspace().query('*[layer=="%s"]' % layer)
                print(len(audit.errors), len(audit.fixes), len(on('STRUTS')), on('OUTLINE')[0].is_closed, len(on('OUTLINE')[0]))
                print([(tie.dxf.start, tie.dxf.end) for tie in on('TIES')], on('FORCES')[0].dxf.text)
                print(ascii(on('NODES')[0].dxf.text), on('NOTES')[0].dxf.text)
                """))
                .containsExactly(
                        "0 0 2 True 4",
                        "[(Vec3(200.0, 50.0, 0.0), Vec3(2200.0, 50.0, 0.0))] +200 kN",
                        "'%%c 0 EOF \\xe9' Fails 2 of 9 checks.");
    }

    /** The two bars are 180 mm apart across the thickness, and the wall does not start at the origin. */
    @Test
    void ezdxfFindsTheBarsInTheirPlaceAndTheSectionAtFullSize() throws Exception {
        Problem wall = ProblemFile.parse(
                Fakes.WALL.replace("[0, 0]", "[-500, 0]").replace("[0, 1200]", "[-500, 1200]"), "wall");
        Cage cage = CageFile.parse(
                """
                {"format": 1, "bars": [{"mark": "1", "diameter": 20, "path": [[50, 55, 90], [2350, 55, 90]]},
                                       {"mark": "1", "diameter": 20, "path": [[50, 55, -90], [2350, 55, -90]]}]}
                """,
                "cage");
        BarDrawing drawing =
                new BarDrawing(wall, BarSchedule.of(wall, cage), "wall", new BarDrawing.Verdict(true, List.of()));
        Files.writeString(temp.resolve("a.dxf"), drawing.dxf());

        assertThat(
                        python(
                                "ezdxf",
                                """
                from ezdxf import recover
                drawing, audit = recover.readfile('a.dxf')
                on = lambda layer: drawing.modelspace().query('*[layer=="%s"]' % layer)
                print(len(audit.errors), len(audit.fixes), len(on('OUTLINE')), on('OUTLINE')[0].is_closed)
                print([[(at.x, at.y) for at in bar.points()] for bar in on('BARS')])
                one, other = on('SECTION-BARS')
                print(one.dxf.radius, round(one.dxf.center.distance(other.dxf.center), 3))
                """))
                .containsExactly("0 0 1 True", "[[(50.0, 55.0), (2350.0, 55.0)]]", "10.0 180.0");
    }

    @Test
    void meshioFindsTheQuadrilateralsAndTheirValues() throws Exception {
        Mesh mesh = Fakes.grid(2, 1, 10);
        List<String> grids = Vtu.of(List.of(
                new Layer.Field("a <\"b\">", mesh, new double[] {0.1, -2}, Layer.Scale.SIGNED),
                new Layer.Field("value", mesh, new double[] {3, 4}, Layer.Scale.MAGNITUDE)));
        Files.writeString(temp.resolve("a.vtu"), grids.get(0));

        assertThat(
                        python(
                                "meshio",
                                """
                grid = meshio.read('a.vtu')
                print(grid.cells_dict['quad'].tolist(), grid.points[5].tolist())
                print({name: values[0].tolist() for name, values in grid.cell_data.items()})
                """))
                .containsExactly(
                        "[[0, 1, 4, 3], [1, 2, 5, 4]] [20.0, 10.0, 0.0]",
                        "{'a <\"b\">': [0.1, -2.0], 'value': [3.0, 4.0]}");
    }

    @Test
    void pdflatexSetsATableWhateverItsTexts() throws Exception {
        assumeTrue(!Shell.onPath("pdflatex").isEmpty(), "pdflatex is not on the PATH");
        Table table = new Table(
                List.of("[name]", "work (kN·m)", "angle (°)"),
                List.of(List.of(AWKWARD, -1.5, ""), List.of("*ß ø ç ř <|> \"q\" ≤ mm² ą", 2, 3)));
        Files.writeString(
                temp.resolve("a.tex"),
                "\\documentclass{article}\\usepackage{booktabs}\\begin{document}\n" + table.latex()
                        + "\\end{document}");

        Shell.Result result = Shell.run(
                new ProcessBuilder("pdflatex", "-halt-on-error", "-draftmode", "a.tex").directory(temp.toFile()));

        assertThat(result.status()).as(result.out()).isZero();
        assertThat(table.latex()).contains("\\textbackslash{}input\\{/none\\}", "$-$1.5", "$\\sigma$", "U+4E2D");
    }

    @Test
    void csvKeepsEveryDigitAndRunsNoFormula() {
        Table table = new Table(
                List.of("+h", "x"),
                List.of(List.of("=1+1", -0.1 - 0.2), List.of(" @a,\"b\"", 1e9), List.of("a-b", "")));

        assertThat(table.csv()).isEqualTo("'+h,x\n'=1+1,-0.30000000000000004\n\"' @a,\"\"b\"\"\",1000000000\na-b,\n");
    }

    @Test
    void markdownKeepsItsColumnsAndRoundsEachAlike() {
        Table table = new Table(
                List.of("name", "x"), List.of(List.of("a|<b>\nc", 123.456), List.of("d", 20), List.of("e", 0.01234)));

        assertThat(table.markdown().lines())
                .containsExactly(
                        "| name       |      x |",
                        "| ---------- | -----: |",
                        "| a\\|\\<b\\> c |  123.5 |",
                        "| d          |   20.0 |",
                        "| e          | 0.0123 |");
    }

    private List<String> python(String module, String script) throws Exception {
        for (Path python : Shell.onPath("python3")) {
            Shell.Result result =
                    Shell.run(new ProcessBuilder(python.toString(), "-c", "import " + module + "\n" + script)
                            .directory(temp.toFile()));
            if (!result.err().contains("No module named '" + module + "'")) {
                assertThat(result.status()).as(result.err()).isZero();
                return result.out().lines().toList();
            }
        }
        return org.junit.jupiter.api.Assumptions.abort("no python3 on the PATH has " + module);
    }
}
