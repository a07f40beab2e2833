package stt.common.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import stt.common.codes.CheckLine.Kind;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.loading.Placement;
import stt.common.position.Isometry;
import stt.common.problem.Casting;
import stt.common.problem.Concrete;
import stt.common.problem.Load;
import stt.common.problem.Problem;
import stt.common.problem.Support;
import stt.common.truss.Detailing;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/** What must hold of the check on any problem and truss, tried on seeded ones under every code. */
class CheckPropertiesTest {
    private static final int SEEDS = Integer.getInteger("seeds", 60);
    private static final double ROUNDING = 1e-6;
    /**
     * Two members side by side point a little off the line of one. Where a third lies 15° to 30° from them, they then
     * share a little less or more with it. */
    private static final double OFF_LINE = 1e-2;
    /**
     * The most that was gained in line, overlapping and side by side on 8,000 seeds, where one redrawing in 10,000 turns
     * past a rule's limit. The usual 60 seeds are held to the tolerances above.
     */
    private static final double[] MOST_GAINED =
            SEEDS > 60 ? new double[] {0.015, 0.043, 0.173} : new double[] {ROUNDING, ROUNDING, OFF_LINE};
    /** Beyond this utilisation a strut has no room, and the figure means nothing. */
    private static final double NO_ROOM = 100;

    private static final Set<Kind> DETAILING = DesignReport.DETAILING;
    private static final List<RandomStructure> STRUCTURES =
            LongStream.range(0, SEEDS).mapToObj(RandomStructure::of).toList();

    private final List<String> faults = new ArrayList<>();

    @Test
    void aSmallOpeningNeverLowersTheUtilisation() {
        forAll((problem, forces, random) -> {
            Utilisations before = Utilisations.of(problem, forces);
            for (int tried = 0; tried < 4; tried++) {
                Segment axis = forces.truss()
                        .axis(random.nextInt(forces.truss().members().size()));
                Point centre = axis.at(random.nextDouble(-0.1, 1.1))
                        .plus(axis.direction().left().times(random.nextDouble(-300, 300)));
                double half = random.nextDouble(5, 30);
                if (problem.region().contains(centre) && leavesPadsInPlace(problem, centre, half)) {
                    List<List<Point>> openings = new ArrayList<>(problem.openings());
                    openings.add(RandomStructure.square(centre, half));
                    Problem cut = problem.toBuilder().openings(openings).build();
                    noLower("opening at " + centre, Utilisations.of(cut, forces).strength(), before.strength());
                }
            }
        });
    }

    @Test
    void theUtilisationIsProportionalToTheLoads() {
        forAll((problem, forces, random) -> {
            double factor = random.nextDouble(1, 4);
            Problem raised = problem.toBuilder()
                    .loadCases(problem.loadCases().stream()
                            .map(each -> each.times(factor))
                            .toList())
                    .build();
            assertThat(Utilisations.of(raised, Redrawing.times(forces, factor)).strength())
                    .isCloseTo(factor * Utilisations.of(problem, forces).strength(), withinPercentage(1e-6));
        });
    }

    @Test
    void aNarrowerPadNeverLowersTheUtilisation() {
        forAll((problem, forces, random) -> {
            double before = Utilisations.of(problem, forces).strength();
            double share = random.nextDouble(0.2, 1);
            UnaryOperator<Load> narrowed = load -> new Load(load.at(), share * load.width(), load.force());
            Problem loads = problem.toBuilder()
                    .loadCases(problem.loadCases().stream()
                            .map(each -> each.with(
                                    each.loads().stream().map(narrowed).toList(), List.of(), List.of()))
                            .toList())
                    .build();
            Problem bearings = problem.toBuilder()
                    .supports(problem.supports().stream()
                            .map(each -> each instanceof Support.Bearing pad
                                    ? new Support.Bearing(pad.at(), share * pad.width(), pad.fix())
                                    : each)
                            .toList())
                    .build();
            noLower("narrower loads", Utilisations.of(loads, forces).strength(), before);
            noLower("narrower bearings", Utilisations.of(bearings, forces).strength(), before);
        });
    }

