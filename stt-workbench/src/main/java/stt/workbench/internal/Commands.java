package stt.workbench.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import stt.common.bars.BarSchedule;
import stt.common.design.DesignOptions;
import stt.common.generator.Evidence;
import stt.common.generator.Generator;
import stt.common.generator.Progress;
import stt.common.geometry.Point;
import stt.common.model.Model;
import stt.common.problem.Problem;

/** What the workbench takes from the command line's module, so that both run the very same steps. */
public interface Commands {
    /** Changes whenever stt or a plug-in is built again, so that no result of an earlier build is shown as current. */
    String build();

    /** The built-in generators and those of the plug-ins. */
    List<Generator> generators();

    /** The parameters of each template, by its name. */
    Map<String, List<Parameter>> templates();

    /** The problem of a template, with some of its parameters given. */
    Problem fromTemplate(String name, Map<String, Double> values);

    /** The bundled problems. */
    List<Problem> examples();

    /** By the symbol of each of the library's units, the US unit that is shown in its place. */
    Map<String, UsUnit> usUnits();

    /** Puts the library's sentences into US units, and leaves the user's names in them as they are. */
    UnaryOperator<String> usWording(List<String> names);

    /** Whether the command line asked for US units. */
    boolean startsInUsUnits();

    /** Whether the model passes its code, in a sentence. */
    String verdict(Model model);

    /** The measures that lead the model's report. */
    List<Reading> measures(Model model);

    /** Runs a generator as {@code stt compare} does, with the problem's own options. */
    Proposal propose(Generator generator, Problem problem, Progress progress);

    /** Designs and details a proposal as {@code stt design} does. */
    Designed design(Model proposal, DesignOptions options, Progress progress);

    /** Runs any work under the time limit, and stops it if the calling thread is interrupted. */
    <T> T guarded(Callable<T> work);

    /** Runs the command for a report, with arguments that hold no word of the page's own. */
    void export(Report report, List<String> arguments);

    /** The commands whose files the page can export. */
    enum Report {
        COMPARE,
        CHECK,
        DESIGN,
        CAPACITY;

        /** The command's name. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A US unit, and its size in the library's. */
    record UsUnit(String symbol, double size) {}

    /** A number of a template, with its default. */
    record Parameter(String name, String unit, Object value, String help) {}

    /** The value of a measure, and whether it shows a failure. */
    record Reading(String key, String label, String unit, String meaning, double value, boolean fails) {}

    /** A generator's model with the measures of a comparison. */
    record Proposal(Model model, List<Reading> measures) {}

    /**
     * A design with its bars.
     *
     * @param passes by the check and by the vote of its capacity
     * @param verdict that, and why
     */
    record Designed(
            Model model,
            boolean passes,
            String verdict,
            List<String> remedies,
            List<String> warnings,
            List<Reading> measures,
            BarSchedule bars,
            Worded metric,
            Worded us) {}

    /** What is written on a cage in one system of units. The schedule's first column is the mark. */
    record Worded(Evidence.Table schedule, List<Callout> callouts) {}

    /** A text on a straight leg of a mark's bars. */
    record Callout(String mark, String text, List<Point> leg) {}
}
