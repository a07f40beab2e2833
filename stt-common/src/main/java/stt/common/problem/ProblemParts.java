package stt.common.problem;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stt.common.geometry.Point;
import stt.common.geometry.Zone;

/** What a problem is made of, with the defaults. A builder fills one in, and a problem keeps a copy that nobody changes. */
final class ProblemParts implements Cloneable {
    /** Cover, a stirrup and half a main bar, in mm. */
    private static final double DEFAULT_AXIS_DISTANCE = 50;

    String name = "problem";
    List<Point> outline = List.of();
    List<List<Point>> openings = List.of();
    double thickness;
    List<Zone> zones = List.of();
    Plane plane = Plane.STRESS;
    double axisDistance = DEFAULT_AXIS_DISTANCE;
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
    Map<String, Map<String, Object>> options = Map.of();

    @Nullable
    Corbel corbel;

    @Nullable
    Double meshSize;

    List<String> notes = List.of();

    /** Every part is immutable, so the copy may share them. */
    ProblemParts copy() {
        try {
            return (ProblemParts) clone();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
