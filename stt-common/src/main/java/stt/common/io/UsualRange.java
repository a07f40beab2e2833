package stt.common.io;

import java.util.stream.Stream;
import stt.common.Numbers;
import stt.common.problem.Problem;
import stt.common.problem.Support;

/**
 * The values that concrete structures have. One outside its range is almost surely in another unit, so a file must
 * confirm it. Forces have no range: any multiple of a load is a fair question to ask.
 */
enum UsualRange {
    SIZE(100, 500_000, "mm", "length", "m"),
    THICKNESS(10, 20_000, "mm", "length", "m"),
    /** A pad, an axis distance or an element; 0 is usual too. */
    DETAIL(1, Double.POSITIVE_INFINITY, "mm", "length", "m"),
    COVER(5, 300, "mm", "length", "in"),
    CONCRETE_STRENGTH(8, 300, "MPa", "stress", "ksi"),
    CONCRETE_MODULUS(6000, 150_000, "MPa", "modulus", "GPa"),
    STEEL_STRENGTH(150, 3000, "MPa", "stress", "ksi"),
    STEEL_MODULUS(35_000, 700_000, "MPa", "modulus", "GPa"),
    UNIT_WEIGHT(3, 100, "kN/m³", "unitWeight", "pcf");

    /** The key by which a file says that its unusual values are meant. */
    static final String CONFIRMATION = "confirmUnits";

    private final double least;
    private final double most;
    private final String unit;
    private final String key;
    private final String example;

    UsualRange(double least, double most, String unit, String key, String example) {
        this.least = least;
        this.most = most;
        this.unit = unit;
        this.key = key;
        this.example = example;
    }

    /** Whether a problem can be written without the confirmation. */
    static boolean holdFor(Problem problem) {
        Stream<Double> details = Stream.of(
                        Stream.of(problem.axisDistance(), problem.meshSize()),
                        problem.givenLoadCases().stream()
                                .flatMap(loadCase -> loadCase.loads().stream())
                                .flatMap(load -> Stream.of(load.width(), load.breadth())),
                        problem.supports().stream()
                                .flatMap(support -> support instanceof Support.Bearing bearing
                                        ? Stream.of(bearing.width(), bearing.breadth())
                                        : Stream.<Double>empty()),
                        problem.tendons().stream().map(tendon -> tendon.anchorWidth()))
                .flatMap(values -> values);
        return !(details.anyMatch(DETAIL::doubts)
                || COVER.doubts(problem.cover())
                || SIZE.doubts(problem.region().size())
                || THICKNESS.doubts(problem.thicknesses().elsewhere())
                || problem.thicknesses().zones().stream().anyMatch(zone -> THICKNESS.doubts(zone.thickness()))
                || CONCRETE_STRENGTH.doubts(problem.concrete().fck())
                || CONCRETE_MODULUS.doubts(problem.concrete().modulus())
                || STEEL_STRENGTH.doubts(problem.steel().fyk())
                || STEEL_MODULUS.doubts(problem.steel().modulus())
                || UNIT_WEIGHT.doubts(problem.unitWeight()));
    }

    /** Values that no unit would explain are left to the problem's own checks. */
    boolean doubts(double value) {
        return value > 1e-12 && value < 1e15 && (value < least || value > most);
    }

    boolean isLength() {
        return key.equals("length");
    }

    String question(double value) {
        return question(value, "\"units\": {\"" + key + "\": \"" + example + "\"}");
    }

    /** With an example of how the file may name the unit. */
    String question(double value, String naming) {
        return (this == SIZE ? "a size of " : "") + Numbers.brief(value) + " " + unit + " is "
                + (value < least ? "below " + Numbers.brief(least) : "above " + Numbers.brief(most))
                + " and looks like another unit; convert it, name the unit as in " + naming
                + ", or if it is meant add \"" + CONFIRMATION + "\": true";
    }
}
