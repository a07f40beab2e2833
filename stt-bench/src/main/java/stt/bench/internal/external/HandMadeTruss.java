package stt.bench.internal.external;

import java.util.List;
import java.util.Map;
import stt.common.InvalidInputException;
import stt.common.NoAdmissibleModelException;
import stt.common.generator.Generator;
import stt.common.generator.Option;
import stt.common.generator.Options;
import stt.common.generator.Progress;
import stt.common.generator.Solution;
import stt.common.model.Model;
import stt.common.problem.Problem;
import stt.common.truss.DrawnTruss;

/**
 * A truss that stands among the generators of a comparison. It is judged as {@code stt check} judges it, so its nodes may
 * lie deeper than a generator's, and its reactions are its own.
 *
 * @param source the name of its file
 */
public record HandMadeTruss(String name, String source, DrawnTruss drawn) implements Generator {
    @Override
    public String description() {
        return "The truss of " + source + ", made by hand";
    }

    @Override
    public List<Option<?>> options() {
        return List.of();
    }

    @Override
    public Solution generate(Problem problem, Options options, Progress progress) {
        return model(problem).solution();
    }

    /** Under its own name, with the forces that it came with if they balance, and else with those of statics. */
    public Model model(Problem problem) {
        Model judged;
        try {
            judged = Model.withOwnForces(problem, drawn);
        } catch (InvalidInputException | NoAdmissibleModelException noneThatFit) {
            judged = Model.drawn(problem, drawn);
        }
        Model named = Model.restore(name, judged.version(), problem, Map.of(), judged.solution(), judged.detailing());
        // Measured here, so that the caller's time limit covers it.
        named.metrics();
        return named;
    }
}
