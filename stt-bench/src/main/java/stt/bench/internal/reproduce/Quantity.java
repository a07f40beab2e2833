package stt.bench.internal.reproduce;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.bench.internal.reproduce.Paper.Query;
import stt.common.codes.CorbelFormulas;
import stt.common.codes.NodeClass;
import stt.common.codes.Strengths;
import stt.common.codes.StrutClass;
import stt.common.generator.Evidence;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.loading.PadBreadth;
import stt.common.loading.Placement;
import stt.common.mesh.Mesh;
import stt.common.mesh.QuadMesher;
import stt.common.model.Model;
import stt.common.problem.Problem;
import stt.common.truss.Truss;

/** What a paper's file can ask of a run. Each is read through stt's public API, in mm, kN and MPa. */
enum Quantity {
    /** The mesh's {@code elements} or {@code nodes}, or the {@code divisions} of the faces into pieces of its size. */
    MESH,
    /** The strength of a class of strut. */
    STRUT_STRENGTH,
    /** The strength of a class of node. */
    NODE_STRENGTH,
    /** The area of the main tie by a corbel formula. */
    CORBEL_AREA,
    /** A metric of the model, or a detail of its generator. */
    FIGURE,
    /** The steel area of a member. */
    TIE_AREA,
    /** The steel area of a member by the balance of one node, at which {@code where} gives the forces of some others. */
    NODE_TIE_AREA,
    /** The compression of a member over the section of the widest plate. */
    STRUT_STRESS,
    /** The size of the vertical force in the members that cross the vertical line at some x. */
    CUT_SHEAR,
    /** The mean distance from the nodes of another run to the nearest node of this one. */
    NODE_DISTANCE,
    /** The mean distance from the nodes of another run to the nearest member of this one. */
    MEMBER_DISTANCE,
    /** The largest size in a column of some rows of a table of evidence. */
    LARGEST;

    /** The key of {@code where} that names the table. The others are its columns. */
    private static final String TABLE = "table";

    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Throws {@link NoSuchElementException} if the run failed or lacks what is asked for. */
    static double of(Query query, FinishedRuns results) {
        Problem problem = results.problem(query.run());
        String of = query.of();
        return query.scale()
                * switch (query.quantity()) {
                    case MESH -> mesh(problem, of);
                    case STRUT_STRENGTH ->
                        Strengths.of(problem).strut(named(of, List.of(StrutClass.values()), StrutClass::label));
                    case NODE_STRENGTH ->
                        Strengths.of(problem).node(named(of, List.of(NodeClass.values()), NodeClass::name));
                    case CORBEL_AREA ->
                        corbelArea(named(of, CorbelFormulas.of(problem), CorbelFormulas.Result::method));
                    case LARGEST ->
                        largest(
                                results.evidence(
                                        query.run(),
                                        String.valueOf(query.where().get(TABLE))),
                                query);
                    default -> ofModel(results.model(query.run()), query, results);
                };
    }

    private static double ofModel(Model model, Query query, FinishedRuns results) {
        String of = query.of();
        Truss truss = model.truss();
        return switch (query.quantity()) {
            case TIE_AREA -> model.steelArea(member(truss, of));
            case NODE_TIE_AREA ->
                1000
                        * NodeBalance.force(model, member(truss, of), forces(truss, query.where()))
                        / model.problem().fyd();
            case STRUT_STRESS -> 1000 * model.forces().compression(member(truss, of)) / plateArea(model.problem());
            case CUT_SHEAR -> cutShear(model, Double.parseDouble(of));
            case NODE_DISTANCE ->
                distance(results.model(of), truss.nodes().stream().map(node -> new Segment(node.at(), node.at())));
            case MEMBER_DISTANCE ->
                distance(
                        results.model(of),
                        IntStream.range(0, truss.members().size()).mapToObj(truss::axis));
            default -> {
                List<Map.Entry<String, Number>> figures = Stream.of(
                                model.solution().details(), model.metrics())
                        .flatMap(map -> map.entrySet().stream())
                        .toList();
                yield named(of, figures, Map.Entry::getKey).getValue().doubleValue();
            }
        };
    }

