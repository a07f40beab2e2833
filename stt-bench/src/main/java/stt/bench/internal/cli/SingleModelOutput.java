package stt.bench.internal.cli;

import java.util.ArrayList;
import java.util.List;
import stt.bench.internal.measure.Measure;
import stt.bench.internal.measure.Measures;
import stt.bench.internal.output.DisplayUnits;
import stt.bench.internal.output.OutputFolder;
import stt.bench.internal.output.Table;
import stt.bench.internal.output.Texts;
import stt.bench.internal.plot.TrussFigures;
import stt.bench.internal.report.DesignTables;
import stt.bench.internal.report.ModelFiles;
import stt.bench.internal.report.ModelSections;
import stt.common.model.Model;

/** The results of {@code run} and of {@code check}, which are alike. */
final class SingleModelOutput {
    private SingleModelOutput() {}

    static void publish(Model model, OutputFolder folder, Console console) {
        ModelFiles files = ModelFiles.write(folder, "", model)
                .drawForces(new TrussFigures(model.problem(), List.of(model.forces())));
        folder.write("index.html", ModelSections.page(files, console.command()));
        folder.commit();
        files.warnings().forEach(warning -> console.notice("warning: " + warning));
        console.print(metrics(model).text());
        console.print("\n" + DesignTables.worst(model.design()).text() + "\n"
                + Texts.oneLine(DesignTables.verdict(model)) + "\n");
        console.notice("wrote " + folder.resolve("index.html"));
    }

    /** A row for each metric, and then for each of the generator's details. */
    static Table metrics(Model model) {
        List<List<Object>> rows = new ArrayList<>();
        model.metrics().forEach((key, value) -> rows.add(row(heading(key), value)));
        model.solution()
                .details()
                .forEach((key, value) -> rows.add(
                        row(Measure.own(key, model.solution().detailUnit(key)).heading(), value)));
        return new Table(List.of(model.problem().name(), model.generator()), rows);
    }

    private static List<Object> row(String heading, Number value) {
        DisplayUnits units = DisplayUnits.current();
        return List.of(units.header(heading), Table.brief(units.value(value.doubleValue(), Table.unit(heading))));
    }

    /** A model that was read from a file may have metrics of its own. */
    private static String heading(String metric) {
        return Measures.withKey(metric)
                .or(() -> Measures.withKey(Measure.DESIGN_PREFIX + metric))
                .map(Measure::shortHeading)
                .orElse(metric);
    }

    /** Replaces any earlier model, which would otherwise pass for the result of this command. */
    static void publishFailure(String reason, OutputFolder folder) {
        folder.write("failure.txt", reason + "\n");
        folder.commit();
    }
}
