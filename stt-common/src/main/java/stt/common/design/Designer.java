package stt.common.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import stt.common.NoAdmissibleModelException;
import stt.common.Version;
import stt.common.codes.CheckLine;
import stt.common.design.DesignOptions.Objective;
import stt.common.design.DesignOptions.Ties;
import stt.common.generator.Progress;
import stt.common.generator.Solution;
import stt.common.internal.detailing.Detailer;
import stt.common.internal.reactions.ElasticReactions;
import stt.common.model.Model;
import stt.common.truss.Admissibility;
import stt.common.truss.Detailing;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/**
 * Turns any truss into a design: an admissible truss for the same problem that passes every line of its code, and keeps
 * each redundant reaction within the problem's redistribution of the elastic one.
 *
 * <p>It moves nodes, deepens them under pads and shares out redundant forces by sequential quadratic programming. Where
 * that is not enough it drops, merges and adds members, and in the end lays the truss out anew on a coarse grid. Ties
 * that are awkward to build are then straightened or dropped, and the bars get their places in a cage. The search is local, so a design that fails
 * does not prove that none can pass. The same input always gives the same design.
 */
public final class Designer {
    private static final String SAYS_LITTLE = "this design says little about the method that made the proposal";

    /** Ties leave their places for existing bars if that saves this share of the new steel. */
    private static final double SAVING = 0.02;

    private Designer() {}

    /**
     * Designs a proposal. To cancel, interrupt the thread.
     *
     * @param proposal a generated or drawn model. With the objective {@code nearest}, one that passes, with its loads on
     *     their true lines, keeps its truss, unless existing bars nearby would save new steel.
     * @param options what to aim at
     * @param progress hears how far the search has come
     * @return the design, or the best that was found if none passes
     * @throws NoAdmissibleModelException if no admissible truss was found, as when orthogonal ties cannot carry the loads
     */
    public static DesignResult design(Model proposal, DesignOptions options, Progress progress) {
        DesignTask task = new DesignTask(proposal, options);
        boolean isMeant = proposal.generator().equals(Model.DRAWN)
                || !proposal.provenance().designOptions().isEmpty();
        Candidate found = unchanged(task, isMeant)
                .filter(own -> alongExistingBars(task, OptionalDouble.of(task.newTieWork(own.forces())), progress)
                        .isEmpty())
                .or(() -> searched(task.inStandardOrder(), progress))
                .orElseThrow(() -> new NoAdmissibleModelException("design found no truss"
                        + (task.orthogonal() ? " with orthogonal ties" : "")
                        + " that balances the loads inside the concrete"));

        return result(task, proposal, options, found);
    }

    private static Optional<Candidate> searched(DesignTask task, Progress progress) {
        return new GoverningCases(task)
                .search(some -> best(some, progress))
                .map(best -> best.passes() ? task.detailed(best) : best);
    }

    /** A truss that passes, or else the one found that passes under the largest share of the loads. */
    private static Optional<Candidate> best(DesignTask task, Progress progress) {
        Optional<Candidate> free = orthogonalFirst(task, progress);
        return alongExistingBars(
                        task,
                        free.filter(Candidate::canBeBuilt).stream()
                                .mapToDouble(found -> task.newTieWork(found.forces()))
                                .findFirst(),
                        progress)
                .or(() -> free)
                .map(found -> found.passes() ? found : PassingLoadShare.raised(task, found));
    }

    /** A truss with its ties led along existing bars, if one passes and saves new steel over the new tie work of a truss that passes already. */
    private static Optional<Candidate> alongExistingBars(DesignTask task, OptionalDouble passing, Progress progress) {
        double toBeat = (1 - SAVING) * passing.orElse(Double.POSITIVE_INFINITY);
        if (toBeat == 0
                || task.objective() == Objective.LOAD_PATH
                || BarLines.of(task.problem()).lines().isEmpty()) {
            return Optional.empty();
        }

        return orthogonalFirst(task.alongExistingBars(), progress)
                .filter(found -> found.canBeBuilt() && task.newTieWork(found.forces()) < toBeat);
    }

    /** A proposal whose ties are all orthogonal gets inclined ones only if it cannot pass without them. */
    private static Optional<Candidate> orthogonalFirst(DesignTask task, Progress progress) {
        if (task.orthogonal() || !keepsGrid(task)) {
            return new DesignSearch(task, progress).run();
        }
        DesignTask inGrid = task.with(new DesignOptions(Objective.NEAREST, Ties.ORTHOGONAL));
        Optional<Candidate> found = new DesignSearch(inGrid, progress).run();
        return found.filter(best -> best.canBeBuilt() || best.requirements().ofProblem() > LayoutSearch.BEYOND_MENDING)
                .or(() -> new DesignSearch(task, progress)
                        .run()
                        .filter(best ->
                                best.passes() || found.filter(Candidate::passes).isEmpty()))
                .or(() -> found);
    }