    private static Map<Integer, Double> forces(Truss truss, Map<String, Object> byName) {
        Map<Integer, Double> forces = new LinkedHashMap<>();
        byName.forEach((id, force) -> {
            if (!(force instanceof Number number)) {
                throw new NoSuchElementException("the force of " + id + " is no number");
            }
            forces.put(member(truss, id), number.doubleValue());
        });
        return forces;
    }

    private static double mesh(Problem problem, String of) {
        if (named(of, List.of("elements", "nodes", "divisions"), name -> name).equals("divisions")) {
            return problem.region().faces().stream()
                    .mapToDouble(face -> Math.rint(face.length() / problem.meshSize()))
                    .sum();
        }
        Mesh mesh = QuadMesher.mesh(problem);
        return of.equals("nodes") ? mesh.nodeCount() : mesh.elementCount();
    }

    private static double corbelArea(CorbelFormulas.Result result) {
        return result.steelArea().orElseThrow(() -> new NoSuchElementException(result.note()));
    }

    private static double plateArea(Problem problem) {
        return Placement.of(problem).pads().stream()
                .mapToDouble(pad -> pad.contact().length() * PadBreadth.of(problem, pad.contact()))
                .filter(area -> area > 0)
                .max()
                .orElseThrow(() -> new NoSuchElementException("no load or bearing has a width"));
    }

    private static double cutShear(Model model, double x) {
        double shear = 0;
        for (int m = 0; m < model.truss().members().size(); m++) {
            Segment axis = model.truss().axis(m);
            if ((axis.from().x() < x) != (axis.to().x() < x)) {
                Point along = axis.direction();
                shear += model.forces().force(0, m) * along.y() * Math.signum(along.x());
            }
        }
        return Math.abs(shear);
    }

    private static double distance(Model printed, Stream<Segment> ours) {
        List<Segment> targets = ours.toList();
        return printed.truss().nodes().stream()
                .mapToDouble(node -> targets.stream()
                        .mapToDouble(target -> target.distance(node.at()))
                        .min()
                        .orElseThrow())
                .average()
                .orElseThrow();
    }

    private static double largest(Evidence evidence, Query query) {
        if (!(evidence instanceof Evidence.Table table)) {
            throw new NoSuchElementException("the evidence " + evidence.name() + " is no table");
        }
        int column = column(table, query.of());
        return table.rows().stream()
                .filter(row -> query.where().entrySet().stream()
                        .allMatch(cell -> cell.getKey().equals(TABLE)
                                || isSame(row.get(column(table, cell.getKey())), cell.getValue())))
                .flatMapToDouble(row -> row.get(column) instanceof Number number
                        ? DoubleStream.of(number.doubleValue())
                        : DoubleStream.empty())
                .map(Math::abs)
                .max()
                .orElseThrow(() -> new NoSuchElementException("no row has a number where " + query.where()));
    }

    /** The numbers that select rows are coordinates. */
    private static boolean isSame(Object cell, Object wanted) {
        return (cell instanceof Number a && wanted instanceof Number b)
                ? Math.abs(a.doubleValue() - b.doubleValue()) <= Placement.REACH
                : cell.equals(wanted);
    }

    private static int column(Evidence.Table table, String header) {
        return table.headers().indexOf(named(header, table.headers(), name -> name));
    }

    private static int member(Truss truss, String id) {
        return truss.members().indexOf(named(id, truss.members(), Truss.Member::id));
    }

    private static <T> T named(String name, List<T> among, Function<T, String> nameOf) {
        return among.stream()
                .filter(each -> nameOf.apply(each).equals(name))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException("there is no " + name + " among "
                        + among.stream().map(nameOf).toList()));
    }
}
