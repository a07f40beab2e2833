package stt.common.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import stt.common.design.Utilisations.Requirement;
import stt.common.internal.lp.Vectors;
import stt.common.internal.nodes.FaceDistances;
import stt.common.internal.nodes.TrussEquations;
import stt.common.internal.nodes.TrussVariables.Variable;
import stt.common.truss.LoadedTruss;

/**
 * The objective and the requirements near one truss, as linear functions of the changes that keep it in balance, and the
 * steps that follow from them. The slopes are finite differences of the check itself.
 */
final class Linearisation {
    /** The step of the differences, in the variables' scales: about a millimetre, which bridges small kinks. */
    private static final double DIFFERENCE = 2e-3;

    /** A slope steeper than this is a jump of the check, such as a node that changes its class. */
    private static final double JUMP = 150;

    /** The search aims this far below a utilisation of 1, so that it gets there in a finite number of steps. */
    private static final double MARGIN = 2e-3;

    /** What a unit of excess costs. It is well above the multipliers of a passing design, so the penalty is exact. */
    private static final double PENALTY = 8;

    /** The same for a bound, which must not be traded against a requirement. */
    private static final double BOUND_PENALTY = 100 * PENALTY;

    /** A requirement used less than this cannot fail within one step. */
    private static final double IDLE = 0.35;

    /** A requirement used more than this is that of a member on a face. The gap to the face stands in for it. */
    private static final double NO_WIDTH = 60;

    /** A step is taken if it gains this share of what was promised, and the limit grows if it gains the larger share. */
    private static final double ENOUGH = 0.05;

    private static final double GOOD = 0.6;

    /** Struts are kept this many mm off the faces. On a face the check has no slope to say which way is in. */
    private static final double STRUT_GAP = 5;

    private static final int MOST_CORRECTIONS = 2;

    /** Faces within this share of the task's length are watched, which is as far as one step can move a node. */
    private static final double REACH = 0.4;

    /** The step size is at least halved this often to bring a step within its limit. What is left is scaled down. */
    private static final int MOST_CUTS = 8;

    /** A step that promises less than this is rounding, and the search has converged. */
    private static final double LEAST_GAIN = 1e-6;

    /** After a step that gains nothing, the next may be this share of its length. */
    private static final double AFTER_FAILURE = 0.3;

    /** After a good step the step size grows this many times. */
    private static final double AFTER_SUCCESS = 3;

    /** Beyond this step size the program is as good as linear, and only slower to solve. */
    private static final double LARGEST_SIZE = 100;

    /** A corrected step may be this many times the limit, so that the correction is not cut off. */
    private static final double CORRECTED = 1.5;

    /** A force that a step takes this far towards zero is dropped. */
    private static final double VANISHING = 0.95;

    private final DesignTask task;
    private final CandidateFactory candidates;
    private final Candidate start;
    private final TrussEquations equations;
    private final FaceDistances distances;
    private final List<double[]> directions;
    private final long[] keys;
    private final Values base;
    private final QuadraticProgram program;
    private final List<QuadraticProgram.Row> rows = new ArrayList<>();
    private Limit next = new Limit(0, 0);

    /** How long a step may be, and the step size of the program that last gave about that length. */
    record Limit(double length, double size) {}

    /** The tracked requirements and then the distances, each of which should be negative, and what counts besides. */
    private record Values(double[] rows, double cost, double merit) {}

    private Linearisation(DesignTask task, CandidateFactory candidates, Candidate start, TrussEquations equations) {
        this.task = task;
        this.candidates = candidates;
        this.start = start;
        this.equations = equations;
        distances = new FaceDistances(task.faces(), start.forces(), STRUT_GAP, REACH * task.length());
        directions = equations.freeDirections();
        keys = start.requirements().all().stream()
                .filter(line -> line.utilisation() > IDLE && line.utilisation() < NO_WIDTH)
                .mapToLong(Requirement::key)
                .sorted()
                .distinct()
                .toArray();
        base = values(start.forces());
        double[] costSlope = new double[directions.size()];
        double[][] slopes = new double[base.rows().length][directions.size()];
        for (int d = 0; d < costSlope.length; d++) {
            costSlope[d] = differentiate(d, slopes);
        }
        program = new QuadraticProgram(costSlope);
        for (int row = 0; row < slopes.length; row++) {
            rows.add(program.require(base.rows()[row], slopes[row], PENALTY));
        }
        addBounds();
    }

    /** Empty if the truss is not one that a design may have. */
    static Optional<Linearisation> at(DesignTask task, CandidateFactory candidates, Candidate start) {
        return candidates
                .equations(start.forces())
                .map(equations -> new Linearisation(task, candidates, start, equations));
    }

