package stt.common.position;

import java.util.List;
import java.util.function.UnaryOperator;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.geometry.Zone;
import stt.common.problem.Fix;
import stt.common.problem.LineLoad;
import stt.common.problem.Load;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.problem.SectionForce;
import stt.common.problem.Support;
import stt.common.problem.Tendon;
import stt.common.reinforcement.Cage;
import stt.common.reinforcement.Reinforcement;

/**
 * A move of the plane that takes axes to axes: mirroring, quarter turns and a shift.
 *
 * @param point where a point goes
 * @param vector where a force goes
 */
public record Isometry(UnaryOperator<Point> point, UnaryOperator<Point> vector) {
    private static final Point RIGHT = new Point(1, 0);
    private static final Point UP = new Point(0, 1);

    /**
     * Moves a problem. Options that hold coordinates stay as they are, and self-weight still acts down.
     *
     * @param problem any problem
     * @return the builder of the moved one
     */
    public Problem.Builder apply(Problem problem) {
        Problem.Builder moved = problem.toBuilder();
        problem.existing().ifPresent(steel -> moved.existing(reinforcement(steel)));
        problem.existingCage()
                .ifPresent(cage -> moved.existingCage(new Cage(each(cage.bars(), bar -> bar.existingAt(point)))));
        return moved.outline(each(problem.outline(), point))
                .openings(each(problem.openings(), opening -> each(opening, point)))
                .zones(each(
                        problem.thicknesses().zones(), zone -> new Zone(each(zone.outline(), point), zone.thickness())))
                .supports(each(problem.supports(), this::support))
                .loadCases(each(problem.givenLoadCases(), this::loadCase), problem.combinations())
                .tendons(each(problem.tendons(), this::tendon));
    }

    private Reinforcement reinforcement(Reinforcement steel) {
        boolean turns = vector.apply(RIGHT).x() == 0;
        return new Reinforcement(
                each(steel.bars(), bar -> bar.existingAt(point)),
                turns ? steel.meshY() : steel.meshX(),
                turns ? steel.meshX() : steel.meshY());
    }

    private Segment segment(Segment segment) {
        return new Segment(point.apply(segment.from()), point.apply(segment.to()));
    }

    private Support support(Support support) {
        boolean turns = vector.apply(RIGHT).x() == 0;
        Fix fix = support.fix();
        if (turns && fix.holdsX() != fix.holdsY()) {
            fix = fix.holdsX() ? Fix.Y : Fix.X;
        }
        if (support instanceof Support.Bearing bearing) {
            Point springs = bearing.stiffness();
            return new Support.Bearing(
                    point.apply(bearing.at()),
                    bearing.width(),
                    fix,
                    bearing.breadth(),
                    hand() * bearing.angle() + 0.0,
                    turns ? new Point(springs.y(), springs.x()) : springs);
        }
        return new Support.Clamp(segment(((Support.Clamp) support).edge()), fix);
    }

    /** 1, or -1 if it mirrors. */
    private double hand() {
        return vector.apply(RIGHT).cross(vector.apply(UP));
    }

    private LoadCase loadCase(LoadCase loadCase) {
        return loadCase.with(
                each(loadCase.loads(), this::load),
                each(loadCase.sections(), this::section),
                each(loadCase.lineLoads(), this::lineLoad));
    }

    private LineLoad lineLoad(LineLoad load) {
        return new LineLoad(
                segment(load.line()),
                vector.apply(load.atStart()),
                vector.apply(load.atEnd()),
                load.parts(),
                load.constant());
    }

    private Load load(Load load) {
        return load.withAt(point.apply(load.at())).withForce(vector.apply(load.force()));
    }

    private SectionForce section(SectionForce section) {
        double hand = hand();
        return new SectionForce(
                segment(section.face()),
                section.normal(),
                hand * section.shear(),
                hand * section.moment(),
                section.strutAngle(),
                section.constant());
    }

    private Tendon tendon(Tendon tendon) {
        return new Tendon(each(tendon.path(), point), tendon.force(), tendon.anchorWidth(), tendon.parts());
    }

    private static <T> List<T> each(List<T> items, UnaryOperator<T> change) {
        return items.stream().map(change).toList();
    }
}
