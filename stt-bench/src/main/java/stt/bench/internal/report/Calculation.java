package stt.bench.internal.report;

import static stt.common.Numbers.brief;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import stt.bench.internal.output.Table;
import stt.common.Numbers;
import stt.common.codes.CheckLine;
import stt.common.geometry.Point;
import stt.common.model.Model;
import stt.common.problem.Problem;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/** The check as a calculation that prints: its basis, the forces, and each line with its clause and its working. */
final class Calculation {
    /** Beyond this many lines, those that pass with most to spare are left to {@code checks.csv}. */
    private static final int MOST_LINES = 600;

    private Calculation() {}

    static void addTo(Page page, Model model) {
        List<CheckLine> all = model.design().lines();
        Set<CheckLine> shown = all.stream()
                .sorted(Comparator.comparingDouble(CheckLine::utilisation).reversed())
                .limit(MOST_LINES)
                .collect(Collectors.toSet());
        page.section("Calculation").paragraph(basis(model.problem()));
        if (all.size() > MOST_LINES) {
            page.paragraph(
                    "These are the worst " + MOST_LINES + " of " + all.size() + " lines; checks.csv has them all.");
        }
        all.stream()
                .filter(shown::contains)
                .sorted(Comparator.comparingInt(line -> order(model.truss(), line)))
                .collect(Collectors.groupingBy(line -> subject(model, line), LinkedHashMap::new, Collectors.toList()))
                .forEach((subject, lines) -> page.calculation(
                        subject, lines.stream().map(Calculation::step).toList()));
    }

    private static String basis(Problem problem) {
        return "Under " + problem.code().key() + ", fck = "
                + brief(problem.concrete().fck()) + " MPa and fyk = "
                + brief(problem.steel().fyk()) + " MPa give the design strengths fcd = " + brief(problem.fcd())
                + " MPa and fyd = " + brief(problem.fyd())
                + " MPa. Tension is positive. Each line is worked in the load"
                + " case that is worst for it, and ends with its demand over its capacity.";
    }

    /** A node's own lines name the member that they concern too, but belong with the node. */
    private static boolean isOfMember(CheckLine line) {
        return line.member() >= 0 && !(line.node() >= 0 && line.element().startsWith("node"));
    }

    /** The whole first, then the members and then the nodes. */
    private static int order(Truss truss, CheckLine line) {
        return isOfMember(line) ? line.member() : line.node() >= 0 ? truss.memberCount() + line.node() : -1;
    }

    private static String subject(Model model, CheckLine line) {
        Truss truss = model.truss();
        if (!isOfMember(line)) {
            return line.node() < 0
                    ? "The region as a whole"
                    : "Node " + truss.nodes().get(line.node()).id() + " at " + place(truss.point(line.node()));
        }
        int m = line.member();
        LoadedTruss forces = model.forces();
        List<String> largest = new ArrayList<>();
        if (forces.isTie(m)) {
            largest.add("tension " + Table.brief(forces.tension(m)) + " kN");
        }
        if (forces.isStrut(m)) {
            largest.add("compression " + Table.brief(forces.compression(m)) + " kN");
        }
        return "Member " + truss.members().get(m).id() + " from "
                + place(truss.axis(m).from()) + " to " + place(truss.axis(m).to()) + ": "
                + (largest.isEmpty() ? "no force" : String.join(", ", largest));
    }

    private static String place(Point point) {
        return "(" + Numbers.decimals(point.x(), 0) + ", " + Numbers.decimals(point.y(), 0) + ")";
    }

    private static Step step(CheckLine line) {
        // Rounded up, so that a line which fails never reads 1.00.
        String share = Double.isFinite(line.utilisation())
                ? String.format(
                        Locale.ROOT, "%.2f", line.passes() ? line.utilisation() : Math.max(1.01, line.utilisation()))
                : line.kind().lack();
        return new Step(
                line.kind().label(),
                List.of(line.element(), line.loadCase(), line.clause()),
                List.of(line.working().split("; ", -1)),
                line.note(),
                line.passes() ? "" : line.remedy(),
                share,
                line.passes());
    }

    /** One line of the check, as a page sets it. The remedy is empty if it passes. */
    record Step(
            String title,
            List<String> references,
            List<String> working,
            String note,
            String remedy,
            String share,
            boolean passes) {}
}
