package stt.common.codes.internal.provisions;

import java.util.List;

/** What a code lays down for bars, with a method for each clause. Lengths are in mm and stresses in MPa. */
public interface BarProvisions {
    /** The least clear gap between the bars of a layer. */
    double leastGap(double diameter);

    /** The closest layout of bars, and then the wider ones that earn them a shorter anchorage. */
    List<Spacing> spacings();

    /** The least clear gap between layers, where the anchorage relies on a gap within them. */
    double gapBetweenLayers(double diameter, double gap);

    /** The lengths that anchor bars which lie so. */
    AnchorageLengths lengths(BarPosition bars);

    /** Whether excess steel shortens an anchorage at an end support. */
    boolean countsExcessAtSupports();

    /** How far a level bar has the poor bond of a top bar, from 0 to 1, with these depths of concrete below and above it. */
    double topBar(double below, double above);

    /** The least inside diameter of a bend. */
    double leastMandrel(double diameter);

    /** The same for a link. */
    double leastLinkMandrel(double diameter);

    /** The least size of a hook on a main bar. */
    StandardHook hook(double diameter);

    /** Hooks that have less than this cover both beside them and in the plane must be enclosed by ties; 0 if none must. */
    double hookCoverWithoutTies();

    /** The inside radius with which bars under load may be bent round a corner. */
    double cornerRadius(LoadedBend bend);

    /** Whether that radius grows with the number of layers. */
    boolean radiusGrowsWithLayers();

    /** The inside diameter of a loop that anchors its bar by bearing alone. */
    double loopMandrel(LoadedBend bend);

    /** The widest spacing of stirrups along a member, for its effective depth and the stress V/(b d) that they carry. */
    double widestStirrupSpacing(double depth, double shear);

    /** The same for their legs, across it. */
    double widestLegSpacing(double depth, double shear);

    /** A gap within a layer and a side cover, in diameters. */
    record Spacing(int gap, int sideCover) {}

    /**
     * How bars lie.
     *
     * @param gap clear, between those of a layer
     * @param sideCover from the two faces of the wall
     * @param cover in the plane
     */
    record BarPosition(double diameter, double gap, double sideCover, double cover) {}

    /**
     * Bars that are bent under load.
     *
     * @param spacing of their axes, square to the plane of the bend
     * @param cover in that direction
     * @param stress as a share of their design strength
     * @param perThickness the force of all of them over the thickness of the concrete, in N/mm
     */
    record LoadedBend(
            double diameter, double spacing, double cover, double stress, double perThickness, double layers) {}
}
