package stt.common.design;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stt.common.internal.nodes.FaceDistances;
import stt.common.internal.nodes.TrussEquations;
import stt.common.refine.TrussSimplifier;
import stt.common.truss.Detailing;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/** Makes a {@link Candidate} of a rough truss: tidies it, balances it, anchors its ties and judges it. */
final class CandidateFactory {
    /** How far, in mm, a member may stray past a face or the axis distance: a tenth of what admissibility allows. */
    private static final double SLACK = 0.05;

    /** A shortfall of this many mm in a distance counts as much as a line that fails utterly. */
    static final double DISTANCE_SCALE = 20;

    /** A force below this share of its case's load is what a solver left behind. */
    private static final double NOISE = 2e-5;

    /** Balancing may make a force vanish, or shift self-weight between nodes, and must then be repeated. */
    private static final int MOST_PASSES = 8;

    private final DesignTask task;
    private final DesignCost cost;

    private boolean straightens;
    private @Nullable Candidate bestAdmissible;

    CandidateFactory(DesignTask task) {
        this.task = task;
        cost = new DesignCost(task);
    }

    /** Makes this one keep every run of ties straight, and returns it. */
    CandidateFactory straightening() {
        straightens = true;
        return this;
    }

    Optional<TrussEquations> equations(LoadedTruss forces) {
        return straightens ? task.straightEquations(forces) : task.equations(forces);
    }

    /** The best of all judged so far whose members lie where they may. */
    Optional<Candidate> bestAdmissible() {
        return Optional.ofNullable(bestAdmissible);
    }

    double cost(LoadedTruss forces) {
        return cost.of(forces);
    }

    /** Empty if no small move of its nodes balances the truss. */
    Optional<Candidate> of(LoadedTruss rough) {
        return balanced(rough).map(this::judged);
    }

    /** The same for a proposal, whose nodes may have to leave their places first. */
    Optional<Candidate> start(LoadedTruss proposal) {
        LoadedTruss placed = StartingTruss.onBars(task, StartingTruss.onRanges(task, proposal));
        Optional<Candidate> given = of(placed);
        return given.filter(Candidate::passes)
                .or(() -> of(StartingTruss.offFaces(task, placed)))
                .or(() -> given);
    }

    /** The same for a truss whose nodes have just moved. It keeps its ends if they do better than a fresh choice. */
    Optional<Candidate> after(Candidate before, LoadedTruss moved) {
        return of(moved).map(fresh -> {
            boolean comparable =
                    fresh.forces().truss().members().equals(moved.truss().members());

            return fresh.passes() || !comparable || fresh.detailing().equals(before.detailing())
                    ? fresh
                    : fresh.orBetter(judged(fresh.forces(), before.detailing()));
        });
    }

    /** For a truss that is in balance. */
    Candidate judged(LoadedTruss forces) {
        BarEndChoice ends = new BarEndChoice(task, forces);
        return judged(forces, ends.detailing(), ends.requirements());
    }

    Candidate judged(LoadedTruss forces, Detailing detailing) {
        return judged(forces, detailing, Utilisations.of(task, forces, detailing));
    }

    private Candidate judged(LoadedTruss forces, Detailing detailing, Utilisations requirements) {
        double misplaced = Arrays.stream(new FaceDistances(task.faces(), forces, 0, 0).shortfalls(forces.truss()))
                        .filter(shortfall -> shortfall > SLACK)
                        .sum()
                / DISTANCE_SCALE;
        misplaced += strayMembers(forces);
        misplaced = misplaced == 0 && !tiesHaveCover(forces) ? 1 : misplaced;
        double excess = requirements.excess();

        Candidate judged =
                new Candidate(forces, detailing, requirements, cost.of(forces), excess + misplaced, misplaced == 0);
        if (judged.admissible()) {
            bestAdmissible = bestAdmissible == null ? judged : bestAdmissible.orBetter(judged);
        }
        return judged;
    }

    /** The members that leave the concrete. */
    int strayMembers(LoadedTruss forces) {
        Truss truss = forces.truss();
        int count = 0;
        for (int m = 0; m < truss.members().size(); m++) {
            count += task.limits().admitsStrut(truss.axis(m)) ? 0 : 1;
        }
        return count;
    }

    /** The exact rule, of which the smooth distances are a local form. */
    private boolean tiesHaveCover(LoadedTruss forces) {
        return IntStream.range(0, forces.truss().members().size())
                .allMatch(m -> !forces.isTie(m)
                        || task.limits().hasCover(forces.truss().axis(m)));
    }

    private Optional<LoadedTruss> balanced(LoadedTruss rough) {
        LoadedTruss current = rough;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            TrussSimplifier simplifier = new TrussSimplifier(task.placement().on(current.truss()));
            LoadedTruss tidy = simplifier.joinCollinear(simplifier.withoutNoise(current, NOISE));
            Optional<TrussEquations> equations = equations(tidy);
            Optional<double[]> change = equations.flatMap(
                    found -> found.restore(new double[found.variables().count()]));
            if (change.isEmpty()) {
                break;
            } else if (Arrays.stream(change.get()).allMatch(part -> part == 0)) {
                return Optional.of(tidy);
            }
            current = equations.orElseThrow().variables().truss(change.get());
        }
        return Optional.empty();
    }
}
