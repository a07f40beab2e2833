package stt.common.loading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.problem.SectionForce;
import stt.common.problem.SpreadLoad;

/** One load case as a truss takes it. Without supports it balances, and so do its constant loads if they did as given. */
final class PlacedCase {
    private final Given given;
    private final List<NodalShares> padLoads;
    private final List<NodalShares> lineLoads;
    private final NodalShares weight;
    private final List<PlacedTendon> tendons;
    private final Map<Pad, Point> padForces = new LinkedHashMap<>();
    private final List<PointLoad> loads;
    private final Resultant correction;
    private final double totalLoad;

    private PlacedCase(
            Given given,
            List<NodalShares> padLoads,
            List<NodalShares> lineLoads,
            NodalShares weight,
            List<PlacedTendon> tendons) {
        this.given = given;
        this.padLoads = padLoads;
        this.lineLoads = lineLoads;
        this.weight = weight;
        this.tendons = tendons;
        List<PointLoad> direct = new ArrayList<>();
        for (NodalShares shares : all()) {
            shares.onPads().forEach(load -> direct.add(load.atNode()));
            direct.addAll(shares.others());
        }
        FreeBodyLoads body = new FreeBodyLoads(
                direct,
                given.cuts(),
                given.loadCase().sections(),
                given.centroid(),
                given.region().size());
        if (given.balancing() == Balancing.APART) {
            body.balance(true, constant -> constant);
            body.balance(false, constant -> !constant);
        } else if (given.balancing() == Balancing.TOGETHER) {
            body.balance(false, constant -> true);
        }
        List<PointLoad> all = body.loads();
        tendons.forEach(tendon -> all.addAll(tendon.loads()));
        loads = List.copyOf(all);
        correction = body.correction();
        totalLoad = loads.stream().mapToDouble(load -> load.force().length()).sum();
        onPads().forEach(load -> padForces.merge(load.pad(), load.force(), Point::plus));
    }

    /** The weight is the problem's, without this case's factor. */
    static PlacedCase of(Problem problem, int index, NodalShares weight) {
        Region region = problem.region();
        LoadCase loadCase = problem.loadCases().get(index);
        List<PlacedPad> pads = loadCase.loads().stream()
                .map(load -> new PlacedPad(load, SpreadLoad.of(problem, loadCase, load), region))
                .toList();
        List<PlacedLineLoad> lines = loadCase.lineLoads().stream()
                .map(load -> new PlacedLineLoad(SpreadLoad.of(problem, loadCase, load), region))
                .toList();
        List<Cut> cuts = new ArrayList<>();
        for (SectionForce section : loadCase.sections()) {
            if (cuts.stream().noneMatch(cut -> cut.carries(section))) {
                cuts.add(new Cut(region, section.face()));
            }
        }
        Point centroid = Point.of(region.polygon().getCentroid().getCoordinate());
        return new PlacedCase(
                new Given(loadCase, region, centroid, pads, lines, cuts, balancing(problem, index)),
                pads.stream().map(PlacedPad::parts).toList(),
                lines.stream().map(PlacedLineLoad::parts).toList(),
                weight,
                Prestress.tendons(problem, index).stream()
                        .map(tendon -> PlacedTendon.of(region, tendon))
                        .toList());
    }

    /** This case at a truss's own nodes; the same object if they are where its loads already are. */
    PlacedCase on(LoadableNodes nodes, NodalShares sharedWeight) {
        Framework truss = nodes.truss();
        List<NodalShares> moved = new ArrayList<>(padLoads.size());
        for (PlacedPad pad : given.pads()) {
            moved.add(pad.on(nodes, this::force));
        }
        List<PlacedTendon> led = new ArrayList<>(tendons.size());
        for (PlacedTendon tendon : tendons) {
            led.add(tendon.on(truss, given.region()));
        }
        List<NodalShares> lines = new ArrayList<>(lineLoads.size());
        for (PlacedLineLoad line : given.lines()) {
            lines.add(line.on(nodes));
        }
        return moved.equals(padLoads) && led.equals(tendons) && lines.equals(lineLoads) && sharedWeight.equals(weight)
                ? this
                : new PlacedCase(given, moved, lines, sharedWeight, led);
    }

    String name() {
        return given.loadCase().name();
    }

    List<PointLoad> loads() {
        return loads;
    }

    double totalLoad() {
        return totalLoad;
    }

    /** The loads that act through a plate, anchors included. */
    List<PadLoad> onPads() {
        List<PadLoad> all = new ArrayList<>();
        padLoads.forEach(shares -> all.addAll(shares.onPads()));
        lineLoads.forEach(shares -> all.addAll(shares.onPads()));
        tendons.forEach(tendon -> all.addAll(tendon.anchors()));
        return all;
    }

    Iterable<Pad> pads() {
        return padForces.keySet();
    }

    Point force(Pad pad) {
        return padForces.getOrDefault(pad, Point.ZERO);
    }

    /** The loads on pads, and then the distributed ones. */
    List<NodalShares> all() {
        List<NodalShares> all = new ArrayList<>(padLoads);
        all.addAll(distributed());
        return all;
    }

    /** The line loads, and the self-weight with this case's factor. */
    List<NodalShares> distributed() {
        List<NodalShares> all = new ArrayList<>(lineLoads);
        all.add(weight.times(given.loadCase().weightFactor()));
        return all;
    }

    Resultant correction() {
        return correction;
    }

    boolean hasCuts() {
        return !given.cuts().isEmpty();
    }

    private static Balancing balancing(Problem problem, int loadCase) {
        if (!problem.supports().isEmpty()) {
            return Balancing.BY_SUPPORTS;
        }
        Actions actions = Actions.of(problem, loadCase);
        Region region = problem.region();
        return FreeBodyBalance.holds(actions.part(true), region) && FreeBodyBalance.holds(actions.part(false), region)
                ? Balancing.APART
                : Balancing.TOGETHER;
    }

    /** Whether supports balance the loads, or the constant and the variable loads balance apart, or only together. */
    private enum Balancing {
        BY_SUPPORTS,
        APART,
        TOGETHER
    }

    /** What does not depend on the truss. */
    private record Given(
            LoadCase loadCase,
            Region region,
            Point centroid,
            List<PlacedPad> pads,
            List<PlacedLineLoad> lines,
            List<Cut> cuts,
            Balancing balancing) {}
}
