package stt.common.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import stt.common.Cancellation;
import stt.common.NoAdmissibleModelException;
import stt.common.Version;
import stt.common.codes.CodeCheck;
import stt.common.codes.Design;
import stt.common.generator.Generator;
import stt.common.generator.Options;
import stt.common.generator.Progress;
import stt.common.generator.Solution;
import stt.common.internal.detailing.CageAssembly;
import stt.common.internal.reactions.DeterminateProblem;
import stt.common.internal.reactions.ElasticReactions;
import stt.common.problem.Problem;
import stt.common.refine.GeometryStep;
import stt.common.reinforcement.Cage;
import stt.common.truss.Admissibility;
import stt.common.truss.Detailing;
import stt.common.truss.DrawnTruss;
import stt.common.truss.Imbalance;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Provenance;
import stt.common.truss.Reaction;
import stt.common.truss.Truss;

/**
 * A strut-and-tie model that has been checked and measured, the same whoever made it. Every model balances its loads,
 * and every generated one is admissible: there is no other way to obtain one.
 */
public final class Model {
    /** The generator's name in a model whose truss the user drew. */
    public static final String DRAWN = "drawn";

    /** A refusal names this many faults and counts the rest. */
    private static final int FAULTS_SHOWN = 3;

    private final Provenance provenance;
    private final String version;
    private final Problem problem;
    private final Solution solution;
    private final Detailing detailing;
    private final List<Reaction> reactions;
    private final List<String> geometryFaults;
    private final DeeperNodes deeper;
    private final List<String> laterWarnings;
    private final Lazy<Design> design;
    private final Lazy<CageAssembly.Assembled> cage;
    private final Lazy<Map<String, Number>> metrics;

    private Model(
            Provenance provenance,
            String version,
            Problem problem,
            Solution solution,
            Detailing detailing,
            Admissibility verdict) {
        this.version = version;
        this.provenance = provenance;
        this.problem = problem;
        this.solution = solution;
        this.detailing = detailing;
        this.reactions = verdict.reactions();
        this.geometryFaults = verdict.geometryFaults();
        this.deeper = new DeeperNodes(problem, solution.forces().truss(), reactions);
        this.laterWarnings = List.of();
        CodeCheck.Purpose purpose = !provenance.designOptions().isEmpty()
                ? CodeCheck.Purpose.DESIGN
                : provenance.equals(Provenance.ASSESSED) ? CodeCheck.Purpose.ASSESS : CodeCheck.Purpose.CHECK;
        Lazy<Design> ofTruss = new Lazy<>(() -> CodeCheck.of(problem, purpose).check(solution.forces(), detailing));
        this.cage = new Lazy<>(() -> CageAssembly.of(problem, solution.forces(), ofTruss.get()));
        this.design = purpose == CodeCheck.Purpose.DESIGN
                ? new Lazy<>(() -> cage.get().design())
                : ofTruss;
        this.metrics = new Lazy<>(() -> Metrics.of(problem, solution.forces(), design.get(), deeper));
    }

    private Model(Model model, Consumer<Map<String, Number>> changeMetrics, List<String> addedWarnings) {
        this.version = model.version;
        this.provenance = model.provenance;
        this.problem = model.problem;
        this.solution = model.solution;
        this.detailing = model.detailing;
        this.reactions = model.reactions;
        this.geometryFaults = model.geometryFaults;
        this.deeper = model.deeper;
        this.laterWarnings = Stream.concat(model.laterWarnings.stream(), addedWarnings.stream())
                .toList();
        this.design = model.design;
        this.cage = model.cage;
        this.metrics = new Lazy<>(() -> {
            Map<String, Number> all = new LinkedHashMap<>(model.metrics());
            changeMetrics.accept(all);
            return Collections.unmodifiableMap(all);
        });
    }

    /** Runs a generator with the problem's options and the defaults. */
    public static Model generate(Generator generator, Problem problem) {
        return generate(generator, problem, Map.of(), Progress.NONE);
    }

    /**
     * Runs a generator and judges its truss. To cancel, interrupt the thread.
     *
     * @param overrides option values by name, which go before the problem's own
     * @throws stt.common.InvalidInputException if an option is wrong
     * @throws NoAdmissibleModelException if the generator finds no model, or returns one that breaks a rule
     */
    public static Model generate(Generator generator, Problem problem, Map<String, ?> overrides, Progress progress) {
        return generate(generator, problem, problem, overrides, progress);
    }

