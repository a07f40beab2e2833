package stt.bench.internal.external;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import stt.common.InvalidInputException;
import stt.common.Numbers;
import stt.common.generator.Solution;
import stt.common.internal.text.Faults;
import stt.common.internal.text.JsonField;
import stt.common.internal.text.JsonText;
import stt.common.internal.text.SizeLimit;
import stt.common.internal.text.Source;
import stt.common.io.TrussFile;
import stt.common.loading.Placement;
import stt.common.mesh.Mesh;
import stt.common.model.Model;
import stt.common.problem.Problem;
import stt.common.refine.TrussSimplifier;
import stt.common.trace.DensityField;
import stt.common.trace.DensityTracer;
import stt.common.truss.Admissibility;
import stt.common.truss.Detailing;
import stt.common.truss.DrawnTruss;
import stt.common.truss.LoadedTruss;

/** What a generator in another language answers: a truss with or without forces, or densities to be traced. */
final class ResultFile {
    /** A density may pass 0 or 1 by this much, as an optimiser's rounding does. */
    private static final double ROUNDING = 1e-6;

    /** Forces below these shares of their load case are a solver's noise: the first that leaves the truss admissible. */
    private static final List<Double> NOISE = List.of(1e-7, 1e-5);

    private final Supplier<Solution.Builder> truss;
    private final Map<String, Double> details = new LinkedHashMap<>();
    private final List<String> warnings;

    private ResultFile(Source source, Problem problem, Mesh mesh) {
        JsonField root = JsonField.root(source, SizeLimit.DATA);
        boolean traced = root.find("densities").isPresent();
        if (!traced && !root.find("members").isPresent()) {
            root.fault("needs either \"nodes\" and \"members\", or \"densities\"");
            root.faults().refuseIfAny();
        }
        if (root.find("details").isGiven()) {
            root.find("details").entries().forEach(entry -> details.put(entry.key(), entry.number()));
        }
        warnings =
                root.find("warnings").oneOrMore().stream().map(JsonField::text).toList();
        truss = traced ? densities(root, problem, mesh) : drawn(root, source, problem);
    }

    /** Throws {@link InvalidInputException} if it is no such answer. */
    static ResultFile read(Path file, Problem problem, Mesh mesh) {
        return new ResultFile(Source.read(file, SizeLimit.DATA), problem, mesh);
    }

    /** The program's own figures never replace the tracer's. The judge is still to see the truss. */
    Solution solution() {
        Solution.Builder solution = truss.get();
        Set<String> taken = solution.build().details().keySet();
        details.forEach((name, value) -> solution.detail(taken.contains(name) ? "own." + name : name, value));
        warnings.forEach(solution::warning);
        return solution.build();
    }

    private static Supplier<Solution.Builder> densities(JsonField root, Problem problem, Mesh mesh) {
        JsonField.Members file = root.object("format", "densities", "threshold", "filterRadius", "details", "warnings");
        double[] values = file.get("densities").oneOrMore().stream()
                .mapToDouble(ResultFile::density)
                .toArray();
        double threshold = positive(file.get("threshold"), DensityTracer.USUAL_THRESHOLD);
        double radius = positive(file.get("filterRadius"), DensityTracer.usualFilterRadius(problem));
        if (values.length != mesh.elementCount()) {
            file.get("densities")
                    .fault("has " + values.length + " values, but the mesh has " + mesh.elementCount() + " elements");
        } else if (!root.isFaulty() && Arrays.stream(values).allMatch(value -> value < threshold)) {
            file.get("densities")
                    .fault("none reaches the threshold of " + Numbers.brief(threshold)
                            + ", so there is nothing to trace");
        }
        root.faults().refuseIfAny();
        return new DensityTracer(problem, new DensityField(mesh, values))
                .threshold(threshold)
                .filterRadius(radius)::trace;
    }

    private static double density(JsonField field) {
        double value = field.number();
        if (value < -ROUNDING || value > 1 + ROUNDING) {
            field.expected("a density from 0 to 1");
        }
        return Math.max(0, Math.min(1, value));
    }

    private static double positive(JsonField field, double usual) {
        double value = field.isGiven() ? field.number() : usual;
        if (!(value > 0) && !field.isFaulty()) {
            field.expected("a number above 0");
        }
        return value;
    }

    private static Supplier<Solution.Builder> drawn(JsonField root, Source source, Problem problem) {
        if (!root.find("generator").isPresent()) {
            root.object("format", "name", "description", "nodes", "members", "details", "warnings");
        }
        List<JsonField> given = root.find("members").items().stream()
                .map(member -> member.find("forces"))
                .filter(JsonField::isGiven)
                .toList();
        // A truss file may have forces that are no numbers, since it can be solved again. Here they are the answer.
        given.forEach(forces -> forces.entries().forEach(JsonField::number));
        Map<String, Object> plain =
                JsonText.object("nodes", rows(root.find("nodes")), "members", rows(root.find("members")));
        root.faults().refuseIfAny();
        DrawnTruss drawn = TrussFile.parseDrawn(JsonText.of(plain), source.name());
        if (given.isEmpty()) {
            return () -> solved(problem, drawn);
        }
        double[][] forces = problem.loadCases().stream()
                .map(loadCase -> forces(drawn, loadCase.name(), source))
                .toArray(double[][]::new);
        return () -> cleaned(problem, new LoadedTruss(drawn.truss(), forces));
    }

    private static List<Object> rows(JsonField list) {
        return list.items().stream().map(JsonField::plain).toList();
    }

    private static double[] forces(DrawnTruss drawn, String loadCase, Source source) {
        return drawn.forces().entrySet().stream()
                .filter(entry -> JsonField.bare(entry.getKey()).equals(JsonField.bare(loadCase)))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(source.name() + ": a member has no force in load case "
                        + Faults.quote(loadCase) + "; give every member a number in every case, or give no forces"))
                .getValue()
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private static Solution.Builder solved(Problem problem, DrawnTruss drawn) {
        Solution statics = Model.drawn(problem, new DrawnTruss(drawn.truss(), Detailing.NONE))
                .solution();
        Solution.Builder solution =
                Solution.of(new TrussSimplifier(Placement.of(problem)).withoutIdle(statics.forces()));
        statics.warnings().forEach(solution::warning);
        return solution;
    }

    /** Forces that cleaning cannot mend stay as they are, so that the judge names the program's own nodes. */
    private static Solution.Builder cleaned(Problem problem, LoadedTruss given) {
        TrussSimplifier simplifier = new TrussSimplifier(Placement.of(problem));
        Optional<LoadedTruss> clean = NOISE.stream()
                .flatMap(noise -> simplifier.balanced(given, noise).stream())
                .map(simplifier::withoutOverlaps)
                .filter(forces -> Admissibility.of(problem, forces).holds())
                .findFirst();
        Solution.Builder solution = Solution.of(clean.orElse(given));
        if (clean.isPresent()
                && !Admissibility.of(problem, given).equilibriumFaults().isEmpty()) {
            solution.warning("the program's forces were slightly out of balance, and were corrected");
        }
        return solution;
    }
}
