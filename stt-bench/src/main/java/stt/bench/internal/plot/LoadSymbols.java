package stt.bench.internal.plot;

import java.awt.Color;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stt.bench.internal.output.DisplayUnits;
import stt.bench.internal.output.Texts;
import stt.common.Numbers;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.problem.LineLoad;
import stt.common.problem.Load;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.problem.SectionForce;
import stt.common.problem.Tendon;

/** Draws what acts on the concrete as the problem states it: loads, line loads, section forces, tendons and self-weight. */
final class LoadSymbols {
    private static final double ARROW = 38;
    private static final double HEAD = 9;

    /** A load in more parts than this is drawn with this many arrows. */
    private static final int MOST_ARROWS = 25;

    private final Plan plan;
    private final Problem problem;
    private final SupportSymbols faces;

    LoadSymbols(Plan plan, Problem problem) {
        this.plan = plan;
        this.problem = problem;
        this.faces = new SupportSymbols(plan, problem.region());
    }

    void draw(List<LoadCase> loadCases) {
        problem.tendons().forEach(this::tendon);
        double intensity = loadCases.stream()
                .flatMap(loadCase -> loadCase.lineLoads().stream())
                .mapToDouble(LoadSymbols::largest)
                .max()
                .orElse(0);
        for (LoadCase loadCase : loadCases) {
            String prefix = loadCases.size() > 1 ? Texts.shortened(loadCase.name(), 14) + ": " : "";
            loadCase.loads().stream().filter(load -> load.force().length() > 0).forEach(load -> load(load, prefix));
            loadCase.lineLoads().forEach(load -> lineLoad(load, intensity, prefix));
            loadCase.sections().stream()
                    .collect(Collectors.toMap(
                            section ->
                                    Set.of(section.face().from(), section.face().to()),
                            section -> section,
                            LoadSymbols::sum,
                            LinkedHashMap::new))
                    .values()
                    .forEach(section -> section(section, prefix));
        }
        if (problem.unitWeight() > 0) {
            factored(loadCases, LoadCase::weightFactor)
                    .ifPresent(factors -> plan.legend.note("Self-weight of "
                            + Lettering.quantity(problem.unitWeight(), "kN/m³") + factors + " acts too."));
        }
        if (!problem.tendons().isEmpty() && loadCases.stream().anyMatch(loadCase -> loadCase.prestressFactor() != 1)) {
            plan.legend.note(factored(loadCases, LoadCase::prestressFactor)
                    .map(factors -> "Prestress acts" + factors + ".")
                    .orElse("Prestress does not act."));
        }
    }

    /** The range of a factor over some cases, in words: nothing if it is always 1, and empty if it is always 0. */
    private static Optional<String> factored(List<LoadCase> loadCases, ToDoubleFunction<LoadCase> factor) {
        double least = loadCases.stream().mapToDouble(factor).min().orElse(1);
        double most = loadCases.stream().mapToDouble(factor).max().orElse(1);
        String range = Numbers.brief(least) + (most > least ? " to " + Numbers.brief(most) : "");
        return most == 0 ? Optional.empty() : Optional.of(range.equals("1") ? "" : " times " + range);
    }

    /** A row of arrows whose lengths follow the intensity, with a line through their far ends. All line loads share the scale of the largest intensity, unless their arrows would vanish. */
    private void lineLoad(LineLoad load, double intensity, String prefix) {
        double largest = largest(load);
        if (largest == 0) {
            return;
        }
        Segment line = plan.frame.at(load.line());
        Point middle = load.line().at(0.5);
        Point out = faces.isOnFace(middle) ? faces.outward(middle) : Point.ZERO;
        int gaps = Math.max(2, Math.min(MOST_ARROWS, (int) (line.length() / (3 * HEAD))));
        List<Point> ends = new ArrayList<>();
        for (int i = 0; i <= gaps; i++) {
            Point way = Viewport.turned(load.at((double) i / gaps))
                    .times(Math.max(ARROW / intensity, 1.5 * HEAD / largest));
            boolean glancing = Math.abs(way.cross(line.direction())) < 0.1 * way.length();
            Point at = line.at((double) i / gaps).plus(out.times(glancing ? HEAD / 2 : 0));
            way = way.times(glancing ? Math.min(1, 2.5 * HEAD / way.length()) : 1);
            Segment shaft =
                    !glancing && way.dot(out) > 0 ? new Segment(at, at.plus(way)) : new Segment(at.minus(way), at);
            ends.add(shaft.from().equals(at) ? shaft.to() : shaft.from());
            if (way.length() >= HEAD / 2) {
                arrow(plan.sheet, shaft, Inks.TEXT, 1.2, Math.min(0.8 * HEAD, 0.8 * way.length()));
                plan.labels.avoid(shaft, HEAD);
            }
        }
        plan.sheet.stroke(Sheet.path(ends, false), Inks.TEXT, 0.8);
        String start = load.atStart().equals(load.atEnd()) ? "" : size(load.atStart(), "kN/m") + " to ";
        label(
                prefix + start + size(load.atEnd(), "kN/m") + " "
                        + DisplayUnits.current().unit("kN/m"),
                ends.get(gaps / 2));
    }

    private static double largest(LineLoad load) {
        return Math.max(load.atStart().length(), load.atEnd().length());
    }

