package stt.common.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import stt.common.Numbers;
import stt.common.capacity.CaseCapacity.BarStress;
import stt.common.capacity.CaseCapacity.ConcreteState;
import stt.common.capacity.CaseCapacity.Step;
import stt.common.capacity.DisplacementControl.Response;
import stt.common.capacity.EmbeddedBars.Piece;
import stt.common.capacity.Equilibrium.State;
import stt.common.capacity.Membrane.ElementState;
import stt.common.capacity.PadPressures.Pressure;
import stt.common.capacity.Springs.Spring;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.internal.fem.NodalForces;
import stt.common.internal.fem.Restraints;
import stt.common.loading.Actions;
import stt.common.loading.Pad;
import stt.common.loading.Traction;
import stt.common.problem.Problem;
import stt.common.problem.Support;

/** The analysis of one load case: it loads and holds the region, follows the curve and reads the result. */
final class CaseAnalysis {
    private static final double N_PER_KN = 1000;

    /** Loads whose resultant is under this share of their sum balance each other, as in the problem's own check. */
    private static final double BALANCED = 2e-3;

    /** A reaction under this share of the loads, such as that of a bearing that only stops a drift, needs no steel part. */
    private static final double SLIGHT = 1e-3;

    /** The region has come apart once its loads have moved by this share of its size. */
    private static final double FARTHEST = 0.1;

    /** A pad that presses with more than this share of fcd is pointed out. */
    private static final double CONFINED = 1.05;

    private final ReinforcedRegion region;
    private final Problem problem;
    private final String name;
    private final List<String> notes;
    private final LoadIntroduction introduction;
    private final double[] variable;
    private final double[] constant;
    private final Restraints restraints;
    private final int firstSupport;
    private final Springs springs;
    private final PadPressures pressures;
    private final Equilibrium equilibrium;

    CaseAnalysis(ReinforcedRegion region, int loadCase, List<String> notes) {
        this.region = region;
        this.notes = notes;
        problem = region.problem();
        name = problem.loadCases().get(loadCase).name();
        introduction = new LoadIntroduction(problem, region.mesh(), region.contacts(), region.laws(), region.bars());
        Actions actions = introduction.load(region.contacts().actions(loadCase));
        variable = nodalForces(actions.part(false));
        constant = nodalForces(actions.part(true));
        if (size(constant) > 0 && (size(variable) == 0 || (problem.supports().isEmpty() && !balances(variable)))) {
            notes.add("in " + name + " the factor is on the constant loads too, since the others "
                    + (size(variable) == 0 ? "are none" : "do not balance without them"));
            Arrays.setAll(variable, i -> variable[i] + constant[i]);
            Arrays.fill(constant, 0);
        }
        pressures = new PadPressures(problem);
        watchPads(actions, size(constant) == 0);
        restraints = new Restraints(problem, region.mesh(), new double[][] {variable, constant});
        List<Spring> all =
                new ArrayList<>(region.pieces().stream().map(Piece::spring).toList());
        all.addAll(region.endPlates());
        firstSupport = all.size();
        for (int k = 0; k < restraints.constraints().size(); k++) {
            Spring rigid = region.rigid(restraints.constraints().get(k));
            all.add(new Spring(
                    rigid.weights(), Math.min(rigid.stiffness(), N_PER_KN * restraints.stiffness(k)), rigid.limit()));
        }
        springs = new Springs(all);
        equilibrium = new Equilibrium(
                region.membrane(),
                springs,
                region.softening().orElse(null),
                variable.length,
                region.options().maxIterations());
    }

    /** Tells an estimate of the share that is done and, if anyone listens, the state at each step of the curve. */
    CaseCapacity run(DoubleConsumer progress, Optional<Consumer<StressState>> states) {
        BitSet all = new BitSet();
        all.set(0, region.mesh().elementCount());
        region.membrane().keepElastic(all);
        double[][] elastic = equilibrium.elastic(variable, constant);
        introduceReactions(elastic);
        double[] first = firstStep(elastic[0]);
        region.membrane().keepElastic(introduction.elasticElements());
        if (!introduction.steelParts().isEmpty()) {
            int more = introduction.steelParts().size() - 1;
            notes.add(
                    "the force at " + introduction.steelParts().get(0) + (more > 0 ? " and " + more + " more" : "")
                            + " does not press on a pad; a steel part that cannot fail is assumed to bring it into the concrete");
        }
        pressures
                .narrow()
                .forEach(
                        pad -> notes.add(
                                "the pad at " + pad
                                        + " is narrower than its concrete; its pressure is limited to twice fcd, but the splitting across the thickness is not analysed"));
        double farthest = FARTHEST * problem.region().size() * size(variable);
        Response response =
                new DisplacementControl(equilibrium, variable, constant).follow(elastic[1], first, farthest, progress);
        CaseCapacity result = result(response);
        states.ifPresent(listener -> IntStream.range(0, response.states().size())
                .forEach(step -> listener.accept(
                        stateAt(response.states().get(step).displacements(), step == response.peak()))));
        return result;
    }