    /** A step within a limit that truly gains, if the first and its corrections find one. */
    Optional<LoadedTruss> step(Limit limit) {
        double size = limit.size();
        double[] step = program.solve(size);
        for (int cut = 0; cut < MOST_CUTS && longest(step) > limit.length(); cut++) {
            size *= Math.min(0.5, limit.length() / longest(step));
            step = program.solve(size);
        }
        step = within(step, limit.length());
        double promised = program.gain(step);
        double length = longest(step);
        next = new Limit(promised < LEAST_GAIN ? 0 : AFTER_FAILURE * length, 0.5 * size);
        Optional<LoadedTruss> best = Optional.empty();
        double most = ENOUGH * promised;
        for (int correction = 0; correction <= MOST_CORRECTIONS && promised >= LEAST_GAIN; correction++) {
            Optional<LoadedTruss> moved = equations.restore(change(step)).map(equations.variables()::truss);
            if (moved.isEmpty() || !staysInside(moved.get())) {
                break;
            }
            Values found = values(moved.get());
            double gain = base.merit() - found.merit();
            if (gain > most) {
                most = gain;
                best = moved;
                boolean good = gain > GOOD * promised;
                next = good
                        ? new Limit(Math.max(2 * length, limit.length()), AFTER_SUCCESS * size)
                        : new Limit(limit.length(), size);
                if (good) {
                    break;
                }
            }
            for (int row = 0; row < rows.size(); row++) {
                if (!Double.isNaN(found.rows()[row])) {
                    rows.get(row).correct(found.rows()[row], step);
                }
            }
            step = within(program.solve(size), CORRECTED * limit.length());
        }
        for (int row = 0; row < rows.size(); row++) {
            rows.get(row).correct(base.rows()[row], new double[step.length]);
        }
        return best;
    }

    /** The limit for the step after the last, which is shorter if that one failed. */
    Limit nextLimit(double largest) {
        return new Limit(Math.min(largest, next.length()), Math.min(LARGEST_SIZE, next.size()));
    }

    private boolean staysInside(LoadedTruss moved) {
        return task.places().freedoms(moved.truss()).isPresent()
                && candidates.strayMembers(moved) <= (start.admissible() ? 0 : candidates.strayMembers(start.forces()));
    }

    /** Fills in every row's slope along one direction, and returns that of the cost. */
    private double differentiate(int d, double[][] slopes) {
        Values ahead = valuesAlong(d, DIFFERENCE);
        Values behind = null;
        for (int row = 0; row < slopes.length; row++) {
            double slope = (ahead.rows()[row] - base.rows()[row]) / DIFFERENCE;
            if (row < keys.length && !(Math.abs(slope) < JUMP)) {
                behind = behind == null ? valuesAlong(d, -DIFFERENCE) : behind;
                double other = (base.rows()[row] - behind.rows()[row]) / DIFFERENCE;
                slope = Double.isNaN(slope) || Math.abs(other) < Math.abs(slope) ? other : slope;
            }
            slopes[row][d] = Double.isNaN(slope) ? 0 : slope;
        }
        return (ahead.cost() - base.cost()) / DIFFERENCE;
    }

    private Values valuesAlong(int d, double distance) {
        double[] change = new double[equations.variables().count()];
        Vectors.addMultiple(change, directions.get(d), distance);
        return values(equations.variables().truss(change));
    }

    private Values values(LoadedTruss forces) {
        double[] shortfalls = distances.shortfalls(forces.truss());
        double[] values = new double[keys.length + shortfalls.length];
        Arrays.fill(values, Double.NaN);
        double[] excess = new double[1];
        task.check(forces, start.detailing(), (key, kind, member, node, utilisation) -> {
            double value = Utilisations.excess(utilisation) + MARGIN;
            int row = Arrays.binarySearch(keys, key);
            if (row >= 0 && !(value <= values[row])) {
                values[row] = value;
            }
            excess[0] += Math.max(0, value);
        });
        for (int i = 0; i < shortfalls.length; i++) {
            values[keys.length + i] = shortfalls[i] / CandidateFactory.DISTANCE_SCALE;
            excess[0] += Math.max(0, values[keys.length + i]);
        }
        double cost = candidates.cost(forces);
        return new Values(values, cost, cost + PENALTY * excess[0]);
    }

    private void addBounds() {
        for (int v = 0; v < equations.variables().count(); v++) {
            Variable variable = equations.variables().get(v);
            double[] up = new double[directions.size()];
            for (int d = 0; d < up.length; d++) {
                up[d] = directions.get(d)[v];
            }
            if (variable.upper() < 1) {
                program.require(-variable.upper(), up, BOUND_PENALTY);
            }
            if (variable.lower() > -1) {
                program.require(
                        variable.lower(), Arrays.stream(up).map(part -> -part).toArray(), BOUND_PENALTY);
            }
        }
    }

    /** The change of the variables in a step. A force that all but vanishes does so. */
    private double[] change(double[] step) {
        double[] change = new double[equations.variables().count()];
        for (int d = 0; d < step.length; d++) {
            Vectors.addMultiple(change, directions.get(d), step[d]);
        }
        for (int v = equations.variables().moves(); v < change.length; v++) {
            Variable force = equations.variables().get(v);
            double bound = Double.isFinite(force.lower()) ? force.lower() : force.upper();
            change[v] = change[v] / bound > VANISHING ? bound : change[v];
        }
        return change;
    }

    private double longest(double[] step) {
        return Arrays.stream(change(step)).map(Math::abs).max().orElse(0);
    }

    private double[] within(double[] step, double length) {
        double cut = Math.min(1, length / longest(step));
        return Arrays.stream(step).map(part -> part * cut).toArray();
    }
}
