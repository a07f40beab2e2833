package stt.bench.internal.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stt.bench.Main;
import stt.common.geometry.Point;
import stt.common.internal.text.Unit;
import stt.common.io.ProblemFile;
import stt.common.problem.Concrete;
import stt.common.problem.Corbel;
import stt.common.problem.Factor;
import stt.common.problem.Problem;

class TemplateTest {
    private final ProblemFamily corbel = ProblemFamily.of(new CorbelTemplate(), "corbel");

    @Test
    void everyParameterOfEveryTemplateChangesAValidProblem() {
        for (Template template : Template.all()) {
            ProblemFamily family = ProblemFamily.of(template, "a");
            Map<String, Object> base = template instanceof CorbelTemplate ? Map.of("columnBars", 2) : Map.of();
            String standard = ProblemFile.toJson(family.problem(base));
            for (Parameter parameter : template.parameters()) {
                double usual = ((Number) parameter.value()).doubleValue();
                Map<String, Object> values = new HashMap<>(base);
                values.put(
                        parameter.name(),
                        parameter.unit() == Unit.ONE && usual == 0 ? 1 : usual == 0 ? 40 : 0.9 * usual + 0.01);
                assertThat(ProblemFile.toJson(family.problem(values)))
                        .as(parameter.name())
                        .isNotEqualTo(standard);
            }
        }
    }

    @Test
    void theCorbelCanBeThatOfCedrimAndDeclaresItself() {
        Problem made = corbel.problem(Map.of("axisDistance", 30, "shearSpanRatio", 450.0 / 670));
        Problem published = ProblemFile.read(Path.of("../examples/problems/rectangular-corbel.json"));
        assertThat(made.outline()).isEqualTo(published.outline());
        assertThat(made.supports()).isEqualTo(published.supports());
        assertThat(made.loadCases()).isEqualTo(published.loadCases());
        assertThat(made.corbel()).contains(new Corbel(450, 670, 700, 500, 1.4));
    }

    /** By hand: three bars of 25 mm have 1472.6 mm², and 2700 mm of column hold 14 links at 200 mm. */
    @Test
    void theCorbelsColumnMayHaveItsOwnWidthLoadAndBars() {
        Problem made = corbel.problem(Map.of("columnWidth", 500, "columnLoad", 1200, "columnBars", 3));
        assertThat(made.thicknesses().at(new Point(250, 1300))).isEqualTo(500);
        assertThat(made.thicknesses().at(new Point(700, 1300))).isEqualTo(300);
        assertThat(made.supports()).hasSize(1);
        assertThat(made.loadCases().get(0).loads().get(1).force()).isEqualTo(new Point(0, -1200));
        assertThat(made.existing().orElseThrow().bars())
                .extracting(bar -> Math.round(bar.area()))
                .startsWith(1473L, 1473L, 157L)
                .hasSize(16);
    }

    @Test
    void aDefaultFollowsWhatItDependsOn() {
        Problem made = ProblemFamily.of(corbel.problem(Map.of()), "a")
                .problem(Map.of("concrete.fck", 60, "code", "nbr6118", "factors.gammaS", 1));
        assertThat(made.concrete()).isEqualTo(Concrete.of(60));
        assertThat(made.factor(Factor.GAMMA_C)).isEqualTo(1.4);
        assertThat(made.fyd()).isEqualTo(500);
    }

    @Test
    void aShapeOfAnotherKindIsRefused() {
        assertThatThrownBy(() -> ProblemFamily.of(new DappedEndTemplate(), "a").problem(Map.of("nibDepth", 1200)))
                .hasMessage("nibDepth: expected a number above 0 and below 1000, but found 1200");
    }

    @Test
    void initWritesAProblemAndNeverOverwritesOne(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("mine.json");
        assertThat(init("corbel", "--set", "depth=0.8 m", "--set", "LOAD=600", "--out", file.toString()))
                .isZero();
        Problem problem = ProblemFile.read(file);
        assertThat(problem.name()).isEqualTo("mine");
        assertThat(problem.loadCases().get(0).loads().get(0).at()).isEqualTo(new Point(500 + 525, 1800));
        String written = Files.readString(file);
        assertThat(init("dapped-end", "--out", file.toString())).isEqualTo(2);
        assertThat(file).hasContent(written);
        assertThat(init("corbel", "--set", "depth=deep", "--out", "-")).isEqualTo(2);
    }

    private static int init(String... arguments) {
        String[] all = Stream.concat(Stream.of("init"), Stream.of(arguments)).toArray(String[]::new);
        return Main.run(new PrintWriter(new StringWriter()), new PrintWriter(new StringWriter()), all);
    }
}
