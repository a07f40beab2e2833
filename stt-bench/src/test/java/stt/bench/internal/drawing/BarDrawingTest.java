package stt.bench.internal.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import stt.bench.Fakes;
import stt.bench.internal.output.DisplayUnits;
import stt.bench.internal.output.ScheduleTable;
import stt.bench.internal.plot.BarFigure;
import stt.common.bars.BarSchedule;
import stt.common.geometry.Point;
import stt.common.io.ProblemFile;
import stt.common.problem.Problem;
import stt.common.reinforcement.Cage;
import stt.common.reinforcement.CageFile;

/** On a wall of 2400 × 1200 × 300 mm. The expected texts are read off its cage by hand. */
class BarDrawingTest {
    private static final Problem WALL = ProblemFile.parse(Fakes.WALL, "wall");

    /** Two layers of #8 bars, three links, and one bar that is already there. */
    private static final Cage CAGE = CageFile.parse(
            """
            {"format": 1, "bars": [%s, %s, %s, %s, %s, %s, %s,
             {"mark": "E1", "role": "main", "diameter": 12, "path": [[50, 1140, 0], [2350, 1140, 0]], "existing": true}]}
            """
                    .formatted(
                            main(55, -90),
                            main(55, 90),
                            main(110, -90),
                            main(110, 90),
                            link(400),
                            link(552.4),
                            link(704.8)),
            "cage");

    @AfterEach
    void backToMetric() {
        DisplayUnits.choose(DisplayUnits.Kind.METRIC);
    }

    @Test
    void eachViewSaysWhatAFixerNeeds() {
        List<List<String>> views =
                drawing().sheet().stream().map(placed -> texts(placed.view())).toList();

        assertThat(views).hasSize(5);
        assertThat(views.get(1))
                .contains(
                        "4 Ø25.4 in 2 layers",
                        "3 Ø10/152",
                        "existing 1 Ø12",
                        "55",
                        "110",
                        "400",
                        "705",
                        "2400",
                        "1200",
                        "A");
        assertThat(views.get(2))
                .contains(
                        "Section A-A",
                        "2 Ø25.4",
                        "55",
                        "60",
                        "180",
                        "300",
                        "Side cover 25 mm, main bars 47 mm",
                        "Face cover 25 mm, main bars 42 mm");
        assertThat(views.get(3))
                .contains("00", "A 2300", "51", "A 1150, B 250, C 105, D 105", "mandrel 40")
                .doesNotContain("E1");
    }

    @Test
    void inUsUnitsNoMillimetreIsLeft() {
        DisplayUnits.choose(DisplayUnits.Kind.US);
        String svg = BarFigure.of(drawing().sheet(), "wall").svg();

        assertThat(svg)
                .contains("4 #8 in 2 layers", "at 6″", "A 90.6", ">94.5<")
                .doesNotContain(" mm", "MPa", " kg", ">2400<");
    }

    @Test
    void noViewLiesOverAnother() {
        List<Envelope> boxes = new ArrayList<>();
        for (BarDrawing.Placed placed : drawing().sheet()) {
            Envelope box = placed.view().extent();
            box.translate(placed.shift().x(), placed.shift().y());
            assertThat(boxes).noneMatch(box::intersects);
            boxes.add(box);
        }
    }

    /** The first two share the move that parts them, and the third stays. */
    @Test
    void labelsMoveNoFurtherThanTheyMust() {
        assertThat(Spread.of(new double[] {0, 4, 100}, new double[] {10, 10, 10}))
                .containsExactly(-3, 7, 100);
    }

    @Test
    void aChainAddsUpToItsWhole() {
        View view = new View(1);
        view.line(Pen.OUTLINE, 1, Point.ZERO, new Point(100, 0));
        new Dimensions(view, View.DOWN, position -> position).chain(DoubleStream.of(0, 33.4, 66.7, 100));

        assertThat(texts(view)).containsExactly("33", "34", "33");
    }

    @Test
    void theBendingScheduleListsEachBarThatIsCutToSuit() {
        Cage mesh = CageFile.parse(
                """
                {"format": 1, "bars": [
                 {"mark": "1", "role": "mesh", "diameter": 8, "path": [[50, 50, 100], [950, 50, 100]]},
                 {"mark": "1", "role": "mesh", "diameter": 8, "path": [[50, 50, -100], [950, 50, -100]]},
                 {"mark": "1", "role": "mesh", "diameter": 8, "path": [[50, 250, 100], [1250, 250, 100]]}]}
                """,
                "mesh");
        BarSchedule schedule = BarSchedule.of(WALL, mesh);

        assertThat(ScheduleTable.bending(schedule).columns(0, 1, 2, 5, 6).csv().lines())
                .containsExactly("mark,cut,number,shape code,A (mm)", "1,1,1,00,1200", "1,2,2,00,900");
        assertThat(ScheduleTable.of(schedule).columns(1, 4, 6, 11).csv().lines())
                .last()
                .isEqualTo("3,1000,200,A 900 to 1200");
    }

    private static BarDrawing drawing() {
        return new BarDrawing(
                WALL, BarSchedule.of(WALL, CAGE), "wall", new BarDrawing.Verdict(true, List.of("It passes.")));
    }

    private static List<String> texts(View view) {
        return view.items().stream()
                .filter(View.Text.class::isInstance)
                .map(item -> ((View.Text) item).text())
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private static String main(int y, int z) {
        return "{'mark': '1', 'role': 'main', 'diameter': 25.4, 'path': [[50, Y, Z], [2350, Y, Z]]}"
                .replace("Y", "" + y)
                .replace("Z", "" + z)
                .replace('\'', '"');
    }

    private static String link(double x) {
        return """
                {"mark": "2", "role": "stirrup", "diameter": 10, "mandrels": [40, 40, 40, 40, 40], "ends": "hooked",
                 "path": [[X, 1070, 120], [X, 1170, 120], [X, 1170, -120], [X, 30, -120], [X, 30, 120], [X, 1170, 120], [X, 1170, 20]]}
                """
                .replace("X", "" + x);
    }
}
