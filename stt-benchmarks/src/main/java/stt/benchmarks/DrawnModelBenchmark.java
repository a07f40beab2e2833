package stt.benchmarks;

import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import stt.common.geometry.Point;
import stt.common.model.Model;
import stt.common.problem.Fix;
import stt.common.problem.Load;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.problem.Support;
import stt.common.truss.Truss;

/** A drawn truss of 20 members, solved, checked and measured. */
public class DrawnModelBenchmark extends Measured {
    private static final double PANEL = 800;
    private static final double OVERHANG = 400;
    private static final double AXIS = 100;
    private static final double HEIGHT = 1000;

    private final Problem problem = beam(6);
    private final Truss truss = web(6);

    /** A simple span of an even number of panels, with a load in the middle. */
    static Problem beam(int panels) {
        double length = 2 * OVERHANG + panels * PANEL;
        Load load = new Load(new Point(length / 2, HEIGHT), 400, new Point(0, -3600.0 / panels));
        return Problem.builder()
                .outline(
                        List.of(new Point(0, 0), new Point(length, 0), new Point(length, HEIGHT), new Point(0, HEIGHT)))
                .thickness(300)
                .axisDistance(AXIS)
                .supports(List.of(
                        new Support.Bearing(new Point(OVERHANG, 0), 300, Fix.XY),
                        new Support.Bearing(new Point(length - OVERHANG, 0), 300, Fix.Y)))
                .loadCases(List.of(new LoadCase("ULS", List.of(load))))
                .build();
    }

    /** Its chords, stirrups and web struts: 4 n − 4 members for n panels. */
    static Truss web(int panels) {
        Truss.Builder truss = Truss.builder();
        for (int i = 0; i < panels; i++) {
            truss.member(at(i, AXIS), at(i + 1, AXIS));
            int outer = 2 * i < panels ? i : i + 1;
            int inner = 2 * i < panels ? i + 1 : i;
            truss.member(at(outer, AXIS), at(inner, HEIGHT - AXIS));
            if (outer != 0 && outer != panels) {
                truss.member(at(outer, AXIS), at(outer, HEIGHT - AXIS));
                truss.member(at(outer, HEIGHT - AXIS), at(inner, HEIGHT - AXIS));
            }
        }
        return truss.build();
    }

    /** With every metric, since a model finds those on demand. */
    @Benchmark
    public Map<String, Number> drawn() {
        return Model.drawn(problem, truss).metrics();
    }

    private static Point at(int panel, double y) {
        return new Point(OVERHANG + panel * PANEL, y);
    }
}
