package stt.common.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;

/**
 * Adds load cases as one would by hand. Actions of one kind in one place become one action, and the arithmetic is decimal,
 * so that 1.35 × 100 is the same number as a 135 in a file.
 */
final class LoadCaseSum {
    private final Map<List<Object>, Load> loads = new LinkedHashMap<>();
    private final Map<List<Object>, SectionForce> sections = new LinkedHashMap<>();
    private final Map<List<Object>, LineLoad> lineLoads = new LinkedHashMap<>();

    void add(LoadCase term, double factor) {
        term.loads().forEach(load -> add(load, factor));
        term.sections().forEach(section -> add(section, factor));
        term.lineLoads().forEach(load -> add(load, factor));
    }

    LoadCase total(String name, double weightFactor, double prestressFactor) {
        return new LoadCase(
                name,
                new ArrayList<>(loads.values()),
                new ArrayList<>(sections.values()),
                new ArrayList<>(lineLoads.values()),
                weightFactor,
                prestressFactor);
    }

    private void add(Load load, double factor) {
        loads.compute(
                List.of(load.withForce(Point.ZERO)),
                (place, sum) -> load.withForce(plus(sum == null ? Point.ZERO : sum.force(), factor, load.force())));
    }

    private void add(SectionForce section, double factor) {
        List<Object> place = List.of(section.face(), section.strutAngle(), section.constant());
        SectionForce sum = sections.getOrDefault(place, new SectionForce(section.face(), 0, 0, 0));
        sections.put(
                place,
                new SectionForce(
                        section.face(),
                        plus(sum.normal(), factor, section.normal()),
                        plus(sum.shear(), factor, section.shear()),
                        plus(sum.moment(), factor, section.moment()),
                        section.strutAngle(),
                        section.constant()));
    }

    private void add(LineLoad load, double factor) {
        Segment back = new Segment(load.line().to(), load.line().from());
        boolean reversed = lineLoads.containsKey(List.<Object>of(back, load.parts(), load.constant()));
        Segment line = reversed ? back : load.line();
        List<Object> place = List.of(line, load.parts(), load.constant());
        LineLoad sum = lineLoads.getOrDefault(place, new LineLoad(line, Point.ZERO, Point.ZERO));
        lineLoads.put(
                place,
                new LineLoad(
                        line,
                        plus(sum.atStart(), factor, reversed ? load.atEnd() : load.atStart()),
                        plus(sum.atEnd(), factor, reversed ? load.atStart() : load.atEnd()),
                        load.parts(),
                        load.constant()));
    }

    private static Point plus(Point sum, double factor, Point term) {
        return new Point(plus(sum.x(), factor, term.x()), plus(sum.y(), factor, term.y()));
    }

    /** A number that is not finite has been refused already, and is only passed on. */
    private static double plus(double sum, double factor, double term) {
        return Double.isFinite(sum + factor * term)
                ? BigDecimal.valueOf(factor)
                        .multiply(BigDecimal.valueOf(term))
                        .add(BigDecimal.valueOf(sum))
                        .doubleValue()
                : Double.NaN;
    }
}