    private static boolean keepsGrid(DesignTask task) {
        return task.objective() == Objective.NEAREST
                && task.proposal().forces().tieWork() > 0
                && task.tiesLieInGrid(task.proposal().forces());
    }

    /** The proposal itself, if it is a design already. A generator's awkward ties are worth a search, but a person's are meant. */
    private static Optional<Candidate> unchanged(DesignTask task, boolean isMeant) {
        Proposal proposal = task.proposal();
        boolean mayStay = task.objective() == Objective.NEAREST
                && (task.tiesLieInGrid(proposal.forces()) || !task.orthogonal())
                && Admissibility.of(proposal.problem(), proposal.forces()).holds()
                && task.places().actsOnTrueLines(task.placement().on(proposal.truss()))
                && task.hasCredibleReactions(proposal.forces())
                && (isMeant || new AwkwardTies(task, proposal.forces()).count() == 0);
        if (!mayStay) {
            return Optional.empty();
        }
        Utilisations requirements = Utilisations.of(task, proposal.forces(), proposal.detailing());
        return Optional.of(new Candidate(proposal.forces(), proposal.detailing(), requirements, 0, 0, true))
                .filter(own -> requirements.failing().stream().allMatch(DesignTask::isReaction))
                .map(task::detailed)
                .filter(Candidate::canBeBuilt);
    }

    /** What a reader could not tell from the figures. */
    private static List<String> notes(DesignTask task, Candidate found) {
        List<String> notes = new ArrayList<>();
        Truss truss = found.forces().truss();
        if (truss.nodes().stream().allMatch(node -> task.proposedPlace(node).isEmpty())) {
            notes.add(
                    task.objective() == Objective.NEAREST
                            ? "no change to the proposal was found that passes, so the truss was laid out anew: "
                                    + SAYS_LITTLE
                            : "the best truss was laid out anew, and owes nothing to the proposal");
        } else {
            int added = new TrussDifference(task.proposal().truss(), truss).membersAdded();
            if (2 * added > truss.memberCount()) {
                notes.add(added + " of the " + truss.memberCount() + " members are new, so " + SAYS_LITTLE);
            }
        }
        if (keepsGrid(task) && !task.tiesLieInGrid(found.forces())) {
            notes.add("the proposal's ties are orthogonal, but no such design was found, so some are inclined");
        }
        if (givenBars(found.detailing()) < givenBars(task.proposal().detailing())) {
            notes.add("some of the bars that were given were replaced, because they failed or their members changed");
        }
        return notes;
    }

    private static long givenBars(Detailing detailing) {
        return detailing.members().values().stream()
                .filter(detail -> detail.bars() != null || detail.compressionBars() != null)
                .count();
    }

    private static DesignResult result(DesignTask task, Model proposal, DesignOptions options, Candidate found) {
        LoadedTruss forces = found.forces();
        Detailing detailing = found.detailed().map(Detailer.Detailed::detailing).orElse(found.detailing());
        TrussDifference difference = new TrussDifference(proposal.truss(), forces.truss());
        LoadedTruss named = new LoadedTruss(difference.named(), MemberChanges.table(forces));
        Solution.Builder solution = Solution.of(named);
        notes(task, found).forEach(solution::warning);

        Model model = Model.restore(
                proposal.provenance()
                        .designed(options.objective().key(), options.ties().key()),
                Version.current(),
                proposal.problem(),
                solution.build(),
                detailing);
        boolean credible = task.hasCredibleReactions(named);
        double share = credible && (model.design().passes() || failsOnlyInItsCage(model))
                ? 1
                : PassingLoadShare.of(model.problem(), named, detailing);
        Map<String, Number> figures = new LinkedHashMap<>();
        figures.put("nodeShift", difference.nodeShift());
        figures.put("membersAdded", difference.membersAdded());
        figures.put("membersRemoved", difference.membersRemoved());
        figures.put("headsAndPlates", (int) BarEndChoice.headsAndPlates(detailing));
        figures.put("loadShare", share);
        figures.put("redistribution", ElasticReactions.of(model.problem()).redistribution(named));
        return new DesignResult(
                proposal,
                model.withMetrics(figures),
                difference.nodeShift(),
                difference.membersAdded(),
                difference.membersRemoved(),
                share,
                credible && model.design().passes() ? List.of() : Remedies.of(model, found));
    }

    private static boolean failsOnlyInItsCage(Model model) {
        return model.design().failures().stream().allMatch(line -> line.kind() == CheckLine.Kind.CAGE);
    }
}