    /**
     * Runs a generator as a comparison does. Where reactions are redundant, the generator is given the problem with the
     * elastic reactions in place of the redundant supports, so that no method can gain by jacking a force between them. It
     * need not know of this. The model holds the problem as it was given here.
     *
     * @param overrides option values by name, which go before the problem's own
     * @throws stt.common.InvalidInputException if an option is wrong
     * @throws NoAdmissibleModelException if the generator finds no model, or returns one that breaks a rule
     */
    public static Model propose(Generator generator, Problem problem, Map<String, ?> overrides, Progress progress) {
        Problem task = DeterminateProblem.of(problem);
        Model model = generate(generator, problem, task, overrides, progress);
        return task.equals(problem)
                ? model
                : model.withWarning("the generator was given the elastic reactions in place of the redundant supports");
    }

    /** The task is the problem that the generator sees. Any truss for it is one for the problem too. */
    private static Model generate(
            Generator generator, Problem problem, Problem task, Map<String, ?> overrides, Progress progress) {
        Options options = Options.of(generator, problem, overrides);
        Cancellation.check();
        Progress checked = (stage, fraction) -> {
            progress.report(stage, fraction);
            Cancellation.check();
        };
        Solution proposed = generator.generate(task, options, checked);
        Admissibility verdict = admitted(generator, task, proposed);
        Solution solution = GeometryStep.apply(generator, task, options, proposed, checked);
        if (!solution.equals(proposed) || !task.equals(problem)) {
            verdict = admitted(generator, problem, solution);
        }
        Provenance provenance = new Provenance(generator.name(), options.toMap());
        Model model = new Model(provenance, Version.current(), problem, solution, Detailing.NONE, verdict);
        // Measured here, so that the caller's time limit and cancellation cover it.
        model.metrics();
        return model;
    }

    /**
     * Mends, solves and judges a truss drawn by hand. Each mend gives a warning, as does a member outside the concrete or
     * too near a face. See {@link DrawnTruss#mended} for the mends, which may renumber nodes and members.
     *
     * @throws NoAdmissibleModelException if it cannot balance its loads, with the message of its {@link Imbalance}
     */
    public static Model drawn(Problem problem, Truss truss) {
        return drawn(problem, truss, Detailing.NONE);
    }

    /**
     * The same with the bars and ends that a detailer gives.
     *
     * @throws NoAdmissibleModelException if it cannot balance its loads
     */
    public static Model drawn(Problem problem, Truss truss, Detailing detailing) {
        return drawn(problem, new DrawnTruss(truss, detailing));
    }

    /**
     * The same for a truss from a file. Any forces that it came with are ignored.
     *
     * @throws NoAdmissibleModelException if it cannot balance its loads
     */
    public static Model drawn(Problem problem, DrawnTruss drawn) {
        DrawnTruss mended = drawn.mended(problem);
        return restore(
                Provenance.DRAWN, Version.current(), problem, DrawnForces.solved(problem, mended), mended.detailing());
    }

    /**
     * Judges a truss with the forces that it came with. Nothing is mended or solved, so it keeps its provenance.
     *
     * @throws stt.common.InvalidInputException if it has no forces for one of the problem's load cases
     * @throws NoAdmissibleModelException if they do not balance the loads
     */
    public static Model withOwnForces(Problem problem, DrawnTruss drawn) {
        Solution solution = DrawnForces.kept(problem, drawn);
        Admissibility verdict = Admissibility.of(problem, solution.forces());
        refuse("the truss's own forces do not balance the loads", verdict.equilibriumFaults());
        return new Model(drawn.provenance(), Version.current(), problem, solution, drawn.detailing(), verdict);
    }

    /**
     * Judges a solution that was found earlier, such as one read from a file, by the rules for a drawn truss.
     *
     * @throws NoAdmissibleModelException if its forces do not balance the loads
     */
    public static Model restore(
            String generator, String version, Problem problem, Map<String, Object> options, Solution solution) {
        return restore(generator, version, problem, options, solution, Detailing.NONE);
    }

    /**
     * The same with the bars and ends that a detailer gives.
     *
     * @throws NoAdmissibleModelException if its forces do not balance the loads
     */
    public static Model restore(
            String generator,
            String version,
            Problem problem,
            Map<String, Object> options,
            Solution solution,
            Detailing detailing) {
        return restore(new Provenance(generator, options), version, problem, solution, detailing);
    }

    /**
     * The same for a solution that may be a design.
     *
     * @throws NoAdmissibleModelException if its forces do not balance the loads
     */
    public static Model restore(
            Provenance provenance, String version, Problem problem, Solution solution, Detailing detailing) {
        Admissibility verdict = Admissibility.of(problem, solution.forces());
        refuse("the truss cannot balance its loads", verdict.equilibriumFaults());
        return new Model(provenance, version, problem, solution, detailing, verdict);
    }