    @Test
    void weakerConcreteNeverLowersTheUtilisation() {
        forAll((problem, forces, random) -> {
            Problem weaker = problem.toBuilder()
                    .concrete(Concrete.of(problem.concrete().fck() * random.nextDouble(0.6, 1)))
                    .build();
            noLower(
                    "weaker",
                    Utilisations.of(weaker, forces).strength(),
                    Utilisations.of(problem, forces).strength());
        });
    }

    @Test
    void drawingAMemberAsTwoImprovesNothing() {
        forAll((problem, forces, random) -> {
            CodeCheck check = CodeCheck.of(problem);
            Utilisations whole = Utilisations.of(check, forces);
            for (int m = 0; m < forces.truss().members().size(); m++) {
                double fraction = random.nextDouble(0.1, 0.9);
                double share = random.nextDouble(0.1, 0.9);
                double offset = random.nextDouble(1, 30);
                noBetter(
                        m + " in line",
                        Utilisations.of(check, Redrawing.inLine(forces, m, fraction)),
                        whole,
                        MOST_GAINED[0]);
                noBetter(
                        m + " overlapping",
                        Utilisations.of(check, Redrawing.overlapping(forces, m, fraction, share)),
                        whole,
                        MOST_GAINED[1]);
                noBetter(
                        m + " side by side",
                        Utilisations.of(check, Redrawing.sideBySide(forces, m, offset)),
                        whole,
                        MOST_GAINED[2]);
            }
        });
    }

    /** In these corbels two struts reach the clamp 29° apart. Halving one must not hide the node that they form. */
    @Test
    void aStrutDrawnAsTwoStillFormsANodeWithItsNeighbour() {
        for (int seed : new int[] {1623, 1984}) {
            RandomStructure corbel = RandomStructure.of(seed);
            Utilisations whole = Utilisations.of(corbel.problem(), corbel.forces());
            Utilisations halved = Utilisations.of(corbel.problem(), Redrawing.sideBySide(corbel.forces(), 6, 25));
            assertThat(halved.strength()).isGreaterThanOrEqualTo(whole.strength() * (1 - OFF_LINE));
        }
    }

    @Test
    void movingTurningMirroringAndRenumberingChangeNothing() {
        forAll((problem, forces, random) -> {
            boolean hasRoller = problem.supports().get(0) instanceof Support.Bearing;
            double angle = hasRoller ? random.nextInt(4) * Math.PI / 2 : random.nextDouble(0, 2 * Math.PI);
            Point x = hasRoller
                    ? new Point(Math.rint(Math.cos(angle)), Math.rint(Math.sin(angle)))
                    : new Point(Math.cos(angle), Math.sin(angle));
            Point y = x.left().times(random.nextBoolean() ? 1 : -1);
            UnaryOperator<Point> turn = p -> x.times(p.x()).plus(y.times(p.y()));
            UnaryOperator<Point> move = p -> turn.apply(p).plus(new Point(1e6, -2e6));
            // Which bars are top bars depends on the way up, unless the region is cast flat.
            Problem flat = problem.toBuilder().casting(Casting.FLAT).build();
            Problem moved = new Isometry(move, turn).apply(flat).build();
            Design first = CodeCheck.of(flat).check(forces, Detailing.NONE);
            Design second =
                    CodeCheck.of(moved).check(Redrawing.renumbered(forces, move, random.nextLong()), Detailing.NONE);
            same("utilisation", second.utilisation(), first.utilisation());
            same("detailing", second.detailingUtilisation(), first.detailingUtilisation());
            same("failures", second.failures().size(), first.failures().size());
        });
    }

    @Test
    void theSinkAndTheLinesAgree() {
        Set<Boolean> verdicts = new HashSet<>();
        forAll((problem, forces, random) -> {
            CodeCheck check = CodeCheck.of(problem);
            Design design = check.check(forces, Detailing.NONE);
            Utilisations handed = Utilisations.of(check, forces);
            checkAgree(design.utilisation(), handed.strength());
            // Bars that fail are shown as they could be placed, which may be worse than the search's smooth estimate.
            checkAgree(Math.min(1, design.detailingUtilisation()), Math.min(1, handed.detailing()));
            assertThat(design.passes()).isEqualTo(Math.max(handed.strength(), handed.detailing()) <= 1);
            assertThat(design.lines()).allMatch(line -> Double.isFinite(line.demand()) && line.capacity() >= 0);
            verdicts.add(design.passes());
        });
        assertThat(verdicts).containsExactlyInAnyOrder(true, false);
    }

