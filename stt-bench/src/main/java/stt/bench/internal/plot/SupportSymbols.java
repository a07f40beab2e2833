package stt.bench.internal.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.loading.Placement;
import stt.common.problem.Fix;
import stt.common.problem.Support;

/** Draws clamped edges as hatching, and bearings as a plate on a triangle or a spring, with rollers under one that slides. */
final class SupportSymbols {
    private static final double HATCH = 7;
    private static final double TRIANGLE = 13;
    private static final double SPRING = 22;
    private static final double PLATE = 4;
    private static final double ROLLER = 2.5;

    private final Plan plan;
    private final Region region;

    SupportSymbols(Plan plan, Region region) {
        this.plan = plan;
        this.region = region;
    }

    void draw(List<Support> supports) {
        for (Support support : supports) {
            if (support instanceof Support.Clamp clamp) {
                clamp(clamp);
            } else if (support instanceof Support.Bearing bearing) {
                bearing(bearing);
            }
        }
    }

    /** The unit normal, on the page, that leaves the concrete through the face nearest to a point. */
    Point outward(Point near) {
        Segment face = region.nearestFace(near);
        Point left = face.direction().left();
        boolean inward = region.contains(face.at(0.5).plus(left.times(10 * Region.TOLERANCE)));
        return Viewport.turned(inward ? left.times(-1) : left);
    }

    boolean isOnFace(Point point) {
        return region.nearestFace(point).distance(point) <= Placement.REACH;
    }

    /** Draws the plate of a load or bearing, and returns the point on the page at which its symbol meets it. */
    Point plate(Point at, double width) {
        Point centre = plan.frame.at(at);
        if (width == 0) {
            return centre;
        }
        Point out = isOnFace(at) ? outward(at) : Point.ZERO;
        Point half = Viewport.turned(region.nearestFace(at).direction()).times(width * plan.frame.scale() / 2);
        Point middle = centre.plus(out.times(PLATE / 2));
        line(new Segment(middle.minus(half), middle.plus(half)), Inks.QUIET, PLATE);
        return centre.plus(out.times(PLATE));
    }

    private void clamp(Support.Clamp clamp) {
        Segment edge = plan.frame.at(clamp.edge());
        Point out = outward(clamp.edge().at(0.5));
        line(edge, Inks.TEXT, 2);
        ground(edge, out, clamp.fix() != Fix.XY);
        if (clamp.fix() != Fix.XY) {
            String held = clamp.fix().holdsX() ? "held in x" : "held in y";
            plan.labels.insist(
                    "supports", held, Inks.QUIET, Labels.around(edge.at(0.5).plus(out.times(12)), held, 6));
        }
    }

    private void bearing(Support.Bearing bearing) {
        Point face = isOnFace(bearing.at()) ? outward(bearing.at()) : new Point(0, 1);
        Point out =
                switch (bearing.fix()) {
                    case X -> new Point(sideInAir(bearing.at(), face), 0);
                    case Y -> new Point(0, face.y() < -0.1 ? -1 : 1);
                    default -> face;
                };
        if (bearing.angle() != 0 && bearing.fix() != Fix.XY) {
            Point held = Viewport.turned(bearing.restraint().held().get(0));
            out = held.times(held.dot(out) < 0 ? -1 : 1);
        }
        Point tip = plate(bearing.at(), bearing.width());
        Point foot = tip.plus(out.times(TRIANGLE));
        Point half = out.left().times(0.6 * TRIANGLE);
        if (bearing.stiffness().length() > 0) {
            foot = tip.plus(out.times(SPRING));
            plan.sheet.stroke(zigzag(new Segment(tip, foot)), Inks.TEXT, 1.2);
        } else {
            Shape triangle = Sheet.path(List.of(tip, foot.plus(half), foot.minus(half)), true);
            plan.sheet.fill(triangle, Color.WHITE);
            plan.sheet.stroke(triangle, Inks.TEXT, 1.2);
        }
        Point below = foot.plus(out.times(2 * ROLLER + HATCH));
        Plan.particulars(bearing)
                .ifPresent(text -> plan.labels.insist("supports", text, Inks.QUIET, Labels.around(below, text, 6)));
        plan.labels.avoid(new Segment(tip, foot), TRIANGLE);
        ground(new Segment(foot.minus(half.times(1.6)), foot.plus(half.times(1.6))), out, bearing.fix() != Fix.XY);
    }

    private static Shape zigzag(Segment axis) {
        List<Point> points = new ArrayList<>(List.of(axis.from()));
        for (int bend = 1; bend < 7; bend++) {
            points.add(axis.at(bend / 7.0).plus(axis.direction().left().times(bend % 2 == 0 ? 5 : -5)));
        }
        points.add(axis.to());
        return Sheet.path(points, false);
    }

    /** The sign of the x direction in which a bearing's symbol lies outside the concrete, if either does. */
    private double sideInAir(Point at, Point face) {
        if (Math.abs(face.x()) > 0.1) {
            return Math.signum(face.x());
        }
        return at.x() > region.bounds().centre().x ? 1 : -1;
    }

    private void ground(Segment edge, Point out, boolean slides) {
        Point gap = out.times(slides ? 2 * ROLLER : 0);
        Segment ground = new Segment(edge.from().plus(gap), edge.to().plus(gap));
        Path2D hatching = new Path2D.Float(Sheet.line(ground.from(), ground.to()));
        int strokes = Math.max(2, (int) (ground.length() / 6));
        for (int stroke = 0; stroke <= strokes; stroke++) {
            Point root = ground.at((double) stroke / strokes);
            hatching.append(
                    Sheet.line(root, root.plus(out.plus(out.left().times(0.7)).times(HATCH))), false);
        }
        int rollers = slides ? Math.max(2, (int) (edge.length() / 12)) : 0;
        for (int roller = 0; roller < rollers; roller++) {
            hatching.append(Sheet.disc(edge.at((roller + 1.0) / (rollers + 1)).plus(gap.times(0.5)), ROLLER), false);
        }
        plan.sheet.stroke(hatching, Inks.TEXT, 0.8);
        Point middle = out.times(HATCH / 2);
        plan.labels.avoid(new Segment(ground.from().plus(middle), ground.to().plus(middle)), HATCH);
    }

    private void line(Segment line, Color color, double width) {
        plan.sheet.stroke(Sheet.line(line.from(), line.to()), color, width);
        plan.labels.avoid(line, width);
    }
}
