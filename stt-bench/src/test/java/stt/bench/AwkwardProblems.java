package stt.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.problem.Concrete;
import stt.common.problem.DesignCode;
import stt.common.problem.Fix;
import stt.common.problem.LineLoad;
import stt.common.problem.Load;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.problem.Steel;
import stt.common.problem.Support;

/**
 * Seeded problems that are made to catch the check out: pads and bearings of any width, line loads over openings, loads that
 * lean, pull or drag, too few parts, and materials at and beyond the ends of the codes' ranges. Seeds in a row go through
 * every kind of member under every code.
 */
final class AwkwardProblems {
    private static final int KINDS = 6;
    private static final double[] CONCRETES = {12, 20, 20, 30, 30, 40, 50, 50, 70, 90};
    private static final double[] STEELS = {250, 400, 420, 420, 500, 500, 500, 500, 550, 600, 700};

    private final SplittableRandom random;
    private final Problem.Builder problem = Problem.builder();
    private final List<Support> supports = new ArrayList<>();
    private final List<Load> loads = new ArrayList<>();
    private final List<LineLoad> lineLoads = new ArrayList<>();

    /** In kN for each mm of the section that governs: a stress in proportion to the concrete's strength, times the thickness. */
    private final double strength;

    private AwkwardProblems(long seed, double share) {
        random = new SplittableRandom(seed);
        double thickness = between(200, 600);
        double fck = CONCRETES[random.nextInt(CONCRETES.length)];
        strength = share * random.nextDouble(0.5, 1) * Math.min(fck, 60) * thickness / 1000;
        problem.name("awkward-" + seed)
                .thickness(thickness)
                .axisDistance(between(45, 90))
                .concrete(Concrete.of(fck))
                .steel(Steel.of(STEELS[random.nextInt(STEELS.length)]))
                .distributedReinforcement(random.nextInt(4) > 0)
                .code(DesignCode.values()[(int) (seed / KINDS % DesignCode.values().length)]);
    }

    /** The problem of a seed, with its loads times a share. */
    static Problem of(long seed, double share) {
        AwkwardProblems draw = new AwkwardProblems(seed, share);
        switch ((int) (seed % KINDS)) {
            case 0 -> draw.hammerhead();
            case 1 -> draw.wallWithOpening();
            case 2 -> draw.beam();
            case 3 -> draw.bracket();
            case 4 -> draw.footing();
            default -> draw.pulledBeam();
        }
        return draw.problem.supports(draw.supports).loadCases(draw.cases()).build();
    }

    private void hammerhead() {
        double column = between(400, 1000);
        double wing = between(150, 1400);
        double width = column + 2 * wing;
        double neck = between(400, 900);
        double top = neck + between(450, 1100);
        double tip = random.nextBoolean() ? neck : between(neck, top - 300);
        problem.outline(corners(
                wing, 0, wing + column, 0, wing + column, neck, width, tip, width, top, 0, top, 0, tip, wing, neck));
        supports.add(clamp(wing, 0, wing + column, 0));
        double pad = between(200, width);
        double middle = width / 2 + random.nextDouble(-0.2, 0.2) * (width - pad);
        spread(
                middle - pad / 2,
                middle + pad / 2,
                top,
                leaning(0.2).times(0.2 * strength * Math.min(column, top - neck)));
    }

    private void wallWithOpening() {
        double width = between(3000, 6000);
        double height = between(1800, 3000);
        double left = between(500, width / 2);
        double right = Math.min(width - 500, left + between(300, 1500));
        double lintel = between(250, 800);
        problem.outline(corners(0, 0, width, 0, width, height, 0, height))
                .openings(List.of(corners(left, 700, right, 700, right, height - lintel, left, height - lintel)));
        boolean clamped = random.nextBoolean();
        if (clamped) {
            supports.add(clamp(0, 0, width, 0));
        } else {
            bearings(250, width - 250, 450);
        }
        double from = random.nextBoolean() ? 0 : between(0, left);
        double to = random.nextBoolean() ? width : between(right, width);
        double most = Math.min(0.15 * lintel * (to - from) / (right - left), clamped ? Double.POSITIVE_INFINITY : 200);
        spread(from, to, height, leaning(0.1).times(0.5 * strength * Math.min(most, 0.15 * (to - from))));
    }

    private void beam() {
        double depth = between(500, 1500);
        double length = between(2 * depth, 6 * depth);
        double bearing = between(200, 0.2 * length + 200);
        double first = bearing / 2 + between(50, 200) + (random.nextInt(3) == 0 ? between(0, 0.2 * length) : 0);
        problem.outline(corners(0, 0, length, 0, length, depth, 0, depth));
        bearings(first, length - bearing / 2 - between(50, 200), bearing);
        if (length > 4 * depth && random.nextBoolean()) {
            supports.add(new Support.Bearing(new Point(0.55 * length, 0), 0.5 * bearing + 100, Fix.Y));
        }
        double pad = between(200, length);
        double from = between(0, length - pad);
        spread(
                from,
                from + pad,
                depth,
                leaning(0.5).times(0.14 * strength * Math.min(depth, 3 * Math.min(pad, bearing))));
    }

