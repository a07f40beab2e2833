package stt.common.capacity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import stt.common.Numbers;
import stt.common.capacity.EmbeddedBars.Piece;
import stt.common.capacity.Membrane.SmearedBars;
import stt.common.capacity.Springs.Spring;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.internal.fem.ElementThickness;
import stt.common.mesh.Mesh;
import stt.common.mesh.QuadMesher;
import stt.common.problem.Plane;
import stt.common.problem.Problem;
import stt.common.reinforcement.Reinforcement;
import stt.common.reinforcement.Reinforcement.Bar;

/**
 * The concrete and its steel as finite elements: all that the load cases share.
 *
 * @param problem with the size of this mesh
 * @param bars as they lie in the concrete
 * @param pieces of those bars
 * @param softening empty for ideal plasticity
 */
record ReinforcedRegion(
        Problem problem,
        CapacityOptions options,
        MaterialLaws laws,
        Contacts contacts,
        Mesh mesh,
        List<Bar> bars,
        List<Piece> pieces,
        Membrane membrane,
        Optional<Softening> softening) {
    /** A mesh has at least about this many elements, however coarse the problem's own is. */
    private static final double FEWEST_ELEMENTS = 150;

    /** And at most about this many, before any refinement, however fine the problem's own is. */
    private static final double MOST_ELEMENTS = 20_000;

    /** A support or an end plate is this many times as stiff as an element. */
    private static final double RIGID = 1000;

    /** Under self-weight the concrete takes this tension in MPa: enough for 400 mm of it to hang below the last bar. */
    private static final double OWN_WEIGHT_TENSION = 0.01;

    private static final double MM_PER_M = 1000;

    static ReinforcedRegion of(Problem given, Reinforcement steel, CapacityOptions options, List<String> notes) {
        double area = given.region().area();
        double size = Math.max(
                Math.sqrt(area / MOST_ELEMENTS),
                Math.min(Capacity.COARSENING * given.meshSize(), Math.sqrt(area / FEWEST_ELEMENTS)));
        Problem problem =
                given.toBuilder().meshSize(size / options.refinement()).build();
        MaterialLaws laws = MaterialLaws.of(problem, options.softening());
        Contacts contacts = new Contacts(problem);
        List<Bar> bars = BarsInConcrete.of(problem, contacts, steel, notes);
        Mesh mesh = QuadMesher.mesh(problem, contacts.marks(problem.meshSize()));
        GaussPoints points = new GaussPoints(mesh);

        Membrane membrane = new Membrane(
                points,
                ElementThickness.least(mesh, problem.thicknesses()),
                laws,
                problem.unitWeight() == 0 ? 0 : OWN_WEIGHT_TENSION,
                new SmearedBars(steel.meshX() / MM_PER_M, options.meshYieldX().orElse(laws.barStrength())),
                new SmearedBars(steel.meshY() / MM_PER_M, options.meshYieldY().orElse(laws.barStrength())));
        if (bars.stream().mapToDouble(Bar::fyk).reduce(problem.steel().fyk(), Math::max) > laws.greatestYield()) {
            notes.add("steel yields at no more than fy = " + Numbers.brief(laws.greatestYield())
                    + " MPa, which is the most that " + problem.code().key() + " lets it count on");
        }
        if (problem.plane() == Plane.STRAIN) {
            notes.add("the problem is in plane strain, but is analysed in plane stress, without confinement");
        }
        if (!problem.thicknesses().isUniform()) {
            notes.add(
                    "a force spreads over the whole thickness as soon as it passes a step; the splitting across the thickness that this causes is not analysed");
        }
        if (!problem.tendons().isEmpty()) {
            notes.add("a tendon acts as constant loads, and its force does not rise as the concrete cracks");
        }
        if (!contacts.cuts().isEmpty()) {
            notes.add("section forces act through a rigid plate on their cut, which holds the bars that reach it");
        }
        return new ReinforcedRegion(
                problem,
                options,
                laws,
                contacts,
                mesh,
                bars,
                EmbeddedBars.of(problem, mesh, laws, bars),
                membrane,
                options.softening()
                        ? Optional.of(new Softening(points, laws, averagingLength(problem.region())))
                        : Optional.empty());
    }

    /**
     * The strain is averaged over the depth of the member, as in the sectional models that use such softening laws. The
     * depth of any shape is the diameter of its largest circle. An even mean over a length h has the variance h²/12, and
     * the mean that {@link Softening} takes has 2 ℓ².
     */
    private static double averagingLength(Region region) {
        double depth = 2
                * new MaximumInscribedCircle(region.polygon(), region.size() / 500)
                        .getRadiusLine()
                        .getLength();
        return depth / Math.sqrt(24);
    }

    /** A spring that holds a weighted sum of displacements at zero. */
    Spring rigid(SortedMap<Integer, Double> weights) {
        return new Spring(
                weights, RIGID * laws.concreteModulus() * problem.thicknesses().greatest(), Double.POSITIVE_INFINITY);
    }

    /** Springs that keep each cut straight and of one length, as the member beyond it does. */
    List<Spring> endPlates() {
        List<Spring> springs = new ArrayList<>();
        for (Segment cut : contacts.cuts()) {
            List<Integer> nodes = IntStream.range(0, mesh.nodeCount())
                    .filter(node -> cut.distance(mesh.node(node)) <= Contacts.ON_FACE)
                    .boxed()
                    .sorted(Comparator.comparingDouble(node -> cut.fractionOf(mesh.node(node))))
                    .toList();
            for (int k = 1; k < nodes.size(); k++) {
                int first = nodes.get(0);
                int last = nodes.get(nodes.size() - 1);
                springs.add(rigid(Map.of(nodes.get(k), 1.0, first, -1.0), cut.direction()));
                if (k + 1 < nodes.size()) {
                    double fraction =
                            new Segment(mesh.node(first), mesh.node(last)).fractionOf(mesh.node(nodes.get(k)));
                    springs.add(rigid(
                            Map.of(nodes.get(k), 1.0, first, fraction - 1, last, -fraction),
                            cut.direction().left()));
                }
            }
        }
        return springs;
    }

    private Spring rigid(Map<Integer, Double> nodes, Point direction) {
        SortedMap<Integer, Double> weights = new TreeMap<>();
        EmbeddedBars.addAlong(weights, nodes, direction);
        return rigid(weights);
    }
}
