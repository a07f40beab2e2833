package stt.bench.internal.plot;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import stt.bench.internal.output.ScheduleTable;
import stt.common.Numbers;
import stt.common.bars.BarMark;
import stt.common.bars.BarSchedule;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.model.Model;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Reinforcement;

/** The elevation of a design's reinforcement: each bar with its ends and its mark, over the faint lines of the mesh. */
final class BarFigure {
    /** Bars that share an axis are drawn this far apart, in page units, so that each can be followed. */
    private static final double APART = 4;

    /** In diameters. */
    private static final double LONGEST_HOOK = 24;

    private static final double TICK = 5;
    private static final int MOST_CALLOUTS = 40;

    private final Plan plan;
    private final Model model;
    private final BarSchedule schedule;
    private final Map<Reinforcement.Bar, List<Point>> drawn = new HashMap<>();
    private final List<List<Point>> axes = new ArrayList<>();

    private BarFigure(Viewport viewport, Model model, BarSchedule schedule) {
        this.plan = new Plan(viewport);
        this.model = model;
        this.schedule = schedule;
    }

    static Figure of(Viewport viewport, Model model, BarSchedule schedule, String title) {
        return new BarFigure(viewport, model, schedule).draw().verdict(model).figure(title);
    }

    private Plan draw() {
        plan.concrete(model.problem());
        marks(BarMark.Kind.MESH).forEach(this::mesh);
        plan.faces(model.problem()).loads(model.problem());
        marks(BarMark.Kind.STIRRUP).forEach(mark -> bars(mark, Inks.STIRRUP, 1.3));
        marks(BarMark.Kind.BAR).forEach(mark -> bars(mark, Inks.TENSION, 1.2 + mark.diameter() / 16));
        int asked = 0;
        for (BarMark mark : schedule.marks()) {
            for (ScheduleTable.Callout callout : ScheduleTable.callouts(mark)) {
                if (mark.kind() != BarMark.Kind.MESH) {
                    callout(mark, callout, asked++ < MOST_CALLOUTS);
                }
            }
        }
        return plan.note("Total steel " + Lettering.quantity(schedule.totalSteel(), "kg") + ", of which "
                + Lettering.quantity(schedule.meshSteel(), "kg") + " is mesh.");
    }

    private List<BarMark> marks(BarMark.Kind kind) {
        return schedule.marks().stream().filter(mark -> mark.kind() == kind).toList();
    }

    private void mesh(BarMark mark) {
        List<List<Point>> lines =
                mark.placed().stream().map(Reinforcement.Bar::path).toList();
        plan.sheet.stroke(plan.frame.paths(lines, false), Inks.MESH, 0.6);
        for (ScheduleTable.Callout callout : ScheduleTable.callouts(mark)) {
            Point half = Viewport.turned(callout.leg().direction()).times(7);
            plan.legend.add(
                    "(" + mark.mark() + ") mesh " + callout.text(),
                    line -> plan.sheet.stroke(
                            Sheet.line(line.at(0.5).minus(half), line.at(0.5).plus(half)), Inks.GUIDE, 0.8));
        }
    }

    private void bars(BarMark mark, Color ink, double width) {
        Path2D lines = new Path2D.Float();
        for (Reinforcement.Bar bar : mark.placed()) {
            List<Point> axis = bar.path().stream().map(plan.frame::at).toList();
            List<Point> path = mark.kind() == BarMark.Kind.BAR ? beside(axis) : axis;
            drawn.put(bar, path);
            lines.append(Sheet.path(path, false), false);
            legs(path).forEach(leg -> plan.labels.avoid(leg, width));
            plan.sheet.hotspot(ScheduleTable.longestLeg(path), describe(mark));
            if (mark.kind() == BarMark.Kind.BAR) {
                int last = path.size() - 1;
                end(
                        bar.start(),
                        new Segment(path.get(1), path.get(0)),
                        isCurled(bar.path().get(0), bar.path().subList(1, last + 1), mark));
                end(
                        bar.end(),
                        new Segment(path.get(last - 1), path.get(last)),
                        isCurled(bar.path().get(last), bar.path().subList(0, last), mark));
            }
        }
        plan.sheet.stroke(lines, ink, width);
        plan.legend.add(
                mark.kind() == BarMark.Kind.BAR ? "bars" : "stirrups",
                line -> plan.sheet.stroke(Sheet.line(line.from(), line.to()), ink, width));
    }