    private void bracket() {
        double depth = between(350, 900);
        double length = between(350, 1.3 * depth + 100);
        problem.outline(
                corners(0, 0, length, random.nextBoolean() ? 0 : between(0, depth / 2 - 50), length, depth, 0, depth));
        supports.add(clamp(0, 0, 0, depth));
        double pad = between(100, length - 100);
        double from = between(0, length - pad - 80);
        Point force = new Point(random.nextDouble(-0.5, 1.5), -1).unit();
        spread(from, from + pad, depth, force.times(0.09 * strength * Math.min(depth, 4 * pad)));
    }

    private void footing() {
        double column = between(300, 700);
        double wing = between(200, 1200);
        double width = column + 2 * wing;
        double depth = between(500, 1000);
        double top = depth + between(300, 600);
        problem.outline(corners(
                0,
                0,
                width,
                0,
                width,
                depth,
                wing + column,
                depth,
                wing + column,
                top,
                wing,
                top,
                wing,
                depth,
                0,
                depth));
        double bearing = between(200, width / 2);
        double inset = bearing / 2 + between(0, Math.min(200, width / 2 - bearing));
        bearings(inset, width - inset, bearing);
        double pad = between(200, column);
        double from = wing + (column - pad) / 2;
        spread(
                from,
                from + pad,
                top,
                leaning(0.15).times(0.22 * strength * Math.min(depth, 1.5 * Math.min(pad, 2 * bearing))));
    }

    /** A load hangs from the soffit, or drags along the top. */
    private void pulledBeam() {
        double depth = between(500, 1500);
        double length = between(2 * depth + 600, 4 * depth + 600);
        problem.outline(corners(0, 0, length, 0, length, depth, 0, depth));
        double pad = between(200, length - 1200);
        double from = between(600, length - 600 - pad);
        if (random.nextBoolean()) {
            bearings(300, length - 300, 350);
            spread(from, from + pad, 0, leaning(0.3).times(0.08 * strength * Math.min(depth, 2 * pad)));
        } else {
            supports.add(clamp(0, 0, 0, depth));
            spread(
                    from,
                    from + pad,
                    depth,
                    new Point(1, random.nextDouble(-0.2, 0.05)).times(0.05 * strength * Math.min(depth, 3 * pad)));
        }
    }

    /** On a pad or as a line load. One in four is given few parts, as a careless user or an old file would. */
    private void spread(double from, double to, double y, Point force) {
        int parts = random.nextInt(4) == 0 ? random.nextInt(1, 5) : Load.AUTOMATIC;
        if (random.nextBoolean()) {
            loads.add(new Load(new Point((from + to) / 2, y), to - from, force, parts, false));
        } else {
            Point mean = force.times(1000 / (to - from));
            double taper = parts == 1 || random.nextBoolean() ? 0 : random.nextDouble(-1, 1);
            lineLoads.add(new LineLoad(
                    new Segment(new Point(from, y), new Point(to, y)),
                    mean.times(1 - taper),
                    mean.times(1 + taper),
                    parts,
                    false));
        }
    }

    /** One in four has a second case, in which the loads act straight down. */
    private List<LoadCase> cases() {
        LoadCase given = new LoadCase("ULS", loads, List.of(), lineLoads);
        boolean hasWeight = loads.stream()
                .anyMatch(
                        load -> load.force().y() < -0.1 * Math.abs(load.force().x())
                                && load.force().x() != 0);
        return hasWeight && random.nextInt(4) == 0
                ? List.of(
                        given,
                        new LoadCase(
                                "down",
                                loads.stream()
                                        .map(load -> load.withForce(
                                                new Point(0, load.force().y())))
                                        .toList()))
                : List.of(given);
    }

    private Point leaning(double most) {
        return new Point(random.nextBoolean() ? 0 : random.nextDouble(-most, most), -1);
    }

    private void bearings(double left, double right, double width) {
        supports.add(new Support.Bearing(new Point(left, 0), width, Fix.XY));
        supports.add(new Support.Bearing(new Point(right, 0), width, Fix.Y));
    }

    /** In whole centimetres. */
    private double between(double least, double most) {
        return 10 * Math.floor((least + random.nextDouble() * (most - least)) / 10);
    }

    private static Support clamp(double... ends) {
        return new Support.Clamp(new Segment(corners(ends).get(0), corners(ends).get(1)), Fix.XY);
    }

    private static List<Point> corners(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
                .toList();
    }
}