    /** A search takes differences, so a requirement near its limit must not jump when one coordinate moves by a hair. */
    @Test
    void theRequirementsAreContinuousInTheCoordinates() {
        forAll((problem, forces, random) -> {
            CodeCheck check = CodeCheck.of(problem);
            Map<Long, Double> before = byKey(check, forces);
            for (Point node :
                    forces.truss().nodes().stream().map(Truss.Node::at).toList()) {
                Point step = random.nextBoolean() ? new Point(1e-4, 0) : new Point(0, 1e-4);
                Map<Long, Double> after =
                        byKey(check, Redrawing.moved(forces, at -> at.equals(node) ? at.plus(step) : at));
                Set<Long> keys = new HashSet<>(before.keySet());
                keys.addAll(after.keySet());
                for (long key : keys) {
                    double first = Math.max(0.5, before.getOrDefault(key, 0.0));
                    double second = Math.max(0.5, after.getOrDefault(key, 0.0));
                    if (Math.abs(second - first) > 0.01 * first) {
                        faults.add(Long.toHexString(key) + " jumps from " + first + " to " + second + " at " + node);
                    }
                }
            }
        });
    }

    /** A line with no room has no figure, and the sink is handed a finite one that fails. */
    private static void checkAgree(double reported, double handed) {
        if (Double.isInfinite(reported)) {
            assertThat(handed).isGreaterThan(1);
        } else {
            assertThat(reported).isCloseTo(handed, within(1e-12));
        }
    }

    private static Map<Long, Double> byKey(CodeCheck check, LoadedTruss forces) {
        Map<Long, Double> found = new HashMap<>();
        check.utilisations(
                forces, Detailing.NONE, (key, kind, member, node, utilisation) -> found.put(key, utilisation));
        return found;
    }

    private static boolean leavesPadsInPlace(Problem problem, Point centre, double half) {
        return problem.region().clearance(centre) > 2 * half
                && problem.region().nearestFace(centre).distance(centre) > 2 * half
                && Placement.of(problem).fixedPoints().stream()
                        .allMatch(node -> node.distance(centre) > problem.axisDistance() + 2 * half);
    }

    private void forAll(Property property) {
        List<String> all = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            property.check(STRUCTURES.get(seed).problem(), STRUCTURES.get(seed).forces(), new SplittableRandom(~seed));
            for (String fault : faults) {
                all.add("seed " + seed + ", " + fault);
            }
            faults.clear();
        }
        assertThat(all).isEmpty();
    }

    private void noBetter(String change, Utilisations after, Utilisations before, double tolerance) {
        noLower(
                change + ", strength",
                after.strength(),
                Math.min(NO_ROOM, before.strength()) * (1 - tolerance + ROUNDING));
        noLower(change + ", detailing", after.detailing(), before.detailing() * (1 - tolerance + ROUNDING));
    }

    private void noLower(String change, double after, double before) {
        if (!(after >= before * (1 - ROUNDING))) {
            faults.add(change + ": " + before + " fell to " + after);
        }
    }

    private void same(String what, double after, double before) {
        if (after != before && !(Math.abs(after - before) <= before * ROUNDING)) {
            faults.add(what + ": " + before + " became " + after);
        }
    }

    private interface Property {
        void check(Problem problem, LoadedTruss forces, SplittableRandom random);
    }

    /** The worst that the sink is handed. Each key comes once, with a finite utilisation. */
    private record Utilisations(double strength, double detailing) {
        static Utilisations of(Problem problem, LoadedTruss forces) {
            return of(CodeCheck.of(problem), forces);
        }

        static Utilisations of(CodeCheck check, LoadedTruss forces) {
            double[] worst = new double[2];
            Set<Long> keys = new HashSet<>();
            check.utilisations(forces, Detailing.NONE, (key, kind, member, node, utilisation) -> {
                if (!keys.add(key) || !Double.isFinite(utilisation)) {
                    throw new AssertionError(kind + " of member " + member + " at node " + node + ": " + utilisation);
                }
                int index = DETAILING.contains(kind) ? 1 : 0;
                worst[index] = Math.max(worst[index], utilisation);
            });
            return new Utilisations(worst[0], worst[1]);
        }
    }
}
