package stt.common.capacity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import stt.common.generator.Progress;
import stt.common.mesh.Mesh;
import stt.common.problem.Problem;
import stt.common.reinforcement.Reinforcement;

/**
 * The load that a reinforced region carries at design strengths, by an elastic-plastic stress field (Fernández Ruiz and
 * Muttoni 2007).
 *
 * <p>The concrete takes no tension, is plastic in compression, and softens with the transverse strain. Bars are embedded
 * along their paths and the mesh is smeared. In each load case the loads that are not constant are raised past their peak.
 * The result is a finite-element estimate, not a bound.
 *
 * <pre>{@code
 * Capacity capacity = Capacity.of(problem, ReinforcementFile.read(path));
 * OptionalDouble least = capacity.loadFactor();
 * }</pre>
 */
public final class Capacity {
    /** The elements are this many times the problem's mesh size, since each case is solved some hundred times over. */
    public static final double COARSENING = 2;

    private final Problem problem;
    private final Reinforcement reinforcement;
    private final CapacityOptions options;
    private final Mesh mesh;
    private final double elementSize;
    private final List<CaseCapacity> cases;
    private final List<List<StressState>> states = new ArrayList<>();
    private final List<String> notes;

    private Capacity(
            Problem problem,
            Reinforcement reinforcement,
            CapacityOptions options,
            Progress progress,
            boolean keepsStates) {
        this.problem = problem;
        this.options = options;
        List<String> said = new ArrayList<>();
        this.reinforcement = AllSteel.of(problem, reinforcement, said);
        ReinforcedRegion region = ReinforcedRegion.of(problem, this.reinforcement, options, said);
        List<CaseCapacity> found = new ArrayList<>();
        int count = problem.loadCases().size();
        for (int loadCase = 0; loadCase < count; loadCase++) {
            String stage = "capacity in " + problem.loadCases().get(loadCase).name();
            int done = loadCase;
            progress.report(stage, (double) done / count);
            List<StressState> along = new ArrayList<>();
            found.add(new CaseAnalysis(region, loadCase, said)
                    .run(
                            share -> progress.report(stage, (done + share) / count),
                            keepsStates ? Optional.of(along::add) : Optional.empty()));
            states.add(List.copyOf(along));
        }
        mesh = region.mesh();
        elementSize = region.problem().meshSize();
        cases = List.copyOf(found);
        notes = said.stream().distinct().toList();
    }

    /**
     * Analyses every load case with the default options.
     *
     * @param problem the concrete, its supports and its loads
     * @param reinforcement the steel in it
     * @return what it carries
     * @throws stt.common.InvalidInputException if a bar lies outside the concrete
     */
    public static Capacity of(Problem problem, Reinforcement reinforcement) {
        return of(problem, reinforcement, CapacityOptions.DEFAULT, Progress.NONE);
    }

    /**
     * Analyses every load case. Interrupting the thread cancels it.
     *
     * @param problem the concrete, its supports and its loads
     * @param reinforcement the steel in it
     * @param options how to analyse it
     * @param progress hears of each step
     * @return what it carries
     * @throws stt.common.InvalidInputException if a bar lies outside the concrete
     */
    public static Capacity of(
            Problem problem, Reinforcement reinforcement, CapacityOptions options, Progress progress) {
        return new Capacity(problem, reinforcement, options, progress, false);
    }

    /** The same, but keeps the {@link #states} along each curve, which take much memory on a fine mesh. */
    public static Capacity withStates(
            Problem problem, Reinforcement reinforcement, CapacityOptions options, Progress progress) {
        return new Capacity(problem, reinforcement, options, progress, true);
    }

    /** The state at each step of a load case's curve; none unless this was made {@link #withStates}. */
    public List<StressState> states(int loadCase) {
        return states.get(loadCase);
    }

    /**
     * The least load factor.
     *
     * @return that of the governing case; empty if any case did not converge
     */
    public OptionalDouble loadFactor() {
        return governing().loadFactor();
    }

    /**
     * The case that decides.
     *
     * @return the first that did not converge, or else the one with the least load factor
     */
    public CaseCapacity governing() {
        return cases.stream()
                .min(Comparator.comparingDouble(each -> each.loadFactor().orElse(-1)))
                .orElseThrow();
    }

    /**
     * The result of each load case.
     *
     * @return in the problem's order
     */
    public List<CaseCapacity> cases() {
        return cases;
    }

    /**
     * What the analysis had to assume or simplify.
     *
     * @return a sentence each
     */
    public List<String> notes() {
        return notes;
    }

    /**
     * What was analysed.
     *
     * @return the problem as it was given
     */
    public Problem problem() {
        return problem;
    }

    /**
     * The steel that was analysed.
     *
     * @return the reinforcement as it was given, and after it the problem's existing steel that it left out
     */
    public Reinforcement reinforcement() {
        return reinforcement;
    }

    /**
     * How it was analysed.
     *
     * @return the options as they were given
     */
    public CapacityOptions options() {
        return options;
    }

    /**
     * The elements.
     *
     * @return the mesh on which the cases give their states
     */
    public Mesh mesh() {
        return mesh;
    }

    /**
     * The size of the elements.
     *
     * @return in mm
     */
    public double elementSize() {
        return elementSize;
    }
}
