package stt.common.refine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stt.common.geometry.Segment;
import stt.common.internal.nodes.FaceDistances;
import stt.common.internal.nodes.FaceDistances.Gap;
import stt.common.refine.MovableTruss.Member;
import stt.common.truss.LoadedTruss;

/**
 * The conditions on one step of the nodes: the {@link FaceDistances} to first order, and the least length of each member.
 * Together they keep struts in the concrete and ties at the axis distance.
 */
final class Clearances {
    /** A node can move this many times its step in one direction, along the diagonal. */
    private static final double DIAGONAL = Math.sqrt(2);

    /** A strut gives up the axis distance where each mm nearer the face saves this many mm of its load path. */
    private static final double STRUT_COVER_COST = 4;

    private static final double STRICT = Double.POSITIVE_INFINITY;

    private final DesignSpace space;
    private final List<FaceDistances.Face> faces;

    Clearances(DesignSpace space) {
        this.space = space;
        faces = FaceDistances.faces(space.region());
    }

    /** The conditions that could be broken if each node moves by at most its step in x and in y. */
    List<Condition> near(TrialTruss trial, double[] steps) {
        MovableTruss shape = trial.shape();
        List<Condition> conditions = new ArrayList<>();
        boolean[] anchorsTie = new boolean[shape.nodes().size()];
        double[] heaviest = new double[anchorsTie.length];
        for (int index = 0; index < shape.members().size(); index++) {
            Member member = shape.members().get(index);
            for (int end : member.ends()) {
                anchorsTie[end] |= isTie(trial, index);
                heaviest[end] = Math.max(heaviest[end], force(trial, index));
            }
            Segment axis = shape.axis(member);
            Gap length = new Gap(
                    index, 0, member.from(), axis.direction().times(-1), member.to(), axis.direction(), axis.length());
            conditions.add(atLeast(length, space.shortest() + MemberLimits.SLACK, STRICT));
        }
        LoadedTruss loaded = trial.loaded();
        double reach = Math.max(space.region().axisDistance(), space.detail())
                + DIAGONAL * Arrays.stream(steps).max().orElse(0);
        for (Gap gap : new FaceDistances(faces, loaded, 0, reach).gaps(loaded.truss())) {
            if (gap.member() < 0) {
                keep(gap, 0, anchorsTie[gap.first()], heaviest[gap.first()], conditions);
            } else {
                // A member whose two ends move sweeps a little further than the linear terms say.
                double sweep = 4
                        * steps[gap.first()]
                        * steps[gap.second()]
                        / shape.axis(gap.member()).length();
                keep(
                        gap,
                        Math.min(space.detail() / 2, sweep),
                        isTie(trial, gap.member()),
                        force(trial, gap.member()),
                        conditions);
            }
        }
        conditions.removeIf(condition -> {
            Gap gap = condition.gap();
            double most = DIAGONAL
                    * (gap.firstRate().length() * steps[gap.first()]
                            + gap.secondRate().length() * steps[gap.second()]);
            return most == 0 || most < -condition.lack();
        });
        return conditions;
    }

    private static boolean isTie(TrialTruss trial, int member) {
        return trial.isTie(member) && !trial.shape().members().get(member).strutOnly();
    }

    private static double force(TrialTruss trial, int member) {
        return trial.isIdle(member) ? 0 : trial.magnitude(member);
    }

    /** A tie must keep the cover. A strut must only stay in the concrete, but has a width, so it keeps it if it can. */
    private static void keep(Gap gap, double margin, boolean tie, double force, List<Condition> conditions) {
        conditions.add(atLeast(gap, tie ? Math.max(margin, gap.cover()) : margin, STRICT));
        if (!tie && force > 0 && gap.cover() > margin) {
            conditions.add(atLeast(gap, gap.cover(), STRUT_COVER_COST * force));
        }
    }

    private static Condition atLeast(Gap gap, double least, double cost) {
        return new Condition(gap, least - gap.width(), cost);
    }

    /** That a gap grow by what it lacks, in mm, or else pay a cost in kN·mm for each mm; infinite if it must. */
    record Condition(Gap gap, double lack, double cost) {}
}
