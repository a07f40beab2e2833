package stt.bench.internal.plot;

import java.awt.Color;
import java.awt.Shape;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import stt.bench.internal.output.Texts;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.loading.PointLoad;
import stt.common.problem.Problem;
import stt.common.truss.Imbalance;
import stt.common.truss.Truss;

/** Draws a truss that cannot balance, with the forces left over and the first change that would mend it. */
public final class ImbalanceFigure {
    /** The arrow of the largest force, and the least that still shows its head, in page units. */
    private static final double LONGEST = 52;

    private static final double SHORTEST = 20;
    private static final double HEAD = 11;

    /** A truss with more nodes or forces than this has no room for their names and sizes. */
    private static final int MOST_LABELS = 40;

    private final Plan plan;
    private final Truss truss;

    private ImbalanceFigure(Plan plan, Truss truss) {
        this.plan = plan;
        this.truss = truss;
    }

    /** The figure, under the loads of the case that is furthest from balance. */
    public static Figure of(Problem problem, Imbalance imbalance) {
        List<Truss> trusses = Stream.concat(
                        Stream.of(imbalance.truss()),
                        imbalance.remedies().stream().map(Imbalance.Remedy::truss))
                .toList();
        Plan plan = new Plan(Viewport.around(problem, trusses))
                .concrete(problem)
                .faces(problem)
                .loads(problem, imbalance.loadCase());
        ImbalanceFigure figure = new ImbalanceFigure(plan, imbalance.truss());
        figure.members();
        imbalance.remedies().stream().findFirst().ifPresent(figure::remedy);
        figure.leftOver(imbalance.leftOver());
        figure.nodes();
        String loadCase = problem.loadCases().get(imbalance.loadCase()).name();
        return plan.figure("Out of balance in load case " + Texts.shortened(loadCase, 40));
    }

    private void members() {
        Consumer<Shape> paint = shape -> plan.sheet.stroke(shape, Inks.QUIET, 1.6);
        for (int m = 0; m < truss.memberCount(); m++) {
            stroke(plan.frame.at(truss.axis(m)), paint);
        }
        plan.legend.add("member as drawn", line -> paint.accept(Sheet.line(line.from(), line.to())));
    }

    private void remedy(Imbalance.Remedy remedy) {
        Consumer<Shape> paint = shape -> plan.sheet.stroke(shape, Inks.TENDON, 2, 7, 4);
        Truss mended = remedy.truss();
        for (int m = 0; m < mended.memberCount(); m++) {
            if (m >= truss.memberCount() || !mended.axis(m).equals(truss.axis(m))) {
                stroke(plan.frame.at(mended.axis(m)), paint);
            }
        }
        plan.legend.add("added or moved", line -> paint.accept(Sheet.line(line.from(), line.to())));
        plan.note("It balances if you " + Texts.shortened(Texts.oneLine(remedy.text()), 400) + ".");
    }

    private void leftOver(List<PointLoad> forces) {
        double largest =
                forces.stream().mapToDouble(load -> load.force().length()).max().orElse(0);
        for (PointLoad load : forces) {
            double size = load.force().length();
            if (size > 0) {
                Point from = plan.frame.at(load.at());
                Point to = from.plus(
                        Viewport.turned(load.force().unit()).times(Math.max(SHORTEST, LONGEST * size / largest)));
                arrow(new Segment(from, to));
                plan.labels.avoid(new Segment(from, to), HEAD);
                String text = Lettering.quantity(size, "kN");
                plan.labels.request(
                        "force labels",
                        text,
                        Inks.TENSION,
                        forces.size() > MOST_LABELS ? List.of() : Labels.around(to, text, 5));
            }
        }
        plan.legend.add("force left over", this::arrow);
    }

    private void nodes() {
        for (Truss.Node node : truss.nodes()) {
            Point at = plan.frame.at(node.at());
            plan.sheet.fill(Sheet.disc(at, 2.8), Color.WHITE);
            plan.sheet.stroke(Sheet.disc(at, 2.8), Inks.TEXT, 0.9);
            if (truss.nodeCount() <= MOST_LABELS) {
                String name = Texts.shortened(node.id(), 8);
                plan.labels.request("node names", name, Inks.TEXT, Labels.around(at, name, 6));
            }
        }
    }

    private void stroke(Segment line, Consumer<Shape> paint) {
        paint.accept(Sheet.line(line.from(), line.to()));
        plan.labels.avoid(line, 2);
    }

    private void arrow(Segment shaft) {
        LoadSymbols.arrow(plan.sheet, shaft, Inks.TENSION, 2.6, HEAD);
    }
}
