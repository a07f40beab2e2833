package stt.common.loading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stt.common.InvalidInputException;
import stt.common.Numbers;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.problem.SectionForce;

/**
 * A face at which a region was cut from a structure, and the two ways in which section forces act on it.
 *
 * <p>The continuum takes the stresses of beam theory: linear from N and M, parabolic from V. The truss takes the forces of
 * the B-region beyond the cut (Schlaich 1992, Figure 2): the web's compression V/sin θ at mid-depth, and N/2 ± M/z + |V|
 * cot θ/2 in two chords at the axis distance. A section that is compressed all over has no such truss, and is taken as two
 * struts at its quarter points that share V. Both are statically equivalent to N, V and M.
 */
public final class Cut {
    /** A resultant this far from the middle, as a share of the depth, leaves one edge of the section unstressed. */
    private static final double KERN = 1.0 / 6;

    /** A shear under this share of the chord forces, such as rounding leaves, is not worth a node: the chords take it. */
    private static final double SLIGHT_SHEAR = 1e-3;

    /** A force under this share of the others on its cut is rounding, and gets no node. */
    private static final double NEGLIGIBLE = 1e-9;

    /** The struts of a section that is compressed all over lie this share of its depth from its ends. */
    private static final double QUARTER = 0.25;

    private final Region region;
    private final Segment face;
    private final Point normal;

    /** A cut along a piece of a region's boundary, given in either direction. */
    public Cut(Region region, Segment face) {
        this.region = region;
        Point onTheRight = face.at(0.5).minus(face.direction().left().times(2 * Region.TOLERANCE));
        this.face = region.contains(onTheRight) ? new Segment(face.to(), face.from()) : face;
        this.normal = this.face.direction().left().times(-1);
    }

    /** The section force that amounts to a resultant on this face. */
    public SectionForce sectionForce(Resultant resultant, double strutAngle, boolean constant) {
        return new SectionForce(
                face,
                resultant.force().dot(normal),
                resultant.force().dot(normal.left()),
                resultant.about(face.at(0.5)).moment(),
                strutAngle,
                constant);
    }

    /** What a section force on this face amounts to, about its middle. */
    public Resultant resultant(SectionForce section) {
        return new Resultant(face.at(0.5), force(section.normal(), section.shear()), section.moment());
    }

    /** Whether a truss can take section forces on this face, whichever way they act. */
    public boolean hasRoomForChords() {
        return room(0).isPresent() && room(QUARTER).isPresent();
    }

    /** Whether a section force acts on this face. */
    boolean carries(SectionForce section) {
        return face.at(0.5).distance(section.face().at(0.5)) <= Region.TOLERANCE
                && Math.abs(face.length() - section.face().length()) <= Region.TOLERANCE;
    }

    Traction traction(SectionForce section) {
        double bending = 6 * section.moment() * Resultant.MM_PER_M / face.length();
        return new Traction(
                face,
                force(section.normal() + bending, 0),
                force(section.normal(), 1.5 * section.shear()),
                force(section.normal() - bending, 0),
                section.constant());
    }

    /** The truss's loads from all the section forces on this face in one case. Their sum decides which way they act. */
    List<PointLoad> pointLoads(List<SectionForce> sections) {
        double axial = sections.stream().mapToDouble(SectionForce::normal).sum();
        double shear = sections.stream().mapToDouble(SectionForce::shear).sum();
        double moment = sections.stream().mapToDouble(SectionForce::moment).sum();
        boolean compressed = Math.abs(moment) * Resultant.MM_PER_M < -axial * KERN * face.length();
        Segment chords = chords(compressed ? QUARTER : 0);
        boolean hasWeb = !compressed
                && Math.abs(shear)
                        > SLIGHT_SHEAR * (Math.abs(axial) + Math.abs(moment) * Resultant.MM_PER_M / face.length());
        double angle = Math.toRadians(sections.get(0).strutAngle());
        double webPushPerShear = -Math.signum(shear) * StrictMath.cos(angle) / StrictMath.sin(angle);
        List<PointLoad> loads = new ArrayList<>();
        for (boolean constant : List.of(false, true)) {
            Resultant sum = sections.stream()
                    .filter(section -> section.constant() == constant)
                    .map(this::resultant)
                    .reduce(Resultant.none(chords.at(0.5)), Resultant::plus);
            Point web = force(webPushPerShear, 1).times(hasWeb ? sum.force().dot(normal.left()) : 0);
            Point half = sum.force().minus(web).times(0.5);
            Point couple = normal.times(sum.moment() * Resultant.MM_PER_M / chords.length());
            loads.add(new PointLoad(chords.from(), half.plus(couple), constant));
            loads.add(new PointLoad(chords.at(0.5), web, constant));
            loads.add(new PointLoad(chords.to(), half.minus(couple), constant));
        }
        double total = loads.stream().mapToDouble(load -> load.force().length()).sum();
        loads.removeIf(load -> load.force().length() <= NEGLIGIBLE * total);
        return loads;
    }

    private Point force(double alongNormal, double alongFace) {
        return normal.times(alongNormal).plus(normal.left().times(alongFace));
    }

    /** From one chord to the other: each at least a share of the depth, and the axis distance, from its end of the face. */
    private Optional<Segment> room(double inset) {
        Segment room = new Segment(face.at(inset), face.at(1 - inset));
        return TieZoneRay.first(region, room)
                .flatMap(from -> TieZoneRay.first(region, new Segment(room.to(), room.from()))
                        .map(to -> new Segment(from, to)))
                .filter(chords -> chords.length() > 4 * Placement.REACH);
    }

    private Segment chords(double inset) {
        return room(inset)
                .orElseThrow(() -> new InvalidInputException("axisDistance: the cut " + face
                        + " has no room for two chords " + Numbers.brief(region.axisDistance())
                        + " mm from the free faces; make it smaller"));
    }
}