    /**
     * This model with more metrics, such as a later stage measures. They follow its own, in the order given, and replace
     * any of the same name.
     *
     * @throws IllegalArgumentException if one is not finite
     */
    public Model withMetrics(Map<String, Number> added) {
        Map<String, Number> copy = finite(added);
        return new Model(this, all -> all.putAll(copy), List.of());
    }

    /**
     * The same for metrics that were stored earlier, which replace none of its own.
     *
     * @throws IllegalArgumentException if one is not finite
     */
    public Model withStoredMetrics(Map<String, Number> stored) {
        Map<String, Number> copy = finite(stored);
        return new Model(this, all -> copy.forEach(all::putIfAbsent), List.of());
    }

    /** This model with one more warning, such as a later stage gives. It follows the model's own. */
    public Model withWarning(String warning) {
        return new Model(this, all -> {}, List.of(warning));
    }

    /** The generator and its options and, for a design, the options of that stage. */
    public Provenance provenance() {
        return provenance;
    }

    /** The name of the generator, or {@link #DRAWN}. */
    public String generator() {
        return provenance.generator();
    }

    /** The version of stt that made it. */
    public String version() {
        return version;
    }

    /** The problem that it solves. */
    public Problem problem() {
        return problem;
    }

    /** Every option that was used, as plain JSON values. */
    public Map<String, Object> options() {
        return provenance.options();
    }

    /** The generator's own account: details and evidence. */
    public Solution solution() {
        return solution;
    }

    /** The nodes and members, after any mending. */
    public Truss truss() {
        return forces().truss();
    }

    /** The force of each member in each load case. */
    public LoadedTruss forces() {
        return solution.forces();
    }

    /** What was said of the members' bars and their ends. */
    public Detailing detailing() {
        return detailing;
    }

    /** The sum of length × largest size of force, in kN·m, with the lengths that loads and reactions slide to their nodes. */
    public double loadPath() {
        return forces().loadPath() + deeper.loadPath();
    }

    /** One for every supported node in every load case. */
    public List<Reaction> reactions() {
        return reactions;
    }

    /** A member's largest tension over the design strength of the steel, in mm²; 0 if it is never a tie. */
    public double steelArea(int member) {
        return Metrics.steelArea(problem, forces(), member);
    }

    /** The truss sized and checked under the problem's code. That of a design has the lines on its cage too. */
    public Design design() {
        return design.get();
    }

    /** Every bar of that design in its place, and the existing bars of a cage. It is assembled when it is first asked for. */
    public Cage cage() {
        return cage.get().cage();
    }

    /**
     * The measures by which models are compared, by their names in {@code model.json}. The first call takes some tens of
     * milliseconds, for the elastic analysis behind {@code misalignment}.
     */
    public Map<String, Number> metrics() {
        return metrics.get();
    }

    /** What was mended in the problem, then the generator's warnings, then the judge's, each once. */
    public List<String> warnings() {
        List<String> all = new ArrayList<>(problem.notes());
        all.addAll(solution.warnings());
        all.addAll(geometryFaults);
        all.addAll(deeper.notes());
        all.addAll(ElasticReactions.of(problem).warnings(forces()));
        all.addAll(Uplift.warnings(problem, truss(), reactions));
        all.addAll(design().warnings());
        all.addAll(laterWarnings);
        return all.stream().distinct().toList();
    }

    private static Map<String, Number> finite(Map<String, Number> metrics) {
        metrics.forEach((name, value) -> {
            if (!Double.isFinite(value.doubleValue())) {
                throw new IllegalArgumentException("the metric " + name + " is " + value);
            }
        });
        return new LinkedHashMap<>(metrics);
    }

    private static Admissibility admitted(Generator generator, Problem problem, Solution solution) {
        Admissibility verdict = Admissibility.ofGenerated(problem, solution.forces());
        String refusal = generator.name() + " returned an inadmissible model";
        refuse(refusal, verdict.equilibriumFaults());
        refuse(refusal, verdict.geometryFaults());
        return verdict;
    }

    private static void refuse(String refusal, List<String> faults) {
        if (!faults.isEmpty()) {
            int more = faults.size() - FAULTS_SHOWN;
            throw new NoAdmissibleModelException(refusal + ": "
                    + String.join("; ", faults.stream().limit(FAULTS_SHOWN).toList())
                    + (more > 0 ? "; and " + more + " more" : ""));
        }
    }
}
