package stt.bench.internal.compare;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import stt.bench.internal.measure.Measure;
import stt.bench.internal.measure.Measures;
import stt.bench.internal.output.Table;
import stt.bench.internal.run.DesignRun;
import stt.bench.internal.run.Outcome;
import stt.bench.internal.run.Status;
import stt.bench.internal.run.Variations;
import stt.common.Numbers;
import stt.common.model.Model;

/** The noise of a comparison, as tables: each run is made again on the {@link Variations} of its problem. */
final class Sensitivity {
    private Sensitivity() {}

    /** For {@code sensitivity.csv}: a row for each run as it was given, and one for each of its variants. */
    static Table complete(List<ComparedRun> runs) {
        List<Measure> measures = present(Measures.of(Measure.Stage.values()), runs);
        List<String> headers = new ArrayList<>(List.of("problem", "generator", "variant", "status", "check", "design"));
        measures.forEach(measure -> headers.add(measure.column()));
        headers.add("reason");
        List<List<Object>> rows = new ArrayList<>();
        for (ComparedRun run : runs) {
            Stream.concat(Stream.of(Variant.of("as given", run.outcome(), run.design())), run.variants().stream())
                    .forEach(variant -> rows.add(variant.row(run, measures)));
        }
        return new Table(headers, rows);
    }

    /** The least and the greatest of the main measures, for readers. */
    static Table brief(List<ComparedRun> runs) {
        List<Measure> measures = present(Measures.shown(Measure.Prominence.CHART), runs).stream()
                .filter(measure -> measure.stage() != Measure.Stage.TIME)
                .toList();
        boolean designed = runs.stream().anyMatch(run -> run.design().isPresent());
        List<String> headers = new ArrayList<>(List.of("Spread on", "Generator", "Models", "Passing"));
        measures.forEach(measure -> headers.add(measure.shortHeading()));
        List<List<Object>> rows = new ArrayList<>();
        for (ComparedRun run : runs) {
            List<Variant> all = new ArrayList<>(run.variants());
            all.add(Variant.of("", run.outcome(), run.design()));
            List<Object> row = new ArrayList<>(List.of(
                    run.subject().label(),
                    run.generator().name(),
                    all.stream().filter(each -> each.status() == Status.OK).count() + " of " + all.size(),
                    all.stream()
                                    .filter(each -> (designed ? each.design() : each.check()).equals(DesignRun.PASSES))
                                    .count()
                            + (designed ? " designs" : " models")));
            measures.stream().map(run::spread).forEach(spread -> row.add(range(spread)));
            rows.add(row);
        }
        return new Table(headers, rows);
    }

    /** A line for each variant that gave no model, and so is missing from the spread. */
    static List<String> gaps(List<ComparedRun> runs) {
        return runs.stream()
                .flatMap(run -> run.variants().stream()
                        .filter(variant -> variant.status() != Status.OK)
                        .map(variant -> run.name() + ", " + variant.label() + ": " + variant.reason()))
                .toList();
    }

    /** Such as {@code 15.9 to 17}; one number if they agree, and nothing if there are none. */
    static String range(DoubleSummaryStatistics values) {
        return values.getCount() == 0
                ? ""
                : DoubleStream.of(values.getMin(), values.getMax())
                        .mapToObj(Numbers::brief)
                        .distinct()
                        .collect(Collectors.joining(" to "));
    }

    private static List<Measure> present(List<Measure> measures, List<ComparedRun> runs) {
        return measures.stream()
                .filter(measure -> runs.stream().anyMatch(run -> run.has(measure)))
                .toList();
    }

    /** What is kept of a run on it. */
    record Variant(
            String label, Status status, String check, String design, Map<String, Number> measures, String reason) {
        static Variant of(String label, Outcome<Model> outcome, Optional<DesignRun> design) {
            return new Variant(
                    label,
                    outcome.status(),
                    ComparedRun.check(outcome),
                    design.map(DesignRun::verdict).orElse(""),
                    outcome.status() == Status.OK ? ComparedRun.measures(outcome, design) : Map.of(),
                    design.map(DesignRun::reason).orElse(outcome.reason()));
        }

        private List<Object> row(ComparedRun run, List<Measure> shown) {
            List<Object> row = new ArrayList<>(
                    List.of(run.subject().label(), run.generator().name(), label, status.key(), check, design));
            Map<String, Object> values = new HashMap<>(measures);
            shown.forEach(measure -> row.add(values.getOrDefault(measure.key(), "")));
            row.add(reason);
            return row;
        }
    }
}
