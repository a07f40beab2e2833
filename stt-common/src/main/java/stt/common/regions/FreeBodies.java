package stt.common.regions;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import stt.common.fem.ElasticModel;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.loading.Actions;
import stt.common.loading.Cut;
import stt.common.loading.Resultant;
import stt.common.loading.Traction;
import stt.common.problem.LineLoad;
import stt.common.problem.Load;
import stt.common.problem.Problem;
import stt.common.problem.SectionForce;

/**
 * The forces between the pieces of a structure, under the constant or under the variable actions of one load case.
 *
 * <p>The reactions come from the elastic model, and so do the forces in one cut of each closed ring of pieces. All other
 * cuts follow from the equilibrium of the pieces, working inwards to one B-region. So the forces in a determinate structure
 * are those of statics, whatever the mesh, and every D-region balances.
 */
final class FreeBodies {
    /** The elastic forces are good to this many digits of the largest load. The rest is the solver's rounding. */
    private static final int ELASTIC_DIGITS = 7;

    /** Sums of such forces are cut to this many, so that files show 250 rather than 249.99999999999997. */
    private static final int SUM_DIGITS = 12;

    private final Problem problem;
    private final Partition partition;
    private final int loadCase;
    private final boolean constant;
    private final Actions weight;
    private final double scale;
    private final List<Load> loads;
    private final List<LineLoad> lineLoads;
    private final List<Resultant> reactions;

    /** By joint, what the piece ahead exerts on the piece behind. */
    private final List<Resultant> joints = new ArrayList<>();

    /** The model is solved for the variable and then the constant part of each case in turn. */
    FreeBodies(Problem problem, Partition partition, ElasticModel model, int loadCase, boolean constant) {
        this.problem = problem;
        this.partition = partition;
        this.loadCase = loadCase;
        this.constant = constant;
        int modelCase = 2 * loadCase + (constant ? 1 : 0);
        Actions all = Actions.of(problem, loadCase);
        weight = all.part(constant).withTractions(List.of());
        scale = all.tractions().stream()
                .mapToDouble(each ->
                        Math.max(each.atStart().length(), each.atMiddle().length()))
                .reduce(all.weight() * problem.region().area(), Math::max);
        loads = Actions.loads(problem, loadCase).stream()
                .filter(load -> load.constant() == constant)
                .flatMap(load -> partition.divide(load).stream())
                .toList();
        lineLoads = problem.loadCases().get(loadCase).lineLoads().stream()
                .filter(load -> load.constant() == constant)
                .flatMap(load -> partition.divide(load).stream())
                .toList();
        reactions = model.reactions(modelCase).stream()
                .map(reaction -> rounded(reaction, ELASTIC_DIGITS))
                .toList();
        partition
                .joints()
                .forEach(joint -> joints.add(rounded(model.forceAcross(modelCase, joint.cut()), ELASTIC_DIGITS)));
    }

    /** Makes every piece but one balance. That one keeps what the loads of an unsupported structure leave over. */
    FreeBodies balancedTowards(int root) {
        visit(root, new boolean[partition.pieces().size()]);
        return this;
    }

    boolean isConstant() {
        return constant;
    }

    /** Whether a force in kN or a moment in kN·m is more than rounding. */
    boolean counts(double value) {
        return Math.abs(value) > scale * Math.pow(10, 1 - ELASTIC_DIGITS);
    }

    /** The loads on a piece, with those of tendons. */
    List<Load> loads(int piece) {
        return loads.stream()
                .filter(load -> partition.pieceAt(load.at()) == piece)
                .toList();
    }

    List<LineLoad> lineLoads(int piece) {
        return lineLoads.stream()
                .filter(load -> partition.pieceAt(load.line().at(0.5)) == piece)
                .toList();
    }

    /** The problem's own section forces on a piece. */
    List<SectionForce> sections(int piece) {
        return problem.loadCases().get(loadCase).sections().stream()
                .filter(section -> section.constant() == constant)
                .filter(section -> partition.pieceAt(section.face().at(0.5)) == piece)
                .toList();
    }

    /** About the middle of the support. */
    Resultant reaction(int support) {
        return reactions.get(support);
    }

    /** What a piece takes at one of its joints. */
    Resultant atJoint(int joint, int piece) {
        return joints.get(joint).times(partition.joints().get(joint).behind() == piece ? 1 : -1);
    }

    /** What the rest of a B-region exerts on its part up to a station, about the middle of that section. */
    Resultant atStation(Span span, double station) {
        MemberStrip member = span.member();
        Segment section = member.section(station);
        int piece = partition.pieceAt(span.centre());
        List<Resultant> behind = new ArrayList<>();
        loads(piece).stream()
                .flatMap(load -> partition.divide(load, List.of(section)).stream())
                .filter(load -> member.station(load.at()) < station)
                .forEach(load -> behind.add(Resultant.of(load.at(), load.force())));
        lineLoads(piece).stream()
                .flatMap(load -> partition.divide(load, List.of(section)).stream())
                .filter(load -> member.station(load.line().at(0.5)) < station)
                .forEach(load -> behind.add(Traction.of(load).resultant()));
        ends(piece).stream()
                .filter(end -> member.station(end.at()) < member.station(span.centre()))
                .forEach(behind::add);
        if (station > span.from()) {
            behind.add(weight.on(Partition.polygon(member.outline(span.from(), station))));
        }
        return rounded(
                behind.stream()
                        .reduce(Resultant.none(section.at(0.5)), Resultant::plus)
                        .times(-1),
                SUM_DIGITS);
    }

    private void visit(int piece, boolean[] visited) {
        visited[piece] = true;
        for (int index : jointsOf(piece)) {
            Partition.Joint joint = partition.joints().get(index);
            int next = joint.behind() == piece ? joint.ahead() : joint.behind();
            if (!visited[next]) {
                visit(next, visited);
                Resultant change = sum(next).times(next == joint.behind() ? -1 : 1);
                joints.set(index, rounded(joints.get(index).plus(change), SUM_DIGITS));
            }
        }
    }

    private int[] jointsOf(int piece) {
        return IntStream.range(0, joints.size())
                .filter(joint -> partition.joints().get(joint).touches(piece))
                .toArray();
    }

    private Resultant sum(int piece) {
        List<Resultant> all = ends(piece);
        loads(piece).forEach(load -> all.add(Resultant.of(load.at(), load.force())));
        lineLoads(piece).forEach(load -> all.add(Traction.of(load).resultant()));
        reactions.stream().filter(each -> partition.pieceAt(each.at()) == piece).forEach(all::add);
        return all.stream().reduce(weight.on(partition.pieces().get(piece)), Resultant::plus);
    }

    /** What a piece takes at its joints and at the structure's own cuts. */
    private List<Resultant> ends(int piece) {
        List<Resultant> ends = new ArrayList<>();
        for (int joint : jointsOf(piece)) {
            ends.add(atJoint(joint, piece));
        }
        sections(piece).forEach(section -> ends.add(new Cut(problem.region(), section.face()).resultant(section)));
        return ends;
    }

    private Resultant rounded(Resultant exact, int digits) {
        int places = digits - (int) Math.ceil(Math.log10(scale));
        return new Resultant(
                exact.at(),
                new Point(
                        rounded(exact.force().x(), places),
                        rounded(exact.force().y(), places)),
                rounded(exact.moment(), places));
    }

    private static double rounded(double value, int places) {
        return BigDecimal.valueOf(value)
                .setScale(places, RoundingMode.HALF_EVEN)
                .doubleValue();
    }
}