    /** The elastic reactions tell which bearings do not simply press. */
    private void introduceReactions(double[][] elastic) {
        double[] both = new double[variable.length];
        Arrays.setAll(both, i -> elastic[0][i] + elastic[1][i]);
        for (int k = 0; k < problem.supports().size(); k++) {
            int support = k;
            if (problem.supports().get(k) instanceof Support.Bearing bearing) {
                Segment contact = Pad.contact(problem.region(), bearing.at(), bearing.width());
                Point force = reaction(support, both);
                if (force.length() * N_PER_KN > SLIGHT * (size(variable) + size(constant))) {
                    introduction.support(contact, force);
                }
                if (region.contacts().presses(contact, force)) {
                    pressures.add(contact, state -> reaction(support, state.displacements()));
                }
            }
        }
    }

    /** What a bearing exerts on the concrete, in kN. */
    private Point reaction(int support, double[] displacements) {
        springs.strain(displacements);
        Point sum = Point.ZERO;
        for (int k = 0; k < restraints.constraints().size(); k++) {
            if (restraints.owner(k) == support) {
                sum = sum.minus(restraints.direction(k).times(springs.force(firstSupport + k) / N_PER_KN));
            }
        }
        return sum;
    }

    private void watchPads(Actions actions, boolean scalesAll) {
        for (Traction traction : actions.tractions()) {
            Segment line = traction.line();
            Point scaled = Contacts.forceOn(line, scalesAll ? actions : actions.part(false));
            Point fixed = Contacts.forceOn(line, actions).minus(scaled);
            if (!region.contacts().isCut(line) && region.contacts().presses(line, scaled.plus(fixed))) {
                pressures.add(line, state -> fixed.plus(scaled.times(state.loadFactor())));
            }
        }
    }

    /** The elastic displacements at which the greatest stress would equal the concrete's strength. */
    private double[] firstStep(double[] elastic) {
        double[] strains = region.membrane().strain(elastic);
        double greatest = Arrays.stream(strains).map(Math::abs).max().orElse(0);
        double scale = region.laws().concreteStrength() / region.laws().concreteModulus() / greatest;
        return Arrays.stream(elastic).map(each -> scale * each).toArray();
    }

    private CaseCapacity result(Response response) {
        List<State> states = response.states();
        List<Step> curve = states.stream()
                .map(state -> new Step(state.work() / size(variable), state.loadFactor()))
                .toList();
        FailureDiagnosis diagnosis = FailureDiagnosis.of(region, equilibrium, springs, response, size(constant) > 0);
        OptionalDouble factor = OptionalDouble.empty();
        if (response.complete()) {
            factor = OptionalDouble.of(Math.max(0, states.get(response.peak()).loadFactor()));
            Optional<Pressure> hardest = pressures.greatest(states.subList(0, response.peak() + 1));
            if (hardest.isPresent() && hardest.get().ratio() == PadPressures.LIMIT) {
                factor = OptionalDouble.of(Math.max(0, hardest.get().loadFactor()));
                diagnosis = FailureDiagnosis.underPad(hardest.get().at());
            } else if (hardest.isPresent() && hardest.get().ratio() > CONFINED) {
                notes.add("at the peak of " + name + " the pad at "
                        + hardest.get().at() + " presses with "
                        + Numbers.decimals(hardest.get().ratio(), 1)
                        + " times fcd, which needs confinement; a finer mesh gives less");
            }
        }
        double[] shown = states.isEmpty()
                ? new double[variable.length]
                : states.get(response.peak()).displacements();
        StressState peak = stateAt(shown, true);
        return new CaseCapacity(
                name,
                factor,
                diagnosis.mode(),
                Optional.ofNullable(diagnosis.place()),
                diagnosis.sentence(),
                curve,
                peak.concrete(),
                peak.bars(),
                IntStream.range(0, shown.length / 2)
                        .mapToObj(node -> new Point(shown[2 * node], shown[2 * node + 1]))
                        .toList());
    }

    private StressState stateAt(double[] displacements, boolean isPeak) {
        equilibrium.strain(displacements);
        List<ConcreteState> concrete = IntStream.range(0, region.mesh().elementCount())
                .mapToObj(element -> {
                    ElementState state = region.membrane().state(element);
                    return new ConcreteState(
                            state.stress(),
                            state.utilisation(),
                            region.membrane().share(element),
                            state.opening());
                })
                .toList();
        List<BarStress> bars = IntStream.range(0, region.pieces().size())
                .mapToObj(k -> {
                    Piece piece = region.pieces().get(k);
                    return new BarStress(
                            piece.bar(),
                            piece.line(),
                            springs.force(k) / piece.area(),
                            piece.spring().limit() / piece.area());
                })
                .toList();
        return new StressState(concrete, bars, isPeak);
    }

    private double[] nodalForces(Actions actions) {
        return Arrays.stream(
                        NodalForces.of(actions, region.mesh(), problem.region().area()))
                .map(force -> N_PER_KN * force)
                .toArray();
    }

    private boolean balances(double[] forces) {
        Point force = Point.ZERO;
        double moment = 0;
        for (int node = 0; node < forces.length / 2; node++) {
            Point there = new Point(forces[2 * node], forces[2 * node + 1]);
            force = force.plus(there);
            moment += region.mesh().node(node).minus(region.mesh().node(0)).cross(there);
        }
        return Math.max(force.length(), Math.abs(moment) / problem.region().size()) <= BALANCED * size(forces);
    }

    /** The sum of the magnitudes of nodal forces. */
    private static double size(double[] forces) {
        double sum = 0;
        for (int i = 0; i < forces.length; i += 2) {
            sum += Math.sqrt(forces[i] * forces[i] + forces[i + 1] * forces[i + 1]);
        }
        return sum;
    }
}