    /** Moves a path sideways by a step for each earlier one that it would hide: to one side, then to the other. */
    private List<Point> beside(List<Point> path) {
        Segment leg = ScheduleTable.longestLeg(path);
        Point along = leg.direction();
        Point side = (along.x() + along.y() > 0 ? along : along.times(-1)).left();
        for (int step = 0; ; step++) {
            int lane = step % 2 == 0 ? -step / 2 : (step + 1) / 2;
            Point shift = side.times(APART * lane);
            Segment moved = new Segment(leg.from().plus(shift), leg.to().plus(shift));
            if (step == 6
                    || axes.stream().flatMap(axis -> legs(axis).stream()).noneMatch(other -> hides(moved, other))) {
                axes.add(path.stream().map(shift::plus).toList());
                return axes.get(axes.size() - 1);
            }
        }
    }

    private static boolean hides(Segment leg, Segment other) {
        return other.length() > 2 * APART
                && Math.abs(leg.direction().cross(other.direction())) < 0.02
                && leg.distance(other) < APART / 2;
    }

    private static List<Segment> legs(List<Point> path) {
        return IntStream.range(1, path.size())
                .mapToObj(point -> new Segment(path.get(point - 1), path.get(point)))
                .toList();
    }

    /** Whether the chords of a bend, which are short, lie within a hook's length of a tip. */
    private static boolean isCurled(Point tip, List<Point> rest, BarMark mark) {
        return rest.stream()
                        .filter(point -> point.distance(tip) < LONGEST_HOOK * mark.diameter())
                        .count()
                > 3;
    }

    /** An end gets its symbol, but for a hook in the plane, which is seen as it is. */
    private void end(BarEnd type, Segment last, boolean curled) {
        if (type == BarEnd.HOOKED && curled) {
            return;
        }
        symbol(type, last.to(), last.direction());
        String label =
                switch (type) {
                    case STRAIGHT -> "straight end";
                    case HOOKED -> "hook across the thickness";
                    case CONTINUED -> "runs on";
                    default -> type.key();
                };
        plan.legend.add(label, line -> {
            plan.sheet.stroke(Sheet.line(line.from(), line.at(0.7)), Inks.TENSION, 1.6);
            symbol(type, line.at(0.7), line.direction());
        });
    }

    private void symbol(BarEnd type, Point tip, Point onward) {
        Point across = onward.left().times(TICK);
        Point back = onward.times(-TICK);
        Sheet sheet = plan.sheet;
        switch (type) {
            case STRAIGHT -> sheet.stroke(Sheet.line(tip, tip.plus(back).plus(across)), Inks.TENSION, 1.1);
            case HOOKED -> sheet.fill(Sheet.disc(tip, 3.4), Inks.TENSION);
            case LOOPED -> {
                sheet.fill(Sheet.disc(tip, 3.4), Color.WHITE);
                sheet.stroke(Sheet.disc(tip, 3.4), Inks.TENSION, 1.4);
            }
            case HEADED -> sheet.stroke(Sheet.line(tip.minus(across), tip.plus(across)), Inks.TENSION, 3);
            case PLATED ->
                sheet.stroke(Sheet.line(tip.minus(across.times(1.8)), tip.plus(across.times(1.8))), Inks.TEXT, 3);
            case WELDED ->
                sheet.fill(Sheet.path(List.of(tip.plus(back), tip.plus(across), tip.minus(across)), true), Inks.TEXT);
            case CONTINUED -> sheet.stroke(Sheet.line(tip, tip.plus(back.times(-3))), Inks.TENSION, 1.4, 2, 2);
        }
    }

    private void callout(BarMark mark, ScheduleTable.Callout callout, boolean wanted) {
        Segment leg = ScheduleTable.longestLeg(Objects.requireNonNull(drawn.get(callout.bar())));
        List<Labels.Place> places = DoubleStream.of(13, 28, 43)
                .boxed()
                .flatMap(distance -> TrussFigures.along(leg, distance).stream())
                .toList();
        plan.labels.callout("bar marks", mark.mark(), callout.text(), leg, wanted ? places : List.of());
    }

    private static String describe(BarMark mark) {
        return "Mark " + mark.mark() + "\n" + mark.number() + " Ø" + Numbers.brief(mark.diameter()) + ", "
                + Numbers.decimals(mark.length(), 0) + " mm long\n" + mark.shape() + "\n"
                + Numbers.brief(mark.mass()) + " kg";
    }
}
