package stt.common.codes;

import static stt.common.codes.Sketch.bearing;
import static stt.common.codes.Sketch.load;
import static stt.common.codes.Sketch.points;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.loading.Placement;
import stt.common.problem.Concrete;
import stt.common.problem.DesignCode;
import stt.common.problem.Fix;
import stt.common.problem.Load;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.problem.Support;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Statics;
import stt.common.truss.Truss;

/**
 * A seeded problem with a truss that balances it: a panelled beam or cantilever with a sloping top, or a corbel on a
 * column. Some have an opening, a second load case, crossed diagonals or nodes off the grid.
 */
record RandomStructure(Problem problem, LoadedTruss forces) {
    /** Seeds in a row give every code in turn. */
    static RandomStructure of(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Problem.Builder problem = Problem.builder()
                .code(DesignCode.values()[(int) (seed % DesignCode.values().length)])
                .thickness(random.nextInt(15, 60) * 10)
                .concrete(Concrete.of(random.nextInt(20, 70)))
                .distributedReinforcement(random.nextInt(5) > 0);
        Truss.Builder truss = Truss.builder();
        if (random.nextInt(4) == 0) {
            corbel(random, problem, truss);
        } else {
            panels(random, problem, truss);
        }
        Problem built = problem.build();
        Truss drawn = truss.build();
        return new RandomStructure(
                built, new Statics(drawn, Placement.of(built).on(drawn)).solve().forces());
    }

    private static void panels(SplittableRandom random, Problem.Builder problem, Truss.Builder truss) {
        double axis = random.nextDouble(40, 150);
        double height = random.nextDouble(800, 2500);
        int panels = random.nextInt(2, 7);
        boolean cantilever = random.nextInt(3) == 0;
        double[] x = new double[panels + 1];
        x[0] = cantilever ? 0 : random.nextDouble(260, 700);
        for (int i = 1; i <= panels; i++) {
            x[i] = x[i - 1] + height * random.nextDouble(0.4, 1.6);
        }
        double length = x[panels] + random.nextDouble(260, 700);
        double rise = random.nextBoolean() ? 0 : random.nextDouble(-0.3, 0.3) * height;
        Segment top = new Segment(new Point(0, height), new Point(length, height + rise));
        Point down = top.direction().left().times(-axis);
        Point[] low = new Point[panels + 1];
        Point[] high = new Point[panels + 1];
        List<Integer> loaded = List.of(cantilever ? panels : random.nextInt(1, panels), random.nextInt(1, panels));
        for (int i = 0; i <= panels; i++) {
            boolean held = i == 0 || i == panels || loaded.contains(i) || random.nextBoolean();
            low[i] = new Point(x[i], axis + (held ? 0 : random.nextDouble(0, 120)));
            high[i] = top.at(x[i] / length).plus(i == 0 && cantilever ? new Point(0, -1.5 * axis) : down);
            high[i] = high[i].minus(new Point(0, held ? 0 : random.nextDouble(0, 120)));
        }
        for (int i = 0; i < panels; i++) {
            truss.member(low[i], low[i + 1]);
            truss.member(high[i], high[i + 1]);
            truss.member(low[i + 1], high[i + 1]);
            int kind = random.nextInt(10);
            boolean rising = cantilever || x[i] < x[loaded.get(0)];
            if ((kind > 1) == rising || kind == 2) {
                truss.member(low[i], high[i + 1]);
            }
            if ((kind > 1) != rising || kind == 2) {
                truss.member(high[i], low[i + 1]);
            }
        }
        if (!cantilever) {
            truss.member(low[0], high[0]);
        }
        List<LoadCase> cases = new ArrayList<>();
        for (int i = random.nextInt(3) == 0 ? 2 : 1; i > 0; i--) {
            List<Load> loads = new ArrayList<>();
            for (int node : loaded.stream().distinct().toList()) {
                Point at = top.at(x[node] / length);
                double force = random.nextDouble(100, 900) * (random.nextInt(8) == 0 ? 0.3 : -1);
                double across = random.nextBoolean() ? 0 : random.nextDouble(-0.2, 0.2) * force;
                loads.add(load(at.x(), at.y(), random.nextDouble(100, 300), across, force));
            }
            cases.add(new LoadCase("case " + i, loads));
        }
        if (random.nextInt(3) == 0) {
            Point centre = new Point((x[0] + x[1]) / 2, height * (random.nextBoolean() ? 0.3 : 0.68));
            problem.openings(List.of(square(centre, 0.04 * height)));
        }
        problem.outline(points(0, 0, length, 0, length, height + rise, 0, height))
                .axisDistance(axis)
                .loadCases(cases)
                .supports(
                        cantilever
                                ? List.of(new Support.Clamp(new Segment(Point.ZERO, top.from()), Fix.XY))
                                : List.of(
                                        bearing(x[0], 0, random.nextDouble(150, 500), Fix.XY),
                                        bearing(x[panels], 0, random.nextDouble(150, 500), Fix.Y)));
    }

    private static void corbel(SplittableRandom random, Problem.Builder problem, Truss.Builder truss) {
        double axis = random.nextDouble(40, 100);
        double column = random.nextDouble(450, 900);
        double tip = column + random.nextDouble(450, 900);
        double root = random.nextDouble(500, 1000);
        double top = root + random.nextDouble(600, 1000);
        double haunch = root + (random.nextBoolean() ? 0 : random.nextDouble(50, 300));
        Point load = new Point(tip - random.nextDouble(160, 300), top - axis);
        Point back = new Point(axis, top - axis);
        Point knee = new Point(column - random.nextDouble(40, 160), root + random.nextDouble(-50, 150));
        Point behind = new Point(axis, knee.y());
        truss.member(load, back);
        truss.member(load, knee);
        truss.member(back, knee);
        truss.member(back, behind);
        truss.member(behind, knee);
        truss.member(behind, new Point(axis, 0));
        truss.member(knee, new Point(knee.x(), 0));
        truss.member(behind, new Point(knee.x(), 0));
        double force = random.nextDouble(100, 900);
        double across = random.nextBoolean() ? 0 : 0.2 * force;
        problem.outline(points(
                        0, 0, column, 0, column, root, tip, haunch, tip, top, column, top, column, top + 500, 0,
                        top + 500))
                .axisDistance(axis)
                .supports(List.of(new Support.Clamp(new Segment(Point.ZERO, new Point(column, 0)), Fix.XY)))
                .loadCases(Sketch.loads(load(load.x(), top, random.nextDouble(100, 300), across, -force)));
    }

    static List<Point> square(Point centre, double half) {
        return points(-half, -half, half, -half, half, half, -half, half).stream()
                .map(centre::plus)
                .toList();
    }
}
