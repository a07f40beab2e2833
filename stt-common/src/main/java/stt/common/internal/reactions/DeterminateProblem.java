package stt.common.internal.reactions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import stt.common.geometry.Point;
import stt.common.loading.Cut;
import stt.common.loading.Placement;
import stt.common.loading.Resultant;
import stt.common.problem.Fix;
import stt.common.problem.Load;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.problem.SectionForce;
import stt.common.problem.Support;

/**
 * A problem restated so that statics settles the forces of its supports: the redundant ones are taken away, and their
 * elastic reactions act in their place. A clamp becomes a cut with section forces, and a bearing a load on the same pad.
 * These act at nodes that the original problem supports, so a truss of the restated problem is one of the original too.
 *
 * <p>If some clamp holds both directions, the one with the largest reaction stays and every other support goes. Otherwise
 * the clamps stay, and of the bearings' directions those that hold the body most firmly, such as the outer two of a
 * continuous beam. A clamp also stays if a cut cannot stand for it: it is too short for two chords, or it slopes and holds
 * one direction.
 */
public final class DeterminateProblem {
    /** A problem that lets a reaction move by its whole load has set its reactions free, and is not restated. */
    private static final double FREE = 1;

    /** A share this small is rounding, in a reaction, in a direction or between two choices that are equally good. */
    private static final double ROUNDING = 1e-6;

    /** Reactions that differ by less than this share are those of a symmetric body on a mesh that is not. */
    private static final double ALIKE = 0.01;

    /** The angle of a web's struts that puts no force across a cut. */
    private static final double NO_WEB = 90;

    private final Problem problem;
    private final ElasticReactions elastic;
    private final List<Support> supports;

    /** What each support still holds. */
    private final Fix[] kept;

    private DeterminateProblem(Problem problem, ElasticReactions elastic) {
        this.problem = problem;
        this.elastic = elastic;
        supports = problem.supports();
        kept = new Fix[supports.size()];
        int firmest = firmestClamp();
        Arrays.setAll(
                kept,
                i -> supports.get(i) instanceof Support.Clamp clamp && (firmest < 0 || i == firmest || !canBeCut(clamp))
                        ? clamp.fix()
                        : Fix.NONE);
        if (firmest < 0) {
            keepFirmestBearings();
        }
    }

    /** The restated problem; the problem itself if it has no redundant reaction or lets them be. */
    public static Problem of(Problem problem) {
        return problem.redistribution() < FREE && ElasticReactions.of(problem).areRedundant()
                ? new DeterminateProblem(problem, ElasticReactions.of(problem)).restated()
                : problem;
    }

    private Problem restated() {
        List<Support> left = new ArrayList<>();
        for (int i = 0; i < kept.length; i++) {
            if (kept[i] != Fix.NONE) {
                left.add(
                        supports.get(i) instanceof Support.Bearing bearing
                                ? bearing.withFix(kept[i])
                                : supports.get(i));
            }
        }
        return left.equals(supports)
                ? problem
                : problem.toBuilder()
                        .supports(left)
                        .loadCases(IntStream.range(0, problem.loadCases().size())
                                .mapToObj(this::withReactions)
                                .toList())
                        .build();
    }

    private LoadCase withReactions(int index) {
        LoadCase loadCase = problem.loadCases().get(index);
        List<Load> loads = new ArrayList<>(loadCase.loads());
        List<SectionForce> sections = new ArrayList<>(loadCase.sections());
        double noise = ROUNDING * Placement.of(problem).totalLoad(index);
        for (int i = 0; i < kept.length; i++) {
            for (boolean constant : kept[i] == supports.get(i).fix() ? List.<Boolean>of() : List.of(false, true)) {
                Resultant reaction = elastic.reaction(index, i, constant);
                if (supports.get(i) instanceof Support.Bearing bearing) {
                    Point taken = bearing.withFix(kept[i]).restraint().freePart(reaction.force());
                    Point force = new Point(significant(taken.x(), noise), significant(taken.y(), noise));
                    if (!force.equals(Point.ZERO)) {
                        loads.add(new Load(bearing.at(), bearing.width(), force, 1, constant, bearing.breadth()));
                    }
                } else if (supports.get(i) instanceof Support.Clamp clamp
                        && (!constant || reaction.force().length() + Math.abs(reaction.moment()) > noise)) {
                    double angle = clamp.fix() == Fix.XY ? SectionForce.DEFAULT_STRUT_ANGLE : NO_WEB;
                    sections.add(new Cut(problem.region(), clamp.edge()).sectionForce(reaction, angle, constant));
                }
            }
        }
        return loadCase.with(loads, sections, loadCase.lineLoads());
    }

