package stt.bench.internal.reproduce;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import stt.bench.internal.output.FileNames;
import stt.bench.internal.output.OutputFolder;
import stt.bench.internal.output.Table;
import stt.bench.internal.plot.Fonts;
import stt.bench.internal.report.PageFigure;
import stt.bench.internal.reproduce.Paper.Exhibit;
import stt.bench.internal.reproduce.Paper.Run;
import stt.bench.internal.reproduce.Paper.Section;
import stt.bench.internal.run.DesignRun;
import stt.bench.internal.run.Outcome;
import stt.bench.internal.run.Parallel;
import stt.bench.internal.run.Status;
import stt.common.generator.Progress;
import stt.common.io.ModelFile;
import stt.common.model.Model;

/** One paper recomputed: its runs made, its figures drawn and its values judged. A failure costs only what needs it. */
public final class Reproduction {
    private final Paper paper;
    private final OutputFolder folder;
    private final Map<String, Outcome<Model>> outcomes = new LinkedHashMap<>();
    private final Map<String, DesignRun> designs = new LinkedHashMap<>();
    private final FinishedRuns results;
    private final Map<Exhibit, Shown> shown = new LinkedHashMap<>();
    private final Map<Section, List<ComparedValue>> rows = new LinkedHashMap<>();

    private Reproduction(Paper paper, OutputFolder folder, Runner runner) {
        this.paper = paper;
        this.folder = folder;
        int threads = Runtime.getRuntime().availableProcessors();
        List<Run> runs = paper.runs().stream().filter(Run::hasModel).toList();
        Parallel.map(runs, threads, run -> Map.entry(run.name(), solve(run, runner)))
                .forEach(entry -> outcomes.put(entry.getKey(), entry.getValue()));
        results = new FinishedRuns(paper, outcomes);
        List<String> designed = runs.stream()
                .filter(Run::isDesigned)
                .map(Run::name)
                .filter(solved()::contains)
                .toList();
        Parallel.map(
                        designed,
                        threads,
                        run -> Map.entry(run, runner.design(paper.key() + "/" + run + ", design", results.model(run))))
                .forEach(entry -> designs.put(entry.getKey(), entry.getValue()));
        FileNames names = new FileNames();
        List<Map.Entry<Exhibit, String>> exhibits = paper.sections().stream()
                .flatMap(section -> section.exhibits().stream())
                .distinct()
                .map(exhibit -> Map.entry(exhibit, names.claim(exhibit.run() + "-" + exhibit.view())))
                .toList();
        Parallel.map(exhibits, threads, named -> Map.entry(named.getKey(), show(named.getKey(), named.getValue())))
                .forEach(entry -> shown.put(entry.getKey(), entry.getValue()));
        paper.sections()
                .forEach(section -> rows.put(
                        section, section.values().stream().map(this::row).toList()));
    }

    /** Works on every core, and writes the models and figures to a folder with the paper's name. */
    public static Reproduction of(Paper paper, OutputFolder folder, Runner runner) {
        return new Reproduction(paper, folder, runner);
    }

    Paper paper() {
        return paper;
    }

    List<ComparedValue> rows(Section section) {
        return Objects.requireNonNull(rows.get(section));
    }

    Shown shown(Exhibit exhibit) {
        return Objects.requireNonNull(shown.get(exhibit));
    }

    /** The designs of a section's runs, but for those that have no model. */
    DesignedRuns designs(Section section) {
        Map<String, DesignRun> own = new LinkedHashMap<>();
        section.designs().stream().filter(designs::containsKey).forEach(run -> own.put(run, designs.get(run)));
        return new DesignedRuns(
                own,
                folder,
                paper.key() + "/figures/designs-" + (paper.sections().indexOf(section) + 1));
    }

    /** The runs, exhibits and values that failed, each cause once, and the values that should agree and do not. */
    List<String> failures() {
        Set<String> all = new LinkedHashSet<>();
        outcomes.forEach((run, outcome) -> all.add(outcome.value().isPresent() ? "" : run + ": " + outcome.reason()));
        designs.forEach((run, design) -> all.add(design.status() == Status.OK ? "" : run + ": " + design.reason()));
        shown.values().forEach(exhibit -> all.add(exhibit.failure()));
        rows.forEach((section, list) -> list.stream()
                .filter(ComparedValue::isRegression)
                .forEach(row -> all.add(
                        row.failure().isEmpty()
                                ? section.title() + ": " + row.value().item() + " should agree, and does not"
                                : row.failure())));
        all.remove("");
        return all.stream().map(failure -> paper.key() + ": " + failure).toList();
    }

    /** Those of the models, each led by its run. */
    List<String> warnings() {
        return solved().stream()
                .flatMap(run -> results.model(run).warnings().stream().map(warning -> run + ": " + warning))
                .toList();
    }

    /** The names of the models' files in the output folder. */
    List<String> files() {
        return solved().stream().map(this::file).toList();
    }

    private List<String> solved() {
        return outcomes.entrySet().stream()
                .filter(entry -> entry.getValue().value().isPresent())
                .map(Map.Entry::getKey)
                .toList();
    }

    private String file(String run) {
        return paper.key() + "/" + run + ".json";
    }

    private Outcome<Model> solve(Run run, Runner runner) {
        Outcome<Model> outcome = runner.run(paper.key() + "/" + run.name(), run::model);
        outcome.value().ifPresent(model -> folder.write(file(run.name()), ModelFile.toJson(model)));
        return outcome;
    }

    private Shown show(Exhibit exhibit, String name) {
        Exhibits exhibits = new Exhibits(results);
        try {
            Optional<Table> table = exhibits.table(exhibit);
            Optional<PageFigure> plate = table.isEmpty() && Fonts.available()
                    ? Optional.of(
                            PageFigure.write(folder, paper.key() + "/figures/" + name, exhibits.figure(exhibit), ""))
                    : Optional.empty();
            return new Shown(plate, table, "");
        } catch (NoSuchElementException missing) {
            return new Shown(Optional.empty(), Optional.empty(), String.valueOf(missing.getMessage()));
        }
    }

    private ComparedValue row(Paper.Value value) {
        try {
            return new ComparedValue(
                    value,
                    value.query().stream()
                            .mapToDouble(query -> Quantity.of(query, results))
                            .findFirst(),
                    "");
        } catch (NoSuchElementException missing) {
            return new ComparedValue(value, OptionalDouble.empty(), String.valueOf(missing.getMessage()));
        }
    }

    /** Makes one run under guard, and tells the user of it. Several threads call it at once. */
    public interface Runner {
        /** Applies the work to a listener for the run with this name. */
        Outcome<Model> run(String name, Function<Progress, Model> work);

        /** Designs a model and finds its capacity. */
        DesignRun design(String name, Model proposal);
    }

    /** An exhibit as a figure or as a table, or why it is neither. */
    record Shown(Optional<PageFigure> plate, Optional<Table> table, String failure) {}
}
