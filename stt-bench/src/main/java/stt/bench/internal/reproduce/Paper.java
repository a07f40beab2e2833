package stt.bench.internal.reproduce;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import stt.common.generator.Generator;
import stt.common.generator.Progress;
import stt.common.model.Model;
import stt.common.problem.Problem;
import stt.common.truss.Truss;

/**
 * What a paper's folder says: the runs to make, and the values and figures to take from them.
 *
 * @param key the folder's name
 * @param notes paragraphs on what was recovered, and how
 */
public record Paper(
        String key, String title, String citation, List<String> notes, List<Run> runs, List<Section> sections) {
    /** The number of its runs that give a model, and of those that are designed too. */
    public int steps() {
        return (int) (runs.stream().filter(Run::hasModel).count()
                + runs.stream().filter(Run::isDesigned).count());
    }

    /**
     * A problem, alone or with the generator or the drawn truss that gives its model.
     *
     * @param isDesigned whether it is treated as in a comparison: a generator gets that task, and the model is designed
     */
    record Run(
            String name,
            Problem problem,
            Optional<Generator> generator,
            Map<String, Object> options,
            Optional<Truss> truss,
            boolean isDesigned) {
        boolean hasModel() {
            return generator.isPresent() || truss.isPresent();
        }

        Model model(Progress progress) {
            return truss.map(drawn -> Model.drawn(problem, drawn))
                    .orElseGet(() -> isDesigned
                            ? Model.propose(generator.orElseThrow(), problem, options, progress)
                            : Model.generate(generator.orElseThrow(), problem, options, progress));
        }
    }

    /**
     * One table or figure of the paper.
     *
     * @param designs the runs whose designs are set side by side
     */
    record Section(String title, String text, List<Value> values, List<Exhibit> exhibits, List<String> designs) {}

    /**
     * A published value.
     *
     * @param origin printed, recovered or computed
     * @param tolerance in percent of the published value
     * @param expected what the verdict is if the value is within the tolerance, or is known to be otherwise
     */
    record Value(
            String item,
            String unit,
            OptionalDouble published,
            String origin,
            Optional<Query> query,
            double tolerance,
            Agreement expected,
            String reason) {}

    /**
     * Where a computed value comes from.
     *
     * @param of what the quantity is taken of, such as a member or a column
     * @param where the table and the cells that select rows, for a quantity that is read from evidence
     * @param scale turns stt's unit into the paper's
     */
    record Query(String run, Quantity quantity, String of, Map<String, Object> where, double scale) {}

    /**
     * A figure or table of a run.
     *
     * @param view one of the views in {@link Exhibits}, or the name of an item of the generator's evidence
     * @param over the run whose nodes an overlay marks
     */
    record Exhibit(String run, String view, String title, String over) {}
}
