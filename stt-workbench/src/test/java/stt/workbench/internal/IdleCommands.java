package stt.workbench.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import stt.common.design.DesignOptions;
import stt.common.generator.Generator;
import stt.common.generator.Option;
import stt.common.generator.Options;
import stt.common.generator.Progress;
import stt.common.generator.Solution;
import stt.common.model.Model;
import stt.common.problem.Problem;

/** Stands for the command line: its one generator waits until it is cancelled, and its exports are only noted. */
final class IdleCommands implements Commands, Generator {
    final List<List<String>> exports = new ArrayList<>();

    @Override
    public String name() {
        return "idle";
    }

    @Override
    public String description() {
        return "Waits";
    }

    @Override
    public List<Option<?>> options() {
        return List.of();
    }

    @Override
    public Solution generate(Problem problem, Options options, Progress progress) {
        while (true) {
            progress.report("waiting", 0.5);
            LockSupport.park();
        }
    }

    @Override
    public String build() {
        return "";
    }

    @Override
    public List<Generator> generators() {
        return List.of(this);
    }

    @Override
    public Map<String, List<Parameter>> templates() {
        return Map.of();
    }

    @Override
    public Problem fromTemplate(String name, Map<String, Double> values) {
        throw new UnsupportedOperationException();
    }

    @Override
    public List<Problem> examples() {
        return List.of();
    }

    @Override
    public Map<String, UsUnit> usUnits() {
        return Map.of();
    }

    @Override
    public UnaryOperator<String> usWording(List<String> names) {
        return text -> "US " + text;
    }

    @Override
    public boolean startsInUsUnits() {
        return false;
    }

    @Override
    public String verdict(Model model) {
        return "verdict";
    }

    @Override
    public List<Reading> measures(Model model) {
        return List.of();
    }

    @Override
    public Proposal propose(Generator generator, Problem problem, Progress progress) {
        return new Proposal(Model.generate(generator, problem, Map.of(), progress), List.of());
    }

    @Override
    public Designed design(Model proposal, DesignOptions options, Progress progress) {
        throw new StackOverflowError("bottomless");
    }

    @Override
    public <T> T guarded(Callable<T> work) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void export(Report report, List<String> arguments) {
        exports.add(arguments);
    }
}
