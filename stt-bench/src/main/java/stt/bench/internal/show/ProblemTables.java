package stt.bench.internal.show;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import stt.bench.internal.output.Table;
import stt.bench.internal.plot.Plan;
import stt.common.Numbers;
import stt.common.geometry.Point;
import stt.common.loading.Placement;
import stt.common.loading.PointLoad;
import stt.common.problem.Combination;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.problem.Support;

/** What a problem states, as tables in mm, kN and MPa. */
final class ProblemTables {
    private static final double MM2_PER_M2 = 1e6;

    private ProblemTables() {}

    /** By their headings, without those that would be empty. */
    static Map<String, Table> of(Problem problem) {
        Map<String, Table> tables = new LinkedHashMap<>();
        tables.put("Concrete", concrete(problem));
        tables.put("Existing steel", existing(problem));
        tables.put("Supports", supports(problem));
        tables.put("Loads", loads(problem));
        tables.put("Cases designed for", totals(problem));
        tables.values().removeIf(table -> table.rows().isEmpty());
        return tables;
    }

    private static Table concrete(Problem problem) {
        return new Table(
                List.of(
                        "Area (m²)",
                        "Corners",
                        "Openings",
                        "Cover (mm)",
                        "Axis distance (mm)",
                        "Mesh size (mm)",
                        "Self-weight (kN/m³)"),
                List.of(List.of(
                        problem.region().area() / MM2_PER_M2,
                        problem.outline().size(),
                        problem.openings().size(),
                        problem.cover(),
                        problem.axisDistance(),
                        problem.meshSize(),
                        problem.unitWeight())));
    }

    private static Table existing(Problem problem) {
        List<List<Object>> rows = new ArrayList<>();
        problem.existing().ifPresent(steel -> {
            steel.bars()
                    .forEach(bar -> rows.add(List.of(
                            bar.path().get(0) + " to "
                                    + bar.path().get(bar.path().size() - 1),
                            Numbers.brief(bar.area()) + " mm²"
                                    + (bar.diameter() > 0 ? " in Ø" + Numbers.brief(bar.diameter()) : ""),
                            bar.start().key() + ", " + bar.end().key(),
                            bar.fyk() > 0 ? bar.fyk() : problem.steel().fyk())));
            if (steel.meshX() + steel.meshY() > 0) {
                rows.add(List.of(
                        "mesh",
                        Numbers.brief(steel.meshX()) + " mm²/m in x, " + Numbers.brief(steel.meshY()) + " mm²/m in y",
                        "",
                        problem.steel().fyk()));
            }
        });
        return new Table(List.of("Runs (mm)", "Area", "Ends", "fyk (MPa)"), rows);
    }

    private static Table supports(Problem problem) {
        List<List<Object>> rows = new ArrayList<>();
        for (Support support : problem.supports()) {
            String held = support.fix().name().toLowerCase(Locale.ROOT);
            if (support instanceof Support.Bearing bearing) {
                rows.add(List.of(
                        "bearing",
                        bearing.at().toString(),
                        bearing.width(),
                        held
                                + Plan.particulars(bearing)
                                        .map(more -> ", " + more)
                                        .orElse("")));
            } else if (support instanceof Support.Clamp clamp) {
                rows.add(List.of("clamp", clamp.edge().toString(), clamp.edge().length(), held));
            }
        }
        return new Table(List.of("Support", "At (mm)", "Width (mm)", "Holds"), rows);
    }

    private static Table loads(Problem problem) {
        List<List<Object>> rows = new ArrayList<>();
        for (LoadCase given : problem.givenLoadCases()) {
            String name = given.name();
            given.loads()
                    .forEach(load ->
                            rows.add(List.of(name, "load", load.at().toString(), load.width(), load.force() + " kN")));
            given.lineLoads().forEach(load -> {
                String end = load.atEnd().equals(load.atStart()) ? "" : " to " + load.atEnd();
                rows.add(List.of(
                        name,
                        "line load",
                        load.line().toString(),
                        load.line().length(),
                        load.atStart() + end + " kN/m"));
            });
            given.sections()
                    .forEach(cut -> rows.add(List.of(
                            name,
                            "section",
                            cut.face().toString(),
                            cut.face().length(),
                            "N " + Numbers.brief(cut.normal()) + " kN, V " + Numbers.brief(cut.shear()) + " kN, M "
                                    + Numbers.brief(cut.moment()) + " kN·m")));
        }
        problem.tendons()
                .forEach(tendon -> rows.add(List.of(
                        "",
                        "tendon",
                        tendon.path().get(0) + " to "
                                + tendon.path().get(tendon.path().size() - 1),
                        tendon.anchorWidth(),
                        Numbers.brief(tendon.force()) + " kN")));
        return new Table(List.of("Load case", "Kind", "At (mm)", "Width (mm)", "Size"), rows);
    }

    /** The resultant of all that acts on a truss, self-weight included. */
    private static Table totals(Problem problem) {
        Placement placement = Placement.of(problem);
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < problem.loadCases().size(); i++) {
            String name = problem.loadCases().get(i).name();
            Point total = placement.loads(i).stream().map(PointLoad::force).reduce(Point.ZERO, Point::plus);
            String sum = problem.combinations().isEmpty()
                    ? "as given"
                    : sum(problem.combinations().get(i));
            rows.add(List.of(name, sum, Math.rint(total.x() * 1e3) / 1e3, Math.rint(total.y() * 1e3) / 1e3));
        }
        return new Table(List.of("Designed for", "Made of", "Total fx (kN)", "Total fy (kN)"), rows);
    }

    private static String sum(Combination combination) {
        return combination.factors().entrySet().stream()
                .map(term -> Numbers.brief(term.getValue()) + " " + term.getKey())
                .collect(Collectors.joining(" + "));
    }
}