    private void load(Load load, String prefix) {
        Point direction = Viewport.turned(load.force().unit());
        Point contact = faces.plate(load.at(), load.width());
        double outward = faces.isOnFace(load.at()) ? direction.dot(faces.outward(load.at())) : -1;
        if (Math.abs(outward) < 0.1) {
            contact = contact.plus(faces.outward(load.at()).times(HEAD / 2));
        }
        Point away = direction.times(outward > 0 ? ARROW : -ARROW);
        Point span = Viewport.turned(problem.region().nearestFace(load.at()).direction())
                .times(load.width() * plan.frame.scale());
        int arrows = Math.max(1, Math.min(Math.min(load.parts(), MOST_ARROWS), (int) (span.length() / HEAD)));
        for (int arrow = 0; arrow < arrows; arrow++) {
            Point at = contact.plus(span.times((arrow + 0.5) / arrows - 0.5));
            arrow(outward > 0 ? new Segment(at, at.plus(away)) : new Segment(at.plus(away), at));
        }
        label(
                prefix + size(load.force(), "kN") + " " + DisplayUnits.current().unit("kN")
                        + (arrows > 1 ? " in all" : ""),
                contact.plus(away));
    }

    private static String size(Point force, String unit) {
        return force.x() == 0 || force.y() == 0
                ? Lettering.number(force.length(), unit)
                : "(" + Lettering.number(force.x(), unit) + ", " + Lettering.number(force.y(), unit) + ")";
    }

    /** What two section forces on one face come to together. */
    private static SectionForce sum(SectionForce a, SectionForce b) {
        return new SectionForce(a.face(), a.normal() + b.normal(), a.shear() + b.shear(), a.moment() + b.moment());
    }

    private void section(SectionForce section, String prefix) {
        Segment face = plan.frame.at(section.face());
        Point out = faces.outward(section.face().at(0.5));
        plan.sheet.stroke(Sheet.line(face.from(), face.to()), Color.WHITE, 1.6, 3, 5);
        Point near = face.at(0.5).plus(out.times(HEAD));
        List<String> sizes = new ArrayList<>();
        if (section.normal() != 0) {
            Point from = near.plus(out.times(4));
            Point to = near.plus(out.times(ARROW + 4));
            arrow(section.normal() > 0 ? new Segment(from, to) : new Segment(to, from));
            sizes.add("N " + Lettering.quantity(Math.abs(section.normal()), "kN"));
        }
        if (section.shear() != 0) {
            Point half = out.left().times(-Math.signum(section.shear()) * ARROW / 2);
            arrow(new Segment(near.minus(half), near.plus(half)));
            sizes.add("V " + Lettering.quantity(Math.abs(section.shear()), "kN"));
        }
        if (section.moment() != 0) {
            moment(near, out, Math.signum(section.moment()));
            sizes.add("M " + Lettering.quantity(Math.abs(section.moment()), "kN·m"));
        }
        sizes.forEach(size -> label(prefix + size, near.plus(out.times(section.normal() == 0 ? 26 : ARROW + 4))));
    }

    /** An arc outside the face, anticlockwise for a positive sense. */
    private void moment(Point centre, Point out, double sense) {
        List<Point> arc = IntStream.rangeClosed(-5, 5)
                .mapToObj(
                        step -> out.times(Math.cos(step / 5.0)).plus(out.left().times(-sense * Math.sin(step / 5.0))))
                .map(radius -> centre.plus(radius.times(24)))
                .toList();
        plan.sheet.stroke(Sheet.path(arc.subList(0, 10), false), Inks.TEXT, 1.6);
        plan.labels.avoid(new Segment(arc.get(0), arc.get(4)), HEAD);
        arrow(new Segment(arc.get(8), arc.get(10)));
    }

    private void tendon(Tendon tendon) {
        Consumer<Shape> paint = shape -> plan.sheet.stroke(shape, Inks.TENDON, 2, 10, 3, 2, 3);
        paint.accept(plan.frame.path(tendon.path(), false));
        faces.plate(tendon.path().get(0), tendon.anchorWidth());
        faces.plate(tendon.path().get(tendon.path().size() - 1), tendon.anchorWidth());
        plan.legend.add(
                "tendon, " + Lettering.quantity(tendon.force(), "kN"),
                line -> paint.accept(Sheet.line(line.from(), line.to())));
    }

    private void arrow(Segment shaft) {
        arrow(plan.sheet, shaft, Inks.TEXT, 1.6, HEAD);
        plan.labels.avoid(shaft, HEAD);
    }

    /** An arrow with a shaft of some width and a head of some length. */
    static void arrow(Sheet sheet, Segment shaft, Color color, double width, double head) {
        Point neck = shaft.to().minus(shaft.direction().times(head));
        Point barb = shaft.direction().left().times(0.42 * head);
        sheet.stroke(Sheet.line(shaft.from(), neck), color, width);
        sheet.fill(Sheet.path(List.of(shaft.to(), neck.plus(barb), neck.minus(barb)), true), color);
    }

    /** Near a point, or stacked above or below the labels that are there already. */
    private void label(String text, Point near) {
        List<Labels.Place> places = new ArrayList<>();
        for (int line : new int[] {0, -1, 1, -2, 2}) {
            places.addAll(Labels.around(near.plus(new Point(0, 15.0 * line)), text, 5));
        }
        plan.labels.insist("loads", text, Inks.TEXT, places);
    }
}
