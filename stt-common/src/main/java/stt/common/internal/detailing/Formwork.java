package stt.common.internal.detailing;

import java.util.List;
import stt.common.codes.internal.layout.Boundary;
import stt.common.codes.internal.provisions.BarProvisions;
import stt.common.codes.internal.provisions.Provisions;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.geometry.Thickness;
import stt.common.internal.cage.BarAxis;
import stt.common.internal.cage.BarCover;
import stt.common.problem.Problem;

/** The concrete into which a cage must fit, and the code's sizes of bends. Lengths are in mm. */
final class Formwork {
    /** What is lost to rounding where a bar lies just at its cover, or just touches another. */
    static final double ROUNDING = 0.05;

    private final Problem problem;
    private final Boundary boundary;
    private final Provisions provisions;
    private final BarProvisions code;

    Formwork(Problem problem) {
        this.problem = problem;
        boundary = new Boundary(problem);
        provisions = Provisions.of(problem);
        code = provisions.bars();
    }

    Problem problem() {
        return problem;
    }

    BarProvisions code() {
        return code;
    }

    /** Whether no bar may end straight. */
    boolean barsArePlain() {
        return provisions.materials().plainBars();
    }

    /** The least inside diameter of the bends of a link. */
    double linkMandrel(double diameter) {
        return code.leastLinkMandrel(diameter);
    }

    /** How far the axis of a bar can go on from a point and keep its cover. It has no limit through a clamp or a cut. */
    double room(Point from, Point onward, double diameter) {
        return boundary.room(from.x(), from.y(), onward.x(), onward.y(), problem.cover() + diameter / 2);
    }

    /** How far a ray runs in the concrete. */
    double depth(Point from, Point onward) {
        return problem.region().depth(from, onward);
    }

    /** Whether a point lies on a clamp or a cut. */
    boolean isOnCut(Point point) {
        return boundary.clampAt(point.x(), point.y()) != null;
    }

    /** The greatest z at which the axis of a bar along some points of the plane has its cover, at steps too. */
    double outermost(List<Point> path, double diameter) {
        Thickness thickness = problem.thicknesses();
        double keep = problem.cover() + diameter / 2;
        double least = thickness.greatest();
        for (int i = 1; i < path.size() && !thickness.isUniform(); i++) {
            Segment chord = new Segment(path.get(i - 1), path.get(i));
            least = Math.min(least, thickness.least(chord));
            for (Thickness.Step step : thickness.steps()) {
                least = step.line().distance(chord) < keep - ROUNDING ? Math.min(least, step.thin()) : least;
            }
        }
        return least / 2 - keep;
    }

    /** Whether a bar can be bent, and has its cover and a margin. */
    boolean holds(BarAxis bar, double margin) {
        return bar.lacking() <= ROUNDING && BarCover.of(bar, problem).clear() >= problem.cover() + margin - ROUNDING;
    }
}
