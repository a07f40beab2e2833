package stt.common.loading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Thickness;
import stt.common.problem.Load;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;

/**
 * All that acts on the continuum in one load case.
 *
 * @param tractions loads, line loads, section forces and prestress
 * @param weight of the concrete in kN per mm² of its face, acting down; it is constant when the load factor is optimised
 * @param thicknesses if present, that weight is of the thinnest concrete, and the rest weighs more in proportion
 */
public record Actions(List<Traction> tractions, double weight, Optional<Thickness> thicknesses) {
    private static final double CUBIC_M_PER_CUBIC_MM = 1e-9;

    /** Copies the list. */
    public Actions {
        tractions = List.copyOf(tractions);
    }

    /** With concrete that weighs the same everywhere. */
    public Actions(List<Traction> tractions, double weight) {
        this(tractions, weight, Optional.empty());
    }

    /**
     * The actions of one of a problem's load cases.
     *
     * @throws stt.common.InvalidInputException if there are no supports and they do not balance
     */
    public static Actions of(Problem problem, int loadCase) {
        Region region = problem.region();
        LoadCase acting = problem.loadCases().get(loadCase);
        List<Traction> tractions = new ArrayList<>();
        for (Load load : loads(problem, loadCase)) {
            tractions.add(
                    Traction.uniform(Pad.contact(region, load.at(), load.width()), load.force(), load.constant()));
        }
        acting.lineLoads().forEach(load -> tractions.add(Traction.of(load)));
        acting.sections().forEach(section -> tractions.add(new Cut(region, section.face()).traction(section)));
        Actions actions = new Actions(
                tractions,
                acting.weightFactor() * weight(problem),
                Optional.of(problem.thicknesses()).filter(zoned -> !zoned.isUniform()));
        if (problem.supports().isEmpty()) {
            FreeBodyBalance.require(actions, problem, loadCase);
        }
        return actions;
    }

    /** The loads of a case, and after them the anchor and deviation loads of the tendons. Line loads are not among them. */
    public static List<Load> loads(Problem problem, int loadCase) {
        return Stream.concat(
                        problem.loadCases().get(loadCase).loads().stream(),
                        Prestress.tendons(problem, loadCase).stream()
                                .flatMap(tendon -> Prestress.loads(tendon).stream()))
                .toList();
    }

    /** Only those actions that are constant, or only those that are not. */
    public Actions part(boolean constant) {
        return new Actions(
                tractions.stream().filter(each -> each.constant() == constant).toList(),
                constant ? weight : 0,
                thicknesses);
    }

    /** The same weight with other tractions. */
    public Actions withTractions(List<Traction> others) {
        return new Actions(others, weight, thicknesses);
    }

    /** The sum of the tractions and of the weight of some concrete, about its centroid. */
    public Resultant on(Geometry concrete) {
        Resultant own = weightOf(concrete, weight);
        if (thicknesses.isPresent() && weight != 0) {
            own = Resultant.none(own.at());
            for (Thickness.Part part : thicknesses.get().within(concrete)) {
                own = own.plus(weightOf(
                        part.shape(),
                        weight * part.thickness() / thicknesses.get().least()));
            }
        }
        return tractions.stream().map(Traction::resultant).reduce(own, Resultant::plus);
    }

    private static Resultant weightOf(Geometry concrete, double perArea) {
        return Resultant.of(
                Point.of(concrete.getCentroid().getCoordinate()), new Point(0, -perArea * concrete.getArea()));
    }

    /** Of the thinnest concrete, in kN for each mm² of its face. */
    static double weight(Problem problem) {
        return problem.unitWeight() * problem.thickness() * CUBIC_M_PER_CUBIC_MM;
    }
}
