package stt.common.codes.internal.links;

import java.util.List;
import stt.common.codes.internal.provisions.Provisions;
import stt.common.geometry.Point;
import stt.common.problem.Problem;
import stt.common.reinforcement.Cage;

/**
 * The mesh over a whole region, in mm²/m with both faces together: what is there, and what is added to make the code's least.
 *
 * @param least that the code asks for each way
 * @param existingX that is there along x, as is existingY along y
 * @param mayAdd whether distributed steel may be added
 * @param isLocal whether each strut gets links of its own in place of a mesh, as in a corbel whose column has its own bars
 */
public record RegionMesh(double least, double existingX, double existingY, boolean mayAdd, boolean isLocal) {
    /**
     * Of a problem.
     *
     * @param adds whether any steel may be added
     * @param completes whether a mesh that is there may be added to. Otherwise the region is judged by that mesh.
     */
    public static RegionMesh of(Problem problem, Provisions provisions, boolean adds, boolean completes) {
        double x = existing(problem, new Point(1, 0));
        double y = existing(problem, new Point(0, 1));
        boolean mayAdd = adds && problem.distributedReinforcement() && (completes || x + y == 0);
        boolean isLocal = mayAdd
                && problem.corbel().isPresent()
                && !problem.deepBeam()
                && !problem.dappedEnd()
                && problem.existing().isPresent()
                && provisions.members().allowsLocalWebSteel();
        return new RegionMesh(provisions.leastMesh(problem.thicknesses().greatest()), x, y, mayAdd, isLocal);
    }

    /** Whether the struts have the steel across them on which their higher strengths rely. */
    public boolean crossesStruts() {
        return mayAdd || Math.min(existingX, existingY) >= least;
    }

    /** The same where the struts' directions ask for more. */
    public RegionMesh atLeast(double area) {
        return new RegionMesh(Math.max(least, area), existingX, existingY, mayAdd, isLocal);
    }

    /** What must be added along x. */
    public double addedX() {
        return mayAdd && !isLocal ? Math.max(0, least - existingX) : 0;
    }

    /** What must be added along y. */
    public double addedY() {
        return mayAdd && !isLocal ? Math.max(0, least - existingY) : 0;
    }

    /** The bars of a cage's mesh count as if they were spread evenly over the region. */
    private static double existing(Problem problem, Point along) {
        double smeared = problem.existing()
                .map(steel -> along.x() * steel.meshX() + along.y() * steel.meshY())
                .orElse(0.0);
        double volume = 0;
        for (Cage.Bar bar : problem.existingCage().map(Cage::bars).orElse(List.of())) {
            for (int i = 1; bar.role() == Cage.Role.MESH && i < bar.path().size(); i++) {
                Point leg = bar.path().get(i).at().minus(bar.path().get(i - 1).at());
                volume += bar.area() * Math.abs(leg.dot(along) * leg.unit().dot(along));
            }
        }
        return smeared + 1000 * volume / problem.region().area();
    }
}