    private static double significant(double force, double noise) {
        return Math.abs(force) > noise ? force : 0;
    }

    /** The index of the clamp that holds both directions and has the largest reactions, or -1. */
    private int firmestClamp() {
        int firmest = -1;
        double most = -1;
        for (int i = 0; i < supports.size(); i++) {
            int support = i;
            double force = IntStream.range(0, problem.loadCases().size())
                    .mapToDouble(loadCase -> elastic.whole(loadCase, support).length())
                    .sum();
            if (supports.get(i) instanceof Support.Clamp clamp && clamp.fix() == Fix.XY && force > (1 + ALIKE) * most) {
                firmest = i;
                most = force;
            }
        }
        return firmest;
    }

    private boolean canBeCut(Support.Clamp clamp) {
        Point along = clamp.edge().direction();
        return (clamp.fix() == Fix.XY || Math.abs(along.x() * along.y()) < ROUNDING)
                && new Cut(problem.region(), clamp.edge()).hasRoomForChords();
    }

    /**
     * Gram and Schmidt's method with pivoting, on the rigid motions that each direction of a support stops. The clamps come
     * first, and then each time the direction of a bearing that stops most of what is still free.
     */
    private void keepFirmestBearings() {
        List<double[]> stopped = new ArrayList<>();
        List<HeldDirection> open = new ArrayList<>();
        for (int i = 0; i < supports.size(); i++) {
            for (Fix direction : supports.get(i).fix() == Fix.XY
                    ? List.of(Fix.Y, Fix.X)
                    : List.of(supports.get(i).fix())) {
                Point along = supports.get(i).restraint().axis(direction == Fix.X ? 0 : 1);
                if (supports.get(i) instanceof Support.Bearing bearing) {
                    open.add(new HeldDirection(i, direction, motionsStopped(bearing.at(), along)));
                } else if (supports.get(i) instanceof Support.Clamp clamp) {
                    addIfNew(motionsStopped(clamp.edge().from(), along), stopped);
                    addIfNew(motionsStopped(clamp.edge().to(), along), stopped);
                }
            }
        }
        while (stopped.size() < 3) {
            HeldDirection best = open.stream()
                    .reduce((first, next) -> length(remainder(next.motions(), stopped))
                                    > length(remainder(first.motions(), stopped)) + ROUNDING
                            ? next
                            : first)
                    .orElseThrow();
            open.remove(best);
            addIfNew(best.motions(), stopped);
            kept[best.support()] = kept[best.support()].and(best.direction());
        }
    }

    /** The movement in a direction at a point, under a shift in x, a shift in y and a turn of the whole body. */
    private double[] motionsStopped(Point at, Point along) {
        Point arm = at.minus(Point.of(problem.region().bounds().centre()));
        return new double[] {
            along.x(), along.y(), arm.cross(along) / problem.region().size()
        };
    }

    private static void addIfNew(double[] motions, List<double[]> basis) {
        double[] rest = remainder(motions, basis);
        double length = length(rest);
        if (length > ROUNDING * ROUNDING) {
            basis.add(Arrays.stream(rest).map(part -> part / length).toArray());
        }
    }

    private static double[] remainder(double[] vector, List<double[]> basis) {
        double[] rest = vector.clone();
        for (double[] known : basis) {
            double shared = rest[0] * known[0] + rest[1] * known[1] + rest[2] * known[2];
            Arrays.setAll(rest, i -> rest[i] - shared * known[i]);
        }
        return rest;
    }

    private static double length(double[] vector) {
        return Math.sqrt(Arrays.stream(vector).map(part -> part * part).sum());
    }

    /** One direction of a bearing. */
    private record HeldDirection(int support, Fix direction, double[] motions) {}
}
