package stt.common.problem;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import stt.common.geometry.Point;
import stt.common.geometry.Zone;
import stt.common.reinforcement.BarCosts;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.BarStock;
import stt.common.reinforcement.Cage;
import stt.common.reinforcement.Reinforcement;

/** What a problem is made of, with the defaults. A builder fills one in, and a problem keeps a copy that nobody changes. */
final class ProblemParts implements Cloneable {
    /** In mm. */
    static final double DEFAULT_COVER = 25;

    /** From the cover to the axis of a tie: a stirrup and half a thick main bar, in mm. */
    private static final double STIRRUP_AND_HALF_A_BAR = 25;

    /** The codes let a designer shift up to 30 % of a moment in a continuous beam. */
    private static final double DEFAULT_REDISTRIBUTION = 0.3;

    String name = "problem";
    List<Point> outline = List.of();
    List<List<Point>> openings = List.of();
    double thickness;
    List<Zone> zones = List.of();
    Plane plane = Plane.STRESS;
    double cover = DEFAULT_COVER;
    Concrete concrete = Concrete.of(30);
    Steel steel = Steel.of(500);
    boolean distributedReinforcement = true;
    DesignCode code = DesignCode.EC2;
    Map<Factor, Double> factors = Map.of();
    List<Support> supports = List.of();
    List<LoadCase> loadCases = List.of();
    List<Combination> combinations = List.of();
    List<Tendon> tendons = List.of();
    double unitWeight;
    double redistribution = DEFAULT_REDISTRIBUTION;
    Map<String, Map<String, Object>> options = Map.of();

    @Nullable
    Double axisDistance;

    @Nullable
    BarStock stock;

    /** In the plane, also where it was given as a cage. */
    @Nullable
    Reinforcement existing;

    @Nullable
    Cage existingCage;

    @Nullable
    Corbel corbel;

    boolean deepBeam;
    boolean dappedEnd;
    Casting casting = Casting.UPRIGHT;

    @Nullable
    Double density;

    boolean plainBars;
    BarCosts costs = BarCosts.DEFAULT;
    Set<BarEnd> ends = Set.of(BarEnd.LOOPED, BarEnd.HEADED, BarEnd.PLATED);

    @Nullable
    Double meshSize;

    List<String> notes = List.of();

    /** As it was given, or else room for the cover, a stirrup and half a bar. */
    double axisDistance() {
        return axisDistance != null ? axisDistance : (cover >= 0 ? cover : DEFAULT_COVER) + STIRRUP_AND_HALF_A_BAR;
    }

    /** Every part is immutable, so the copy may share them. */
    ProblemParts copy() {
        try {
            return (ProblemParts) clone();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
